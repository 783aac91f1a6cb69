package org.lambdaplan.location.demand;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Lists of the snapshots behind a sample. Each takes three longs of one array, which is half of what objects would. */
final class Members {
    static final long[] NONE = {};
    private static final int WIDTH = 3;

    /**
     * One snapshot.
     *
     * @param id a hash of its id
     * @param receivedMillis 0 where only its id is known
     * @param arrival counts the network's snapshots, and may wrap round
     */
    record Member(long id, long receivedMillis, int digest, int arrival) {
        boolean isBare() {
            return receivedMillis == 0;
        }
    }

    private Members() {}

    static long[] pack(List<Member> members) {
        return members.isEmpty()
                ? NONE
                : members.stream()
                        .flatMapToLong(member -> LongStream.of(
                                member.id(),
                                member.receivedMillis(),
                                (long) member.digest() << Integer.SIZE | Integer.toUnsignedLong(member.arrival())))
                        .toArray();
    }

    static @Nullable Member find(long[] members, long id) {
        for (int start = 0; start < members.length; start += WIDTH) {
            if (members[start] == id) {
                return at(members, start);
            }
        }
        return null;
    }

    static long[] join(long[] some, long[] others) {
        long[] all = Arrays.copyOf(some, some.length + others.length);
        System.arraycopy(others, 0, all, some.length, others.length);
        return all;
    }

    static long[] without(long[] members, Predicate<Member> unwanted) {
        return pack(IntStream.range(0, members.length / WIDTH)
                .mapToObj(index -> at(members, index * WIDTH))
                .filter(unwanted.negate())
                .toList());
    }

    static Member at(long[] members, int start) {
        long last = members[start + 2];
        return new Member(members[start], members[start + 1], (int) (last >> Integer.SIZE), (int) last);
    }
}
