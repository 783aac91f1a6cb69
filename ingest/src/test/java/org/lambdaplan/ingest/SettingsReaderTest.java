package org.lambdaplan.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.NetworkSettings;

class SettingsReaderTest {
    @Test
    void whatIsLeftOutTakesItsDefault() {
        assertThat(read("{\"headroom\": null}")).isEqualTo(NetworkSettings.DEFAULT);
    }

    @Test
    void settingsAsTheyAreAnsweredCanBeSentBack() throws IOException {
        NetworkSettings settings = read("""
                {"k": 4, "candidates": ["A", "B", "C", "D"], "fixedSites": ["A"], "location": "protected", "alpha": 2,
                 "scenarios": ["1LSN-reloc"], "reclaim": "none", "maxBackupMs": 9, "planFor": "Peak", "windowHours": 6,
                 "percentile": 90, "headroom": 0.2, "moveThreshold": 0.1, "stableRoutes": false,
                 "baselineInstalled": true, "costAgainstK": {"from": 2, "to": 5}}""");

        assertThat(settings)
                .isEqualTo(new NetworkSettings(
                        settings.plan(),
                        NetworkSettings.PlanFor.PEAK,
                        6,
                        90,
                        0.2,
                        0.1,
                        false,
                        true,
                        new NetworkSettings.KRange(2, 5)));
        assertThat(read(Codec.mapper().writeValueAsString(settings))).isEqualTo(settings);
    }

    @Test
    void refusalsNameTheSetting() {
        assertThatThrownBy(() -> read("{\"hedroom\": 1}")).hasMessageContaining("nearest match: 'headroom'");
        assertThatThrownBy(() -> read("{\"headroom\": \"20%\"}")).hasMessageContaining("headroom must be a number");
        assertThatThrownBy(() -> read("{\"percentile\": 0.95}")).hasMessageContaining("from 1 to 100");
        assertThatThrownBy(() -> read("{\"costAgainstK\": {\"from\": 5, \"to\": 2}}"))
                .hasMessageContaining("costAgainstK.to");
    }

    private static NetworkSettings read(String json) {
        return SettingsReader.read(json.getBytes(UTF_8));
    }
}
