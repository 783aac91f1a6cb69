package org.lambdaplan.model.variant;

import java.util.List;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.SettingValues;

/**
 * A parent with a variant's changes made. To adopt the variant is to put {@code network} and {@code settings} in place of the parent's.
 *
 * @param network the changed one
 * @param settings the changed ones, of the parent's table
 * @param scale what to put on the parent's demand
 * @param misfits the changes that do not fit the parent, and were not made
 * @param notAdopted the changes that adopting leaves behind: the misfits, and those that scale demand
 */
public record Varied(
        Network network, SettingValues settings, DemandScale scale, List<Misfit> misfits, List<Misfit> notAdopted) {
    static final String DEMAND_IS_NOT_ADOPTED =
            "demand is measured, and a factor on it cannot be adopted: the network goes on with its own demand";

    /** Copies the lists. */
    public Varied {
        misfits = List.copyOf(misfits);
        notAdopted = List.copyOf(notAdopted);
    }

    /** {@return the changed settings, as a planner takes them} */
    public PlanSettings planSettings() {
        return PlanSettings.of(settings);
    }
}
