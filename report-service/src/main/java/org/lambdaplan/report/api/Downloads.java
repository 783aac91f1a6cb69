package org.lambdaplan.report.api;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.lambdaplan.formats.Export;

/** Answers that a browser saves as files. */
final class Downloads {
    private Downloads() {}

    /** {@code name} may be a user's text. */
    static Response of(String name, Export format, byte[] content) {
        return Response.ok(content, format.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "." + format.extension() + "\"")
                .build();
    }
}
