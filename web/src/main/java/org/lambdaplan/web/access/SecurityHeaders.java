package org.lambdaplan.web.access;

import io.vertx.core.MultiMap;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** The headers that keep our pages from loading outside code, and other pages from embedding ours. */
final class SecurityHeaders {
    private final String contentPolicy;

    SecurityHeaders(AccessPolicy.@Nullable Provider provider) {
        // The charts style their tooltips inline, and the browser fetches its tokens from the provider itself.
        contentPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
                + " connect-src 'self'" + (provider == null ? "" : " " + origin(URI.create(provider.issuer())))
                + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    void addTo(MultiMap headers) {
        headers.set("Content-Security-Policy", contentPolicy)
                .set("X-Content-Type-Options", "nosniff")
                .set("Referrer-Policy", "same-origin")
                .set("Cross-Origin-Resource-Policy", "same-origin");
    }

    private static String origin(URI address) {
        return address.getScheme() + "://" + address.getAuthority();
    }
}
