package org.lambdaplan.ingest;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.Measured;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.web.ProblemException;

/** Gives a network that has no demand yet something to plan. */
@Path("/api/ingest/networks/{id}/sample")
@Tag(name = "ingest")
@Produces(MediaType.APPLICATION_JSON)
@EndpointDisabled(name = "lambdaplan.ingest.enabled", stringValue = "false", disableIfMissing = false)
public class SampleResource {
    private final Networks networks;
    private final SnapshotIndex index;
    private final JobLedger ledger;
    private final Publisher publisher;

    /** By default even and anycast. */
    public record SampleRequest(
            @Schema(enumeration = {"even", "gravity"}) @Nullable
            String spread,

            @Schema(enumeration = {"anycast", "pairs"}) @Nullable
            String kind) {}

    /** {@code id} is its snapshot's, and {@code sample} its label. */
    public record SampleReceipt(String id, String sample) {}

    SampleResource(Networks networks, SnapshotIndex index, JobLedger ledger, Publisher publisher) {
        this.networks = networks;
        this.index = index;
        this.ledger = ledger;
        this.publisher = publisher;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SampleRequest.class)))
    @APIResponse(
            responseCode = "202",
            description = "Kafka has it",
            content = @Content(schema = @Schema(implementation = SampleReceipt.class)))
    @Operation(
            summary = "Plan sample demand, until real demand replaces it",
            description = "409 where the network has real demand.")
    public RestResponse<SampleReceipt> postSample(@RestPath String id, byte[] body) {
        SampleDemand sample = chosen(JsonBodies.orEmpty(body));
        ManagedNetwork network = networks.require(id);
        ledger.catchUp();
        if (index.knows(network) || ledger.hasCheckedHeadroom(network)) {
            throw new ProblemException(409, "network '" + id + "' has real demand, so it gets no sample");
        }
        if (!sample.hasPairs() && Objects.equals(network.settings().plan().k(), 0)) {
            throw new BadInputException("anycast demand needs sites, and k is 0: ask for the kind 'pairs'");
        }
        Demand demand = sample.on(network.topology());
        Map<String, Double> atNodes = new TreeMap<>();
        demand.units().forEach((node, units) -> atNodes.put(node, (double) units));
        List<Measured> pairs = demand.connections().stream()
                .map(one -> new Measured(one.connection(), one.units(), null))
                .toList();
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        String snapshot = SampleIds.id(sample, now);
        publisher.send(List.of(new SnapshotAccepted(
                id,
                network.epoch(),
                snapshot,
                now,
                now,
                SnapshotAccepted.WAVELENGTHS,
                false,
                atNodes,
                false,
                false,
                Map.of(),
                null,
                pairs)));
        return RestResponse.accepted(new SampleReceipt(snapshot, sample.label()));
    }

    private static SampleDemand chosen(byte[] body) {
        SampleRequest request = body.length == 0
                ? new SampleRequest(null, null)
                : JsonBodies.read(
                        body,
                        SampleRequest.class,
                        "the body may have \"spread\": even or gravity, and \"kind\": anycast or pairs");
        String spread = Names.choose(
                "spread", Objects.requireNonNullElse(request.spread(), "even"), new String[] {"even", "gravity"});
        String kind = Names.choose(
                "kind", Objects.requireNonNullElse(request.kind(), "anycast"), new String[] {"anycast", "pairs"});
        return SampleDemand.parse(kind.equals("pairs") ? spread + "-pairs" : spread);
    }
}
