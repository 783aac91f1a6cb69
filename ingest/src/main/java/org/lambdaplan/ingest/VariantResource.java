package org.lambdaplan.ingest;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.VariantFile;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.VariantDetails;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.variant.Change;
import org.lambdaplan.model.variant.Variant;

/** Changes a network's variants. report-service reads them. */
@Path("/api/ingest/networks/{id}/variants/{name}")
@Tag(name = "ingest")
@Produces(MediaType.APPLICATION_JSON)
@EndpointDisabled(name = "lambdaplan.ingest.enabled", stringValue = "false", disableIfMissing = false)
@TakesTurns
public class VariantResource {
    private static final int LARGEST_BYTES = 1 << 20;

    private final VariantStore store;

    /** A variant file, with two more fields. Without {@code revision} it creates the variant, and with it replaces that revision. */
    public record VariantRequest(
            @Nullable String title,
            List<Change> changes,
            @Nullable Long revision) {}

    private record Heading(@Nullable Long revision) {}

    VariantResource(VariantStore store) {
        this.store = store;
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = VariantRequest.class)))
    @APIResponse(
            responseCode = "200",
            description = "It is replaced",
            content = @Content(schema = @Schema(implementation = VariantDetails.class)))
    @APIResponse(
            responseCode = "201",
            description = "It is created",
            content = @Content(schema = @Schema(implementation = VariantDetails.class)))
    @Operation(
            summary = "Create a variant, or replace the revision that the body names",
            description =
                    "409 where it exists, or is at another revision. Changes that do not fit are stored, and named in misfits.")
    public RestResponse<VariantDetails> putVariant(@RestPath String id, @RestPath String name, byte[] body) {
        byte[] content = JsonBodies.orEmpty(body);
        Limits.requireRange("the variant's size in bytes", content.length, 0, LARGEST_BYTES);
        Variant variant = VariantFile.read(name, content, NetworkSettings.TABLE);
        Heading heading =
                JsonBodies.readPart(content, Heading.class, "the body must be JSON, with revision as a whole number");

        return RestResponse.status(
                heading.revision() == null ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                store.save(id, name, variant, heading.revision()));
    }

    @DELETE
    @Operation(
            summary = "Delete a variant with its plans",
            description = "With revision, 409 where it has changed since.")
    public void deleteVariant(@RestPath String id, @RestPath String name, @RestQuery @Nullable Long revision) {
        store.delete(id, name, revision);
    }

    @POST
    @Path("adopt")
    @Operation(
            summary = "Make a variant's topology and settings the network's",
            description =
                    "The variant is deleted, or keeps only what could not be adopted. With revision, 409 where it has changed since.")
    public VariantStore.Adoption adoptVariant(
            @RestPath String id, @RestPath String name, @RestQuery @Nullable Long revision) {
        return store.adopt(id, name, revision);
    }
}
