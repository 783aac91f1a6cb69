package org.lambdaplan.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;

/** The benchmark's own cases, which are the same on every run. They are written as files that {@code plan} can read. */
final class SeededCases {
    private static final long SEED = 1;
    private static final List<Scenario> SITES_FAIL = List.of(Scenario.LINK_SITE_RELOCATION);
    private static final List<Scenario> WITHOUT_SITES =
            List.of(Scenario.LINK_RELOCATION, Scenario.LINK_SITE_NODE_RELOCATION, Scenario.DEDICATED);
    private static final int MOST_UNITS_A_PAIR = 4;
    private static final int SNAPSHOTS_A_DAY = 288;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder;
    private final ArrayNode entries = JSON.createArrayNode();

    private SeededCases(Path folder) {
        this.folder = folder;
    }

    /** Returns the cases file. */
    static Path write(Path europe, Path folder) throws IOException {
        SeededCases cases = new SeededCases(Files.createDirectories(folder));
        Network europe28 = NetworkFile.read(europe).network();
        Network gabriel50 = GabrielNetworks.of(50, new Random(SEED));
        ObjectNode small = cases.add(europe28, 350, 3, Scenario.PAPER);
        ObjectNode medium = cases.add(gabriel50, 1_000, 5, Scenario.PAPER);
        cases.vary(medium, "reclaim-all")
                .put("onlyWholeCommands", true)
                .putObject("settings")
                .put("reclaim", "all");
        cases.vary(medium, "alpha100")
                .put("onlyWholeCommands", true)
                .putObject("settings")
                .put("alpha", 100);
        cases.add(GabrielNetworks.of(100, new Random(SEED)), 2_000, 7, SITES_FAIL);
        ObjectNode large = cases.add(GabrielNetworks.of(200, new Random(SEED)), 5_000, 10, SITES_FAIL);
        cases.add(GabrielNetworks.of(500, new Random(SEED)), 20_000, 15, SITES_FAIL);
        cases.add(GabrielNetworks.of(2_000, new Random(SEED)), 80_000, 40, SITES_FAIL)
                .put("onlyWholeCommands", true);
        cases.addMatrix(gabriel50, 700, WITHOUT_SITES).put("duplex", true);
        cases.addMatrix(GabrielNetworks.of(200, new Random(SEED)), 10_000, List.of(Scenario.LINK_RELOCATION))
                .put("gap", 0.02);
        cases.addSeries(small, demand(europe28, 350), 672, 0.01);
        cases.addSeries(medium, demand(gabriel50, 1_000), 2_016, 0.02);
        cases.addSeries(medium, demand(gabriel50, 1_000), 20_160, 0.02);
        cases.addModules(small, 40, 0.03).putObject("rack").put("size", 32).put("cost", 16);
        cases.addModules(large, 96, 0.1);
        return Files.writeString(folder.resolve("cases.json"), cases.entries.toPrettyString());
    }

    /** Each unit is at a random node. */
    static Demand demand(Network network, int total) {
        Random random = new Random(SEED);
        Map<String, Integer> units = new TreeMap<>();
        random.ints(total, 0, network.nodes().size())
                .forEach(node -> units.merge(network.nodes().get(node).id(), 1, Integer::sum));
        return new Demand(units);
    }

    /** Random pairs, none of them in both directions. */
    static Map<ConnectionId, Double> matrix(Network network, int connections) {
        Random random = new Random(SEED);
        List<String> nodes = List.copyOf(network.nodesById().keySet());
        Map<ConnectionId, Double> units = new TreeMap<>();
        while (units.size() < connections) {
            String source = nodes.get(random.nextInt(nodes.size()));
            String target = nodes.get(random.nextInt(nodes.size()));
            if (!source.equals(target) && !units.containsKey(new ConnectionId(target, source, null))) {
                units.put(new ConnectionId(source, target, null), 1.0 + random.nextInt(MOST_UNITS_A_PAIR));
            }
        }
        return units;
    }

    private ObjectNode add(Network network, int total, int k, List<Scenario> scenarios) throws IOException {
        Demand demand = demand(network, total);
        String table = demand.units().entrySet().stream()
                .map(node -> node.getKey() + "," + node.getValue() + "\n")
                .collect(Collectors.joining("", "node,demand\n", ""));
        ObjectNode entry = addEntry(network, network.name() + "-" + total, ".csv", table, scenarios);
        SiteChooser.choose(network, demand, PlanSettings.builder().k(k).build(), SolveOptions.defaults())
                .sites()
                .forEach(entry.putArray("sites")::add);
        return entry;
    }

    private ObjectNode vary(ObjectNode base, String suffix) {
        ObjectNode entry = base.deepCopy().put("name", base.path("name").asText() + "-" + suffix);
        entries.add(entry);
        return entry;
    }

    /** Fibre pairs at half a wavelength's price for each that they hold. Returns the case's settings. */
    private ObjectNode addModules(ObjectNode base, int size, double gap) {
        ObjectNode settings = vary(base, "modules").putObject("settings").put("gap", gap);
        settings.putObject("fibrePair").put("size", size).put("cost", size / 2);
        return settings;
    }

    /** Five minutes apart. Each node has a daily rhythm with a phase of its own, and noise of 10% that lasts for a while. */
    private void addSeries(ObjectNode base, Demand mean, int snapshots, double gap) throws IOException {
        Random random = new Random(SEED);
        List<String> nodes = List.copyOf(mean.units().keySet());
        double[] phase = random.doubles(nodes.size(), 0, Math.PI / 2).toArray();
        double[] noise = new double[nodes.size()];
        StringBuilder lines = new StringBuilder();
        for (int step = 0; step < snapshots; step++) {
            ObjectNode snapshot = JSON.createObjectNode().put("id", "t" + step);
            ObjectNode units = snapshot.putObject("demand");
            for (int node = 0; node < noise.length; node++) {
                noise[node] = 0.8 * noise[node] + 0.06 * random.nextGaussian();
                double level = 0.7 + 0.3 * StrictMath.cos(2 * Math.PI * step / SNAPSHOTS_A_DAY + phase[node]);
                units.put(nodes.get(node), (int)
                        Math.ceil(mean.at(nodes.get(node)) * level * StrictMath.exp(noise[node])));
            }
            lines.append(snapshot).append('\n');
        }
        ObjectNode entry = vary(base, snapshots + "-snapshots");
        entry.put("demand", entry.path("name").asText() + ".jsonl")
                .putObject("settings")
                .put("gap", gap);
        entry.putObject("expected").putObject(Scenario.LINK_SITE_RELOCATION.toString());
        Files.writeString(folder.resolve(entry.path("demand").asText()), lines);
    }

    /** Returns the case's settings, to be filled. */
    private ObjectNode addMatrix(Network network, int connections, List<Scenario> scenarios) throws IOException {
        Snapshot snapshot = Snapshot.of(null, null, Unit.WAVELENGTHS, false, null, matrix(network, connections));
        return addEntry(network, network.name() + "-" + connections + "-pairs", ".jsonl", snapshot.toJson(), scenarios)
                .putObject("settings");
    }

    private ObjectNode addEntry(Network network, String name, String extension, String demand, List<Scenario> scenarios)
            throws IOException {
        Files.writeString(folder.resolve(network.name() + ".json"), NetworkFile.write(network));
        Files.writeString(folder.resolve(name + extension), demand);
        ObjectNode entry = entries.addObject()
                .put("name", name)
                .put("network", network.name() + ".json")
                .put("demand", name + extension);
        ObjectNode expected = entry.putObject("expected");
        scenarios.forEach(scenario -> expected.putObject(scenario.toString()));
        return entry;
    }
}
