package org.lambdaplan.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan adds to know where equipment comes in modules, or links have an opening cost.
 *
 * @param roundedUpCost what the plan that ignores both would cost, with its modules and links bought afterwards; null where none was found
 * @param newLinks the links whose opening cost it pays
 * @param installed the modules that were there already, and that it counts on
 */
public record DesignSummary(@Nullable Double roundedUpCost, List<String> newLinks, List<ModuleCount> installed) {
    public DesignSummary {
        newLinks = List.copyOf(newLinks);
        installed = List.copyOf(installed);
    }
}
