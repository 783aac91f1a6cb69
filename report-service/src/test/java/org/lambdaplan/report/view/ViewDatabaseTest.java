package org.lambdaplan.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdaplan.report.Triangle.ID;
import static org.lambdaplan.report.Triangle.accepted;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdaplan.report.TestView;
import org.lambdaplan.report.ViewTestBase;
import org.lambdaplan.report.view.Projection.Bookmark;
import org.lambdaplan.web.ProblemException;

class ViewDatabaseTest extends ViewTestBase {
    private static final Bookmark MARK = new Bookmark("lambdaplan.snapshots", 2, 41, 1_000);

    @BeforeEach
    void fill() {
        view.plan(1);
        view.projection.apply(List.of(accepted(2)), List.of(MARK), (record, reason) -> {});
    }

    @Test
    void keepsRowsAndOffsetsAcrossARestart() {
        view.database.open();

        assertThat(view.history()).containsExactly("s2 queued", "s1 planned");
        assertThat(view.projection.bookmarks()).containsExactly(MARK);
    }

    @Test
    void aBatchThatFailsLeavesNeitherRowsNorOffsets() {
        List<Bookmark> marks = Arrays.asList(new Bookmark(MARK.topic(), 2, 42, 2_000), null);

        assertThatThrownBy(() -> view.projection.apply(List.of(accepted(3)), marks, (record, reason) -> {}))
                .isInstanceOf(NullPointerException.class);

        assertThat(view.history()).containsExactly("s2 queued", "s1 planned");
        assertThat(view.projection.bookmarks()).containsExactly(MARK);
    }

    @Test
    void startsAfreshWhereTheFileIsNoDatabase() throws IOException {
        view.close();
        Files.writeString(file(), "not a database, but long enough to hold a header ".repeat(40));

        assertStartsAfresh();
    }

    @Test
    void startsAfreshWherePagesAreDamaged() throws IOException {
        view.close();
        byte[] bytes = Files.readAllBytes(file());
        Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 0x55);
        Files.write(file(), bytes);

        assertStartsAfresh();
    }

    @Test
    void startsAfreshWhereAnotherReleaseMadeTheFile() {
        view.database.write(sql -> sql.execute("PRAGMA user_version = 7"));

        assertStartsAfresh();
    }

    @Test
    void migratesTheViewOfTheFirstReleaseWhosePlansTheLogMayHaveLost() throws IOException {
        try (TestView opened = viewOf("0.1.0")) {
            Networks.NetworkSummary network = opened.networks.find("old").orElseThrow();
            StoredRound partial =
                    opened.rounds.find("old", network.partial().round()).orElseThrow();

            assertThat(network.baseline().snapshot()).isEqualTo("built");
            assertThat(opened.rounds.plans(
                            opened.rounds.find("old", network.latest().round()).orElseThrow()))
                    .hasSize(2);
            assertThat(opened.rounds.failures(partial)).singleElement().matches(failure -> failure.kind() == null);
            assertThat(opened.projection.bookmarks())
                    .extracting(Bookmark::topic)
                    .contains("lambdaplan.plans")
                    .doesNotContain("lambdaplan.networks");
        }
    }

    @Test
    void opensTheViewOfTheSecondReleaseWithItsVariantsAndGrowth() throws IOException {
        try (TestView opened = viewOf("0.2.0")) {
            Growths growths = new Growths(opened.database);

            assertThat(new Variants(opened.database).of("equipped"))
                    .singleElement()
                    .matches(variant ->
                            variant.changes().size() == 10 && variant.misfits().size() == 1);
            for (String id : List.of("equipped", "equipped~chord")) {
                assertThat(opened.rounds.plans(opened.rounds.newestEnded(id).orElseThrow()))
                        .singleElement()
                        .matches(plan -> plan.series() != null);
            }
            assertThat(growths.find("equipped", growths.of("equipped").get(0).id())
                            .orElseThrow()
                            .outcome()
                            .study()
                            .years())
                    .hasSize(3);
            assertThat(opened.networks.headroom("equipped")).isPresent();
            assertThat(opened.networks.costCurve("stream")).isPresent();
        }
    }

    @Test
    void noticesThatTheFileWasDeletedWhileOpen() throws IOException {
        Files.delete(file());

        assertThat(view.database.isUsable()).isFalse();
        assertStartsAfresh();
    }

    @Test
    void noticesADamagedBlobWhenItIsRead() {
        view.database.write(sql -> sql.execute("UPDATE networks SET body = substr(body, 1, length(body) - 6)"));

        assertThatThrownBy(() -> view.networks.topology(ID)).isInstanceOf(ProblemException.class);
        assertThat(view.database.isUsable()).isFalse();
        assertStartsAfresh();
    }

    private void assertStartsAfresh() {
        view.database.open();

        assertThat(view.projection.bookmarks()).isEmpty();
        assertThatThrownBy(view.networks::all)
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problem().status()).isEqualTo(503));
        view.database.markBuilt();
        assertThat(view.networks.all()).isEmpty();
    }

    private TestView viewOf(String release) throws IOException {
        Path old = Files.createDirectories(folder.resolve("old/report"));
        try (InputStream fixture =
                new GZIPInputStream(getClass().getResourceAsStream("/releases/" + release + "/view.db.gz"))) {
            Files.copy(fixture, old.resolve("view.db"));
        }
        return new TestView(old.getParent());
    }

    private Path file() {
        return folder.resolve("report/view.db");
    }
}
