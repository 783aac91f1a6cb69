package org.lambdaplan.app.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.settings.PlanSettings;

/** The answers of {@code headroom} in a terminal. */
final class HeadroomText {
    private HeadroomText() {}

    static String of(InputFlags.Inputs inputs, PlanSettings settings, List<Headroom> answers) {
        TextTable table = new TextTable("<Scenario", "<Carried", "Growth that fits", "Proven limit");
        StringBuilder notes = new StringBuilder();
        for (Headroom answer : answers) {
            String verdict = switch (answer.verdict()) {
                case CARRIED -> "yes";
                case NOT_CARRIED -> "no";
                case UNKNOWN -> "not known";
            };
            table.add(
                    answer.scenario(),
                    verdict,
                    growth(answer.growth(), RoundingMode.FLOOR),
                    growth(answer.growthLimit(), RoundingMode.CEILING));
            notes.append(answer.scenario() + ": " + answer.note() + "\n");
            if (!answer.bottlenecks().isEmpty()) {
                notes.append("  The limit is set by "
                        + Names.list(answer.bottlenecks().stream()
                                .map(full -> new Resource(full.link(), full.node()) + " (" + full.capacity() + ")")
                                .toList())
                        + "\n");
            }
        }
        return inputs.heading(settings.rules())
                + (settings.sites().isEmpty() ? "" : "Sites: " + String.join(", ", settings.sites()) + "\n")
                + "\n" + table + "\n" + notes;
    }

    /** Rounded to the side on which it still holds. */
    private static String growth(@Nullable Double fraction, RoundingMode safely) {
        return fraction == null
                ? "-"
                : TextTable.change(new BigDecimal(Numbers.plain(100 * fraction))
                        .setScale(1, safely)
                        .doubleValue());
    }
}
