package org.lambdaplan.formats.internal.demand;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;

/** Times as monitoring systems and spreadsheets write them. Whether the day or the month is first is never guessed. */
final class Times {
    private static final String CLOCK =
            "(?:[T ,_-]{1,2}(?<hour>\\d{1,2}):?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)? ?(?<half>[AP]M)?)? ?(?<offset>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern YEAR_FIRST = date("(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})");
    private static final Pattern COMPACT = date("(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)");
    private static final Pattern DOTTED = date("(?<day>\\d{1,2})\\.(?<month>\\d{1,2})\\.(?<year>\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            date("(?<day>\\d{1,2})[ -](?<month>[A-Z]{3,9})[ -](?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY = date("(?<month>[A-Z]{3,9}) (?<day>\\d{1,2}),? (?<year>\\d{4})");
    private static final Pattern DAY_FIRST = date("(?<day>\\d{1,2})[-/](?<month>\\d{1,2})[-/](?<year>\\d{4}|\\d\\d)");
    private static final Pattern MONTH_FIRST = date("(?<month>\\d{1,2})[-/](?<day>\\d{1,2})[-/](?<year>\\d{4}|\\d\\d)");
    private static final List<Pattern> CERTAIN = List.of(YEAR_FIRST, COMPACT, DOTTED, DAY_THEN_NAME, NAME_THEN_DAY);
    private static final int SECONDS_A_DAY = 86_400;

    private final Reading reading;
    private final Optional<String> order;
    private final boolean datesFrom1904;

    /** The day is first if one of {@code column} can only be read that way. */
    Times(Reading reading, List<Cell> column, boolean datesFrom1904) {
        this.reading = reading;
        this.datesFrom1904 = datesFrom1904;
        order = reading.option("dates")
                .or(() -> column.stream()
                        .flatMap(cell -> shownOrder(cell).stream())
                        .findFirst());
    }

    Times(Reading reading) {
        this(reading, List.of(), false);
    }

    static boolean looksLikeDate(Cell cell) {
        return !NumberStyle.isNumber(cell)
                && Stream.concat(CERTAIN.stream(), Stream.of(DAY_FIRST))
                        .anyMatch(form -> form.matcher(cell.text()).matches());
    }

    Instant parse(Cell cell) {
        try {
            for (Pattern form : CERTAIN) {
                Matcher date = form.matcher(cell.text());
                if (date.matches()) {
                    return instant(cell, date);
                }
            }
            return DAY_FIRST.matcher(cell.text()).matches() ? inOpenOrder(cell) : counted(cell);
        } catch (DateTimeException impossible) {
            throw notATime(cell);
        }
    }

    private Instant inOpenOrder(Cell cell) {
        Optional<String> known = order.or(() -> shownOrder(cell));
        Matcher date = (known.equals(Optional.of("mdy")) ? MONTH_FIRST : DAY_FIRST).matcher(cell.text());
        if (!date.matches() || (known.isEmpty() && number(date, "day") != number(date, "month"))) {
            throw cell.error("in the time " + cell
                    + " either the day or the month may be first: write it year first, or say which with --dates dmy or "
                    + Reading.hint("dates", "mdy"));
        }
        return instant(cell, date);
    }

    /** A spreadsheet's days, or Unix seconds or milliseconds. For any plausible date their ranges lie far apart. */
    private Instant counted(Cell cell) {
        double count = NumberStyle.isNumber(cell) ? NumberStyle.POINT.number(cell, "the time") : 0;
        if (count > 20_000 && count < 80_000) {
            LocalDate dayZero = datesFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return local(cell, dayZero.atStartOfDay().plusSeconds(Math.round(count * SECONDS_A_DAY)));
        }
        if (count < 1e8 || count > 1e13) {
            throw notATime(cell);
        }
        return Instant.ofEpochMilli(Math.round(count < 1e11 ? 1000 * count : count));
    }

    private Instant instant(Cell cell, Matcher date) {
        int year = number(date, "year") + (date.group("year").length() == 2 ? 2000 : 0);
        int hour = number(date, "hour");
        if (date.group("half") != null && hour <= 12) {
            hour = hour % 12 + (date.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        int nanos = Integer.parseInt((Objects.toString(date.group("fraction"), "") + "000000000").substring(0, 9));
        LocalDateTime time = LocalDateTime.of(
                year,
                month(cell, date.group("month")),
                number(date, "day"),
                hour,
                number(date, "minute"),
                number(date, "second"),
                nanos);
        String offset = date.group("offset");
        return offset == null
                ? local(cell, time)
                : time.atZone(ZoneId.of(offset.toUpperCase(Locale.ROOT))).toInstant();
    }

    private Instant local(Cell cell, LocalDateTime time) {
        Optional<ZoneId> zone = reading.option("zone").map(ZoneId::of);
        if (zone.isEmpty()) {
            reading.warn("times without an offset were read as UTC. For local times, name the zone, as in "
                    + Reading.hint("zone", "Europe/Paris"));
            return time.toInstant(ZoneOffset.UTC);
        }
        List<ZoneOffset> offsets = zone.get().getRules().getValidOffsets(time);
        if (offsets.size() != 1) {
            throw cell.error(
                    "the clocks of " + zone.get() + " skip or repeat the time " + cell + ": write it with its offset");
        }
        return time.toInstant(offsets.get(0));
    }

    private static Month month(Cell cell, String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Month.of(Integer.parseInt(text));
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> notATime(cell));
    }

    private static Optional<String> shownOrder(Cell cell) {
        Matcher date = DAY_FIRST.matcher(cell.text());
        if (!date.matches() || Math.max(number(date, "day"), number(date, "month")) <= 12) {
            return Optional.empty();
        }
        return Optional.of(number(date, "day") > 12 ? "dmy" : "mdy");
    }

    private static int number(Matcher date, String part) {
        return date.group(part) == null ? 0 : Integer.parseInt(date.group(part));
    }

    private static BadInputException notATime(Cell cell) {
        return cell.error((cell.isEmpty() ? "the time is missing" : cell + " is not a time")
                + ": write it like 2026-01-05T09:15:00Z");
    }

    private static Pattern date(String form) {
        return Pattern.compile(form + CLOCK, Pattern.CASE_INSENSITIVE);
    }
}
