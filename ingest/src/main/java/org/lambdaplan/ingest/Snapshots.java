package org.lambdaplan.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.formats.Rounding;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.LeftOut;
import org.lambdaplan.model.settings.PlanSettings;

/** Checks demand against its network and turns it into records, whether it came by HTTP or by Kafka. */
@Singleton
public final class Snapshots {
    private static final Logger LOG = Logger.getLogger(Snapshots.class);
    private static final int MOST_IN_ONE_FILE = 10_000;
    private static final int MOST_VALUES_IN_ONE_FILE = 2_000_000;
    /** Fewer are never too large, whatever their names. */
    private static final int FEW_CONNECTIONS = 2_000;
    /** Rounds and jobs carry the demand beside the topology. */
    private static final int LARGEST_SNAPSHOT_BYTES = Topic.MAX_RECORD_BYTES / 2;

    /** One wrong clock would otherwise make every later snapshot look late. */
    private static final Duration FURTHEST_AHEAD = Duration.ofDays(1);

    private final NetworkCatalog catalog;
    private final Networks networks;
    private final Publisher publisher;
    private final Repeats repeats;
    private final MeterRegistry metrics;

    /** A file as it arrived. {@code fallbackId} names its snapshots where they have no id. With
     * {@code replace} they take the place of earlier ones with their ids. */
    @SuppressWarnings("ArrayRecordComponent")
    record Upload(
            String name, byte[] content, ReadOptions options, String fallbackId, Instant receivedAt, boolean replace) {}

    /** In time order, and never empty. {@code rounding} is of the newest, where it has connections. */
    record Checked(
            List<SnapshotAccepted> snapshots,
            List<String> warnings,
            @Nullable LeftOut mostLeftOut,
            boolean hasPairs,
            boolean looksDuplex,
            @Nullable Rounding rounding) {}

    Snapshots(NetworkCatalog catalog, Networks networks, Publisher publisher, Repeats repeats, MeterRegistry metrics) {
        this.catalog = catalog;
        this.networks = networks;
        this.publisher = publisher;
        this.repeats = repeats;
        this.metrics = metrics;
    }

    /** Checks one snapshot, and returns once Kafka has it. */
    public void accept(ManagedNetwork network, Snapshot snapshot) {
        store(List.of(check(network, snapshot, UUID.randomUUID().toString(), Instant.now(), false)));
    }

    /** Accepts all of the file or none of it. */
    Checked check(String networkId, Upload upload) {
        ManagedNetwork known = catalog.find(networkId).orElseGet(() -> networks.require(networkId));

        Checked checked;
        try {
            checked = check(known, upload);
        } catch (BadInputException refusal) {
            return checkIfChanged(known, upload).orElseThrow(() -> refusal);
        }
        // No refusal tells that a skipped name has just become known, or that pairs are now read the other way.
        boolean doubtful = checked.mostLeftOut() != null || checked.hasPairs();
        return doubtful ? checkIfChanged(known, upload).orElse(checked) : checked;
    }

    /** Another replica may have changed the network a moment ago. The question is too slow to ask of every snapshot. */
    private Optional<Checked> checkIfChanged(ManagedNetwork known, Upload upload) {
        ManagedNetwork current = networks.require(known.id());
        return current.equals(known) ? Optional.empty() : Optional.of(check(current, upload));
    }

    void store(List<SnapshotAccepted> snapshots) {
        publisher.send(snapshots);
        repeats.noteStored(snapshots);
        metrics.counter("lambdaplan.snapshots.accepted").increment(snapshots.size());
        snapshots.forEach(each -> LOG.debugf("network=%s snapshot=%s accepted", each.network(), each.snapshot()));
    }

    private static Checked check(ManagedNetwork network, Upload upload) {
        PlanSettings plan = network.settings().plan();
        ReadOptions options = upload.options().withSettings(plan);
        DemandFile file = DemandFile.read(upload.name(), upload.content(), network.topology(), options);
        int count = file.snapshots().size();
        Limits.requireRange("the number of snapshots in " + upload.name(), count, 1, MOST_IN_ONE_FILE);
        long values = file.snapshots().stream()
                .mapToLong(each -> new StoredValues(each).count())
                .sum();
        if (values > MOST_VALUES_IN_ONE_FILE) {
            throw new BadInputException(upload.name() + " has " + values + " values, above the limit of "
                    + MOST_VALUES_IN_ONE_FILE + " for one upload: split it, or use `lambdaplan send`, which does");
        }
        List<SnapshotAccepted> records = new ArrayList<>();
        for (Snapshot snapshot : file.snapshots()) {
            String fallbackId = upload.fallbackId() + (count == 1 ? "" : "-" + (records.size() + 1));
            records.add(check(network, snapshot, fallbackId, upload.receivedAt(), upload.replace()));
        }
        Snapshot newest = file.snapshots().get(count - 1);
        Rounding rounding = newest.connections().isEmpty()
                ? null
                : newest.rounding(plan.wavelengthGbps(), plan.rules().duplex());
        List<String> warnings = new ArrayList<>(file.warnings());
        if (rounding != null && rounding.matters()) {
            warnings.add(rounding.toString());
        }
        if (Objects.equals(plan.k(), 0) && hasAnycast(newest)) {
            warnings.add("some demand has no target, and k is 0: nothing can be planned until there are sites");
        }
        return new Checked(
                records, warnings, file.mostLeftOut().orElse(null), file.hasPairs(), file.looksDuplex(), rounding);
    }

    private static boolean hasAnycast(Snapshot snapshot) {
        return snapshot.byConnection().entrySet().stream()
                .anyMatch(one -> one.getKey().target() == null && one.getValue() > 0);
    }

    private static SnapshotAccepted check(
            ManagedNetwork network, Snapshot snapshot, String fallbackId, Instant receivedAt, boolean replace) {
        String id = Objects.requireNonNullElse(snapshot.id(), fallbackId);
        requireUsableId(id);
        if (snapshot.network() != null && !snapshot.network().equals(network.id())) {
            throw new BadInputException("snapshot '" + id + "' names the network '" + snapshot.network()
                    + "', but was sent to '" + network.id() + "'");
        }
        Instant time = Objects.requireNonNullElse(snapshot.time(), receivedAt);
        if (time.isAfter(receivedAt.plus(FURTHEST_AHEAD))) {
            throw new BadInputException("snapshot '" + id + "' has the time " + time
                    + ", more than a day ahead: check the sender's clock, or leave the time out");
        }
        // Refuses fractions of wavelengths, unknown classes, and more units or connections than the limits.
        PlanSettings plan = network.settings().plan();
        Demand whole = snapshot.toDemand(plan.wavelengthGbps());
        if (!whole.connections().isEmpty()) {
            plan.rules().carried(whole);
        }
        StoredValues values = new StoredValues(snapshot);
        var accepted = new SnapshotAccepted(
                network.id(),
                network.epoch(),
                id,
                time,
                receivedAt,
                values.unit(),
                snapshot.partial(),
                values.demand(),
                replace,
                false,
                values.parts(),
                snapshot.leftOut().orElse(null),
                values.connections());
        if (accepted.connections().size() > FEW_CONNECTIONS) {
            Limits.requireRange(
                    "the size of snapshot '" + id + "' in bytes of JSON",
                    Codec.encode(accepted).length,
                    0,
                    LARGEST_SNAPSHOT_BYTES);
        }
        return accepted;
    }

    /** An id is part of an address, and of log lines. */
    private static void requireUsableId(String id) {
        Limits.requireName("the snapshot's id", id);
        if (id.startsWith(SampleIds.PREFIX)) {
            throw new BadInputException(
                    "a snapshot's id cannot begin with '" + SampleIds.PREFIX + "', which marks sample demand");
        }
        if (id.equals(".") || id.equals("..") || id.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("a snapshot's id cannot be '.' or '..', or hold control characters");
        }
    }
}
