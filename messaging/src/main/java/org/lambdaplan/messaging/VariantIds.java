package org.lambdaplan.messaging;

/** A variant is planned and reported as a network of its own, under an id and an epoch that contain its parent's. */
public final class VariantIds {
    /** No network's id has it. */
    public static final String SEPARATOR = "~";

    private static final int OWN_BITS = 32;

    private VariantIds() {}

    public static String of(String parent, String name) {
        return parent + SEPARATOR + name;
    }

    public static boolean isVariant(String id) {
        return id.contains(SEPARATOR);
    }

    /** The id itself, where it is a network's. */
    public static String parentOf(String id) {
        return isVariant(id) ? id.substring(0, id.indexOf(SEPARATOR)) : id;
    }

    public static String nameOf(String id) {
        return id.substring(id.indexOf(SEPARATOR) + 1);
    }

    /** That of a variant which is created with this revision. It is above all those of a deleted parent's variants. */
    public static long epoch(long parentEpoch, long revision) {
        return (parentEpoch << OWN_BITS) + revision;
    }

    public static long parentEpoch(long epoch) {
        return epoch >> OWN_BITS;
    }

    /** A variant that is created again goes on counting, so that no revision of a name ever stands for two things. */
    public static long firstRevision(long epoch) {
        return epoch - epoch(parentEpoch(epoch), 0);
    }
}
