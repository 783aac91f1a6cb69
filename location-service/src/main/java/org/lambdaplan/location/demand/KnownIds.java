package org.lambdaplan.location.demand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.Members.Member;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/** Which snapshots have come before: the most recent to arrive, and all that still have a sample of their own. */
final class KnownIds {
    /** As many as one file may hold, so that a file sent again is recognised whole. */
    private static final int REMEMBERED = 10_000;

    private static final int FORGET_EVERY = 1_024;

    private final Timeline timeline;
    private int arrivals;
    private long[] strays;

    /** {@code sample} is null where the snapshot has none any more, or it is not known which. */
    record Known(Member member, @Nullable Sample sample) {}

    KnownIds(Timeline timeline, int arrivals, long[] strays) {
        this.timeline = timeline;
        this.arrivals = arrivals;
        this.strays = strays;
    }

    int arrivals() {
        return arrivals;
    }

    /** The known snapshots without a sample. */
    long[] strays() {
        return strays;
    }

    @Nullable
    Known find(String id) {
        long hash = hash(id);
        for (Sample sample : timeline.samples()) {
            Member member = Members.find(sample.members, hash);
            if (member != null) {
                return new Known(member, sample);
            }
        }
        Member stray = Members.find(strays, hash);
        return stray == null ? null : new Known(stray, null);
    }

    /** Makes {@code sample} the snapshot's own. */
    void add(SnapshotAccepted snapshot, Reading reading, Sample sample) {
        sample.name(snapshot.snapshot());
        long received = snapshot.receivedAt().toEpochMilli();
        sample.members =
                Members.pack(List.of(new Member(hash(snapshot.snapshot()), received, reading.digest(), arrivals++)));
        if (arrivals % FORGET_EVERY == 0) {
            strays = Members.without(strays, this::isOld);
            timeline.samples().stream()
                    .filter(each -> each.merged)
                    .forEach(each -> each.members = Members.without(each.members, this::isOld));
        }
    }

    /** The ids that an image cannot give back, since it has only their hashes. */
    List<String> spelledOut() {
        return timeline.samples().stream()
                .flatMap(sample -> Stream.ofNullable(sample.id))
                .toList();
    }

    /** Gives those ids back to their samples. Any that has none is ignored. */
    void spellOut(List<String> ids) {
        Map<Long, String> byHash = new HashMap<>();
        ids.forEach(id -> byHash.put(hash(id), id));
        for (Sample sample : timeline.samples()) {
            String id = sample.merged || sample.members.length == 0
                    ? null
                    : byHash.get(Members.at(sample.members, 0).id());
            if (id != null) {
                sample.name(id);
            }
        }
    }

    void addBare(List<Long> hashes) {
        List<Member> members = new ArrayList<>();
        hashes.forEach(hash -> members.add(new Member(hash, 0, 0, arrivals++)));
        strays = Members.join(strays, Members.pack(members));
    }

    /** Keeps the ids of a sample that is gone. */
    void outlive(Sample gone) {
        strays = Members.join(strays, Members.without(gone.members, this::isOld));
    }

    void remove(Known known) {
        Sample sample = known.sample();
        if (sample == null) {
            strays = Members.without(strays, known.member()::equals);
        } else {
            sample.members = Members.without(sample.members, known.member()::equals);
        }
    }

    private boolean isOld(Member member) {
        return arrivals - member.arrival() > REMEMBERED;
    }

    private static long hash(String id) {
        UUID hash = UUID.nameUUIDFromBytes(id.getBytes(UTF_8));
        return hash.getMostSignificantBits() ^ hash.getLeastSignificantBits();
    }
}
