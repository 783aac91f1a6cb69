package org.lambdaplan.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.variant.Change;
import org.lambdaplan.model.variant.ChangeKind;
import org.lambdaplan.model.variant.Variant;

class VariantRoundsTest {
    private static final String ID = VariantIds.of("net", "v");

    private final Bench bench = new Bench(Map.of());

    @Test
    void aVariantOutlivesARestartAndAnEditDoesNotWaitForItsRound() {
        bench.send("s", 0, 2);
        scaleBy(2, 1);
        bench.compact();
        bench.restart();
        bench.runWork();
        assertThat(bench.written(Topic.ROUNDS, Round.class))
                .extracting(Round::network)
                .doesNotContain(ID);

        scaleBy(3, 2);
        Round edited = bench.lastRound();
        assertThat(List.of(edited.network(), edited.round(), edited.demand().total()))
                .containsExactly(ID, 2L, 6);
        assertThat(edited.following()).isEqualTo(new Round.Following(2, 1));
    }

    @Test
    void anEditPlansItsParentsDemandAndNotASnapshotThatStillWaits() {
        bench.send("planned", 0, 2);
        bench.runWork();
        bench.send("waiting", 1, 9);
        scaleBy(2, 1);
        assertThat(bench.lastRound().snapshot()).isEqualTo("planned");
        assertThat(bench.lastRound().demand().total()).isEqualTo(4);
    }

    @Test
    void aSampleOutlivesARestartAndGivesWayToRealDemandAtOnce() {
        String sample = SampleIds.id(SampleDemand.parse("even"), Instant.now());
        bench.send(sample, 0, 1);
        bench.restart();
        bench.runWork();
        assertThat(bench.lastRound().snapshot()).isEqualTo(sample);

        bench.send("real", 0, 1);
        bench.runWork();
        assertThat(bench.lastRound().demand().units()).isEqualTo(Map.of("B", 1));
        bench.send(SampleIds.id(SampleDemand.parse("gravity"), Instant.now()), 1, 1);
        bench.runWork();
        assertThat(bench.lastRound().snapshot()).isEqualTo("real");
        assertThat(bench.rejections).singleElement().asString().contains("real demand");
    }

    private void scaleBy(double factor, long revision) {
        Change scale = new Change(ChangeKind.SCALE_DEMAND, null, Map.of("factor", factor), List.of());
        bench.variants.put(
                ID,
                new VariantSet(
                        ID,
                        VariantIds.epoch(1, 1),
                        Instant.EPOCH,
                        revision,
                        "token",
                        new Variant("v", List.of(scale))));
        bench.share.reconsider("net");
        bench.runWork();
    }
}
