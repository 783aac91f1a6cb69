package org.lambdaplan.report.log;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.lambdaplan.report.ReportService;

/** Keeps requests away from a replica that is still reading the log. It is alive and started all the while. */
@Readiness
@Singleton
final class ViewReadiness implements HealthCheck {
    private final LogFollower follower;
    private final boolean enabled;

    ViewReadiness(LogFollower follower, @ConfigProperty(name = ReportService.ENABLED) boolean enabled) {
        this.follower = follower;
        this.enabled = enabled;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("report-view")
                .status(!enabled || follower.isCaughtUp())
                .withData("lag", follower.lag())
                .build();
    }
}
