package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Headroom;

/** The answer to a {@link HeadroomCheck}. It is not {@code notable} of a plan that is made for each snapshot alone. */
@JsonTypeName("headroom")
public record HeadroomFinding(String network, long epoch, HeadroomAnswer answer, boolean notable) implements Finding {
    /**
     * Whether what is built carries one snapshot.
     *
     * @param time the snapshot's
     * @param at when this was found
     * @param units the snapshot's total
     * @param basis what it was asked of
     * @param builtFor the snapshot of that baseline or plan
     */
    public record HeadroomAnswer(
            String snapshot,
            Instant time,
            Instant at,
            int units,
            HeadroomCheck.Basis basis,
            @Nullable String builtFor,
            List<String> sites,
            Headroom headroom) {}

    @Override
    public Check.Kind kind() {
        return Check.Kind.HEADROOM;
    }
}
