package org.lambdaplan.formats.internal.network;

import java.util.Locale;
import java.util.regex.Pattern;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NumberStyle;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.internal.GreatCircle;

/** A GeoJSON position: longitude and latitude, or in a projected file two distances. */
record Spot(double x, double y) {
    private static final Pattern COORDINATES = Pattern.compile("lon|lng|long|longitude|lat|latitude");

    static Spot of(Tree position) {
        if (position.items().size() < 2) {
            throw position.place().error("a position is written as [longitude, latitude]");
        }
        return new Spot(
                coordinate(position.items().get(0)), coordinate(position.items().get(1)));
    }

    private static double coordinate(Tree value) {
        return NumberStyle.POINT.number(value.cell(), "a coordinate");
    }

    boolean fitsGlobe() {
        return Math.abs(x) <= 360 && Math.abs(y) <= 90;
    }

    /** Not rounded, since a route adds up thousands of these. A {@code projected} file counts in metres. */
    double kmTo(Spot other, boolean projected) {
        return projected ? Math.hypot(other.x - x, other.y - y) / 1000 : GreatCircle.km(x, y, other.x, other.y);
    }

    /** Takes the place of any coordinates among the node's fields. */
    Fields putInto(Fields node) {
        node.takeAll(COORDINATES);
        return node.put("lon", new Cell(String.valueOf(x), node.place(), true))
                .put("lat", new Cell(String.valueOf(y), node.place(), true));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.5f %.5f", x, y);
    }
}
