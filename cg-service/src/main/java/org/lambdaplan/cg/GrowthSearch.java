package org.lambdaplan.cg;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.FineDemand;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.GrowthCheck;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.growth.Growth;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.GrowthPlanner;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;

/** Puts a {@link GrowthCheck} to the solver. Whatever goes wrong becomes an answer that says so. */
final class GrowthSearch {
    private static final Logger LOG = Logger.getLogger(GrowthSearch.class);

    /** For all the years together, since other networks' requests wait. */
    private static final double MOST_SECONDS = 600;

    private GrowthSearch() {}

    static Grown answer(GrowthCheck check, Cancellation cancellation, Consumer<Grown> progress) {
        GrowthAsked asked = check.asked();
        try {
            progress.accept(new Grown(asked, check.snapshot(), 0, null));
            GrowthStudy study = study(
                            check,
                            SolveOptions.defaults().withCancellation(cancellation),
                            soFar -> progress.accept(new Grown(
                                    asked, check.snapshot(), soFar.years().size(), null)))
                    .withoutRoutes()
                    .withSample(SampleIds.of(check.snapshot()));
            return new Grown(
                    asked, check.snapshot(), study.years().size(), new Grown.Outcome(study, check.topology(), null));
        } catch (BadInputException | NoPlanException | NoPlanYetException e) {
            return Grown.failed(asked, check.snapshot(), String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError | OutOfMemoryError e) {
            LOG.errorf(e, "network=%s snapshot=%s: growth went wrong", check.network(), check.snapshot());
            return Grown.failed(asked, check.snapshot(), "the solver went wrong: " + e);
        }
    }

    private static GrowthStudy study(GrowthCheck check, SolveOptions bare, Consumer<GrowthStudy> afterEachYear) {
        Growth growth = check.asked().growth();
        PlanSettings given = check.settings().plan();
        PlanSettings settings = given.toBuilder()
                .timeLimit(Math.min(given.timeLimit(), MOST_SECONDS / (growth.years() + 1)))
                .build();
        Scenario scenario = Objects.requireNonNullElseGet(
                check.asked().scenario(), () -> Collections.max(given.scenarios(), Scenario.STRICTNESS));
        FineDemand demand = check.demand();
        Network topology = check.topology();
        List<String> sites = Objects.requireNonNullElseGet(
                check.sites(),
                () -> SiteChooser.choose(topology, demand.times(1).peaks(), settings, bare)
                        .sites());
        SolveOptions options = bare.withPrevious(check.installed());
        return demand.series()
                ? GrowthPlanner.planSeries(
                        topology, demand::times, sites, scenario, settings, growth, options, afterEachYear)
                : GrowthPlanner.plan(
                        topology,
                        factor -> demand.times(factor).demand(0),
                        sites,
                        scenario,
                        settings,
                        growth,
                        options,
                        afterEachYear);
    }
}
