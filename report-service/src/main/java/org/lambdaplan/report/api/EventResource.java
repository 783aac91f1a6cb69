package org.lambdaplan.report.api;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.report.ReportService;
import org.lambdaplan.report.log.ChangeFeed;
import org.lambdaplan.report.view.ViewEvent;
import org.lambdaplan.web.access.Permit;

/** Server-sent events. A network's stream may be opened before the network exists. */
@Path("/api/reports")
@Produces(MediaType.SERVER_SENT_EVENTS)
@Tag(name = "reports")
@APIResponse(
        responseCode = "200",
        description = "Events named by their kind",
        content =
                @Content(mediaType = MediaType.SERVER_SENT_EVENTS, schema = @Schema(implementation = ViewEvent.class)))
@EndpointDisabled(name = ReportService.ENABLED, stringValue = "false")
final class EventResource {
    private static final String PROXY_BUFFERING = "X-Accel-Buffering";

    private final ChangeFeed feed;

    EventResource(ChangeFeed feed) {
        this.feed = feed;
    }

    @GET
    @Path("events")
    @ResponseHeader(name = PROXY_BUFFERING, value = "no")
    @Operation(summary = "The changes of all networks")
    public Multi<OutboundSseEvent> allEvents(@Context Sse sse, @Context RoutingContext request) {
        return events(null, sse, Permit.of(request));
    }

    @GET
    @Path("networks/{id}/events")
    @ResponseHeader(name = PROXY_BUFFERING, value = "no")
    @Operation(summary = "The changes of one network")
    public Multi<OutboundSseEvent> networkEvents(
            @RestPath String id, @Context Sse sse, @Context RoutingContext request) {
        return events(id, sse, Permit.of(request));
    }

    private Multi<OutboundSseEvent> events(@Nullable String network, Sse sse, Permit permit) {
        Instant expires = permit.expires();
        return feed.listen(network)
                // Heartbeats bring this check round within seconds.
                .select()
                .first(change -> expires == null || Instant.now().isBefore(expires))
                .map(change -> sse.newEventBuilder()
                        .name(change.kind().toString())
                        .mediaType(MediaType.APPLICATION_JSON_TYPE)
                        .data(change)
                        .build());
    }
}
