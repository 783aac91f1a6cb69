package org.lambdaplan.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdaplan.report.Triangle.ID;
import static org.lambdaplan.report.Triangle.MOVE;
import static org.lambdaplan.report.Triangle.accepted;
import static org.lambdaplan.report.Triangle.baseline;
import static org.lambdaplan.report.Triangle.failed;
import static org.lambdaplan.report.Triangle.hour;
import static org.lambdaplan.report.Triangle.round;

import io.quarkus.runtime.configuration.MemorySize;
import java.math.BigInteger;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.report.Triangle;
import org.lambdaplan.report.ViewTestBase;

class RetentionTest extends ViewTestBase {
    private static final long ROOMY = 1L << 30;

    @Test
    void dropsWhatIsOlderThanTheRetention() {
        IntStream.rangeClosed(1, 6).forEach(view::plan);

        retention(ROOMY).prune(hour(4 + 24));

        assertThat(view.history()).containsExactly("s6 planned", "s5 planned", "s4 planned");
        assertThat(rows("plans")).isEqualTo(6);
    }

    @Test
    void keepsTheBaselineThePlansInForceAndTheNewestRoundForEver() {
        IntStream.rangeClosed(1, 4).forEach(view::plan);
        view.apply(baseline(2, MOVE), accepted(5), round(5, 5), failed(5, 5, null));

        retention(ROOMY).prune(hour(10_000));

        assertThat(view.history()).containsExactly("s5 failed", "s4 planned", "s2 planned");
        StoredRound marked = view.rounds.find(ID, 2).orElseThrow();
        assertThat(view.rounds.plans(marked)).hasSize(2);
        assertThat(view.rounds.topology(marked)).isEqualTo(Triangle.NETWORK);
    }

    @Test
    void dropsTheOldestUntilTheViewFits() {
        IntStream.rangeClosed(1, 200).forEach(view::plan);

        retention(400_000).prune(hour(0));

        assertThat(view.history()).hasSizeBetween(20, 180).startsWith("s200 planned", "s199 planned");
        assertThat(rows("plans")).isEqualTo(2 * view.history().size());
    }

    @Test
    void endsWhereEvenTheLeastDoesNotFit() {
        IntStream.rangeClosed(1, 5).forEach(view::plan);

        retention(1).prune(hour(0));

        assertThat(view.history()).containsExactly("s5 planned");
    }

    private Retention retention(long bytes) {
        return new Retention(view.database, Duration.ofHours(24), new MemorySize(BigInteger.valueOf(bytes)));
    }

    private int rows(String table) {
        return view.database.read(sql ->
                sql.select("SELECT count(*) FROM " + table).mapTo(int.class).one());
    }
}
