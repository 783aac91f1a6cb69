package org.lambdaplan.ingest;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;

/** The id that a refused snapshot gives itself, so that its sender can find the rejection. */
record StatedId(@Nullable String id) {
    static @Nullable String in(byte[] content) {
        try {
            StatedId stated = Codec.mapper().readValue(content, StatedId.class);
            return stated == null ? null : stated.id();
        } catch (IOException notJson) {
            return null;
        }
    }
}
