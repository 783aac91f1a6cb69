package org.lambdaplan.model.replay;

import java.util.List;

/**
 * What one unit of a route gives up and takes once its working path is hit.
 *
 * @param working what its working path occupies
 * @param backup what its backup path occupies; empty where it has none to move to
 * @param released the part of {@code working} that it gives up, whether or not it can move
 * @param needed the part of {@code backup} that it does not hold already, and takes from the shared spare capacity
 */
public record Switchover(
        List<Resource> working, List<Resource> backup, List<Resource> released, List<Resource> needed) {}
