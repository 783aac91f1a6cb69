package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.LinearProgram.Relation;
import org.lambdaplan.solver.internal.lp.Status;
import org.lambdaplan.solver.internal.lp.Terms;
import org.lambdaplan.solver.internal.problem.Deadline;

/** One suite for both libraries. */
class LinearProgramTest {
    private static final Deadline AMPLE = Deadline.in(3600);

    @ParameterizedTest
    @EnumSource
    void givesValuesAndDualsAsTheProgramGrows(Library library) {
        try (LinearProgram program = library.openLinear()) {
            int need = program.addRow(new Terms(), Relation.EQUAL, 10);
            program.addVariable(3, LinearProgram.UNBOUNDED, new Terms().with(need, 1));
            assertThat(program.solve(AMPLE)).isEqualTo(Status.OPTIMAL);
            assertThat(program.duals()).containsExactly(new double[] {3}, within(1e-9));

            int cheap = program.addVariable(1, LinearProgram.UNBOUNDED, new Terms().with(need, 1));
            program.addRow(new Terms().with(cheap, -1), Relation.AT_LEAST, -4);
            assertThat(program.solve(AMPLE)).isEqualTo(Status.OPTIMAL);
            assertThat(program.values()).containsExactly(new double[] {6, 4}, within(1e-9));
            assertThat(program.duals()).containsExactly(new double[] {3, 2}, within(1e-9));

            program.addRow(new Terms().with(cheap, 1), Relation.AT_LEAST, 5);
            assertThat(program.solve(AMPLE)).isEqualTo(Status.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsWholeVariablesWhole(Library library) {
        try (LinearProgram program = library.openInteger()) {
            int need = program.addRow(new Terms(), Relation.AT_LEAST, 5);
            program.requireWhole(program.addVariable(1, LinearProgram.UNBOUNDED, new Terms().with(need, 2)));
            assertThat(program.solve(AMPLE)).isEqualTo(Status.OPTIMAL);
            assertThat(program.values()).containsExactly(new double[] {3}, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void cancellingReachesIntoANativeSolve(Library library) {
        AtomicInteger looks = new AtomicInteger();
        try (LinearProgram program = marketSplit(library)) {
            assertThat(program.solve(Deadline.in(3600, () -> looks.incrementAndGet() > 5)))
                    .isIn(Status.STOPPED, Status.FEASIBLE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNodeLimitIsNeverTakenForAProof(Library library) {
        try (LinearProgram program = marketSplit(library)) {
            program.limitNodes(20);
            assertThat(program.solve(AMPLE)).isIn(Status.STOPPED, Status.FEASIBLE);
        }
    }

    /** Cornuéjols and Dawande's market split problem, which branch and bound would not finish in days. */
    private static LinearProgram marketSplit(Library library) {
        LinearProgram program = library.openInteger();
        Random random = new Random(1);
        for (int variable = 0; variable < 70; variable++) {
            program.requireWhole(program.addVariable(1, 1, new Terms()));
        }
        for (int row = 0; row < 8; row++) {
            Terms terms = new Terms();
            int sum = 0;
            for (int variable = 0; variable < 70; variable++) {
                int weight = 1 + random.nextInt(99);
                terms.with(variable, weight);
                sum += weight;
            }
            program.addRow(terms, Relation.EQUAL, Math.floor(sum / 2.0));
        }
        return program;
    }
}
