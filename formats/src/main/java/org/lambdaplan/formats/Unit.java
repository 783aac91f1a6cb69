package org.lambdaplan.formats;

/** What a snapshot's values measure. */
public enum Unit {
    WAVELENGTHS("wavelengths"),
    GBPS("Gbps"),
    MBPS("Mbps");

    private final String code;

    Unit(String code) {
        this.code = code;
    }

    @Override
    public String toString() {
        return code;
    }
}
