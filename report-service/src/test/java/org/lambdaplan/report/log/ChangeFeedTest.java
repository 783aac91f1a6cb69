package org.lambdaplan.report.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.helpers.test.AssertSubscriber;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdaplan.report.view.Change;
import org.lambdaplan.report.view.Change.ChangeKind;

class ChangeFeedTest {
    private static final Change MINE = Change.of(ChangeKind.SNAPSHOT, "mine");

    private final ChangeFeed feed = new ChangeFeed();

    @Test
    void aListenerHearsItsOwnNetworkAndThatTheViewWasRebuilt() {
        AssertSubscriber<Change> listener =
                feed.listen("mine").subscribe().withSubscriber(AssertSubscriber.create(100));
        Change rebuilt = Change.of(ChangeKind.NETWORK, null);

        feed.publish(
                List.of(Change.of(ChangeKind.SNAPSHOT, "other"), MINE, Change.of(ChangeKind.REJECTED, null), rebuilt));

        assertThat(listener.cancel().getItems())
                .filteredOn(change -> change.kind() != ChangeKind.HEARTBEAT)
                .containsExactly(MINE, rebuilt);
    }

    @Test
    void theStreamEndsForAListenerThatStopsReading() {
        AssertSubscriber<Change> stalled = feed.listen(null).subscribe().withSubscriber(AssertSubscriber.create(1));

        feed.publish(Collections.nCopies(50_000, MINE));

        assertThat(stalled.request(Long.MAX_VALUE).awaitCompletion().getItems()).hasSizeLessThan(10_000);
    }
}
