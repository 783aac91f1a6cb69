package org.lambdaplan.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.ConnectionId;

/** Each connection's demand in wavelengths, before it is rounded up. */
final class Wavelengths {
    /** Upwards, so that no fraction is lost before the last rounding. */
    private static final MathContext DIVISION = new MathContext(34, RoundingMode.CEILING);

    private final Map<ConnectionId, BigDecimal> exact = new HashMap<>();

    private Wavelengths() {}

    /** In force after the last snapshot. */
    static Wavelengths latest(List<Snapshot> series, double wavelengthGbps) {
        Wavelengths latest = new Wavelengths();
        for (int index = series.size() - 1; index >= 0; index--) {
            Snapshot snapshot = series.get(index);
            BigDecimal rate = rate(snapshot.unit(), wavelengthGbps);
            snapshot.forEach((id, value) -> latest.exact.computeIfAbsent(
                    id, unused -> BigDecimal.valueOf(value).divide(rate, DIVISION)));
            if (!snapshot.partial()) {
                break;
            }
        }
        return latest;
    }

    static Wavelengths peak(List<Snapshot> series, double wavelengthGbps) {
        Map<Unit, Map<ConnectionId, Double>> highest = new EnumMap<>(Unit.class);
        for (Snapshot snapshot : series) {
            Map<ConnectionId, Double> inUnit = highest.computeIfAbsent(snapshot.unit(), unused -> new HashMap<>());
            snapshot.forEach((id, value) -> inUnit.merge(id, value, Math::max));
        }
        Wavelengths peak = new Wavelengths();
        highest.forEach((unit, values) -> {
            BigDecimal rate = rate(unit, wavelengthGbps);
            values.forEach((id, value) ->
                    peak.exact.merge(id, BigDecimal.valueOf(value).divide(rate, DIVISION), BigDecimal::max));
        });
        return peak;
    }

    /** One value. Only near a whole number does it take exact arithmetic, which is slow for millions. */
    static int whole(ConnectionId id, double value, Unit unit, double wavelengthGbps) {
        double share =
                unit == Unit.WAVELENGTHS ? value : value / (unit == Unit.GBPS ? wavelengthGbps : 1000 * wavelengthGbps);
        boolean clear = unit == Unit.WAVELENGTHS || value == 0 || Math.abs(share - Math.rint(share)) > 1e-6;
        return clear && share < Limits.TOTAL_DEMAND
                ? (int) Math.ceil(share)
                : roundedUp(id, BigDecimal.valueOf(value).divide(rate(unit, wavelengthGbps), DIVISION));
    }

    /** With the zeros. */
    SortedMap<ConnectionId, Integer> whole() {
        SortedMap<ConnectionId, Integer> units = new TreeMap<>();
        exact.forEach((id, value) -> units.put(id, roundedUp(id, value)));
        return units;
    }

    Rounding rounding(boolean duplex) {
        Map<ConnectionId, BigDecimal> carried = new HashMap<>();
        exact.forEach((id, value) -> carried.merge(duplex ? id.undirected() : id, value, BigDecimal::max));
        carried.values().removeIf(value -> value.signum() == 0);
        return new Rounding(
                carried.values().stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue(),
                carried.entrySet().stream()
                        .mapToLong(one -> roundedUp(one.getKey(), one.getValue()))
                        .sum(),
                carried.size());
    }

    private static int roundedUp(ConnectionId id, BigDecimal value) {
        BigDecimal whole = value.setScale(0, RoundingMode.CEILING);
        if (whole.doubleValue() > Limits.TOTAL_DEMAND) {
            Limits.requireRange("the demand in wavelengths at '" + id + "'", whole, 0, Limits.TOTAL_DEMAND);
        }
        return whole.intValue();
    }

    private static BigDecimal rate(Unit unit, double wavelengthGbps) {
        return switch (unit) {
            case WAVELENGTHS -> BigDecimal.ONE;
            case GBPS -> BigDecimal.valueOf(wavelengthGbps);
            case MBPS -> BigDecimal.valueOf(wavelengthGbps).scaleByPowerOfTen(3);
        };
    }
}
