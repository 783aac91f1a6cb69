package org.lambdaplan.model.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

class ReplayTest {

    /** The loads are those of the spur, the working fibre, its site, the backup fibre and its site. */
    @ParameterizedTest
    @CsvSource({
        "1LS-reloc,     servers, link:CD, ,          2 2 2 0 0",
        "1LS-reloc,     servers, link:AB, RELOCATED, 2 0 0 2 2",
        "1LS-reloc,     none,    link:AB, RELOCATED, 2 0 2 2 2",
        "1LS-reloc,     servers, site:A,  RELOCATED, 2 2 0 2 2",
        "1LS-reloc,     all,     site:A,  RELOCATED, 2 0 0 2 2",
        "1LS-reloc,     servers, link:SB, CUT_OFF,   0 2 0 0 0",
        "1LS-reloc,     all,     link:SB, CUT_OFF,   0 0 0 0 0",
        "1LS-reloc,     none,    node:B,  CUT_OFF,   0 0 2 0 0",
        "1LS-dedicated, all,     link:CD, ,          2 2 2 2 2",
        "1LS-dedicated, all,     site:A,  RELOCATED, 2 2 0 2 2"
    })
    void aUnitHoldsWhatTheModelSays(String scenario, String reclaim, String failureId, Fate fate, String loads) {
        Square square = new Square();
        square.scenario = Scenario.parse(scenario);
        square.rules = new Rules(1, Reclaim.parse(reclaim), null, null, null);
        Replay replay = new Replay(square.network(), square.plan());
        Failure failure = Failure.all(square.network(), List.of("A", "C")).stream()
                .filter(each -> each.id().equals(failureId))
                .findFirst()
                .orElseThrow();

        Map<Resource, Integer> held = replay.loads(failure);

        assertThat(replay.outcome(failure).fates().get(0)).isEqualTo(fate);
        assertThat(Stream.of(
                                Resource.fibre("SB", "S"),
                                Resource.fibre("AB", "B"),
                                Resource.site("A"),
                                Resource.fibre("BC", "B"),
                                Resource.site("C"))
                        .map(resource -> String.valueOf(held.getOrDefault(resource, 0))))
                .containsExactly(loads.split(" ", -1));
    }

    @Test
    void listsTheFailuresThatRaiseALoad() {
        Square square = new Square();
        assertThat(new Replay(square.network(), square.plan()).worstFailures(5))
                .containsOnlyKeys(Resource.fibre("BC", "B"), Resource.site("C"))
                .containsEntry(
                        Resource.site("C"), List.of(new FailureLoad("link:AB", 2), new FailureLoad("site:A", 2)));
    }
}
