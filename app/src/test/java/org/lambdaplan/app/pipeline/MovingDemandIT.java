package org.lambdaplan.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.network.Network;

/** One plan for all the snapshots of a window, and the headroom of what is built. */
@ExtendWith(Deployment.Shared.class)
class MovingDemandIT {
    private static final Network RING =
            NetworkFile.read("ring", "a,b\nA,B\nB,C\nC,D\nD,A".getBytes(UTF_8)).network();
    private static final String SETTINGS =
            "{'sites': ['A', 'C'], 'scenarios': ['1LS-reloc'], 'planFor': 'all', 'windowHours': 168%s}";
    private static final Instant MONDAY = Instant.parse("2026-01-05T00:00:00Z");
    private static final int STEPS = 672;
    private static final String PLAN = "/plans/1LS-reloc";

    private final Deployment deployment;

    MovingDemandIT(Deployment deployment) {
        this.deployment = deployment;
    }

    @Test
    void aWeekIsPlannedAsOneAndWhatFitsIsNotSolvedAgain() {
        NetworkClient network = deployment.network("week", RING, SETTINGS.formatted(""));
        // B is busy while D is quiet, and the other way round.
        String week = IntStream.range(0, STEPS)
                .mapToObj(step -> time(step) + "," + (2 + step % 9) + "," + (10 - step % 9))
                .collect(Collectors.joining("\n", "time,B,D\n", ""));
        JsonNode receipt = network.offer(week).expect(202).json();
        assertThat(receipt.path("from").asText()).isEqualTo(time(0));
        JsonNode planned = network.awaitPlanned(receipt.path("id").asText());
        assertThat(planned.at("/planning/round").asInt()).isLessThanOrEqualTo(3);
        assertThat(planned.at("/planning/window/moments").asInt()).isEqualTo(STEPS);
        double cost = planned.at("/plans/0/cost").asDouble();
        assertThat(cost).isLessThan(planned.at("/plans/0/series/peaksCost").asDouble());

        String at = "/snapshots/" + time(STEPS - 1);
        assertThat(network.read(at + PLAN + "/moments").path("moments"))
                .hasSize(STEPS)
                .allMatch(moment -> moment.path("units").asInt() == 12
                        && moment.path("routing").asInt() > 0);
        assertThat(network.read(at + "/demand?moment=" + time(1)).path("demand").toString())
                .isEqualTo("{\"B\":3,\"D\":9}");
        assertThat(units(network.read(at + PLAN + "/routes?source=B&moment=" + time(1))))
                .isEqualTo(3);
        assertThat(network.read(at + PLAN + "/what-if?failure=node:D&moment=" + time(1))
                        .at("/impact/hit")
                        .asInt())
                .isGreaterThanOrEqualTo(9);
        assertThat(network.read(at + PLAN + "/capacity").path("sites"))
                .allMatch(site -> !site.path("sizedBy").isEmpty());
        assertThat(text(at + "/export?format=csv&table=routes&moment=" + time(0)))
                .isNotEqualTo(text(at + "/export?format=csv&table=routes&moment=" + time(8)));

        network.submit(snapshot("fits", STEPS, 3, 3));
        assertThat(network.awaitPlanned("fits").at("/plans/0/cost").asDouble()).isEqualTo(cost);
        assertThat(network.read("/snapshots?limit=1")
                        .at("/items/0/plans/0/stillCarried")
                        .asBoolean())
                .isTrue();
        network.submit(snapshot("spike", STEPS + 1, 30, 30));
        assertThat(network.awaitPlanned("spike").at("/plans/0/cost").asDouble()).isGreaterThan(cost);

        network.putSettings(SETTINGS.formatted(", 'leaveOut': 0.002"));
        assertThat(network.awaitReplanned("settings")
                        .at("/plans/0/series/leftOut")
                        .toString())
                .isEqualTo("[\"spike\"]");
        assertThat(deployment
                        .report
                        .api()
                        .get("/api/reports/networks/week/snapshots/spike" + PLAN + "/routes?moment=spike")
                        .expect(422)
                        .text())
                .contains("left out");
        Waiting.patiently()
                .until(() -> deployment.stored(Topic.KEPT, KeptRound.class, "week").stream()
                        .anyMatch(kept -> kept.round().cause() == Round.Cause.SETTINGS
                                && kept.round().window() != null));
        network.delete();
    }

    @Test
    void theHeadroomIsAskedOfThePlanUntilABaselineIsMarked() {
        NetworkClient network =
                deployment.network("headroom", RING, "{'sites': ['A', 'C'], 'scenarios': ['1LS-reloc']}");
        network.submit(snapshot("built", 0, 10, 10));
        assertThat(awaitHeadroom(network, "built", "plan").path("verdict").asText())
                .isEqualTo("carried");
        assertThat(hasHeadroom()).isFalse();
        network.change("PUT", "/baseline", "{'snapshot': 'built'}").expect(200);

        network.submit(snapshot("half", 1, 5, 5));
        JsonNode half = awaitHeadroom(network, "half", "baseline");
        assertThat(half.path("verdict").asText()).isEqualTo("carried");
        // Each site has 20 servers, and must serve all the demand when the other fails.
        assertThat(half.path("growth").asDouble()).isBetween(0.8, 1.0);

        network.submit(snapshot("more", 2, 15, 15));
        assertThat(awaitHeadroom(network, "more", "baseline").path("verdict").asText())
                .isEqualTo("not-carried");
        assertThat(network.read("/headroom").at("/answer/builtFor").asText()).isEqualTo("built");
        assertThat(hasHeadroom()).isTrue();
        Waiting.patiently()
                .untilAsserted(() -> assertThat(
                                deployment.report.api().get("/q/metrics").text())
                        .containsPattern(
                                "lambdaplan_headroom_carried\\{basis=\"baseline\",network=\"headroom\",.*} 0"));
        network.delete();
    }

    private static JsonNode awaitHeadroom(NetworkClient network, String snapshot, String basis) {
        return network.awaitAt(
                        "/headroom",
                        report -> report.path("current").asBoolean()
                                && report.at("/answer/snapshot").asText().equals(snapshot)
                                && report.at("/answer/basis").asText().equals(basis))
                .at("/answer/headroom");
    }

    private boolean hasHeadroom() {
        return deployment
                .report
                .api()
                .get("/api/reports/networks")
                .json()
                .valueStream()
                .anyMatch(each -> each.path("id").asText().equals("headroom")
                        && each.path("hasHeadroom").asBoolean());
    }

    private String text(String path) {
        return deployment
                .report
                .api()
                .get("/api/reports/networks/week" + path)
                .expect(200)
                .text();
    }

    private static int units(JsonNode routes) {
        return routes.valueStream()
                .mapToInt(route -> route.path("count").asInt())
                .sum();
    }

    private static String snapshot(String id, int step, int atB, int atD) {
        return "{'id': '%s', 'time': '%s', 'demand': {'B': %d, 'D': %d}}".formatted(id, time(step), atB, atD);
    }

    private static String time(int step) {
        return MONDAY.plus(Duration.ofMinutes(15L * step)).toString();
    }
}
