package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.model.availability.WhatIf;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.replay.Resource;

/** What becomes of a report's plans while some failures last, as a plan file holds it. */
final class WhatIfJson {
    private WhatIfJson() {}

    static ObjectNode of(Report report, List<String> failures) {
        ObjectNode json = Json.object();
        failures.forEach(json.putArray("failures")::add);
        ArrayNode plans = json.putArray("plans");
        for (Plan plan : report.plans().plans()) {
            report.whatIf(plan, failures)
                    .ifPresent(whatIf -> fill(
                            plans.addObject().put("scenario", plan.scenario().toString()), whatIf));
        }
        return json;
    }

    private static void fill(ObjectNode json, WhatIf whatIf) {
        json.put("rerouted", whatIf.units(Fate.REROUTED))
                .put("relocated", whatIf.units(Fate.RELOCATED))
                .put("contending", whatIf.contendingUnits())
                .put("noIntactPath", whatIf.units(Fate.LOST))
                .put("cutOff", whatIf.units(Fate.CUT_OFF));
        ArrayNode hits = json.putArray("hits");
        whatIf.hits()
                .forEach(hit -> hits.add(Json.tree(hit.connection())
                        .put("route", hit.route())
                        .put("units", hit.units())
                        .put("fate", hit.fate().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .put("contends", hit.contends())));
        ArrayNode shortages = json.putArray("shortages");
        for (WhatIf.Shortage shortage : whatIf.shortages()) {
            Resource where = shortage.resource();
            ObjectNode item = where.isSite()
                    ? shortages.addObject().put("site", where.node())
                    : shortages.addObject().put("link", where.link()).put("from", where.node());
            ArrayNode contenders = item.put("wanted", shortage.wanted())
                    .put("room", shortage.room())
                    .putArray("contenders");
            shortage.contenders()
                    .forEach((connection, units) ->
                            contenders.add(Json.tree(connection).put("units", units)));
        }
    }
}
