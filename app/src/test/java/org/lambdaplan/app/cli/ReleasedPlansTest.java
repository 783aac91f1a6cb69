package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files are what each release read and wrote. Never write them again: add a folder for a new release. */
class ReleasedPlansTest {
    @ParameterizedTest
    @CsvSource({
        "0.1.0, plan.json, 6, --network network.json --demand demand.csv",
        "0.2.0, connections-plan.json, 2, --network ring.csv --demand demand.csv",
        "0.2.0, modules-plan.json, 2, --network network.json --demand demand.csv",
        "0.2.0, series-plan.json, 2, --network network.json --demand demand.csv",
        "0.2.0, variant-plan.json, 2, --network network.json --demand demand.csv --variant variant.json",
        "0.2.0, sample-plan.json, 1, --network ring.csv"
    })
    void everyPlanStillVerifies(String release, String file, int plans, String inputs) {
        Path folder = Path.of("src/test/resources/plans-" + release);
        String names = "\\S+\\.(json|csv)";
        String words = inputs + " " + file;

        Invocation verified = Invocation.of(
                "verify " + words.replaceAll(names, "{}"),
                Stream.of(words.split(" "))
                        .filter(word -> word.matches(names))
                        .map(folder::resolve)
                        .toArray());

        assertThat(verified.succeeded().out().lines())
                .filteredOn(line -> line.contains(": ok"))
                .hasSize(plans);
    }
}
