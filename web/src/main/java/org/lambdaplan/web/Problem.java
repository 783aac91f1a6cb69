package org.lambdaplan.web;

import io.netty.handler.codec.http.HttpResponseStatus;

/** An RFC 9457 problem document. {@code detail} is a sentence that is fit to show to a user. */
public record Problem(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        return new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
    }
}
