package org.lambdaplan.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessPolicyTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String MODE = "lambdaplan.access.mode";
    private static final String WRITE_TOKENS = "lambdaplan.access.write-tokens";
    private static final AccessPolicy DEFAULT = policy(Map.of());

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "LOCALHOST", "127.0.0.1", "127.8.9.10", "::1", "[::1]"})
    void loopbackNeedsNothing(String host) {
        assertThatCode(() -> DEFAULT.requireSafeOn(host)).doesNotThrowAnyException();
        assertThat(DEFAULT.admitsHost(host)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "localhost.example", "127.0.0.1.example"})
    void anythingElseNeedsAuthenticationOrTheOptOut(String host) {
        assertThatThrownBy(() -> DEFAULT.requireSafeOn(host)).hasMessageContaining("needs authentication");
        assertThat(DEFAULT.admitsHost(host)).isFalse();
        assertThatCode(() -> policy(Map.of(MODE, "open")).requireSafeOn(host)).doesNotThrowAnyException();
        assertThatCode(() -> policy(Map.of(WRITE_TOKENS, TOKEN)).requireSafeOn(host))
                .doesNotThrowAnyException();
    }

    @Test
    void allowedHostsNarrowAnOpenServiceAndCountAsItsOrigin() {
        AccessPolicy policy = policy(Map.of(MODE, "open", "lambdaplan.access.allowed-hosts", "Plan.example"));

        assertThat(policy.admitsHost("plan.example")).isTrue();
        assertThat(policy.admitsHost("other.example")).isFalse();
        assertThat(policy.admitsOrigin("https://plan.example", "localhost:8080"))
                .isTrue();
        assertThat(policy.admitsOrigin("https://plan.example:8443", "localhost:8080"))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "", "http://localhost:3000", "http://localhost", "https://other.example"})
    void otherOriginsAreRefused(String origin) {
        assertThat(DEFAULT.admitsOrigin(origin, "localhost:8080")).isFalse();
    }

    @Test
    void tokensAndClaimsGiveRoles() {
        AccessPolicy policy = policy(Map.of(
                WRITE_TOKENS, "old-" + TOKEN + ", " + TOKEN + "\n", "lambdaplan.access.read-tokens", "r" + TOKEN));

        assertThat(policy.roleOfToken(TOKEN)).isEqualTo(Role.WRITE);
        assertThat(policy.roleOfToken("r" + TOKEN)).isEqualTo(Role.READ);
        assertThat(policy.roleOfToken(TOKEN.substring(1))).isEqualTo(Role.NONE);
        assertThat(policy.roleOfToken("")).isEqualTo(Role.NONE);
        assertThat(policy.roleOfClaims(Set.of("staff", "lambdaplan-read"))).isEqualTo(Role.READ);
        assertThat(policy.roleOfClaims(Set.of("staff"))).isEqualTo(Role.NONE);
    }

    @Test
    void refusesSettingsThatCannotBeMeant() {
        assertThatThrownBy(() -> policy(Map.of(WRITE_TOKENS, "hunter2")))
                .hasMessageContaining("shorter than 16")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> policy(Map.of(WRITE_TOKENS, TOKEN, MODE, "open")))
                .hasMessageContaining("both set up and switched off");
        assertThatThrownBy(() -> policy(Map.of(MODE, "of"))).hasMessageContaining("use one of auto, open");
        assertThatThrownBy(() -> policy(Map.of("quarkus.oidc.auth-server-url", "https://id.example/realms/a")))
                .hasMessageContaining("QUARKUS_OIDC_CLIENT_ID");
    }

    private static AccessPolicy policy(Map<String, String> settings) {
        return new AccessPolicy(
                new SmallRyeConfigBuilder().withDefaultValues(settings).build());
    }
}
