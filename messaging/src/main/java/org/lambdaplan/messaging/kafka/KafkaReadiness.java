package org.lambdaplan.messaging.kafka;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready only while Kafka answers. */
@Readiness
@Singleton
final class KafkaReadiness implements HealthCheck {
    private final Cluster cluster;

    KafkaReadiness(Cluster cluster) {
        this.cluster = cluster;
    }

    @Override
    public HealthCheckResponse call() {
        String problem = cluster.problem();
        var response = HealthCheckResponse.named("kafka");
        return (problem == null ? response.up() : response.down().withData("problem", problem)).build();
    }
}
