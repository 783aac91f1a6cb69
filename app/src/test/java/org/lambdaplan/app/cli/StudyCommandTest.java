package org.lambdaplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
    @TempDir
    Path folder;

    @Test
    void theMeansAndPercentagesFollowFromTheRuns() throws Exception {
        String text = Invocation.of("study --totals 10,20 --draws 2 --out {}", folder)
                .succeeded()
                .out();

        List<String[]> runs = Files.readAllLines(folder.resolve("runs.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        double servers = Stream.of("10", "20")
                .mapToDouble(total -> servers(runs, total, "1LS-reloc") / servers(runs, total, "1L-noreloc"))
                .average()
                .orElseThrow();
        assertThat(runs).hasSize(12);
        assertThat(text.lines()
                        .reduce((first, last) -> last)
                        .orElseThrow()
                        .strip()
                        .split(" +", -1)[5])
                .isEqualTo(TextTable.change(100 * (servers - 1)));
        assertThat(text).contains("paper", "+55%");
        assertThat(Files.readAllLines(folder.resolve("means.csv"))).hasSize(7);
        for (String figure : List.of("wavelengths.svg", "servers.svg")) {
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(folder.resolve(figure).toFile())
                            .getElementsByTagName("polyline")
                            .getLength())
                    .isEqualTo(3);
            assertThat(folder.resolve(figure)).content().contains("error-bar");
        }
    }

    @Test
    void sweepsKAndAlphaOnAnyNetworkAndReportsRunsWithoutAPlan() throws IOException {
        Path network = Files.writeString(folder.resolve("rings.csv"), "a,b\nP,Q\nQ,R\nR,P\nX,Y\nY,Z\nZ,X\n");
        Path demand = Files.writeString(folder.resolve("demand.csv"), "P,1\nQ,2\nX,3\nY,1\n");
        Path out = folder.resolve("out");

        Invocation sweep = Invocation.of(
                        "study --network {} --demand {} --k 1,2,3 --alpha 1,2.5 --scenario 1L-reloc --out {}",
                        network,
                        demand,
                        out)
                .succeeded();

        assertThat(sweep.err()).contains("no plan for K = 1");
        assertThat(sweep.out()).doesNotContain("paper");
        assertThat(out.resolve("cost-alpha2.5.svg")).content().contains("Number of sites");
        assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(5);
    }

    private static double servers(List<String[]> runs, String total, String scenario) {
        return runs.stream()
                .filter(run -> run[2].equals(total) && run[4].equals(scenario))
                .mapToDouble(run -> Double.parseDouble(run[7]))
                .sum();
    }
}
