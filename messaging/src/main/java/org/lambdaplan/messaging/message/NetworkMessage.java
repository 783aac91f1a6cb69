package org.lambdaplan.messaging.message;

import org.lambdaplan.messaging.Stored;

/**
 * A record about one network. Records of different topics reach a reader in any order, and any of them may come twice.
 * The first of two with the same identity counts.
 */
public interface NetworkMessage extends Stored {
    String network();

    /** Tells a network from a deleted one of the same id: the later has the higher epoch. */
    long epoch();

    @Override
    default String key() {
        return network();
    }
}
