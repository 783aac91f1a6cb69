FROM docker.io/library/node:22-bookworm AS build
RUN apt-get update \
    && apt-get install --yes --no-install-recommends openjdk-17-jdk-headless \
    && rm -rf /var/lib/apt/lists/*
WORKDIR /src
COPY . .
RUN ./mvnw -B -Dquick -Pdistribution -DskipTests -pl app -am package \
    && mkdir /opt/lambdaplan \
    && tar -xzf app/target/lambdaplan-*.tar.gz --strip-components=1 -C /opt/lambdaplan

# The solvers' native libraries need glibc, so Alpine will not do.
FROM docker.io/library/eclipse-temurin:17-jre-noble
# curl is for Compose's health check.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --no-create-home lambdaplan \
    && install --directory --owner lambdaplan --group lambdaplan /data
COPY --from=build /opt/lambdaplan /opt/lambdaplan
USER 10001:10001
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["/opt/lambdaplan/bin/lambdaplan"]
CMD ["serve", "--host=0.0.0.0", "--data-dir=/data"]
