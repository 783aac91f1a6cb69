package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.model.internal.json.Migrations;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;

/** A plan file's tree, whose routes become JSON only as they are written. */
final class PlanJson {
    private PlanJson() {}

    static ObjectNode lazily(Report report) {
        ObjectNode json = lazily(report.plans());
        Report.Moment moment = report.moment();
        if (moment != null) {
            ArrayNode plans =
                    json.putObject("moment").put("snapshot", moment.snapshot()).putArray("plans");
            report.plans().plans().stream()
                    .filter(plan -> plan.routingOf(moment.snapshot()).isPresent())
                    .forEach(plan -> plans.addObject()
                            .put("scenario", plan.scenario().toString())
                            .set("routes", lazily(report.routes(plan))));
        }
        return json;
    }

    static ObjectNode lazily(PlanSet plans) {
        List<Plan> bare =
                plans.plans().stream().map(plan -> plan.withRoutes(List.of())).toList();
        ObjectNode json = Json.object()
                .put("version", Migrations.ALL.version())
                .setAll(Json.tree(new PlanSet(plans.siteChoice(), bare, plans.unplanned())));
        for (int index = 0; index < bare.size(); index++) {
            Plan plan = plans.plans().get(index);
            ObjectNode written = (ObjectNode) json.path("plans").get(index);
            stateNulls(written);
            written.set("routes", lazily(plan.routes()));
            if (!plan.routings().isEmpty()) {
                written.set(
                        "routings",
                        Json.lazyList(
                                plan.routings(),
                                routing -> Json.tree(new Routing(routing.snapshots(), List.of()))
                                        .set("routes", lazily(routing.routes()))));
            }
        }
        return json;
    }

    private static JsonNode lazily(List<Route> routes) {
        return Json.lazyList(routes, route -> withBackup(Json.tree(route)));
    }

    static void stateNulls(ObjectNode plan) {
        plan.putIfAbsent("lpValue", NullNode.getInstance());
        plan.path("routes").forEach(PlanJson::withBackup);
        plan.path("routings").forEach(routing -> routing.path("routes").forEach(PlanJson::withBackup));
    }

    private static ObjectNode withBackup(JsonNode route) {
        ObjectNode fields = (ObjectNode) route;
        fields.putIfAbsent("backup", NullNode.getInstance());
        return fields;
    }
}
