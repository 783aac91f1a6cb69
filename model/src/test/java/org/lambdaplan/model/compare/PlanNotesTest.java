package org.lambdaplan.model.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.settings.Rules;

class PlanNotesTest {
    @Test
    void oneOfAThingIsSingular() {
        assertThat(describe(new Demand(Map.of("A", 1)))).isEqualTo("1 wavelength at 1 node");
        assertThat(describe(new Demand(Map.of("A", 1, "B", 2)))).isEqualTo("3 wavelengths at 2 nodes");
        assertThat(describe(Demand.of(Map.of(new ConnectionId("A", "B", null), 2))))
                .isEqualTo("2 wavelengths on 1 connection");
    }

    private static String describe(Demand demand) {
        return PlanNotes.describe(demand, Rules.DEFAULT);
    }
}
