<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lambdaplan</groupId>
    <artifactId>lambdaplan-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lambdaplan-dashboard</artifactId>
  <packaging>pom</packaging>
  <description>The dashboard's linters and tests. Quinoa builds the dashboard itself, as part of the app.</description>

  <properties>
    <quick>false</quick>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <!-- Orders this module after the app, whose build installs the npm packages and makes the product under test. -->
    <dependency>
      <groupId>org.lambdaplan</groupId>
      <artifactId>lambdaplan-app</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>dashboard</id>
      <activation>
        <property>
          <name>quarkus.quinoa</name>
          <value>!false</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>npm</executable>
            </configuration>
            <executions>
              <execution>
                <id>lint</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>run lint</commandlineArgs>
                  <skip>${quick}</skip>
                </configuration>
              </execution>
              <execution>
                <id>unit-tests</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>test</commandlineArgs>
                  <skip>${skipTests}</skip>
                </configuration>
              </execution>
              <execution>
                <id>browser-tests</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>run test:browser</commandlineArgs>
                  <skip>${skipTests}</skip>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
