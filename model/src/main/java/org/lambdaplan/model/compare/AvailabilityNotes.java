package org.lambdaplan.model.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.Improvement;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Path;

/** The words and figures in which every output tells of availability. */
public final class AvailabilityNotes {
    /** What the two figures mean. */
    public static final String MEANING =
            "The high availability counts a unit as down when it has no intact path. The low one"
                    + " also counts every unit that contends for spare capacity that does not suffice. Any real rule lies between.";

    /** What the causes' minutes mean. */
    public static final String CAUSES =
            "A failure's minutes are what the mean unit would save if it never happened. A pair's"
                    + " are for the units that neither takes down alone. They overlap, and do not add up.";

    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final int MOST_DECIMALS = 10;

    private AvailabilityNotes() {}

    /**
     * Writes an availability in percent, to two digits of what it lacks and rounded down: 0.9999123 gives {@code 99.9912%}.
     *
     * @param availability from 0 to 1
     */
    public static String percent(double availability) {
        if (availability >= 1) {
            return "100%";
        }
        int decimals = (int) Math.min(MOST_DECIMALS, Math.max(3, Math.ceil(-Math.log10(1 - availability) - 1e-6) - 1));
        return new BigDecimal(availability, new MathContext(14))
                        .movePointRight(2)
                        .setScale(decimals, RoundingMode.FLOOR)
                        .toPlainString()
                + "%";
    }

    /**
     * Writes minutes to three digits, or whole where they are more.
     *
     * @param minutes not negative
     */
    public static String minutes(double minutes) {
        return minutes >= 100
                ? String.valueOf(Math.round(minutes))
                : new BigDecimal(minutes, THREE_DIGITS).stripTrailingZeros().toPlainString();
    }

    /**
     * States what was assumed.
     *
     * @param basis of an availability
     * @return sentences, the same for all plans on one network and the same sites
     */
    public static List<String> assumptions(AvailabilityBasis basis) {
        List<String> notes = new ArrayList<>();
        notes.add(
                "Assumed: " + Numbers.plain(basis.cutsPer1000Km()) + " cuts a year on 1000 km, "
                        + Numbers.plain(basis.repairHours()) + " hours to repair, and sites up "
                        + Numbers.plain(100 * basis.siteAvailability())
                        + "% of the time. Failures are independent. Nodes and risk groups fail only if they state an availability.");
        if (!basis.ownFigures().isEmpty()) {
            notes.add("With an availability of their own: "
                    + Names.list(basis.ownFigures().stream()
                            .map(own -> own.failure() + " " + Numbers.plain(100 * own.availability()) + "%")
                            .toList())
                    + ".");
        }
        if (basis.straightLinks() > 0) {
            notes.add("Links with no km, which go by the great circle between their ends: " + basis.straightLinks()
                    + ". Real fibre is longer, and is cut more often.");
        }
        if (!basis.unratedLinks().isEmpty()) {
            notes.add("Links with no length or availability, which no route takes: " + Names.list(basis.unratedLinks())
                    + ".");
        }
        return notes;
    }

    /**
     * States what one plan's figures are of, and how exact they are.
     *
     * @param availability a plan's
     * @return sentences; none for a plan of another tool
     */
    public static List<String> method(Availability availability) {
        AvailabilityBasis basis = availability.basis();
        if (basis == null) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        if (basis.routing() != null) {
            notes.add(
                    basis.moment() == null
                            ? "For routing " + basis.routing() + ", with all its units."
                            : "For snapshot " + basis.moment() + ", on routing " + basis.routing() + ".");
        }
        notes.add(
                basis.listedUpTo() == null
                        ? "Exact, over all states."
                        : String.format(
                                Locale.ROOT,
                                "All states of up to %d %s are listed, and %,d others drawn with seed %d: the low figure is within %s minutes, with 99.9%% confidence.",
                                basis.listedUpTo(),
                                basis.listedUpTo() == 1 ? "failure" : "failures",
                                basis.statesDrawn(),
                                basis.seed(),
                                error(availability.error())));
        if (!basis.pairsProven()) {
            notes.add("Only the likeliest pairs of failures were tried.");
        }
        return notes;
    }

    /**
     * Writes an error as minutes a year, rounded up to two digits so that it still holds.
     *
     * @param error a share of the time
     */
    public static String error(double error) {
        return new BigDecimal(error * Availability.MINUTES_A_YEAR, new MathContext(2, RoundingMode.CEILING))
                .stripTrailingZeros()
                .toPlainString();
    }

    /**
     * Says what to change, without the figure.
     *
     * @param improvement for a connection that misses its target
     */
    public static String advice(Improvement improvement) {
        Path working = improvement.working();
        Path backup = improvement.backup();
        if (working == null || backup == null) {
            return "dedicated protection on its routes";
        }
        Improvement.LinkToAdd link = improvement.link();
        String change = switch (improvement.measure()) {
            case DEDICATED -> "dedicated protection";
            case SHORTER_REACH -> "a shorter reach, dedicated";
            case OTHER_PATHS -> "safer paths, dedicated";
            case SECOND_SITE -> "a dedicated backup at a second site";
            case NEW_LINK ->
                "a new link" + (link == null ? "" : " " + link.a() + " - " + link.b() + km(link.km())) + ", dedicated";
        };
        return change + ": working " + path(working) + ", backup " + path(backup);
    }

    /**
     * Says what would help a connection.
     *
     * @param missed one that misses its target
     * @return a sentence for each improvement with its figure, and for what else there is to know
     */
    public static List<String> help(MissedTarget missed) {
        List<String> lines = new ArrayList<>();
        if (!missed.certain()) {
            lines.add("The target lies within the error of this figure.");
        }
        for (Improvement one : missed.improvements()) {
            lines.add(percent(one.availability()) + (one.meetsTarget() ? ", enough," : ", too little,") + " with "
                    + advice(one) + ".");
        }
        if (missed.improvements().stream().noneMatch(Improvement::meetsTarget)) {
            lines.add(noAdvice(missed));
        }
        return lines;
    }

    /**
     * Says why there is no improvement that meets a target.
     *
     * @param missed a connection that has none
     */
    public static String noAdvice(MissedTarget missed) {
        return (missed.searched()
                        ? "Nothing was found that is enough."
                        : "So many miss their target that no other paths were sought for it.")
                + (missed.singlePoints().isEmpty()
                        ? ""
                        : " Any one of these takes it down now: " + Names.list(missed.singlePoints()) + ".");
    }

    /**
     * Writes an availability that the user gave in percent, with all its digits.
     *
     * @param availability from 0 to 1
     */
    public static String stated(double availability) {
        return Numbers.plain(100 * availability) + "%";
    }

    private static String path(Path path) {
        if (path.links().isEmpty()) {
            return "at " + path.site();
        }
        return String.join(" ", path.links()) + (path.site() == null ? "" : " to " + path.site()) + km(path.km());
    }

    private static String km(@Nullable Double km) {
        return km == null ? "" : " (" + Numbers.plain(Math.ceil(km)) + " km)";
    }
}
