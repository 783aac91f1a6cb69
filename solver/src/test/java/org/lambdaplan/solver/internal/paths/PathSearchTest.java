package org.lambdaplan.solver.internal.paths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Grids;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

class PathSearchTest {
    /** Most weights are zero, where a search from both ends is likeliest to stop early or to join two halves into a loop. */
    @Test
    void findsALightestPathWithoutLoops() {
        Random random = new Random(1);
        Problem problem = Problem.of(new Topology(Grids.square(7)), List.of(), Scenario.UNPROTECTED, Rules.DEFAULT);
        Topology topology = problem.topology;
        PathSearch search = new PathSearch(topology);
        for (int trial = 0; trial < 3_000; trial++) {
            double zeros = random.nextDouble();
            double[] weight = random.doubles(problem.resources)
                    .map(draw -> draw < zeros ? 0 : draw > 0.9 ? Double.POSITIVE_INFINITY : random.nextInt(4))
                    .toArray();
            weight[problem.noServer] = 0;
            int target = random.nextInt(48);
            Connection connection = problem.connection(new ConnectionId("n48", "n" + target, null));
            double lightest = new Distances(topology).to(target, weight)[connection.source];
            double cutoff = random.nextBoolean() ? PathSearch.NO_PATH : random.nextInt(5);
            IntList path = new IntList();

            double found = search.find(
                    connection.source,
                    connection.ends,
                    Double.POSITIVE_INFINITY,
                    weight,
                    new double[topology.nodes],
                    cutoff,
                    path);

            assertThat(found).isEqualTo(lightest < cutoff ? lightest : PathSearch.NO_PATH);
            if (found < cutoff) {
                int[] fibres = Arrays.copyOf(path.toReversedArray(), path.size() - 1);
                assertThat(Arrays.stream(fibres)
                                .mapToDouble(fibre -> weight[fibre])
                                .sum())
                        .isEqualTo(found);
                assertThat(IntStream.concat(
                                        IntStream.of(connection.source),
                                        Arrays.stream(fibres).map(fibre -> topology.head[fibre]))
                                .toArray())
                        .doesNotHaveDuplicates()
                        .containsExactly(
                                IntStream.concat(Arrays.stream(fibres).map(topology::tail), IntStream.of(target))
                                        .toArray());
            }
        }
    }
}
