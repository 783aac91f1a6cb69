package org.lambdaplan.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Setting;

/** The places that are written by hand for each setting, and so could leave one out. */
class SettingsEverywhereTest {
    static List<Setting<?>> ofPlan() {
        return PlanSettings.TABLE.settings();
    }

    static List<Setting<?>> ofServer() {
        return NetworkSettings.TABLE.settings();
    }

    @ParameterizedTest
    @MethodSource("ofPlan")
    void theManualListsItsFlag(Setting<?> setting) throws IOException {
        assertListed(setting, "commands.md", setting.flag());
    }

    @ParameterizedTest
    @MethodSource("ofServer")
    void theManualListsItsField(Setting<?> setting) throws IOException {
        assertListed(setting, "api.md", setting.name());
    }

    @ParameterizedTest
    @MethodSource("ofServer")
    void theDashboardEditsIt(Setting<?> setting) throws IOException {
        Pattern edit = Pattern.compile("v-model=\"settings\\.%1$s\"|settings\\.value\\.%1$s = |\\.\\.\\.settings, %1$s:"
                .formatted(setting.name()));
        try (Stream<Path> files = Files.walk(Path.of("../dashboard/src/views"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .withFailMessage("No form edits '%s': add a field to SettingsForm.vue", setting)
                    .anySatisfy(file -> assertThat(Files.readString(file)).containsPattern(edit));
        }
    }

    private static <T> void assertListed(Setting<T> setting, String page, String word) throws IOException {
        Pattern row = Pattern.compile("\\| (?:[^|]|\\\\\\|)*`" + word + "[` ].*");
        String usual = setting.defaultValue() instanceof Double number
                ? Numbers.plain(number)
                : setting.defaultValue() instanceof Enum<?> code ? code.toString() : "";

        assertThat(Files.readAllLines(Path.of("../docs", page)))
                .withFailMessage("docs/%s needs a table's row for `%s`, with its default %s", page, word, usual)
                .anyMatch(line -> row.matcher(line).matches()
                        && List.of(line.split("(?<!\\\\)\\|", -1)[2].split("[ ,`]", -1))
                                .contains(usual));
    }
}
