package org.lambdaplan.app.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lambdaplan.app.api.Caller;

/** Runs the production overlay's four services from the distribution, and gets a plan through its Ingress's routes. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "each pod needs a loopback address of its own")
@EnabledIfSystemProperty(
        named = ProductionOverlayIT.ARCHIVE,
        matches = ".+",
        disabledReason = "-Dquick builds no distribution")
class ProductionOverlayIT {
    static final String ARCHIVE = "lambdaplan.archive";

    private static final String READ_TOKEN = "read-0123456789abcdef";
    private static final String WRITE_TOKEN = "write-0123456789abcdef";
    private static final String INGEST = "/api/ingest/networks/europe";
    private static final String REPORTS = "/api/reports/networks/europe";
    private static final int ENDED_BY_SIGTERM = 143;

    private final List<Pod> pods = new ArrayList<>();
    private Overlay overlay;

    @TempDir
    private Path root;

    @AfterEach
    void killPods() {
        pods.forEach(Pod::close);
    }

    @Test
    void plansASnapshot() throws Exception {
        overlay = Overlay.render("production");
        try (var kafka = new SecuredBroker(
                Files.createDirectory(root.resolve("kafka")), overlay.get("KafkaUser", "lambdaplan-services"))) {
            start(kafka);
            for (Pod pod : pods) {
                patiently()
                        .alias("see " + pod.log())
                        .failFast(() -> !pod.process().isAlive())
                        .until(() -> pod.passes("startupProbe")
                                && pod.passes("livenessProbe")
                                && pod.passes("readinessProbe"));
                assertThat(Files.getAttribute(Path.of("/proc/" + pod.process().pid()), "unix:uid"))
                        .isNotEqualTo(0);
            }

            assertThat(ingress(REPORTS).get(REPORTS).statusCode()).isEqualTo(401);
            planAndMarkABaseline();
            assertAlertsReadExistingMetrics();

            try (Stream<String> events = ingress(REPORTS).bearing(READ_TOKEN).listen(REPORTS + "/events")) {
                // A stream that held up the shutdown would make its timeout log an error.
                assertThat(events.anyMatch("event:heartbeat"::equals)).isTrue();
                pods.forEach(pod -> pod.process().destroy());
                for (Pod pod : pods) {
                    assertThat(pod.process().waitFor(pod.gracePeriodSeconds(), TimeUnit.SECONDS))
                            .isTrue();
                    assertThat(pod.process().exitValue()).isIn(0, ENDED_BY_SIGTERM);
                    assertThat(Files.readString(pod.log())).doesNotContain("ERROR", "Authoriz");
                }
            }
        }
    }

    private void start(SecuredBroker kafka) throws Exception {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x"));
        String strimzi = overlay.all("Kafka").get(0).at("/metadata/name").asText();
        var cluster = new Pod.Cluster(
                overlay,
                Map.of(
                        "lambdaplan-access",
                        Map.of(
                                "LAMBDAPLAN_ACCESS_READ_TOKENS",
                                READ_TOKEN,
                                "LAMBDAPLAN_ACCESS_WRITE_TOKENS",
                                WRITE_TOKEN),
                        "lambdaplan-services",
                        Map.of("sasl.jaas.config", kafka.jaasConfig()),
                        strimzi + "-cluster-ca-cert",
                        Map.of("ca.crt", Files.readString(kafka.certificate()))),
                Map.of("KAFKA_BOOTSTRAP_SERVERS", kafka.address(), "LAMBDAPLAN_REPLICATION_FACTOR", "1"),
                unpackImage());
        // The process id keeps two builds on one machine apart.
        long subnet = 1 + ProcessHandle.current().pid() % 250;
        for (JsonNode workload : overlay.all("Deployment", "StatefulSet")) {
            pods.add(new Pod(cluster, workload, "127.80." + subnet + "." + (1 + pods.size()), root));
        }
    }

    /** The distribution, which is what the Containerfile puts in the image. */
    private Path unpackImage() throws IOException, InterruptedException {
        Path image = Files.createDirectory(root.resolve("image"));
        var unpack = new ProcessBuilder("tar", "-xzf", System.getProperty(ARCHIVE), "--strip-components=1");
        assertThat(unpack.directory(image.toFile()).start().waitFor()).isZero();
        return image;
    }

    private void planAndMarkABaseline() throws Exception {
        write("PUT", INGEST, Files.readString(Path.of("../examples/europe28.json")));
        write(
                "POST",
                INGEST + "/snapshots",
                "{\"id\": \"first\", \"demand\": {\"Madrid\": 4, \"Oslo\": 3, \"Athens\": 2, \"Dublin\": 1}}");
        Caller reader = ingress(REPORTS).bearing(READ_TOKEN);
        HttpResponse<String> latest =
                patiently().until(() -> reader.get(REPORTS + "/latest"), answer -> answer.statusCode() == 200);

        assertThat(new ObjectMapper().readTree(latest.body()).path("plans"))
                .hasSize(3)
                .allMatch(plan -> plan.path("cost").asDouble() > 0);
        write("PUT", INGEST + "/baseline", "{\"snapshot\": \"first\"}");
    }

    private void assertAlertsReadExistingMetrics() {
        JsonNode endpoint = overlay.get("PodMonitor", "lambdaplan").at("/spec/podMetricsEndpoints/0");
        List<String> metrics = Pattern.compile("lambdaplan_\\w+")
                .matcher(overlay.get("PrometheusRule", "lambdaplan")
                        .findValuesAsText("expr")
                        .toString())
                .results()
                .map(MatchResult::group)
                .toList();
        patiently().untilAsserted(() -> {
            List<String> scraped = new ArrayList<>();
            for (Pod pod : pods) {
                String page = pod.at(endpoint.path("port"))
                        .bearing(READ_TOKEN)
                        .get(endpoint.path("path").asText())
                        .body();
                page.lines().forEach(line -> scraped.add(line.replaceFirst("[{ ].*", "")));
            }
            assertThat(metrics).isNotEmpty().allMatch(scraped::contains);
        });
    }

    private void write(String method, String path, String body) throws Exception {
        HttpResponse<String> answer = ingress(path).bearing(WRITE_TOKEN).send(method, path, body);
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 202);
    }

    /** The longest matching prefix names a Service, whose selector and target port name a pod. */
    private Caller ingress(String path) {
        JsonNode backend = overlay.get("Ingress", "lambdaplan")
                .at("/spec/rules/0/http/paths")
                .valueStream()
                .filter(rule -> path.startsWith(rule.path("path").asText()))
                .max(Comparator.comparingInt(rule -> rule.path("path").asText().length()))
                .orElseThrow()
                .at("/backend/service");
        JsonNode service = overlay.get("Service", backend.path("name").asText()).path("spec");
        return pods.stream()
                .filter(pod -> pod.isSelectedBy(service.path("selector")))
                .findFirst()
                .orElseThrow()
                .at(Pod.named(service.path("ports"), backend.at("/port/name")).path("targetPort"));
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(3)).pollInterval(Duration.ofMillis(250));
    }
}
