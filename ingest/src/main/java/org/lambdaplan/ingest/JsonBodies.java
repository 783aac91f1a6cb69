package org.lambdaplan.ingest;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.model.BadInputException;

/** Reads the small JSON bodies of requests. */
final class JsonBodies {
    private JsonBodies() {}

    static byte[] orEmpty(byte @Nullable [] body) {
        return body == null ? new byte[0] : body;
    }

    /** An unknown field is refused. {@code expected} says in words what the body must be. */
    static <T> T read(byte @Nullable [] body, Class<T> type, String expected) {
        return read(Codec.mapper().reader(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES), body, type, expected);
    }

    /** For a body that has other fields too. */
    static <T> T readPart(byte @Nullable [] body, Class<T> type, String expected) {
        return read(Codec.mapper().reader(), body, type, expected);
    }

    private static <T> T read(ObjectReader reader, byte @Nullable [] body, Class<T> type, String expected) {
        try {
            T request =
                    reader.without(DeserializationFeature.ACCEPT_FLOAT_AS_INT).readValue(orEmpty(body), type);
            return Optional.ofNullable(request).orElseThrow(() -> new BadInputException(expected));
        } catch (IOException e) {
            throw new BadInputException(expected, e);
        }
    }
}
