package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Pricing;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Scenario;

class SettingsFileTest {
    @Test
    void everySettingSurvivesItsJson() {
        PlanSettings settings = new PlanSettings(
                2,
                List.of("A", "B"),
                List.of("C"),
                List.of("A"),
                Location.PROTECTED,
                List.of(Scenario.DEDICATED),
                2.5,
                Reclaim.ALL,
                0.01,
                1.0,
                2.0,
                3.0,
                4.0,
                Engine.LP_SOLVE,
                Pricing.ILP,
                Long.MAX_VALUE,
                400,
                5,
                0);

        assertThat(read(SettingsFile.write(settings).toString()).settings()).isEqualTo(settings);
    }

    @Test
    void theCallersFieldsAreHandedBackAndNullsAreDefaults() {
        SettingsFile read = read("{\"k\": 3, \"alpha\": null, \"headroom\": 0.2}");

        assertThat(read.settings()).isEqualTo(PlanSettings.builder().k(3).build());
        assertThat(read.extras()).hasToString("{\"headroom\":0.2}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"alfa": 2}            | f, line 1: unknown setting 'alfa' (nearest match: 'alpha')
            {"k": 2.5}             | f, line 1: k is '2.5', which is not a whole number
            {"sites": "A,B"}       | f, line 1: 'sites' must be a list
            {"reclaim": "some"}    | f, line 1: unknown reclaim mode 'some': use one of servers, all, none
            {"gap": 5}             | f: gap is 5: it must be from 0 to 1
            [1]                    | f, line 1: this must be an object
            """)
    void refusalsNameTheField(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static SettingsFile read(String json) {
        return SettingsFile.read("f", json.getBytes(UTF_8), List.of("headroom"));
    }
}
