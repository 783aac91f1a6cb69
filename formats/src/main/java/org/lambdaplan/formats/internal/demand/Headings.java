package org.lambdaplan.formats.internal.demand;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Texts;

/** What a heading or a metric's name says of its values. A unit that is not understood never passes as wavelengths. */
final class Headings {
    /** Names no single unit, since only the user knows which is right. */
    static final String NAME_THE_UNIT =
            "name their unit in the file or with --unit (over HTTP, ?unit=), which takes bits a second, not bytes";

    private static final Pattern NOT_DEMAND = words(
            "[kmg]?pps|[kmg]?p/s|packets?|pkts?|(?<!\\d ?)%|percent(?:age)?|pct|utili[sz]ation|km|miles|errors|discards");
    private static final Pattern UNCLEAR = words(
            "[kmgt]?i?bits?|[kmgt]i?b|(?-i:[kKMG]o)|[kmgt]bs|\\d+ ?g(?:b?e)?|erl(?:angs?)?|[kmg]?baud|[gt]hz|slots");
    private static final Pattern SCALE =
            words("units? of|thousands?|millions?|billions?|(?<![\\d,.])0{3}s?|[x×] ?10+|10\\^\\d+|1e\\d+");
    private static final Pattern UNIT_PLACE =
            Pattern.compile("[(（\\[]([^)）\\]]*+)[)）\\]]|(?i:[ _]in[ _])(.++)|(?<=\\p{L} )/ ?(.++)");
    /** What follows "demand" and looks like a symbol: {@code Demand TEU}, {@code traffic_g}. */
    private static final Pattern SYMBOL = Pattern.compile(
            "(?:(?i:demand|traffic|value|load|rate|bandwidth|volume)s?[ _](?i:[kmgt]|gigs?|megs?)"
                    + "|(?:[Dd]emand|[Tt]raffic|[Vv]alue|[Ll]oad|[Rr]ate|[Bb]andwidth|[Vv]olume)s?[ _](?!IN$|OUT$|MAX$|AVG$)\\p{Lu}{2,4})");

    private static final Pattern LINE_RATE = words("\\d+ ?g(?:b(?:ps|it|it/s|/s)?)?");
    private static final Pattern REMARK = words("peak|max(?:imum)?|min(?:imum)?|avg|average|mean|median|total|sum"
            + "|forecast|planned|projected|estimated?|actual|current|today|new|busy|hour|percentile|required"
            + "|in|out|inbound|outbound|ingress|egress|count|number|no|of|[pqh]?\\d+(?:th|%)?|fy\\d+");
    private static final Pattern RATE_OF = words("i?rate\\d*[smhd]?|deriv");
    private static final Pattern BITS = words("bits?");
    private static final Pattern COUNTER = Pattern.compile("(?i).*_(?:total|count|counter|sum|bucket)|.*increase.*");
    private static final Pattern ARITHMETIC = Pattern.compile("[*/] ?\\d|\\d ?\\*");
    private static final Pattern PER_SECOND = Pattern.compile("(?i)bps|per_?sec");

    private Headings() {}

    /** The unit of a heading that may well say other things, like a matrix's corner. */
    static @Nullable Measure mentioned(Sources sources, Cell heading) {
        String text = heading.text();
        if (Measure.namesBytes(text)) {
            throw heading.error(heading + Measure.IN_BYTES);
        }
        Optional<Measure> named = Measure.within(text);
        if (named.isEmpty() && NOT_DEMAND.matcher(spaced(text)).find()) {
            throw heading.error(heading + " is not in a unit of demand, which is wavelengths or a rate in bits");
        }
        boolean unclear = named.isEmpty()
                ? UNCLEAR.matcher(spaced(text)).find()
                : SCALE.matcher(text).find() || (named.get().isRate() && Measure.followsNumber(text));
        if (named.equals(Optional.of(Measure.WAVELENGTHS))
                && LINE_RATE.matcher(text).find()) {
            sources.reading.warn("each value under " + heading
                    + " counts as that many wavelengths, which is wrong if the plan's wavelengths have another rate");
        }
        return unclear ? notUnderstood(sources, heading) : named.orElse(null);
    }

    /** The unit of the values under a heading. What stands where a unit would must be one, or a remark like "peak". */
    static @Nullable Measure ofValues(Sources sources, Cell heading) {
        Measure named = mentioned(sources, heading);
        if (named == null && SYMBOL.matcher(heading.text()).matches()) {
            return notUnderstood(sources, heading);
        }
        Matcher place = UNIT_PLACE.matcher(heading.text());
        while (named == null && place.find()) {
            String said = place.group().replaceFirst("(?i)^[ _]in[ _]", "");
            if (!Texts.key(REMARK.matcher(said).replaceAll("")).isEmpty() || said.matches(".*[$€£°].*")) {
                return notUnderstood(sources, heading);
            }
        }
        return named;
    }

    /** The unit in a field that holds nothing else. */
    static @Nullable Measure ofUnitField(Sources sources, Cell field) {
        Measure named = mentioned(sources, field);
        return named != null || field.text().matches("[-–—_ ()\\[\\]]*") ? named : notUnderstood(sources, field);
    }

    /** The unit in the name of a metric, or in the query that made a series. */
    static @Nullable Measure ofMetric(Sources sources, Cell name) {
        String text = name.text();
        boolean rated = RATE_OF.matcher(text).find();
        boolean counts = Measure.within(text).equals(Optional.of(Measure.WAVELENGTHS));
        if (!rated
                && !counts
                && COUNTER.matcher(text).matches()
                && !PER_SECOND.matcher(text).find()) {
            throw name.error(name + " is a counter" + (Measure.namesBytes(text) ? " of bytes" : "")
                    + ", not a rate: query for its rate in bits, as with rate(...[5m])"
                    + (Measure.namesBytes(text) ? " * 8" : ""));
        }
        if (Measure.namesBytes(text) && !rated && text.matches("(?i)if\\w*Octets")) {
            throw name.error(
                    name + " is a counter of bytes, not a rate: query for its rate in bits, as with rate(...[5m]) * 8");
        }
        if (!Measure.namesBytes(text) && ARITHMETIC.matcher(text).find()) {
            return notUnderstood(sources, name);
        }
        boolean bitRate = rated
                && BITS.matcher(text).find()
                && !Measure.namesBytes(text)
                && Measure.within(text).isEmpty();
        return bitRate ? Measure.BITS_A_SECOND : mentioned(sources, name);
    }

    /** Whether the text is a unit and no more, be it one that is refused. */
    static boolean isUnit(String text) {
        return Measure.exactly(text).isPresent()
                || NOT_DEMAND.matcher(text).matches()
                || UNCLEAR.matcher(text).matches()
                || (Measure.namesBytes(text) && text.matches("(?i)\\p{L}+(?:/s(?:ec)?)?"));
    }

    private static @Nullable Measure notUnderstood(Sources sources, Cell heading) {
        Measure chosen = sources.measure(null)
                .orElseThrow(() -> heading.error("the unit in " + heading
                        + " is not understood: write wavelengths, or a rate in bits a second."
                        + " If the values are one of those already, " + NAME_THE_UNIT));
        sources.reading.warn(
                "values were read as " + chosen.name() + ", as asked, under a unit that is not understood",
                heading.toString());
        return null;
    }

    /** With the words of a name like {@code ifInUcastPkts} set apart. */
    private static String spaced(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?i)(?<!\\p{L})(?:" + choices + ")(?!\\p{L})");
    }
}
