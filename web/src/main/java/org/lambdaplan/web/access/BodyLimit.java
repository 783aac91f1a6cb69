package org.lambdaplan.web.access;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.lambdaplan.web.ProblemException;

/** Refuses a body that turns out too large as it arrives. {@link AccessFilter} refuses one that says so, unread. */
@Provider
final class BodyLimit implements ReaderInterceptor {
    static final int BYTES = 32 << 20;
    static final String REFUSAL = "the body is larger than 32 MiB (" + BYTES + " bytes): send it in parts";

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!context.getHeaders().containsKey(HttpHeaders.CONTENT_LENGTH)) {
            byte[] body = context.getInputStream().readNBytes(BYTES + 1);
            if (body.length > BYTES) {
                throw new ProblemException(413, REFUSAL);
            }
            context.setInputStream(new ByteArrayInputStream(body));
        }
        return context.proceed();
    }
}
