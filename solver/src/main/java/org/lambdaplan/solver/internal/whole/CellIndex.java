package org.lambdaplan.solver.internal.whole;

import java.util.Arrays;
import java.util.stream.Stream;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** Groups by resource the cells that some columns touch. */
final class CellIndex {
    private CellIndex() {}

    static int[][] byResource(RoutePool pool, Stream<Column> columns) {
        boolean[] touched = new boolean[pool.cells()];
        columns.forEach(column -> {
            for (int cell : column.raised) {
                touched[cell] = true;
            }
            for (int cell : column.lowered) {
                touched[cell] = true;
            }
        });
        IntList[] cells =
                Stream.generate(IntList::new).limit(pool.problem.resources).toArray(IntList[]::new);
        for (int cell = 0; cell < touched.length; cell++) {
            if (touched[cell]) {
                cells[pool.resourceOf(cell)].add(cell);
            }
        }
        return Arrays.stream(cells).map(IntList::toArray).toArray(int[][]::new);
    }
}
