package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.app.api.Caller;

/** What protects a service that runs with its defaults. */
@ExtendWith(Deployment.Shared.class)
class GuardsIT {
    private static final String NETWORK = "/api/ingest/networks/guarded";
    private static final int TOO_MANY_BYTES = (32 << 20) + 1;

    private final Deployment deployment;
    private final Caller ingest;
    private final Caller report;

    GuardsIT(Deployment deployment) {
        this.deployment = deployment;
        ingest = new Caller("127.0.0.1:" + deployment.ingest.api().port());
        report = new Caller("127.0.0.1:" + deployment.report.api().port());
    }

    @Test
    void everyServiceAnswersOnlyToLocalNames() throws IOException {
        for (Product service : deployment.services()) {
            assertThat(askAs("localhost", service)).startsWith("HTTP/1.1 200");
            assertThat(askAs("planner.example", service))
                    .startsWith("HTTP/1.1 403")
                    .contains("LAMBDAPLAN_ACCESS_ALLOWED_HOSTS");
        }
    }

    @Test
    void onlyOurOwnPagesMayCall() throws Exception {
        assertProblem(ingest.with("Origin", "https://other.example").send("DELETE", NETWORK, ""), 403, "other.example");
        assertProblem(ingest.with("Origin", "http://" + ingest.address()).get(NETWORK), 404, "guarded");
    }

    @Test
    void aBodyBeyondTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws Exception {
        var body = BodyPublishers.ofByteArray(new byte[TOO_MANY_BYTES]);

        assertProblem(ingest.send("PUT", NETWORK, body), 413, "33554432");
        assertProblem(ingest.send("PUT", NETWORK, BodyPublishers.fromPublisher(body)), 413, "33554432");
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/nothing, 404, there is no GET /api/nothing",
        "GET, /api/ingest/networks/guarded, 404, there is no GET",
        "POST, /api/reports/networks, 405, there is no POST",
        "GET, /api/reports/networks/absent/latest, 404, unknown network 'absent'",
        "GET, /api/reports/rejections?limit=many, 400, many",
        "GET, /api/reports/rejections?limit=0, 422, from 1 to 1000"
    })
    void errorsAreProblemDocuments(String method, String path, int status, String detail) throws Exception {
        assertProblem(report.send(method, path, ""), status, detail);
    }

    @Test
    void answersCannotBeFramedOrSniffed() throws Exception {
        var headers = report.get("/api/reports/networks").headers();

        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
    }

    private static void assertProblem(HttpResponse<String> answer, int status, String detail) {
        assertThat(answer.body()).contains("\"status\":" + status, detail);
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    }

    /** Java's HTTP client does not let a caller set Host. */
    private static String askAs(String host, Product service) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), service.api().port())) {
            socket.getOutputStream()
                    .write(("GET /q/health/live HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        }
    }
}
