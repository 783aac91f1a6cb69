<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lambdaplan</groupId>
    <artifactId>lambdaplan-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lambdaplan-benchmarks</artifactId>
  <description>The solver against two baselines. Not part of the product.</description>

  <dependencies>
    <dependency>
      <groupId>org.lambdaplan</groupId>
      <artifactId>lambdaplan-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lambdaplan</groupId>
      <artifactId>lambdaplan-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
  </dependencies>
</project>
