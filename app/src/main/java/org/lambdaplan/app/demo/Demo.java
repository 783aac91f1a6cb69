package org.lambdaplan.app.demo;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.ingest.Networks;
import org.lambdaplan.ingest.Snapshots;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;

/** Streams simulated demand into the European example network: half an hour of the day every few seconds. */
@Singleton
final class Demo {
    private static final Logger LOG = Logger.getLogger(Demo.class);
    private static final String ID = "demo-europe";
    private static final String NAME = "Demo: Europe, simulated demand";
    private static final int STEP_SECONDS = 4;
    private static final int STEPS_PER_DAY = 48;

    private final Networks networks;
    private final Snapshots snapshots;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Threads.named("demo"));
    private boolean created;

    Demo(Networks networks, Snapshots snapshots) {
        this.networks = networks;
        this.snapshots = snapshots;
    }

    void start(
            @Observes StartupEvent event,
            @ConfigProperty(name = "lambdaplan.demo", defaultValue = "false") boolean wanted)
            throws IOException {
        if (wanted) {
            Network europe = NetworkFile.read(ID, example("europe28.json")).network();
            Demand average = DemandFile.read(ID, example("europe28-demand.csv"), europe)
                    .latest(NetworkSettings.DEFAULT.plan().wavelengthGbps());
            Network labelled = new Network(NAME, europe.nodes(), europe.links(), europe.riskGroups());
            DailyRhythm rhythm = new DailyRhythm(europe, average, System.nanoTime());
            var unused = clock.scheduleWithFixedDelay(() -> step(labelled, rhythm), 0, STEP_SECONDS, TimeUnit.SECONDS);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        clock.shutdownNow();
    }

    /** A demo network from an earlier run keeps its settings. One that is deleted stays away until the next start. */
    private void step(Network europe, DailyRhythm rhythm) {
        try {
            if (!created && networks.find(ID).isEmpty()) {
                networks.saveTopology(ID, europe, List.of());
            }
            created = true;
            networks.find(ID).ifPresent(network -> snapshots.accept(network, snapshot(rhythm)));
        } catch (KafkaUnavailableException e) {
            LOG.debug("The demo skips a step while Kafka is away");
        }
    }

    private static Snapshot snapshot(DailyRhythm rhythm) {
        long step = Instant.now().getEpochSecond() / STEP_SECONDS;
        long minute = step % STEPS_PER_DAY * 24 * 60 / STEPS_PER_DAY;
        String id = String.format(
                Locale.ROOT,
                "simulated-%02dh%02d-%s",
                minute / 60,
                minute % 60,
                Long.toString(step / STEPS_PER_DAY, Character.MAX_RADIX));
        return new Snapshot(id, null, Unit.GBPS, false, null, rhythm.gbpsAt(minute / 60.0));
    }

    private static byte[] example(String name) throws IOException {
        try (InputStream file = Demo.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        }
    }
}
