package org.lambdaplan.model.variant;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.settings.SettingValues;
import org.lambdaplan.model.settings.Settings;

/** Edits settings. */
final class SettingEdits {
    static final List<String> OF_SITES = Stream.of(
                    Settings.K, Settings.SITES, Settings.CANDIDATES, Settings.FIXED_SITES)
            .map(Setting::name)
            .toList();

    private SettingEdits() {}

    static SettingValues apply(SettingValues before, Edits edits) {
        SettingTable table = before.table();
        for (String name : edits.names()) {
            if (!table.names().contains(name)) {
                throw new BadInputException(Names.unknown("setting", name, table.names()));
            }
        }
        SettingValues given =
                table.read(new PlainInput("", edits.set()), List.of()).checked();
        SettingValues after = before;
        if (given.find(Settings.K) != null || !given.get(Settings.SITES).isEmpty()) {
            after = after.with(Settings.K, null).with(Settings.SITES, null);
        }
        for (Setting<?> setting : table.settings()) {
            after = edits.touches(setting.name()) ? copy(setting, given, after, edits) : after;
        }
        // The default scenarios depend on whether there are sites.
        boolean hadNone = Objects.equals(before.find(Settings.K), 0);
        if (hadNone != Objects.equals(after.find(Settings.K), 0)
                && !edits.touches(Settings.SCENARIOS.name())
                && before.get(Settings.SCENARIOS).equals(hadNone ? Scenario.WITHOUT_SITES : Scenario.PAPER)) {
            after = after.with(Settings.SCENARIOS, null);
        }
        PlanSettings.of(after);
        return after;
    }

    static SettingValues applyIfPossible(SettingValues before, Edits edits) {
        try {
            return apply(before, edits);
        } catch (BadInputException misfit) {
            return before;
        }
    }

    private static <T> SettingValues copy(Setting<T> setting, SettingValues from, SettingValues to, Edits edits) {
        return to.with(setting, edits.unset().contains(setting.name()) ? null : from.find(setting));
    }
}
