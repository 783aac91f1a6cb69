package org.lambdaplan.solver;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.ModuleOffer;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Settings;

/** Gives a random case modules and candidate links, or several snapshots. */
final class RandomSteps {
    private RandomSteps() {}

    static RandomCase withModules(RandomCase base, long seed) {
        Random random = new Random(new Random(~seed).nextLong());
        Network network = base.network();
        PlanSettings.Builder settings = base.settings().toBuilder();
        if (random.nextInt(3) == 0) {
            settings.set(
                            Settings.FIBRE_PAIR,
                            new ModuleOffer(2 + random.nextInt(4), 3, random.nextBoolean() ? 0 : 0.05))
                    .set(Settings.RACK, new ModuleOffer(3, 2.5, 0));
        }
        return new RandomCase(
                new Network(
                        network.name(),
                        network.nodes().stream()
                                .map(node -> node.withModules(modules(random)))
                                .toList(),
                        network.links().stream()
                                .map(link -> link.withModules(modules(random))
                                        .withOpeningCost(random.nextInt(4) == 0 ? 1.0 + random.nextInt(12) : null))
                                .toList(),
                        network.riskGroups()),
                base.demand(),
                base.sites(),
                base.scenario(),
                settings.build());
    }

    /** Snapshots of the case's connections, in which some have no units. */
    static List<Demand> snapshots(RandomCase base, int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    Map<ConnectionId, Integer> units = base.demand().byConnection();
                    units.replaceAll((id, before) -> random.nextInt(4));
                    return Demand.of(units);
                })
                .limit(count)
                .toList();
    }

    static DemandSeries series(List<Demand> snapshots) {
        DemandSeries.Builder series = DemandSeries.builder();
        IntStream.range(0, snapshots.size()).forEach(index -> series.add("t" + index, snapshots.get(index)));
        return series.build();
    }

    private static List<CapacityModule> modules(Random random) {
        return IntStream.range(0, random.nextInt(3))
                .mapToObj(kind -> {
                    int installed = random.nextInt(4) == 0 ? 1 : 0;
                    return new CapacityModule(
                            "m" + kind,
                            2 + random.nextInt(3 + 5 * kind),
                            random.nextInt(10) + 4.0 * kind,
                            installed,
                            random.nextInt(4) == 0 ? installed + random.nextInt(4) : null);
                })
                .toList();
    }
}
