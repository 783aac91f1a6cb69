package org.lambdaplan.messaging;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;

/**
 * A plan's further routings as they are stored. They are alike, so each distinct route stands once. The public topic has
 * those of a new solve as a plan file does, unless they have more than {@value #MOST_SPELLED_OUT} routes.
 *
 * @param table the distinct routes, whose counts mean nothing
 */
record PackedRoutings(List<Route> table, List<Use> uses) {
    /** The writer's attribute that asks for the form of a plan file. */
    static final String SPELL_OUT = "spell out";

    /** About 4 MB of JSON. */
    static final int MOST_SPELLED_OUT = 20_000;

    /** One routing: its routes by their places in the table, and the count of each. */
    @SuppressWarnings("ArrayRecordComponent")
    record Use(List<String> snapshots, int[] routes, int[] counts) {}

    /** Jackson's mix-in for {@link Plan}. */
    interface InPlan {
        @JsonSerialize(using = Writer.class)
        @JsonDeserialize(using = Reader.class)
        List<Routing> routings();
    }

    static final class Writer extends JsonSerializer<List<Routing>> {
        @Override
        public void serialize(List<Routing> routings, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            long routes = routings.stream()
                    .mapToLong(routing -> routing.routes().size())
                    .sum();
            boolean spelledOut = Boolean.TRUE.equals(provider.getAttribute(SPELL_OUT)) && routes <= MOST_SPELLED_OUT;
            provider.defaultSerializeValue(spelledOut ? routings : of(routings), json);
        }
    }

    static final class Reader extends JsonDeserializer<List<Routing>> {
        @Override
        public List<Routing> deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return json.isExpectedStartArrayToken()
                    ? List.of(context.readValue(json, Routing[].class))
                    : context.readValue(json, PackedRoutings.class).unpack();
        }
    }

    /** Routings that were read from the log share their paths, and then a route is known again without a look at its links. */
    private static final class Table {
        final List<Route> routes = new ArrayList<>();
        private final Map<Route, Integer> places = new HashMap<>();
        private final IdentityHashMap<Path, List<Integer>> byWorkingPath = new IdentityHashMap<>();

        @SuppressWarnings("ReferenceEquality")
        int placeOf(Route route) {
            List<Integer> candidates = byWorkingPath.computeIfAbsent(route.working(), unused -> new ArrayList<>(2));
            for (int place : candidates) {
                Route known = routes.get(place);
                if (known.backup() == route.backup() && known.connection().equals(route.connection())) {
                    return place;
                }
            }
            Route bare = withCount(route, 0);
            int place = places.computeIfAbsent(bare, added -> routes.size());
            if (place == routes.size()) {
                routes.add(bare);
                candidates.add(place);
            }
            return place;
        }
    }

    private static PackedRoutings of(List<Routing> routings) {
        Table table = new Table();
        List<Use> uses = new ArrayList<>();
        for (Routing routing : routings) {
            int[] routes = routing.routes().stream().mapToInt(table::placeOf).toArray();
            uses.add(new Use(
                    routing.snapshots(),
                    routes,
                    routing.routes().stream().mapToInt(Route::count).toArray()));
        }
        return new PackedRoutings(table.routes, uses);
    }

    private List<Routing> unpack() {
        return uses.stream()
                .map(use -> new Routing(
                        use.snapshots(),
                        IntStream.range(0, use.routes().length)
                                .mapToObj(index -> withCount(table.get(use.routes()[index]), use.counts()[index]))
                                .toList()))
                .toList();
    }

    private static Route withCount(Route route, int count) {
        return new Route(route.source(), count, route.working(), route.backup(), route.target(), route.trafficClass());
    }
}
