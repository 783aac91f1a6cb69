package org.lambdaplan.model.availability;

import org.lambdaplan.model.network.Network;

/**
 * The most work for each part, in the steps of {@link StatePlayer}.
 *
 * @param whole for listing every state
 * @param listing otherwise, for listing the states of few failures
 * @param drawing and for drawing from the others
 * @param pairs for finding the worst pairs
 * @param searches the connections for which better paths are sought
 */
record Effort(double whole, double listing, double drawing, double pairs, int searches) {
    private static final int SMALL_LINKS = 30;

    /** A small network may draw for longer: there the figure is to be as good as a listing, however frequent the failures. */
    static Effort of(Network network) {
        int nodes = network.nodes().size();
        int links = network.links().size();
        double steps = 3e6 * Math.min(500, Math.max(30, nodes));
        double more = links <= SMALL_LINKS ? 4 : 1;
        double drawing = Math.max(more * steps, 6e6 * (Math.min(500, nodes) - 15));
        return new Effort(more * steps, steps / 2, drawing, steps / 4, 1_200_000 / (nodes + links));
    }
}
