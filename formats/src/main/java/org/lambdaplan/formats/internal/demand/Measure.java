package org.lambdaplan.formats.internal.demand;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.BadInputException;

/**
 * A unit as a file names it.
 *
 * @param powerOfTen what turns a value in this measure into one in {@code unit}
 */
public record Measure(String name, Unit unit, int powerOfTen) {
    static final Measure WAVELENGTHS = new Measure("wavelengths", Unit.WAVELENGTHS, 0);

    private static final Map<String, Measure> RATES = Map.of(
            "", new Measure("bps", Unit.MBPS, -6),
            "k", new Measure("kbps", Unit.MBPS, -3),
            "m", new Measure("Mbps", Unit.MBPS, 0),
            "g", new Measure("Gbps", Unit.GBPS, 0),
            "t", new Measure("Tbps", Unit.GBPS, 3));
    private static final Pattern RATE = Pattern.compile(
            "(?i)(?<!\\p{L})([kmgt]?)(?:bps|b/s|bits?[ _]?(?:/|per)[ _]?s(?:ec(?:ond)?)?|(?<=[kmgt])bits?)(?!\\p{L})");
    private static final Pattern COUNT =
            Pattern.compile("(?i)(?<!\\p{L})(?:wavelengths?|lambdas?|units?|lightpaths?)(?!\\p{L})");
    private static final Pattern BYTES =
            Pattern.compile("(?<!\\p{L})(?:[kKMGT]i?B(?:ps|/s)?|B/s|(?i:[kmgt]?bytes?|octets?))(?!\\p{L})");

    public static Measure parse(String text) {
        Optional<Measure> found = within(text);
        if (found.isEmpty() || !Texts.key(without(text)).isEmpty()) {
            throw new BadInputException("unknown unit " + Texts.quoted(text)
                    + ": use wavelengths, or a rate in bits: bps, kbps, Mbps, Gbps or Tbps");
        }
        return found.get();
    }

    static Measure parse(Cell cell) {
        return cell.place().check(() -> parse(cell.text()));
    }

    /** The unit that a heading like {@code Demand (Gbps)} names. */
    static Optional<Measure> within(String heading) {
        if (namesBytes(heading)) {
            return Optional.empty();
        }
        Matcher rate = RATE.matcher(heading);
        if (rate.find()) {
            return Optional.ofNullable(RATES.get(rate.group(1).toLowerCase(Locale.ROOT)));
        }
        return COUNT.matcher(heading).find() ? Optional.of(WAVELENGTHS) : Optional.empty();
    }

    /** As {@link #within}, but bytes are refused: they would be off by a factor of eight. */
    static @Nullable Measure ofHeading(Cell heading) {
        if (namesBytes(heading.text())) {
            throw heading.error(heading + " is in bytes: demand is in wavelengths, or a rate in bits like Gbps");
        }
        return within(heading.text()).orElse(null);
    }

    static String without(String heading) {
        return COUNT.matcher(RATE.matcher(heading).replaceAll("")).replaceAll("");
    }

    boolean isRate() {
        return unit != Unit.WAVELENGTHS;
    }

    /** The value in {@code target}, which is a rate if and only if this is. */
    BigDecimal convert(double value, Unit target) {
        int shift = unit == target ? 0 : target == Unit.MBPS ? 3 : -3;
        return BigDecimal.valueOf(value).scaleByPowerOfTen(powerOfTen + shift);
    }

    private static boolean namesBytes(String text) {
        return BYTES.matcher(text).find();
    }
}
