package org.lambdaplan.formats.internal.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.model.BadInputException;

/**
 * A unit as a file names it.
 *
 * @param factor what turns a value in this measure into one in {@code unit}
 */
public record Measure(String name, Unit unit, BigDecimal factor) {
    public static final Measure WAVELENGTHS = new Measure("wavelengths", Unit.WAVELENGTHS, BigDecimal.ONE);
    public static final Measure BITS_A_SECOND = rate("");
    public static final String IN_BYTES =
            " is in bytes, not bits: demand is in wavelengths or a rate in bits, so multiply the values by 8 where they are made";

    /** The start of a word, also inside a name like {@code demandGbps}. */
    private static final String START = "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))";

    private static final String PREFIX = "kilo|mega|giga|tera|[kmgtp]i?";
    private static final String NOT_PER = "(?![ _]?(?:/|(?i:per)(?!\\p{L})))";
    private static final Pattern RATE = Pattern.compile(START
            + "(?:(?i:(" + PREFIX + ")?(?:bps|b(?:its?)?[ _]?(?:/|per)[ _]?s(?:ec(?:ond)?)?))"
            + "|(?i:(" + PREFIX + ")bits?)" + NOT_PER
            + "|([kKMGT]i?)b" + NOT_PER
            + ")(?!\\p{L})");
    private static final Pattern COUNT =
            Pattern.compile(START + "(?i:wavelengths?|lambdas?|λ|units?|lightpaths?|channels|waves)(?!\\p{L})");
    private static final Pattern BYTES =
            Pattern.compile("(?i:byte|octet)s?|" + START + "(?:[kKMGTP]i?B(?:ps|/s)?|Bps|B/s(?:ec)?)(?!\\p{L})");
    private static final Pattern TIMES_EIGHT = Pattern.compile("\\* ?8(?![\\d.])|(?<![\\d.])8 ?\\*");

    public static Measure parse(String text) {
        if (namesBytes(text)) {
            throw new BadInputException("the unit " + Texts.quoted(text) + IN_BYTES);
        }
        return exactly(text)
                .orElseThrow(() -> new BadInputException("unknown unit " + Texts.quoted(text)
                        + ": use wavelengths, or a rate in bits: bps, kbps, Mbps, Gbps or Tbps"));
    }

    public static Measure parse(Cell cell) {
        return cell.place().check(() -> parse(cell.text()));
    }

    /** The unit, where the text names one and says nothing else. */
    public static Optional<Measure> exactly(String text) {
        return within(text).filter(unused -> Texts.key(without(text)).isEmpty());
    }

    /** The unit that a heading like {@code Demand (Gbps)} names. In "100 Gbps wavelengths", the rate only describes them. */
    public static Optional<Measure> within(String heading) {
        if (namesBytes(heading)) {
            return Optional.empty();
        }
        Matcher rate = RATE.matcher(heading);
        boolean counts = COUNT.matcher(heading).find();
        if (rate.find() && !(counts && followsNumber(heading))) {
            String prefix = "";
            for (int group = 1; group <= rate.groupCount(); group++) {
                prefix = rate.group(group) == null ? prefix : rate.group(group);
            }
            return Optional.of(rate(prefix.toLowerCase(Locale.ROOT)));
        }
        return counts ? Optional.of(WAVELENGTHS) : Optional.empty();
    }

    /** As in {@code 100 Gbps}. A year, or a word like {@code p95}, is no such number. */
    public static boolean followsNumber(String heading) {
        Matcher rate = RATE.matcher(heading);
        return rate.find()
                && heading.substring(Math.max(0, rate.start() - 20), rate.start())
                        .matches("(?:.*[ (\\[x×*])?(?!(?:19|20)\\d\\d ?$)\\d[\\d.,]* ?");
    }

    /** Not where the name goes on to say that they were turned into bits, as {@code pop:octets:bps} does. */
    public static boolean namesBytes(String text) {
        Matcher bytes = BYTES.matcher(text);
        int end = -1;
        while (bytes.find()) {
            end = bytes.end();
        }
        return end >= 0
                && !RATE.matcher(text.substring(end)).find()
                && !text.substring(end).matches("(?i).*[_: (]bits?(?:[_: )].*)?")
                && !TIMES_EIGHT.matcher(text).find();
    }

    public static String without(String heading) {
        return COUNT.matcher(RATE.matcher(heading).replaceAll("")).replaceAll("");
    }

    public boolean isRate() {
        return unit != Unit.WAVELENGTHS;
    }

    private static Measure rate(String prefix) {
        int steps = prefix.isEmpty() ? 0 : 1 + "kmgtp".indexOf(prefix.charAt(0));
        boolean binary = prefix.length() == 2;
        Unit unit = steps < 3 ? Unit.MBPS : Unit.GBPS;
        return new Measure(
                " kMGTP".substring(steps, steps + 1).strip() + (binary ? "i" : "") + "bps",
                unit,
                BigDecimal.valueOf(binary ? 1024 : 1000)
                        .pow(steps)
                        .scaleByPowerOfTen(unit == Unit.MBPS ? -6 : -9)
                        .stripTrailingZeros());
    }
}
