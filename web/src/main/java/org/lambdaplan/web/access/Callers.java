package org.lambdaplan.web.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Finds out who is calling, from a token of our own or one from the OIDC provider. */
@Singleton
final class Callers {
    /** A caller that is not {@code known} showed no valid credentials. */
    record Caller(boolean known, Role role, @Nullable Instant expires) {}

    private static final Caller STRANGER = new Caller(false, Role.NONE, null);
    private static final String SCHEME = "Bearer ";

    private final AccessPolicy policy;
    private final Instance<TenantIdentityProvider> oidc;

    Callers(AccessPolicy policy, Instance<TenantIdentityProvider> oidc) {
        this.policy = policy;
        this.oidc = oidc;
    }

    /** Fails only where the provider cannot be asked. */
    Uni<Caller> identify(@Nullable String authorization) {
        if (!policy.authenticates()) {
            return Uni.createFrom().item(new Caller(true, Role.WRITE, null));
        }
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Uni.createFrom().item(STRANGER);
        }
        String token = authorization.substring(SCHEME.length()).strip();
        Role role = policy.roleOfToken(token);
        if (role != Role.NONE || policy.provider() == null) {
            return Uni.createFrom().item(role == Role.NONE ? STRANGER : new Caller(true, role, null));
        }
        return Uni.createFrom()
                .deferred(() -> oidc.get().authenticate(new AccessTokenCredential(token)))
                .map(this::caller)
                .onFailure(AuthenticationFailedException.class)
                .recoverWithItem(STRANGER);
    }

    private Caller caller(SecurityIdentity identity) {
        Instant expires = identity.getPrincipal() instanceof JsonWebToken token
                ? Instant.ofEpochSecond(token.getExpirationTime())
                : null;
        return new Caller(true, policy.roleOfClaims(identity.getRoles()), expires);
    }
}
