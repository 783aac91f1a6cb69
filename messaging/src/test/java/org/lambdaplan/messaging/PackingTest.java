package org.lambdaplan.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Kept;
import org.lambdaplan.messaging.message.KeptPlan;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/** Windows and routings come back from the log as they went in. */
class PackingTest {
    private static final Instant START = Instant.parse("2026-01-05T00:00:00Z");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aWindowKeepsEveryIdTimeAndValue(long seed) {
        Random random = new Random(seed);
        List<ConnectionId> connections = IntStream.range(0, (int) seed - 1)
                .mapToObj(index -> new ConnectionId("n" + index, index % 2 == 0 ? null : "x", null))
                .toList();
        List<Moment> moments = new ArrayList<>();
        Instant time = START;
        for (int index = 0; index < 50; index++) {
            time = time.plusMillis(1 + random.nextInt(1 << random.nextInt(30)));
            int[] units = connections.stream()
                    .mapToInt(id -> random.nextInt(1 << random.nextInt(24)))
                    .toArray();
            moments.add(new Moment(
                    random.nextBoolean() ? time.toString() : "Zürich/" + index, time, 1 + random.nextInt(3), units));
        }
        Job job = new Job(
                "net",
                1,
                1,
                "s",
                Scenario.UNPROTECTED,
                new Network("one", List.of(Node.named("x")), List.of(), List.of()),
                new Demand(Map.of()),
                List.of(),
                NetworkSettings.DEFAULT,
                null,
                PackedWindow.of(connections, moments));

        PackedWindow read = ((Job) Codec.decode(Topic.JOBS, Codec.encode(job))).window();

        assertThat(read.unpack()).usingRecursiveComparison().isEqualTo(moments);
        assertThat(read.series().demand(7).total()).isEqualTo(moments.get(7).total());
    }

    @Test
    void aWeekAtFiftyNodesTakesLessThanAByteForEachValue() {
        Random random = new Random(1);
        List<ConnectionId> nodes = IntStream.range(0, 50)
                .mapToObj(node -> ConnectionId.at("n" + node))
                .toList();
        List<Moment> week = IntStream.range(0, 2_016)
                .mapToObj(step -> START.plusSeconds(300L * step))
                .map(time -> new Moment(
                        time.toString(), time, 1, random.ints(50, 20, 28).toArray()))
                .toList();

        assertThat(PackedWindow.of(nodes, week).packed().length()).isLessThan(50 * 2_016);
    }

    @Test
    void onlyThePublicTopicSpellsRoutingsOutAndOnlyTheFewOfANewSolve() {
        Planned few = planned(10, Ending.Reason.GAP_MET);
        Planned many = planned(PackedRoutings.MOST_SPELLED_OUT + 1, Ending.Reason.GAP_MET);
        Planned repeated = planned(10, Ending.Reason.STILL_CARRIED);
        KeptPlan kept = new KeptPlan(Kept.Slot.PLANNED, few);

        assertThat(new String(Codec.encode(few), UTF_8))
                .contains("\"routings\":[{\"snapshots\":[\"s0\"],\"routes\":[{");
        assertThat(new String(Codec.encode(many), UTF_8)).contains("\"routings\":{\"table\"");
        assertThat(new String(Codec.encode(repeated), UTF_8)).contains("\"routings\":{\"table\"");
        assertThat(Codec.encode(kept).length).isLessThan(Codec.encode(few).length);
        for (Stored record : List.of(few, many, repeated, kept)) {
            assertThat(Codec.decode(record.topic(), Codec.encode(record))).isEqualTo(record);
        }
    }

    @Test
    void theClosestRoutingHasMostOfTheDemand() {
        Plan closest = Routings.closestTo(
                new Demand(Map.of("B", 7)), planned(10, Ending.Reason.GAP_MET).plan());

        assertThat(closest.routes()).extracting(Route::count).containsExactly(7);
        assertThat(closest.routings()).isEmpty();
    }

    private static Planned planned(int routings, Ending.Reason reason) {
        List<Routing> others = IntStream.range(0, routings)
                .mapToObj(index -> new Routing(
                        List.of("s" + index),
                        List.of(new Route("B", index + 1, Path.of(List.of("L" + index % 2), "A"), null))))
                .toList();
        Plan plan = new Plan(
                Scenario.UNPROTECTED,
                List.of("A"),
                0,
                0,
                0,
                0,
                0,
                null,
                "lp_solve",
                0,
                Rules.DEFAULT,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Ending(reason, "", false),
                null,
                null,
                others,
                null,
                List.of(),
                null);
        return new Planned("net", 1, 1, "s", START, List.of(plan.scenario()), plan);
    }
}
