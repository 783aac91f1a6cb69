package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jose4j.jwt.NumericDate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.app.api.Caller;
import org.lambdaplan.app.api.MockProvider;

/** {@code serve} with tokens for machines and OIDC for people, both at once. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AuthenticationIT {
    private static final String READ_TOKEN = "read-0123456789abcdef";
    private static final String WRITE_TOKEN = "write-0123456789abcdef";
    private static final String NETWORKS = "/api/reports/networks";
    private static final String PAIR =
            "{\"nodes\": [{\"id\": \"A\"}, {\"id\": \"B\"}], \"links\": [{\"a\": \"A\", \"b\": \"B\"}]}";

    private static MockProvider provider;
    private static Product serve;
    private static Caller stranger;

    @BeforeAll
    static void startWhileTheProviderIsDown(@TempDir Path data) throws Exception {
        provider = new MockProvider();
        List<String> settings = List.of(
                "-XX:TieredStopAtLevel=1",
                "-Dlambdaplan.access.read-tokens=" + READ_TOKEN,
                "-Dlambdaplan.access.write-tokens=" + WRITE_TOKEN,
                "-Dquarkus.oidc.auth-server-url=" + provider.issuer(),
                "-Dquarkus.oidc.client-id=" + MockProvider.CLIENT);
        serve = Product.serve("authenticated", data, settings).start().awaitReady();
        stranger = new Caller("127.0.0.1:" + serve.api().port());

        assertThat(stranger.bearing(READ_TOKEN).get(NETWORKS).statusCode()).isEqualTo(200);
        assertThat(stranger.bearing(provider.token("lambdaplan-read"))
                        .get(NETWORKS)
                        .statusCode())
                .isEqualTo(503);
        provider.open();
    }

    @AfterAll
    static void stop() {
        serve.close();
        provider.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                NETWORKS,
                "/api/reports/events",
                "/api/ingest/networks/a/settings",
                "/q/metrics",
                "/api;v=1/reports/networks",
                "/%61pi/reports/networks",
                "/assets/../api/reports/networks",
                "/q/health/../metrics"
            })
    void aStrangerIsAskedForAToken(String path) throws Exception {
        HttpResponse<String> refusal = stranger.get(path);

        assertThat(refusal.statusCode()).isEqualTo(401);
        assertThat(refusal.headers().firstValue("WWW-Authenticate")).hasValue("Bearer realm=\"lambdaplan\"");
        assertThat(refusal.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    }

    @Test
    void aStrangerLearnsHowToSignIn() throws Exception {
        HttpResponse<String> answer = stranger.get("/api/reports/access");

        assertThat(answer.body())
                .contains("\"mode\":\"oidc\"", "\"role\":\"none\"", provider.issuer(), MockProvider.CLIENT);
        assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("connect-src 'self' " + provider.issuer());
        assertThat(stranger.bearing(WRITE_TOKEN).get("/api/reports/access").body())
                .contains("\"role\":\"write\"");
    }

    @Test
    void tokensHaveRoles() throws Exception {
        assertRoles("by-token", READ_TOKEN, WRITE_TOKEN);
        assertThat(stranger.bearing(WRITE_TOKEN + "0").get(NETWORKS).statusCode())
                .isEqualTo(401);
    }

    @Test
    void theProvidersTokensHaveRoles() throws Exception {
        assertRoles("by-oidc", provider.token("lambdaplan-read"), provider.token("lambdaplan-write"));
        assertThat(stranger.bearing(provider.token("staff")).get(NETWORKS).statusCode())
                .isEqualTo(403);
    }

    @Test
    void theProvidersTokensMustBeOursCurrentAndGenuine() throws Exception {
        String role = "lambdaplan-write";
        try (MockProvider impostor = new MockProvider()) {
            for (String token : List.of(
                    provider.token(role, claims -> claims.setAudience("another-application")),
                    provider.token(role, claims -> claims.setExpirationTime(NumericDate.fromSeconds(1_000))),
                    provider.token(role, claims -> claims.setIssuer(impostor.issuer())),
                    impostor.token(role, claims -> claims.setIssuer(provider.issuer())))) {
                assertThat(stranger.bearing(token).get(NETWORKS).statusCode()).isEqualTo(401);
            }
        }
    }

    /** Keycloak names the client in azp, and marks each kind of token in typ. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            200, aud=account typ=Bearer azp=dashboard
            200, aud=dashboard typ=Bearer azp=feed
            200, aud=dashboard scope=openid nonce=n
            200, aud=dashboard at_hash=h sub=CgQxMjM0EgVsb2NhbA
            401, aud=account typ=Bearer azp=another-application
            401, aud=another-api azp=dashboard scope=openid
            401, aud=dashboard typ=ID azp=dashboard
            401, aud=dashboard typ=Logout
            401, aud=dashboard token_use=id
            401, aud=dashboard at_hash=h
            401, aud=dashboard nonce=n
            401, aud=dashboard at_hash=h c_hash=h sub=CgQxMjM0EgVsb2NhbA
            """)
    void onlyAccessTokensForThisClientPass(int status, String stated) throws Exception {
        String token = provider.token(
                "lambdaplan-read",
                claims -> Stream.of(stated.split(" "))
                        .map(claim -> claim.split("=", 2))
                        .forEach(claim -> claims.setClaim(claim[0], claim[1])));

        HttpResponse<String> answer = stranger.bearing(token).get(NETWORKS);

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    }

    @Test
    void anEventStreamEndsWithItsToken() throws Exception {
        String brief = provider.token(
                "lambdaplan-read",
                claims -> claims.setExpirationTime(
                        NumericDate.fromSeconds(NumericDate.now().getValue() + 5)));

        try (Stream<String> events = stranger.bearing(brief).listen("/api/reports/events")) {
            assertThat(events.toList()).contains("event:heartbeat");
        }
    }

    private static void assertRoles(String network, String readToken, String writeToken) throws Exception {
        Caller reader = stranger.bearing(readToken);
        try (Stream<String> lines = reader.listen(NETWORKS + "/" + network + "/events")) {
            Iterator<String> events =
                    lines.filter(line -> line.startsWith("event:")).iterator();
            assertThat(events.next()).isEqualTo("event:heartbeat");

            assertThat(reader.send("PUT", "/api/ingest/networks/" + network, PAIR)
                            .statusCode())
                    .isEqualTo(403);
            assertThat(stranger.bearing(writeToken)
                            .send("PUT", "/api/ingest/networks/" + network, PAIR)
                            .statusCode())
                    .isEqualTo(201);

            Waiting.patiently().until(() -> events.next().equals("event:network"));
        }
        assertThat(reader.get(NETWORKS + "/" + network).statusCode()).isEqualTo(200);
        assertThat(reader.get(NETWORKS + "/" + network + "/variants").statusCode())
                .isEqualTo(200);
        for (String change :
                List.of("PUT variants/v", "DELETE variants/v", "POST variants/v/adopt", "POST growth", "POST sample")) {
            String[] request = change.split(" ", 2);
            assertThat(reader.send(request[0], "/api/ingest/networks/" + network + "/" + request[1], "{}")
                            .statusCode())
                    .as(change)
                    .isEqualTo(403);
        }
    }
}
