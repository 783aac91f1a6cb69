package org.lambdaplan.solver.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.network.CapacityModule;

class AssetTest {
    @Test
    void buysTheCheapestMixAndKnowsItsSteps() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<CapacityModule> modules = IntStream.rangeClosed(0, random.nextInt(3))
                    .mapToObj(kind -> new CapacityModule(
                            "m" + kind,
                            1 + random.nextInt(12),
                            1 + random.nextInt(9),
                            random.nextInt(2),
                            kind > 0 && random.nextBoolean() ? 1 + random.nextInt(3) : null))
                    .toList();
            Asset asset = new Asset(new int[] {0}, random.nextInt(3), modules);
            for (int need = 40; need > 0; need -= 1 + random.nextInt(4)) {
                double cost = asset.cost(need);
                int[] counts = asset.counts(need);

                assertThat(cost).isEqualTo(asset.opening + cheapest(modules, need - asset.freeRoom));
                assertThat(asset.freeRoom
                                + IntStream.range(0, counts.length)
                                        .map(kind -> counts[kind]
                                                * asset.offers.get(kind).size())
                                        .sum())
                        .isGreaterThanOrEqualTo(need);
                assertThat(asset.cost(asset.room(need))).isEqualTo(cost).isLessThan(asset.cost(asset.room(need) + 1));
                assertThat(asset.cost(asset.stepBelow(need) + 1)).isEqualTo(cost);
            }
        }
    }

    private static double cheapest(List<CapacityModule> modules, int missing) {
        if (missing <= 0 || modules.isEmpty()) {
            return missing <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        CapacityModule first = modules.get(0);
        return IntStream.rangeClosed(0, Math.min(missing, Asset.forSale(first)))
                .mapToDouble(count -> count * first.cost()
                        + cheapest(modules.subList(1, modules.size()), missing - count * first.size()))
                .min()
                .orElseThrow();
    }
}
