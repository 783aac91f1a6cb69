package org.lambdaplan.messaging.message;

import org.lambdaplan.messaging.Topic;

/** The answer to a {@link Check}. A network's last of each kind counts. */
public sealed interface Finding extends NetworkMessage permits HeadroomFinding {
    Check.Kind kind();

    /** Whether it tells more than the plans do. */
    boolean notable();

    @Override
    default Topic topic() {
        return Topic.FINDINGS;
    }

    @Override
    default String key() {
        return kind().key(network());
    }
}
