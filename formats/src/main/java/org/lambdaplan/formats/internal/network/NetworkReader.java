package org.lambdaplan.formats.internal.network;

import org.lambdaplan.formats.internal.text.Document;
import org.lambdaplan.formats.internal.text.Format;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Network;

/** Hands a document to the reader of its format. */
public final class NetworkReader {
    static final String MODULES_NOT_READ =
            "the links' capacities and prices were not used, since they are not in wavelengths."
                    + " To read them as modules, use --modules (over HTTP, ?modules=true)";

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
            case GEOJSON -> GeoFeatures.read(reading, document, topology);
            case OFDS -> Ofds.read(reading, document.trees(), topology);
            case LINK_JSON -> Graphs.readLinkList(reading, document, topology);
            case CSV, EDGE_LIST, WORKBOOK -> NetworkTables.read(reading, document.tables(), topology);
            case SNAPSHOTS, PROMETHEUS -> throw notANetwork(reading);
        }
        return topology.build();
    }

    static BadInputException notANetwork(Reading reading) {
        return reading.file().error("this JSON is not a network: it has no 'nodes' or 'links'. " + Format.NETWORKS);
    }
}
