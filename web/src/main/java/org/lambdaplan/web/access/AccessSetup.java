package org.lambdaplan.web.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

/** Reads the policy once, and leaves OIDC optional: Quarkus starts without a provider only if a resolver exists. */
@Singleton
final class AccessSetup implements TenantConfigResolver {
    @Produces
    @Singleton
    static AccessPolicy policy(Config config) {
        AccessPolicy policy = new AccessPolicy(config);
        policy.requireSafeOn(config.getValue("quarkus.http.host", String.class));
        return policy;
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().nullItem();
    }
}
