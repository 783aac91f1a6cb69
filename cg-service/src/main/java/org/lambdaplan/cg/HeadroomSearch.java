package org.lambdaplan.cg;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Routings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.HeadroomCheck;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;

/** Puts a {@link HeadroomCheck} to the solver. Whatever goes wrong becomes an answer that says so. */
final class HeadroomSearch {
    private static final Logger LOG = Logger.getLogger(HeadroomSearch.class);

    /** Other networks' checks wait for it. */
    private static final double MOST_SECONDS = 20;

    private final BiFunction<String, Position, Optional<Planned>> plans;

    /** {@code plans} finds a plan by its job's key and its place in the log. */
    HeadroomSearch(BiFunction<String, Position, Optional<Planned>> plans) {
        this.plans = plans;
    }

    HeadroomFinding answer(HeadroomCheck check, int deaths, Cancellation cancellation) {
        Planned newest = Optional.ofNullable(check.inForce())
                .flatMap(position -> plans.apply(Job.key(check.network(), check.scenario()), position))
                .orElse(null);
        Planned inForce = newest != null && SampleIds.is(newest.snapshot()) ? null : newest;
        Planned built = check.basis() == HeadroomCheck.Basis.PLAN ? inForce : null;

        List<String> sites = built == null ? check.sites() : built.plan().sites();
        Plan start = inForce == null ? check.start() : Routings.closestTo(check.demand(), inForce.plan());
        SolveOptions options =
                SolveOptions.defaults().withCancellation(cancellation).withPrevious(start);
        Headroom headroom;
        if (check.basis() == HeadroomCheck.Basis.PLAN && built == null) {
            headroom = unknown(
                    check,
                    newest != null
                            ? "Only sample demand has a plan so far."
                            : "The plan in force has expired from the log. Mark it as the baseline, or send a snapshot.");
        } else if (deaths >= Task.MOST_ATTEMPTS) {
            headroom = unknown(check, "The process ended in each of " + deaths + " attempts at this check.");
        } else {
            headroom = search(check, built == null ? null : built.plan(), sites, options);
        }
        String builtFor = built == null ? check.builtFor() : built.snapshot();
        return new HeadroomFinding(
                check.network(),
                check.epoch(),
                new HeadroomFinding.HeadroomAnswer(
                        check.snapshot(),
                        check.time(),
                        Instant.now(),
                        check.demand().total(),
                        check.basis(),
                        builtFor,
                        sites,
                        headroom),
                isNotable(check));
    }

    private static boolean isNotable(HeadroomCheck check) {
        return check.basis() != HeadroomCheck.Basis.PLAN
                || check.settings().planFor() != NetworkSettings.PlanFor.LATEST
                || check.settings().headroom() > 0;
    }

    private static Headroom search(
            HeadroomCheck check, @Nullable Plan toInstall, List<String> sites, SolveOptions options) {
        PlanSettings given = check.settings().plan();
        PlanSettings settings = given.toBuilder()
                .timeLimit(Math.min(given.timeLimit(), MOST_SECONDS))
                .build();
        try {
            Network built = toInstall == null ? check.topology() : Baselines.install(check.topology(), toInstall);
            return Planner.headroom(built, check.demand(), sites, check.scenario(), settings, options);
        } catch (NoPlanException e) {
            return new Headroom(
                    check.scenario(),
                    Headroom.Verdict.NOT_CARRIED,
                    null,
                    null,
                    List.of(),
                    "No routing exists: " + e.getMessage());
        } catch (BadInputException | NoPlanYetException e) {
            return unknown(check, "No routing was found: " + e.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            LOG.errorf(
                    e,
                    "network=%s snapshot=%s: the check of the headroom went wrong",
                    check.network(),
                    check.snapshot());
            return unknown(check, "The solver went wrong: " + e);
        }
    }

    private static Headroom unknown(HeadroomCheck check, String note) {
        return new Headroom(check.scenario(), Headroom.Verdict.UNKNOWN, null, null, List.of(), note);
    }
}
