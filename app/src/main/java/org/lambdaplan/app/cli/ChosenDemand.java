package org.lambdaplan.app.cli;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.Report;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Settings;

/**
 * What {@code --snapshot} takes from a demand file.
 *
 * @param demand of a series, its peaks
 * @param series only for {@code all}
 * @param positions in the series, by a snapshot's id or time
 */
record ChosenDemand(Demand demand, @Nullable DemandSeries series, Map<String, Integer> positions, Source source) {
    static final String ALL = "all";
    static final String LABEL = "latest|peak|all|ID";
    static final String HELP =
            "Of several snapshots: the latest (default), each connection's peak, all of them in one plan,"
                    + " or the one with this id or time.";

    /** The snapshots that count, before any factor and any rounding. */
    record Source(DemandFile file, @Nullable DemandScale scale, boolean peak, double gbps) {
        DemandFile times(double factor) {
            return file.scaled(
                    Objects.requireNonNullElse(scale, DemandScale.NONE).times(factor));
        }
    }

    /** {@code scale} is a variant's. */
    static ChosenDemand of(
            DemandFile demands,
            @Nullable DemandScale scale,
            @Nullable String snapshot,
            PlanSettings settings,
            Terminal terminal) {
        double gbps = settings.wavelengthGbps();
        boolean duplex = settings.get(Settings.DUPLEX);
        boolean peak = ALL.equals(snapshot) || "peak".equals(snapshot);
        Source source = new Source(peak ? demands : upTo(snapshot, demands, terminal), scale, peak, gbps);
        DemandFile used = scale == null ? source.file : source.times(1);
        DemandSeries series = ALL.equals(snapshot) ? used.series(gbps) : null;
        Demand demand = series != null ? series.peaks() : peak ? used.peak(gbps) : used.latest(gbps);
        RoundingNote.show(
                demand, peak ? used.roundingOfPeak(gbps, duplex) : used.roundingOfLatest(gbps, duplex), terminal);
        return new ChosenDemand(demand, series, series == null ? Map.of() : positions(demands), source);
    }

    Demand demandTimes(double factor) {
        DemandFile scaled = source.times(factor);
        return source.peak ? scaled.peak(source.gbps) : scaled.latest(source.gbps);
    }

    DemandSeries seriesTimes(double factor) {
        return source.times(factor).series(source.gbps);
    }

    /** The snapshot that {@code --moment} names, if it names one. */
    Report.@Nullable Moment moment(@Nullable String name) {
        if (name == null) {
            return null;
        }
        if (series == null) {
            throw new BadInputException("--moment is for plans for many snapshots, which --snapshot all makes");
        }
        int position = position(name, positions);
        return new Report.Moment(series.ids().get(position), series.demand(position));
    }

    /** A settings file may serve a server too, so only the flag is a mistake without a series. */
    void checkLeaveOut(PlanSettings settings, SettingFlags flags, Terminal terminal) {
        if (series == null && settings.get(Settings.LEAVE_OUT) > 0) {
            if (flags.isGiven(Settings.LEAVE_OUT)) {
                throw new BadInputException("--leave-out is for one plan for many snapshots: add --snapshot all");
            }
            terminal.note("The setting leaveOut is not used without --snapshot all.");
        }
    }

    private static DemandFile upTo(@Nullable String snapshot, DemandFile demands, Terminal terminal) {
        List<Snapshot> all = demands.snapshots();
        if (snapshot == null && all.size() > 1) {
            String each = all.stream().allMatch(one -> one.connections().isEmpty()) ? "node" : "connection";
            terminal.note("Using the latest of " + all.size() + " snapshots. --snapshot peak takes each " + each
                    + "'s peak. With --snapshot all, one plan carries each of them.");
        }
        return snapshot == null || snapshot.equals("latest")
                ? demands
                : new DemandFile(
                        all.subList(0, position(snapshot, positions(demands)) + 1), demands.format(), List.of());
    }

    private static Map<String, Integer> positions(DemandFile demands) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        demands.ids().forEach(id -> positions.put(id, positions.size()));
        for (int index = 0; index < demands.snapshots().size(); index++) {
            Instant time = demands.snapshots().get(index).time();
            if (time != null) {
                positions.putIfAbsent(time.toString(), index);
            }
        }
        return positions;
    }

    private static int position(String name, Map<String, Integer> positions) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new BadInputException(Names.unknown("snapshot", name, positions.keySet()));
        }
        return position;
    }
}
