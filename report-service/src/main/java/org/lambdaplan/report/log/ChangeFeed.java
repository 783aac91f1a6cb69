package org.lambdaplan.report.log;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.Cancellable;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.report.view.ViewEvent;
import org.lambdaplan.report.view.ViewEvent.EventKind;

/** Hands the view's changes to whoever listens, and never waits for a listener. */
@Singleton
public final class ChangeFeed {
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MOST_UNREAD = 4_096;

    private record Listener(@Nullable String network, MultiEmitter<? super ViewEvent> emitter) {
        boolean wants(ViewEvent change) {
            boolean concernsAll = change.network() == null && change.kind() == EventKind.NETWORK;
            // Whoever listens to all hears of a variant's rounds through its parent.
            return network == null ? change.forParent().isEmpty() : concernsAll || network.equals(change.network());
        }
    }

    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();

    /**
     * The changes of one network or variant, or of all networks. The first item is a heartbeat, after which none is missed: the stream ends
     * for a listener that falls too far behind.
     */
    public Multi<ViewEvent> listen(@Nullable String network) {
        ViewEvent heartbeat = ViewEvent.of(EventKind.HEARTBEAT, null);
        return Multi.createFrom()
                .<ViewEvent>emitter(emitter -> {
                    Listener listener = new Listener(network, emitter);
                    listeners.add(listener);
                    emitter.emit(heartbeat);
                    Cancellable ticks = Multi.createFrom()
                            .ticks()
                            .startingAfter(HEARTBEAT)
                            .every(HEARTBEAT)
                            .subscribe()
                            .with(tick -> emitter.emit(heartbeat));
                    emitter.onTermination(() -> {
                        listeners.remove(listener);
                        ticks.cancel();
                    });
                })
                .onOverflow()
                .buffer(MOST_UNREAD)
                .onFailure()
                .recoverWithCompletion();
    }

    /** A graceful shutdown waits for open requests, and a stream never ends by itself. */
    void endStreams(@Observes ShutdownDelayInitiatedEvent event) {
        listeners.forEach(listener -> listener.emitter().complete());
    }

    void publish(List<ViewEvent> changes) {
        for (Listener listener : listeners) {
            changes.stream().filter(listener::wants).forEach(listener.emitter()::emit);
        }
    }
}
