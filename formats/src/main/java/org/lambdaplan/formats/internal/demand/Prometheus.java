package org.lambdaplan.formats.internal.demand;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.internal.demand.Flows.Feed;
import org.lambdaplan.formats.internal.demand.Legends.Legend;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Measure;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.TextStream;
import org.lambdaplan.formats.internal.text.Tree;

/** The answer of Prometheus's HTTP API to an instant or a range query. */
final class Prometheus {
    /** Traffic does not rise at every step for this long. */
    private static final int STEPS_OF_A_COUNTER = 6;

    private record Labelled(Map<String, String> labels, Place place) {}

    private record Line(Feed feed, @Nullable Measure measure) {}

    private final Sources sources;
    private final Series series;
    private final Times times;
    private final Amounts amounts;
    private final Legends legends;
    private final List<Line> lines = new ArrayList<>();
    private final List<Tally> inTimeOrder = new ArrayList<>();

    private Prometheus(Sources sources) {
        this.sources = sources;
        series = new Series(sources);
        times = new Times(sources.reading);
        amounts = new Amounts(sources, Decimals.withPoint());
        legends = new Legends(sources, false);
    }

    /** Goes through the answer twice, since a series shows a gap only by lacking a time that another has. */
    static List<Snapshot> read(Sources sources, TextStream text) {
        Prometheus reader = new Prometheus(sources);
        Survey survey = reader.new Survey();
        text.json(cursor -> PrometheusAnswer.walk(sources.reading, cursor, survey));
        survey.labelled.forEach(reader::addLine);
        survey.labelled.clear();
        reader.inTimeOrder.addAll(survey.tallies.values());
        reader.inTimeOrder.sort(Comparator.comparing(Tally::moment));
        text.json(cursor -> PrometheusAnswer.walk(sources.reading, cursor, reader.new Values()));
        return reader.series.snapshots(Series.Unlisted.MISSED);
    }

    private void addLine(Labelled labelled) {
        Legend legend = legends.read(labelled.labels, labelled.place);
        if (sources.measure(legend.measure()).isEmpty()) {
            sources.reading.warn("the values have no unit, and were read as wavelengths. If they are rates, "
                    + Headings.NAME_THE_UNIT);
        }
        lines.add(new Line(
                series.feed(
                        new Listing(legend.source(), legend.target(), legend.trafficClass(), false), legend.labels()),
                legend.measure()));
    }

    /** Notes each series' labels, and all times. */
    private final class Survey implements PrometheusAnswer.Visitor {
        final Map<Instant, Tally> tallies = new HashMap<>();
        final List<Labelled> labelled = new ArrayList<>();

        @Override
        public void sample(Cell time, Cell value) {
            tallies.computeIfAbsent(times.parse(time), series::at);
        }

        @Override
        public void endSeries(Tree metric) {
            Map<String, String> labels = new LinkedHashMap<>();
            metric.fields().forEach(label -> labels.put(label.name(), label.text()));
            legends.learnFrom(labels, metric.place());
            series.reserve(labels.size());
            labelled.add(new Labelled(labels, metric.place()));
        }
    }

    private final class Values implements PrometheusAnswer.Visitor {
        private int line;
        private int nextTime;
        private int rises;
        private boolean onlyRises = true;
        private @Nullable Amount previous;

        @Override
        public void sample(Cell time, Cell value) {
            Feed feed = lines.get(line).feed;
            Tally tally = series.at(times.parse(time));
            while (nextTime < inTimeOrder.size()
                    && !inTimeOrder.get(nextTime).moment().isAfter(tally.moment())) {
                Tally passed = inTimeOrder.get(nextTime++);
                if (passed != tally && previous != null) {
                    series.miss(passed, feed);
                }
            }
            if (Amounts.isGap(value)) {
                series.miss(tally, feed);
                return;
            }
            Amount amount = amounts.read(value, feed.what(), lines.get(line).measure);
            series.add(tally, feed, amount);
            onlyRises &= previous == null || amount.value().compareTo(previous.value()) > 0;
            rises += previous == null ? 0 : 1;
            previous = amount;
        }

        @Override
        public void endSeries(Tree metric) {
            Line ended = lines.get(line++);
            if (onlyRises && rises >= STEPS_OF_A_COUNTER && ended.measure == null) {
                sources.reading.warn(
                        "the values rise at every step, as those of a counter do. A counter is no demand: query for its rate",
                        ended.feed.flow().source);
            }
            nextTime = 0;
            rises = 0;
            onlyRises = true;
            previous = null;
        }
    }
}
