package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.lambdaplan.messaging.Topic;

/**
 * How far a network's last check of one kind has come. It counts crashes, and keeps a check from being made twice.
 *
 * @param subject the check's fingerprint, or the id of a growth
 */
@JsonTypeName("check-state")
public record CheckState(String network, long epoch, Check.Kind kind, String subject, int attempts, boolean finished)
        implements NetworkMessage {
    @Override
    public Topic topic() {
        return Topic.JOB_STATES;
    }

    @Override
    public String key() {
        return kind == Check.Kind.GROWTH ? kind.key(network) + "/" + subject : kind.key(network);
    }
}
