package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Switchover;

/** A plan's routes as numbers: the failures that break each path, and the scarce capacity that each gives up and takes. */
final class Courses {
    /** One route. Of its resources it lists only the scarce ones: those that some state might overload. */
    static final class Course {
        final Route route;
        final int index;
        final int units;
        final int[] working;
        final int @Nullable [] backup;
        final Hazards hazards;
        int[] released = {};
        int[] needed = {};

        private Course(Route route, int index, Switchover switchover, Risks risks) {
            this.route = route;
            this.index = index;
            units = route.count();
            working = risks.breaking(switchover.working());
            backup = switchover.backup().isEmpty() ? null : risks.breaking(switchover.backup());
            hazards = Hazards.of(risks.hazard, working, backup);
        }
    }

    final List<Course> all = new ArrayList<>();
    final Map<ConnectionId, List<Course>> byConnection = new LinkedHashMap<>();
    /** By resource: its total less its load in normal operation. */
    final int[] spare;

    final long units;

    private final Map<Resource, Integer> positions = new HashMap<>();
    private final boolean duplex;

    Courses(Replay replay, Plan plan, Risks risks) {
        duplex = plan.rules().duplex();
        Map<ConnectionId, ConnectionId> firstNames = new HashMap<>();
        for (Route route : plan.routes()) {
            Switchover switchover = replay.switchover(all.size());
            Course course = new Course(route, all.size(), switchover, risks);
            course.released = positions(switchover.released());
            course.needed = positions(course.hazards.workingOnly() > 0 ? switchover.needed() : List.of());
            all.add(course);
            ConnectionId own = route.connection();
            ConnectionId name = duplex ? firstNames.computeIfAbsent(own.undirected(), unused -> own) : own;
            byConnection.computeIfAbsent(name, unused -> new ArrayList<>()).add(course);
        }
        units = units(all);
        spare = spare(totals(plan), replay.loads(Failure.NONE));
        keepScarce();
    }

    static long units(List<Course> courses) {
        return courses.stream().mapToLong(course -> course.units).sum();
    }

    static Map<Resource, Integer> totals(Plan plan) {
        Map<Resource, Integer> totals = new HashMap<>();
        plan.links().forEach(fibre -> totals.put(Resource.fibre(fibre.link(), fibre.from()), fibre.total()));
        plan.siteServers().forEach(site -> totals.put(Resource.site(site.site()), site.total()));
        return totals;
    }

    /** Under duplex a link's fibres always have one load, and so share a number. */
    private int[] positions(List<Resource> resources) {
        int[] numbers = new int[resources.size()];
        int size = 0;
        for (int i = 0; i < numbers.length; i++) {
            Resource resource = resources.get(i);
            boolean opposite = duplex
                    && i > 0
                    && resource.link() != null
                    && resource.link().equals(resources.get(i - 1).link());
            int fresh = opposite ? numbers[size - 1] : positions.size();
            int number = positions.computeIfAbsent(resource, unused -> fresh);
            if (!opposite) {
                numbers[size++] = number;
            }
        }
        return Arrays.copyOf(numbers, size);
    }

    private int[] spare(Map<Resource, Integer> totals, Map<Resource, Integer> normal) {
        int[] left = new int[positions.size()];
        Arrays.fill(left, Integer.MAX_VALUE);
        positions.forEach((resource, number) -> left[number] =
                Math.min(left[number], totals.getOrDefault(resource, 0) - normal.getOrDefault(resource, 0)));
        return left;
    }

    private void keepScarce() {
        long[] mostAdded = new long[spare.length];
        for (Course course : all) {
            for (int resource : course.needed) {
                boolean takenBack = IntStream.of(course.released).anyMatch(own -> own == resource);
                mostAdded[resource] += takenBack ? 0 : course.units;
            }
        }
        for (Course course : all) {
            course.needed = scarce(course.needed, mostAdded);
            course.released = scarce(course.released, mostAdded);
        }
    }

    private int[] scarce(int[] resources, long[] mostAdded) {
        return IntStream.of(resources)
                .filter(resource -> mostAdded[resource] > spare[resource])
                .toArray();
    }
}
