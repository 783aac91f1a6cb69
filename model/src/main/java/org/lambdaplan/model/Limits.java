package org.lambdaplan.model;

import org.jspecify.annotations.Nullable;

/** The largest input that lambdaplan accepts, and the range checks that hold it to that. */
public final class Limits {
    public static final int NODES = 2_000;

    /** Aliases of one network, and also the names that one demand file may hold with them. */
    public static final int NAMES = 20_000;

    public static final int LINKS = 10_000;
    public static final int RISK_GROUPS = 5_000;
    /** Connections that have demand at one time. A full matrix of 300 nodes has 89,700. */
    public static final int CONNECTIONS = 100_000;

    /** Kinds of module on one link or node. */
    public static final int MODULES = 50;

    public static final int NAME_LENGTH = 200;
    public static final int TOTAL_DEMAND = 100_000_000;

    /** In one series. A year of five-minute samples has 105,120. */
    public static final int SNAPSHOTS = 250_000;

    /** Snapshots times the nodes in them. */
    public static final int SERIES_VALUES = 25_000_000;

    public static final int CAPACITY = 1_000_000_000;
    public static final int SECONDS = 86_400;
    public static final double PRICE = 1e9;
    public static final double KM = 1e6;

    private Limits() {}

    /**
     * Holds a number to a range.
     *
     * @param what what the message calls it
     * @param value null passes
     * @param least the lowest allowed
     * @param most the highest allowed
     * @throws BadInputException if it is outside the range, or is not a number
     */
    public static void requireRange(String what, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new BadInputException(what + " is " + Numbers.plain(value.doubleValue()) + ": it must be from "
                    + Numbers.plain(least) + " to " + Numbers.plain(most));
        }
    }

    /**
     * Checks an availability.
     *
     * @param what what the message calls it
     * @param share null passes
     * @throws BadInputException if it is not from 0 to 1
     */
    public static void requireAvailability(String what, @Nullable Double share) {
        if (share != null && !(share >= 0 && share <= 1)) {
            throw new BadInputException(
                    what + " is " + Numbers.plain(share) + ": it must be from 0 to 1, such as 0.999 for 99.9%");
        }
    }

    /**
     * Checks a name.
     *
     * @param what what the message calls it
     * @param name the name
     * @throws BadInputException if it is null, blank, or longer than {@link #NAME_LENGTH}
     */
    public static void requireName(String what, @Nullable String name) {
        if (name == null || name.isBlank()) {
            throw new BadInputException(what + " is missing");
        }
        if (name.length() > NAME_LENGTH) {
            throw new BadInputException(
                    what + " '" + name.substring(0, 40) + "...' is longer than " + NAME_LENGTH + " characters");
        }
    }
}
