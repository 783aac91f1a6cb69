package org.lambdaplan.report.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.helpers.test.AssertSubscriber;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdaplan.report.view.ViewEvent;
import org.lambdaplan.report.view.ViewEvent.EventKind;

class ChangeFeedTest {
    private static final ViewEvent MINE = ViewEvent.of(EventKind.SNAPSHOT, "mine");

    private final ChangeFeed feed = new ChangeFeed();

    @Test
    void aListenerHearsItsOwnNetworkAndThatTheViewWasRebuilt() {
        AssertSubscriber<ViewEvent> listener =
                feed.listen("mine").subscribe().withSubscriber(AssertSubscriber.create(100));
        ViewEvent rebuilt = ViewEvent.of(EventKind.NETWORK, null);

        feed.publish(List.of(
                ViewEvent.of(EventKind.SNAPSHOT, "other"), MINE, ViewEvent.of(EventKind.REJECTED, null), rebuilt));

        assertThat(listener.cancel().getItems())
                .filteredOn(change -> change.kind() != EventKind.HEARTBEAT)
                .containsExactly(MINE, rebuilt);
    }

    @Test
    void aListenerToAllHearsOfAVariantWhatItsParentDoesNotRetell() {
        AssertSubscriber<ViewEvent> listener =
                feed.listen(null).subscribe().withSubscriber(AssertSubscriber.create(100));
        ViewEvent growth = ViewEvent.of(EventKind.GROWTH, "mine~v");
        ViewEvent progress = ViewEvent.of(EventKind.PROGRESS, "mine~v");

        feed.publish(List.of(
                ViewEvent.of(EventKind.SNAPSHOT, "mine~v"),
                growth,
                ViewEvent.of(EventKind.NETWORK, "mine~v"),
                progress));

        assertThat(listener.cancel().getItems())
                .filteredOn(change -> change.kind() != EventKind.HEARTBEAT)
                .containsExactly(growth, progress);
    }

    @Test
    void theStreamEndsForAListenerThatStopsReading() {
        AssertSubscriber<ViewEvent> stalled = feed.listen(null).subscribe().withSubscriber(AssertSubscriber.create(1));

        feed.publish(Collections.nCopies(50_000, MINE));

        assertThat(stalled.request(Long.MAX_VALUE).awaitCompletion().getItems()).hasSizeLessThan(10_000);
    }
}
