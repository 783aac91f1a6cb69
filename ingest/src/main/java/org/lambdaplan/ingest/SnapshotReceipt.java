package org.lambdaplan.ingest;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Rounding;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.network.LeftOut;

/**
 * What became of a demand file.
 *
 * @param id that of its newest snapshot
 * @param repeated those whose ids were known already
 * @param leftOut of the snapshot that lost the largest share to unknown names
 * @param hasPairs whether the option {@code pairs} decides how it is read
 * @param looksDuplex whether it lists each pair one way only, and the settings do not say duplex
 * @param rounding of the newest snapshot, where it has connections
 * @param from the first time that it states
 * @param to the last
 */
public record SnapshotReceipt(
        String id,
        List<String> ids,
        List<String> warnings,
        List<Submissions.Repeat> repeated,
        @Nullable LeftOut leftOut,
        boolean hasPairs,
        boolean looksDuplex,
        @Nullable Rounding rounding,
        @Nullable Instant from,
        @Nullable Instant to) {
    static SnapshotReceipt of(Snapshots.Checked checked, Submissions.Result result) {
        List<String> ids =
                checked.snapshots().stream().map(SnapshotAccepted::snapshot).toList();
        List<Instant> times = checked.snapshots().stream()
                .filter(SnapshotAccepted::hasOwnTime)
                .map(SnapshotAccepted::time)
                .sorted()
                .toList();
        return new SnapshotReceipt(
                ids.get(ids.size() - 1),
                ids,
                Stream.concat(checked.warnings().stream(), result.warnings().stream())
                        .toList(),
                result.repeats(),
                checked.mostLeftOut(),
                checked.hasPairs(),
                checked.looksDuplex(),
                checked.rounding(),
                times.isEmpty() ? null : times.get(0),
                times.isEmpty() ? null : times.get(times.size() - 1));
    }
}
