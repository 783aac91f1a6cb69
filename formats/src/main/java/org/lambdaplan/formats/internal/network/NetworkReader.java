package org.lambdaplan.formats.internal.network;

import org.lambdaplan.formats.internal.text.Document;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.network.Network;

/** Hands a document to the reader of its format. */
public final class NetworkReader {
    private NetworkReader() {}

    public static Network read(Reading reading, Document document) {
        Topology topology = new Topology(reading);
        switch (document.format()) {
            case NETWORK_JSON -> NetworkJson.read(reading, document.root(), topology);
            case NODE_LINK -> Graphs.readNodeLink(reading, document.root(), topology);
            case GML -> Graphs.readGml(reading, document.root(), topology);
            case GRAPHML -> GraphMl.read(reading, document.root(), topology);
            case GNPY -> Gnpy.read(reading, document.root(), topology);
            case SNDLIB_NATIVE, SNDLIB_XML -> Sndlib.read(reading, document.root(), topology);
            case NET2PLAN -> Net2Plan.read(reading, document.root(), topology);
            case CSV, WORKBOOK -> NetworkTables.read(reading, document.tables(), topology);
            case SNAPSHOTS, PROMETHEUS ->
                throw reading.file()
                        .error(
                                "this JSON is not a network: it has neither 'nodes' and 'links', nor GNPy's 'elements' and 'connections'");
        }
        return topology.build();
    }
}
