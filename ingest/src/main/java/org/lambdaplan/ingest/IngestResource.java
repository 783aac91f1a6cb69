package org.lambdaplan.ingest;

import static org.lambdaplan.ingest.JsonBodies.orEmpty;

import io.quarkus.resteasy.reactive.server.EndpointDisabled;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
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
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.Scenario;

/** Everything that changes a network. Bodies are read as files, whatever their stated content type. */
@Path("/api/ingest/networks/{id}")
@Tag(name = "ingest")
@Produces(MediaType.APPLICATION_JSON)
@EndpointDisabled(name = "lambdaplan.ingest.enabled", stringValue = "false", disableIfMissing = false)
@TakesTurns
public class IngestResource {
    private final Networks networks;
    private final Snapshots snapshots;
    private final Submissions submissions;
    private final BaselineFinder baselines;
    private final Inbox inbox;

    /** With {@code hasDemand}, the same file can also be sent as a snapshot. With {@code unreadModules}, it has SNDlib's modules, which {@code modules=true} reads. */
    public record NetworkReceipt(
            String id,
            String name,
            String format,
            int nodes,
            int links,
            boolean hasDemand,
            boolean unreadModules,
            List<String> warnings) {}

    /** {@code scenario} names the plan that was built; by default the strictest, of the newest round that has ended with plans. */
    public record BaselineRequest(
            String snapshot, @Nullable Long round, @Nullable String scenario) {}

    public record BaselineReceipt(String snapshot, long round, Scenario scenario) {}

    IngestResource(
            Networks networks, Snapshots snapshots, Submissions submissions, BaselineFinder baselines, Inbox inbox) {
        this.networks = networks;
        this.snapshots = snapshots;
        this.submissions = submissions;
        this.baselines = baselines;
        this.inbox = inbox;
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Create a network, or replace its topology, from any supported network file",
            description =
                    "With modules, SNDlib's capacities and prices are read, by the settings' wavelengthGbps and duplex.")
    public RestResponse<NetworkReceipt> putNetwork(
            @RestPath String id, @BeanParam FileParameters file, @RestQuery @Nullable String modules, byte[] body) {
        ReadOptions options = file.options();
        if (isTrue("modules", modules)) {
            NetworkSettings settings =
                    networks.find(id).map(ManagedNetwork::settings).orElse(NetworkSettings.DEFAULT);
            options = file.optionsWith(Map.of("modules", "true")).withRates(settings.plan());
        }
        NetworkFile read = NetworkFile.read(file.nameOr(id), orEmpty(body), options);
        Network topology = read.network();
        Networks.Saved saved = networks.saveTopology(id, topology, read.warnings());
        return RestResponse.status(
                saved.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                new NetworkReceipt(
                        id,
                        topology.name(),
                        read.format(),
                        topology.nodes().size(),
                        topology.links().size(),
                        read.demand() != null,
                        read.hasUnreadModules(),
                        saved.warnings()));
    }

    @GET
    @Operation(summary = "A network's topology, as network JSON")
    @APIResponse(
            responseCode = "200",
            description = "The topology",
            content = @Content(schema = @Schema(implementation = Network.class)))
    public String getNetwork(@RestPath String id) {
        return NetworkFile.write(networks.require(id).topology());
    }

    @DELETE
    @Operation(summary = "Delete a network with its settings, baseline, variants, snapshots and plans")
    public void deleteNetwork(@RestPath String id) {
        networks.delete(id);
    }

    @GET
    @Path("settings")
    @Operation(
            summary = "The settings in force, defaults included",
            description = "With effective=false, k stays null unless it was set.")
    public NetworkSettings getSettings(@RestPath String id, @RestQuery @Nullable String effective) {
        ManagedNetwork network = networks.require(id);
        return effective == null || isTrue("effective", effective)
                ? network.settings().effectiveOn(network.topology())
                : network.settings();
    }

    @PUT
    @Path("settings")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Replace the settings, and plan again", description = "What is left out takes its default.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Map.class)))
    public NetworkSettings putSettings(@RestPath String id, byte[] body) {
        return networks.saveSettings(id, SettingsReader.read(orEmpty(body)));
    }

    @POST
    @Path("snapshots")
    @Consumes(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "With check: the file is good, and nothing was stored",
            content = @Content(schema = @Schema(implementation = SnapshotReceipt.class)))
    @APIResponse(
            responseCode = "202",
            description = "Kafka has every snapshot of the file",
            content = @Content(schema = @Schema(implementation = SnapshotReceipt.class)))
    @Operation(
            summary = "Submit a snapshot, or any supported demand file",
            description =
                    "With replace, each takes the place of an earlier one with its id. With check, none is stored.")
    public RestResponse<SnapshotReceipt> postSnapshots(
            @RestPath String id,
            @BeanParam FileParameters file,
            @RestQuery @Nullable String replace,
            @RestQuery @Nullable String check,
            byte[] body) {
        byte[] content = orEmpty(body);
        StatedFields stated = StatedFields.in(content);
        var upload = new Snapshots.Upload(
                file.nameOr("the snapshot"),
                content,
                file.options(),
                UUID.randomUUID().toString(),
                Instant.now(),
                stated.replace() || isTrue("replace", replace));
        if (isTrue("check", check)) {
            return RestResponse.ok(
                    SnapshotReceipt.of(snapshots.check(id, upload), new Submissions.Result(List.of(), List.of())));
        }
        try {
            Snapshots.Checked checked = snapshots.check(id, upload);
            return RestResponse.accepted(
                    SnapshotReceipt.of(checked, submissions.store(id, upload, checked.snapshots())));
        } catch (BadInputException refusal) {
            inbox.rejectRequest(Rejected.ofRequest(id, stated.id(), String.valueOf(refusal.getMessage()), content));
            throw refusal;
        }
    }

    @PUT
    @Path("baseline")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Mark a snapshot's plans as the baseline")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BaselineRequest.class)))
    public BaselineReceipt putBaseline(@RestPath String id, byte[] body) {
        BaselineRequest request = JsonBodies.read(
                body,
                BaselineRequest.class,
                "the body must be {\"snapshot\": ID}, optionally with \"scenario\" and \"round\"");
        if (SampleIds.is(request.snapshot())) {
            throw new BadInputException(
                    "plans for sample demand cannot be the baseline, which counts as built: send real demand first");
        }
        ManagedNetwork network = networks.require(id);
        Scenario built = request.scenario() == null ? null : Scenario.parse(request.scenario());
        BaselineFinder.Found found = baselines.find(network, request.snapshot(), request.round(), built);
        BaselineSet.Baseline baseline = found.baseline();
        networks.saveBaseline(network, baseline);
        baselines.keepRound(found);
        return new BaselineReceipt(baseline.snapshot(), baseline.round(), baseline.scenario());
    }

    @DELETE
    @Path("baseline")
    @Operation(summary = "Clear the baseline")
    public void deleteBaseline(@RestPath String id) {
        networks.saveBaseline(networks.require(id), null);
    }

    private static boolean isTrue(String parameter, @Nullable String value) {
        return value != null && Boolean.parseBoolean(Names.choose(parameter, value, new String[] {"true", "false"}));
    }
}
