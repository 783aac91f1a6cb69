package org.lambdaplan.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.app.project.Installation.Run;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.plan.Plan;

@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "lambdaplan.archive", matches = ".+", disabledReason = "-Dquick builds no archive")
class DistributionIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static Installation installed;

    @BeforeAll
    static void unpack(@TempDir Path scratch) throws Exception {
        installed = new Installation(Path.of(System.getProperty("lambdaplan.archive")), scratch);
    }

    @Test
    void holdsTheLicencesAndAWindowsScript() {
        assertThat(installed.home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(installed.home.resolve("THIRD-PARTY.md")).content().contains("LGPL-2.1", "GPL-2.0");
        assertThat(installed.home.resolve("licenses/java-libraries.txt"))
                .content(UTF_8)
                .contains("com.datumbox:lpsolve", "org.apache.kafka:kafka-clients");
        assertThat(installed.home.resolve("bin/lambdaplan.cmd")).content().contains("\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp_solve", "ortools"})
    void plansWithNothingButTheDocumentOnStandardOutput(String solver) throws Exception {
        assumeTrue(
                solver.equals("ortools")
                        || (OS.LINUX.isCurrentOs()
                                && System.getProperty("os.arch").equals("amd64")),
                "lp_solve has no native library here");
        try (Run plan = installed.lambdaplan(
                "plan",
                "--json",
                "--network",
                installed.example("europe28.json"),
                "--demand",
                installed.example("europe28-demand.csv"),
                "--k",
                "3",
                "--solver",
                solver)) {
            assertThat(plan.exitStatus()).as(plan.err()).isZero();
            assertThat(plans(plan)).hasSize(3).allMatch(made -> made.solver().equals(solver));
            assertThat(plan.err()).isEmpty();
        }
    }

    @Test
    void anInterruptedSolveGivesItsBestPlan() throws Exception {
        StringBuilder links = new StringBuilder("a,b\n");
        StringBuilder demand = new StringBuilder("node,demand\n");
        for (int node = 0; node < 200; node++) {
            links.append("n%d,n%d\nn%1$d,n%d\n".formatted(node, (node + 1) % 200, (node + 14) % 200));
            demand.append("n%d,%d\n".formatted(node, 1 + node % 7));
        }
        Files.writeString(installed.work.resolve("mesh.csv"), links);
        Files.writeString(installed.work.resolve("mesh-demand.csv"), demand);
        try (Run plan = installed.lambdaplan(
                "plan",
                "--json",
                "--progress",
                "--network",
                "mesh.csv",
                "--demand",
                "mesh-demand.csv",
                "--sites",
                "n0,n47,n111,n160",
                "--scenario",
                "1LS-reloc",
                "--gap",
                "0",
                "--time-limit",
                "3600")) {
            await().atMost(PATIENCE).until(() -> plan.err().contains("gap"));
            plan.process().destroy();

            assertThat(plan.exitStatus()).isEqualTo(128 + 15);
            assertThat(plan.err()).contains("Interrupted");
            assertThat(plans(plan)).singleElement().matches(best -> best.lowerBound() <= best.cost());
        }
    }

    @Test
    void servesAndTakesAStreamOfFiles() throws Exception {
        String port = freePort();
        String url = "http://127.0.0.1:" + port;
        try (Run serve = installed.lambdaplan("serve", "--no-demo", "--port", port, "--kafka-port", freePort())) {
            await().atMost(PATIENCE)
                    .ignoreExceptions()
                    .until(() -> request(url + "/q/health/ready", "GET", "").statusCode() == 200
                            || !serve.process().isAlive());
            assertThat(serve.process().isAlive()).as(serve.err()).isTrue();
            assertThat(request(
                                    url + "/api/ingest/networks/europe",
                                    "PUT",
                                    Files.readString(Path.of(installed.example("europe28.json"))))
                            .statusCode())
                    .isEqualTo(201);

            try (Run send = installed.lambdaplan(
                    "send", "--url", url, "--network", "europe", installed.example("europe28-day.csv"))) {
                assertThat(send.exitStatus()).as(send.err()).isZero();
                assertThat(send.out()).hasLineCount(12);
            }
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(request(url + "/api/reports/networks/europe/latest", "GET", "")
                                    .body())
                            .contains("2026-01-05T22:00:00Z", "1LS-reloc"));

            assertRemedy(
                    installed.lambdaplan("serve", "--port", port, "--kafka-port", freePort(), "--data-dir", "other"),
                    "--port");
            assertRemedy(installed.lambdaplan("serve", "--port", freePort(), "--kafka-port", freePort()), "--data-dir");
        }
    }

    @Test
    void aMissingJavaGetsARemedy() throws Exception {
        assertRemedy(
                installed.start(
                        Map.of("JAVA_HOME", installed.work.toString()),
                        installed.home.resolve("bin/lambdaplan"),
                        "--version"),
                "install Java 17 or newer");
    }

    @Test
    void theLibraryExampleCompilesAndRuns() throws Exception {
        String libraries = installed.home.resolve("lib/lib/main") + "/*";
        try (Run example = installed.start(
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-cp",
                libraries,
                installed.example("library/src/main/java/example/PlanExample.java"),
                installed.example("europe28.json"),
                installed.example("europe28-demand.csv"))) {
            assertThat(example.exitStatus()).as(example.err()).isZero();
            assertThat(example.out()).hasLineCount(3).contains("1LS-reloc at [");
        }
    }

    private static void assertRemedy(Run refused, String remedy) throws Exception {
        try (refused) {
            assertThat(refused.exitStatus()).isEqualTo(1);
            assertThat(refused.err()).hasLineCount(1).contains(remedy);
        }
    }

    private static List<Plan> plans(Run run) throws IOException {
        return PlanFile.read("standard output", run.out().getBytes(UTF_8)).plans();
    }

    private static HttpResponse<String> request(String url, String method, String body) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(url))
                        .timeout(PATIENCE)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static String freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0)) {
            return String.valueOf(probe.getLocalPort());
        }
    }
}
