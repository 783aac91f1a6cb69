package org.lambdaplan.messaging;

/** A record in the log. Implementations are Java records that name their stored type with {@code @JsonTypeName}. */
public interface Stored {
    Topic topic();

    String key();
}
