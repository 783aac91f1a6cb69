package org.lambdaplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;

/** The same three cities and the same demand, in every format. */
final class Samples {
    static final List<String> NETWORKS = List.of(
            "iberia.json",
            "iberia-node-link.json",
            "iberia-gnpy.json",
            "iberia.gml",
            "iberia.graphml",
            "iberia.n2p",
            "iberia-sndlib.txt",
            "iberia-sndlib.xml",
            "iberia-links.csv");
    static final List<String> DEMANDS = List.of(
            "demand.csv",
            "demand-matrix.csv",
            "demand-pairs.csv",
            "demand-series.csv",
            "demand-wide.csv",
            "demand.json",
            "demand.jsonl",
            "demand-instant.json",
            "demand-range.json",
            "iberia.n2p",
            "iberia-sndlib.txt",
            "iberia-sndlib.xml");
    static final Network IBERIA = network(text("iberia.json")).network();
    static final Demand DEMAND = new Demand(Map.of("Porto", 3, "Málaga", 5));

    private Samples() {}

    static String text(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static NetworkFile network(String text) {
        return NetworkFile.read("f", text.getBytes(UTF_8));
    }

    static DemandFile demand(String text) {
        return demand(text, Map.of());
    }

    static DemandFile demand(String text, Map<String, String> options) {
        return DemandFile.read("f", text.getBytes(UTF_8), IBERIA, ReadOptions.of(options));
    }

    /** Each sheet is its name and then its rows, with commas between the cells. */
    static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            for (String sheet : sheets) {
                List<String> lines = sheet.lines().toList();
                Worksheet worksheet = workbook.newWorksheet(lines.get(0));
                for (int row = 1; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("-?[\\d.]+")) {
                            worksheet.value(row - 1, column, Double.parseDouble(cells[column]));
                        } else if (!cells[column].isEmpty()) {
                            worksheet.value(row - 1, column, cells[column]);
                        }
                    }
                }
            }
        }
        return out.toByteArray();
    }
}
