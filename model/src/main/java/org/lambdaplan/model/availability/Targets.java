package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lambdaplan.model.availability.Courses.Course;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.settings.TrafficClass;

/** Holds connections against their classes' availability targets. */
final class Targets {
    private static final int SINGLE_POINTS = 3;
    /** A site that is as available as the target asks must not miss it by rounding. */
    private static final double ROUNDING = 1e-14;

    private Targets() {}

    /** Those that miss them, the worst first. Other paths are sought for the first {@code searches}. */
    static List<MissedTarget> missed(
            Network network,
            Plan plan,
            Replay replay,
            Risks risks,
            Courses courses,
            List<ConnectionAvailability> connections,
            int searches) {
        Map<String, TrafficClass> classes = plan.rules().classes();
        List<ConnectionAvailability> missing = connections.stream()
                .filter(one -> one.low() < wanted(one, classes) - ROUNDING)
                .sorted(Comparator.comparingDouble(one -> one.low() - wanted(one, classes)))
                .toList();
        if (missing.isEmpty()) {
            return List.of();
        }
        Improvements improvements = new Improvements(network, plan, replay, risks);
        List<MissedTarget> missed = new ArrayList<>();
        for (ConnectionAvailability one : missing) {
            StatePlayer.stopIfInterrupted();
            List<Course> own = Objects.requireNonNull(courses.byConnection.get(one.connection()));
            double wanted = wanted(one, classes);
            boolean search = missed.size() < searches;
            missed.add(new MissedTarget(
                    one.source(),
                    one.target(),
                    one.trafficClass(),
                    one.units(),
                    wanted,
                    one.low(),
                    one.high(),
                    Math.min(one.high(), one.low() + one.error()) < wanted,
                    singlePoints(own, risks),
                    improvements.of(
                            one, own.stream().map(course -> course.route).toList(), wanted - ROUNDING, search),
                    search));
        }
        return missed;
    }

    private static double wanted(ConnectionAvailability connection, Map<String, TrafficClass> classes) {
        TrafficClass own = connection.trafficClass() == null ? null : classes.get(connection.trafficClass());
        return own == null || own.availability() == null ? 0 : own.availability();
    }

    private static List<String> singlePoints(List<Course> own, Risks risks) {
        return own.stream()
                .flatMap(course -> IntStream.of(course.working)
                        .filter(risk -> course.backup == null || Risks.has(course.backup, risk))
                        .boxed())
                .distinct()
                .sorted(Comparator.comparingDouble(risk -> -risks.hazard[risk]))
                .limit(SINGLE_POINTS)
                .map(risk -> risks.failures.get(risk).id())
                .toList();
    }
}
