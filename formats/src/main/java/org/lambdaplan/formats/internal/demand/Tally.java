package org.lambdaplan.formats.internal.demand;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.Limits;

/** Adds up one snapshot's values for each source, in decimal, so that no dust can cost a wavelength. */
final class Tally {
    private final Sources sources;
    private final Map<String, BigDecimal> totals = new LinkedHashMap<>();
    private @Nullable Unit unit;
    private boolean roundsUp;
    private boolean partial;

    Tally(Sources sources) {
        this.sources = sources;
    }

    /** For the demands inside network files, which are often fractions without a unit. */
    Tally roundingUpWithoutUnit() {
        roundsUp = true;
        return this;
    }

    void markPartial() {
        partial = true;
    }

    /** Returns whether the source had a value already. */
    boolean add(Cell source, Cell amount, NumberStyle style, @Nullable Measure stated) {
        String node = sources.node(source);
        String what = "the demand at " + Texts.quoted(node);
        double value = style.number(amount, what);
        if (value < 0) {
            throw amount.error(what + " is " + amount + ", which is negative");
        }
        Optional<Measure> known = sources.measure(stated);
        Measure measure = known.orElse(Measure.WAVELENGTHS);
        if (!measure.isRate() && value != Math.rint(value) && !(roundsUp && known.isEmpty())) {
            throw amount.error(what + " is " + amount
                    + ", but wavelengths are whole. If it is a rate, name its unit in the file or with "
                    + Reading.hint("unit", "Gbps"));
        }
        unit = unit == null ? measure.unit() : unit;
        if (measure.isRate() == (unit == Unit.WAVELENGTHS)) {
            throw amount.error("rates and wavelengths cannot be mixed in one snapshot");
        }
        boolean repeated = totals.containsKey(node);
        double total = totals.merge(node, measure.convert(value, unit), BigDecimal::add)
                .doubleValue();
        if (total > (measure.isRate() ? 1e18 : Limits.TOTAL_DEMAND)) {
            throw amount.error(what + " is above the limit of " + Limits.TOTAL_DEMAND + " wavelengths"
                    + (measure.isRate()
                            ? ""
                            : ". If it is a rate, name its unit, as in " + Reading.hint("unit", "bps")));
        }
        return repeated;
    }

    void addOnce(Cell source, Cell amount, NumberStyle style, @Nullable Measure stated) {
        if (add(source, amount, style, stated)) {
            sources.reading.warn("the values of nodes listed more than once were added up", sources.node(source));
        }
    }

    /** A snapshot with a time is named after it, so that sending it again changes nothing. */
    Snapshot at(@Nullable Instant time) {
        return snapshot(time == null ? null : time.toString(), time, null);
    }

    Snapshot snapshot(@Nullable String id, @Nullable Instant time, @Nullable String network) {
        Unit measured = unit == null ? Unit.WAVELENGTHS : unit;
        Map<String, Double> values = new HashMap<>();
        totals.forEach((node, total) -> {
            BigDecimal value = measured == Unit.WAVELENGTHS ? total.setScale(0, RoundingMode.CEILING) : total;
            if (value.compareTo(total) != 0) {
                sources.reading.warn("totals were rounded up to whole wavelengths", node);
            }
            values.put(node, value.doubleValue());
        });
        return new Snapshot(id, time, measured, partial, network, values);
    }
}
