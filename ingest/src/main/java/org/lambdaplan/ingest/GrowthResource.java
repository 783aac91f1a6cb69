package org.lambdaplan.ingest;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.model.growth.Growth;
import org.lambdaplan.model.settings.Scenario;

/** Asks for growth year by year. It takes solver time, and so the write role. */
@Path("/api/ingest/networks/{id}/growth")
@Tag(name = "ingest")
@Produces(MediaType.APPLICATION_JSON)
@EndpointDisabled(name = "lambdaplan.ingest.enabled", stringValue = "false", disableIfMissing = false)
public class GrowthResource {
    private final Networks networks;
    private final VariantStore variants;
    private final Publisher publisher;

    /** A {@code rate} of 0.2 is a fifth more each year. Without {@code scenario}, the strictest of the settings. */
    public record GrowthRequest(
            double rate, int years, @Nullable String scenario) {}

    /** The result will be at {@code /api/reports/networks/NETWORK/growth/ID}. */
    public record GrowthReceipt(String id) {}

    GrowthResource(Networks networks, VariantStore variants, Publisher publisher) {
        this.networks = networks;
        this.variants = variants;
        this.publisher = publisher;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = GrowthRequest.class)))
    @APIResponse(
            responseCode = "202",
            description = "Kafka has the request",
            content = @Content(schema = @Schema(implementation = GrowthReceipt.class)))
    @Operation(
            summary = "Plan each year on top of the last one's purchases",
            description = "id is a network's, or a variant's.")
    public RestResponse<GrowthReceipt> postGrowth(@RestPath String id, byte[] body) {
        GrowthRequest request = JsonBodies.read(
                body,
                GrowthRequest.class,
                "the body must be like {\"rate\": 0.2, \"years\": 5}, optionally with \"scenario\"");
        Growth growth = new Growth(request.rate(), request.years());
        Scenario scenario = request.scenario() == null ? null : Scenario.parse(request.scenario());
        long epoch = VariantIds.isVariant(id)
                ? variants.require(VariantIds.parentOf(id), VariantIds.nameOf(id), null)
                        .epoch()
                : networks.require(id).epoch();
        var asked = new GrowthAsked(id, epoch, UUID.randomUUID().toString(), Instant.now(), growth, scenario);
        publisher.send(List.of(asked));
        return RestResponse.accepted(new GrowthReceipt(asked.id()));
    }
}
