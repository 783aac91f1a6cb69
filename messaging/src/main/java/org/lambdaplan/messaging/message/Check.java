package org.lambdaplan.messaging.message;

import java.util.Locale;
import org.lambdaplan.messaging.Topic;

/**
 * A question about a network that is answered beside its rounds. No plan waits for one, and it replaces any earlier one
 * with its key that has not begun.
 */
public sealed interface Check extends NetworkMessage permits HeadroomCheck, GrowthCheck {
    /** What is asked. Its code is part of the keys. */
    enum Kind {
        HEADROOM,
        GROWTH;

        public String key(String network) {
            return network + "/" + this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Kind kind();

    @Override
    default Topic topic() {
        return Topic.JOBS;
    }

    @Override
    default String key() {
        return kind().key(network());
    }
}
