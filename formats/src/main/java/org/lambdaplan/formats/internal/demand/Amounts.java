package org.lambdaplan.formats.internal.demand;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.model.Limits;

/** Reads the cells that hold demand: a number, a number with its own unit, or a sample that is missing. */
final class Amounts {
    private static final Set<String> GAPS = Set.of(
            "",
            "null",
            "nan",
            "-nan",
            "+nan",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "<na>",
            "none",
            "nil",
            "<nil>",
            "(null)",
            "undefined",
            "no data",
            "no value",
            "missing",
            "unknown",
            "u",
            "\\n",
            "?",
            "-",
            "--",
            "–",
            "—");
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,100}\\d) ?([\\p{L}%][\\p{L}/ ]{0,30})");
    private static final BigDecimal MOST_WAVELENGTHS = BigDecimal.valueOf(Limits.TOTAL_DEMAND);
    private static final BigDecimal HIGHEST_RATE = BigDecimal.TEN.pow(18);

    private final Sources sources;
    private final Decimals decimals;
    private final boolean takesFractions;
    private final Map<String, Measure> ownUnits = new HashMap<>();
    private @Nullable Cell firstWithoutUnit;
    private boolean anyRate;

    private Amounts(Sources sources, Decimals decimals, boolean takesFractions) {
        this.sources = sources;
        this.decimals = decimals;
        this.takesFractions = takesFractions;
    }

    Amounts(Sources sources, Decimals decimals) {
        this(sources, decimals, false);
    }

    /** For the demands inside network files, which are often fractions without a unit. */
    static Amounts takingFractions(Sources sources) {
        return new Amounts(sources, Decimals.withPoint(), true);
    }

    static boolean isGap(Cell cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.text().charAt(0))
                        && GAPS.contains(cell.text().toLowerCase(Locale.ROOT)));
    }

    static boolean isAmount(Cell cell) {
        Matcher parts = WITH_UNIT.matcher(cell.text());
        return NumberStyle.isNumber(cell)
                || (parts.matches() && NumberStyle.isNumber(number(cell)) && Headings.isUnit(parts.group(2)));
    }

    /** The cell without its unit. */
    static Cell number(Cell cell) {
        if (NumberStyle.isBare(cell.text())) {
            return cell;
        }
        Matcher parts = WITH_UNIT.matcher(cell.text());
        Cell number = parts.matches() ? new Cell(parts.group(1), cell.place(), false) : cell;
        return NumberStyle.isNumber(number) ? number : cell;
    }

    /** A cell's own unit counts before any other, since the next cell's may differ. */
    Amount read(Cell cell, String what, @Nullable Measure stated) {
        Cell number = number(cell);
        BigDecimal value = decimals.read(number, what);
        if (value.signum() < 0) {
            throw cell.error(what + " is " + cell + ", which is negative");
        }
        String ownUnit = cell.text().substring(number.text().length()).strip();
        Optional<Measure> known = ownUnit.isEmpty()
                ? sources.measure(stated)
                : Optional.of(ownUnits.computeIfAbsent(ownUnit, unit -> ownUnit(unit, cell)));
        if (known.isEmpty() && value.signum() == 0) {
            return new Amount(value, null, cell.place());
        }
        Measure measure = known.orElse(Measure.WAVELENGTHS);
        anyRate |= measure.isRate();
        firstWithoutUnit = firstWithoutUnit == null && known.isEmpty() ? cell : firstWithoutUnit;
        if (anyRate && firstWithoutUnit != null) {
            throw firstWithoutUnit.error(firstWithoutUnit
                    + " has no unit, while other values are rates: rates and wavelengths cannot be mixed");
        }
        BigDecimal converted = value.multiply(measure.factor());
        String advice = known.isPresent() ? "" : ". If the values are rates, " + Headings.NAME_THE_UNIT;
        if (!measure.isRate() && !isWhole(value) && !(takesFractions && known.isEmpty())) {
            throw cell.error(what + " is " + cell + ", but wavelengths are whole" + advice);
        }
        if (converted.compareTo(measure.isRate() ? HIGHEST_RATE : MOST_WAVELENGTHS) > 0) {
            throw cell.error(what + " is above the limit of " + Limits.TOTAL_DEMAND + " wavelengths" + advice);
        }
        return new Amount(converted, measure.unit(), cell.place());
    }

    private Measure ownUnit(String unit, Cell cell) {
        Measure own = Measure.parse(new Cell(unit, cell.place(), false));
        sources.measure(null)
                .filter(chosen -> !chosen.equals(own))
                .ifPresent(chosen -> sources.reading.warn(
                        "cells that name their own unit were read in it, and not as " + chosen.name()));
        // One unit for all, whichever cell comes first.
        return own.unit() == Unit.MBPS
                ? new Measure(own.name(), Unit.GBPS, own.factor().scaleByPowerOfTen(-3))
                : own;
    }

    private static boolean isWhole(BigDecimal value) {
        return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
    }
}
