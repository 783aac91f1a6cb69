package org.lambdaplan.app.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;

/** Plans each demand under each variant of the settings. All variants see the same demands, so they compare fairly. */
public final class Study {
    /** One demand, and its number among those of the same total. Of a series, the demand is its peaks. */
    public record Draw(int number, Demand demand, @Nullable DemandSeries series) {
        public Draw(int number, Demand demand) {
            this(number, demand, null);
        }

        /** Each unit arrives at a node drawn uniformly. A draw does not depend on which others the study has. */
        public static Draw uniform(Network network, int total, int number, long seed) {
            SplittableRandom random = random(total, number, seed);
            Map<String, Integer> units = new HashMap<>();
            random.ints(total, 0, network.nodes().size())
                    .forEach(node -> units.merge(network.nodes().get(node).id(), 1, Integer::sum));
            return new Draw(number, new Demand(units));
        }

        /** As {@link #uniform}, with each unit going to another node that is drawn uniformly too. */
        public static Draw uniformPairs(Network network, int total, int number, long seed) {
            int nodes = network.nodes().size();
            Limits.requireRange("the number of nodes for pairs", nodes, 2, Limits.NODES);
            SplittableRandom random = random(total, number, seed);
            Map<ConnectionId, Integer> units = new HashMap<>();
            for (int unit = 0; unit < total; unit++) {
                int source = random.nextInt(nodes);
                int target = (source + random.nextInt(1, nodes)) % nodes;
                units.merge(
                        new ConnectionId(
                                network.nodes().get(source).id(),
                                network.nodes().get(target).id(),
                                null),
                        1,
                        Integer::sum);
            }
            return new Draw(number, Demand.of(units));
        }

        private static SplittableRandom random(int total, int number, long seed) {
            return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ ((long) total << 32 | number));
        }
    }

    private final Network network;
    private final List<PlanSettings> variants;
    private final List<Draw> draws;
    private final List<Run> runs = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private boolean unproven;

    public Study(Network network, List<PlanSettings> variants, List<Draw> draws) {
        this.network = network;
        this.variants = variants;
        this.draws = draws;
    }

    /** A run that is cancelled is dropped: its half-solved plans would bias the means. */
    public void run(Cancellation cancellation, Consumer<String> onProgress) {
        int started = 0;
        for (PlanSettings settings : variants) {
            for (Draw draw : draws) {
                Setting setting = new Setting(
                        Objects.requireNonNullElse(
                                settings.k(), settings.sites().size()),
                        settings.alpha(),
                        draw.demand.total());
                String name = "K = " + setting.k() + ", alpha = " + Numbers.plain(setting.alpha()) + ", demand "
                        + setting.demand() + ", draw " + draw.number;
                onProgress.accept("Run " + ++started + " of " + variants.size() * draws.size() + ": " + name);
                try {
                    PlanSet plans = plan(draw, settings, SolveOptions.defaults().withCancellation(cancellation));
                    if (!cancellation.isCancelled()) {
                        plans.plans().forEach(plan -> runs.add(Run.of(setting, draw.number, plan)));
                    }
                } catch (NoPlanException | NoPlanYetException none) {
                    problems.add("no plan for " + name + ": " + none.getMessage());
                    unproven |= none instanceof NoPlanYetException;
                }
                if (cancellation.isCancelled()) {
                    return;
                }
            }
        }
    }

    private PlanSet plan(Draw draw, PlanSettings settings, SolveOptions options) {
        if (draw.series == null) {
            return Planner.planAll(network, draw.demand, settings, options);
        }
        PlanSet plans = Planner.planSeries(network, draw.series, settings, options);
        if (!plans.unplanned().isEmpty()) {
            Unplanned none = plans.unplanned().get(0);
            throw none.proven() ? new NoPlanException(none.reason()) : new NoPlanYetException(none.reason());
        }
        return plans;
    }

    /** The runs without a plan, which the means leave out. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    public StudyResults results() {
        if (runs.isEmpty()) {
            String message = "no run of the study ended with a plan";
            throw unproven || problems.isEmpty()
                    ? new NoPlanYetException(message + ", though one may exist")
                    : new NoPlanException(message);
        }
        return new StudyResults(network.name(), runs);
    }
}
