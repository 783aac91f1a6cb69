package org.lambdaplan.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.formats.SettingsFile;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/** One entry of a cases file, as docs/performance.md describes it. With several snapshots, {@code demand} is their peaks. */
record Case(
        Network network,
        Demand demand,
        @Nullable DemandSeries series,
        PlanSettings settings,
        Path networkFile,
        Path demandFile,
        boolean onlyWholeCommands) {

    static List<String> names(Path file) throws IOException {
        return new ObjectMapper()
                .readTree(file.toFile())
                .valueStream()
                .map(entry -> entry.path("name").asText())
                .toList();
    }

    static Case read(Path file, String name) throws IOException {
        for (JsonNode entry : new ObjectMapper().readTree(file.toFile())) {
            if (entry.path("name").asText().equals(name)) {
                Path networkFile = file.resolveSibling(entry.path("network").asText());
                Path demandFile = file.resolveSibling(entry.path("demand").asText());
                Network network = NetworkFile.read(networkFile).network();
                byte[] given = entry.withObjectProperty("settings").toString().getBytes(StandardCharsets.UTF_8);
                PlanSettings settings = SettingsFile.read(name + "'s settings", given, List.of())
                        .settings();
                DemandSeries series = DemandFile.read(demandFile, network, ReadOptions.DEFAULT.withSettings(settings))
                        .series(settings.wavelengthGbps());
                List<String> sites = new ArrayList<>();
                entry.path("sites").forEach(site -> sites.add(site.asText()));
                List<Scenario> scenarios = new ArrayList<>();
                entry.path("expected").fieldNames().forEachRemaining(code -> scenarios.add(Scenario.parse(code)));
                return new Case(
                        network,
                        settings.rules().carried(series.peaks()),
                        series.size() > 1 ? series : null,
                        settings.toBuilder()
                                .k(sites.isEmpty() ? Integer.valueOf(0) : null)
                                .sites(sites)
                                .scenarios(scenarios)
                                .timeLimit(entry.path("seconds").asDouble(600))
                                .build(),
                        networkFile,
                        demandFile,
                        entry.path("onlyWholeCommands").asBoolean());
            }
        }
        throw new BadInputException(file + ": " + Names.unknown("case", name, names(file)));
    }

    boolean hasSteps() {
        return problem(Scenario.UNPROTECTED).costs.leavesOutSteps();
    }

    Problem problem(Scenario scenario) {
        return Problem.of(new Topology(network), settings.sites(), scenario, settings.rules());
    }
}
