package org.lambdaplan.web.access;

import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a caller may do, and until when. One who is not {@code known} showed no valid credentials. */
public record Permit(boolean known, Role role, @Nullable Instant expires) {
    static final Permit STRANGER = new Permit(false, Role.NONE, null);

    /** Of a request that has passed {@link AccessFilter}. */
    public static Permit of(RoutingContext request) {
        return request.get(Permit.class.getName(), STRANGER);
    }

    void attachTo(RoutingContext request) {
        request.put(Permit.class.getName(), this);
    }
}
