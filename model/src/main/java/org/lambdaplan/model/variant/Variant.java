package org.lambdaplan.model.variant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.SettingValues;

/**
 * A named set of changes to a network, its settings and its demand. It holds nothing of its parent, and so can follow it.
 *
 * @param name for display
 * @param changes applied in this order
 */
public record Variant(String name, List<Change> changes) {
    public static final int MOST_CHANGES = 2_000;

    /** The largest factor that one change may put on demand. */
    public static final double MOST_FACTOR = 1_000;

    /**
     * Checks the variant.
     *
     * @throws BadInputException if the name is blank or too long, or the changes are too many
     */
    public Variant {
        Limits.requireName("a variant's name", name);
        Limits.requireRange("the number of changes", changes.size(), 0, MOST_CHANGES);
        changes = List.copyOf(changes);
    }

    /**
     * Makes the changes. One that does not fit is left out whole and named, and the others still apply.
     *
     * @param network the parent's, without any baseline installed
     * @param settings the parent's, of a plan's table or one that holds it
     * @return what there is to plan
     */
    public Varied applyTo(Network network, SettingValues settings) {
        Draft draft = new Draft(network, settings, DemandScale.NONE);
        String fault = draft.fault();
        List<Misfit> misfits = new ArrayList<>();
        List<Misfit> scalings = new ArrayList<>();
        for (int index = 0; index < changes.size(); index++) {
            Change change = changes.get(index);
            try {
                Draft next = draft.after(change);
                fault = next.faultAfter(fault);
                draft = next;
                if (change.kind() == ChangeKind.SCALE_DEMAND) {
                    scalings.add(new Misfit(index, change.describe(), Varied.DEMAND_IS_NOT_ADOPTED));
                }
            } catch (BadInputException misfit) {
                misfits.add(new Misfit(index, change.describe(), String.valueOf(misfit.getMessage())));
            }
        }
        return new Varied(
                draft.network(),
                draft.settings(),
                draft.scale(),
                misfits,
                Stream.concat(misfits.stream(), scalings.stream())
                        .sorted(Comparator.comparingInt(Misfit::index))
                        .toList());
    }

    /**
     * As {@link #applyTo(Network, SettingValues)}.
     *
     * @param network the parent's, without any baseline installed
     * @param settings the parent's
     * @return what there is to plan
     */
    public Varied applyTo(Network network, PlanSettings settings) {
        return applyTo(network, settings.values());
    }

    /**
     * Changes the settings alone, for a caller that needs them to read the network. Only {@link #applyTo} names the misfits.
     *
     * @param settings the parent's
     * @return those, after each change that does not contradict them
     */
    public SettingValues settingsOver(SettingValues settings) {
        SettingValues changed = settings;
        for (Change change : changes) {
            changed = change.isOfSettings() ? SettingEdits.applyIfPossible(changed, change.edits()) : changed;
        }
        return changed;
    }

    /** {@return the settings that it sets or unsets} */
    public List<String> settingNames() {
        return changes.stream()
                .filter(Change::isOfSettings)
                .flatMap(change -> change.edits().names().stream())
                .distinct()
                .toList();
    }
}
