package org.lambdaplan.location;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.settings.Scenario;

/** The tables that follow the log, and the threads of the running service. */
@Singleton
final class KafkaSurroundings implements Surroundings {
    /** Far more than the cores: a slow search for sites takes a share of them, and never a quick network's turn. */
    private static final int NETWORKS_AT_ONCE = 32;

    private final NetworkCatalog catalog;
    private final JobLedger ledger;
    private final Inbox inbox;
    private final String process = UUID.randomUUID().toString();
    private final Executor workers = Executors.newFixedThreadPool(NETWORKS_AT_ONCE, Threads.named("rounds"));
    private final Executor variants = Executors.newFixedThreadPool(NETWORKS_AT_ONCE, Threads.named("variants"));
    private final Executor curves = Executors.newSingleThreadExecutor(Threads.named("cost-against-k"));

    KafkaSurroundings(NetworkCatalog catalog, JobLedger ledger, Inbox inbox) {
        this.catalog = catalog;
        this.ledger = ledger;
        this.inbox = inbox;
    }

    @Override
    public Optional<ManagedNetwork> network(String id) {
        return catalog.find(id);
    }

    @Override
    public List<VariantSet> variants(String parent) {
        return catalog.variantsOf(parent);
    }

    @Override
    public boolean isDeleted(String id, long epoch) {
        return catalog.nextEpoch(id) > epoch;
    }

    @Override
    public Optional<JobState> jobState(String id, Scenario scenario) {
        return ledger.find(id, scenario);
    }

    @Override
    public void reject(List<Rejected> rejections) {
        inbox.rejectAll(rejections);
    }

    @Override
    public String process() {
        return process;
    }

    @Override
    public void work(Runnable task) {
        workers.execute(task);
    }

    @Override
    public void workOnVariant(Runnable task) {
        variants.execute(task);
    }

    @Override
    public void workAfter(Duration delay, Runnable task) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, workers)
                .execute(task);
    }

    @Override
    public void workOnCurve(Runnable task) {
        curves.execute(task);
    }
}
