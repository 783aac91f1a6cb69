package org.lambdaplan.formats;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Json;
import org.lambdaplan.formats.internal.text.Place;
import org.lambdaplan.formats.internal.text.PlanTrees;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.internal.json.Migrations;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/** Plan files. Every later release reads them, and fields that this one does not know are ignored. */
public final class PlanFile {
    private static final int VERSION = Migrations.ALL.version();
    private static final int MAX_BYTES = 1 << 30;

    private PlanFile() {}

    /**
     * Writes a plan file.
     *
     * @param plans the plans, and how their sites were found
     * @return the file's text
     */
    public static String write(PlanSet plans) {
        return Json.document(PlanJson.lazily(plans));
    }

    /**
     * Writes a plan file piece by piece, which takes little memory however many routings it has.
     *
     * @param plans the plans, and how their sites were found
     * @param out where the text goes
     * @throws java.io.UncheckedIOException if that fails
     */
    public static void write(PlanSet plans, Appendable out) {
        Json.document(PlanJson.lazily(plans), out);
    }

    /**
     * The same for a report's plans. Where it has a moment, the field {@code moment} has each plan's routes at that one.
     *
     * @param report what to write
     * @param out where the text goes
     * @throws java.io.UncheckedIOException if that fails
     */
    public static void write(Report report, Appendable out) {
        Json.document(PlanJson.lazily(report), out);
    }

    /**
     * The same, where the field {@code whatIf} tells what becomes of each plan while some failures last.
     *
     * @param report what to write
     * @param failures named as in {@code link:L7}; with none, the field is left out
     * @param out where the text goes
     * @throws BadInputException if one names nothing that can fail
     * @throws java.io.UncheckedIOException if writing fails
     */
    public static void write(Report report, List<String> failures, Appendable out) {
        ObjectNode json = PlanJson.lazily(report);
        if (!failures.isEmpty()) {
            json.set("whatIf", WhatIfJson.of(report, failures));
        }
        Json.document(json, out);
    }

    /**
     * Writes cost against the number of sites.
     *
     * @param curve one point for each number
     * @return the JSON text
     */
    public static String writeCurve(List<CostAtK> curve) {
        return writeCurve(curve, null);
    }

    /**
     * The same, with a label.
     *
     * @param curve one point for each number
     * @param sample the made-up demand that it is for, or null
     * @return the JSON text
     */
    public static String writeCurve(List<CostAtK> curve, @Nullable SampleDemand sample) {
        return labelled("costAgainstK", curve, sample);
    }

    /**
     * Writes whether what is built carries a demand.
     *
     * @param answers one for each scenario
     * @param sample the made-up demand that they are for, or null
     * @return the JSON text
     */
    public static String writeHeadroom(List<Headroom> answers, @Nullable SampleDemand sample) {
        return labelled("headroom", answers, sample);
    }

    /**
     * Gives one plan the form that it has in a file.
     *
     * @param plan any plan
     * @return its JSON, where an absent {@code lpValue} or {@code backup} is null, and other absent fields are left out
     */
    public static ObjectNode toJson(Plan plan) {
        ObjectNode json = Json.tree(plan);
        PlanJson.stateNulls(json);
        return json;
    }

    /**
     * Reads plans, as {@link #read(Path, Network)} does without a network.
     *
     * @param name what messages call the content
     * @param content a plan file of this release or an earlier one
     * @return the plans
     * @throws BadInputException if it is no plan file, is of a later version, or has a missing or wrong field
     */
    public static PlanSet read(String name, byte[] content) {
        return read(name, content, null, Migrations.ALL);
    }

    /**
     * Reads a file. Other tools write plans without {@code rules} or {@code buy}. Those get the default rules, and buy
     * what {@code network} does not have installed.
     *
     * @param file a plan file of this release or an earlier one
     * @param network the plans' network, or null to count nothing as installed
     * @return the plans
     * @throws BadInputException if it is no plan file, is of a later version, or has a missing or wrong field
     */
    public static PlanSet read(Path file, @Nullable Network network) {
        return read(file.toString(), load(file), network, Migrations.ALL);
    }

    /**
     * Takes in a file for a caller that reads it twice, since it may be a pipe.
     *
     * @param file a plan file
     * @return its bytes
     * @throws BadInputException if it cannot be read, or is too large
     */
    public static byte[] load(Path file) {
        return Reading.load(file, MAX_BYTES);
    }

    /**
     * As {@link #read(Path, Network)}, from a file's content.
     *
     * @param name what messages call the content
     * @param content a plan file's bytes
     * @param network the plans' network, or null to count nothing as installed
     * @return the plans
     * @throws BadInputException if it is no plan file, is of a later version, or has a missing or wrong field
     */
    public static PlanSet read(String name, byte[] content, @Nullable Network network) {
        return read(name, content, network, Migrations.ALL);
    }

    static PlanSet read(String name, byte[] content, @Nullable Network network, Migrations migrations) {
        Reading reading = Reading.withoutOptions(name);
        ObjectNode json = PlanTrees.parse(reading, content, migrations.version());
        double version = json.path("version").asDouble(Migrations.FIRST_VERSION);
        reading.file().requireVersion(version, migrations.version());
        migrations.upgrade(json, PlanSet.class, (int) version);
        if (!json.path("plans").isArray() || json.path("plans").isEmpty()) {
            throw reading.file().error("this is not a plan file: it has no list of 'plans'");
        }
        Installed installed = new Installed(network);
        for (int index = 0; index < json.path("plans").size(); index++) {
            complete(
                    new Place(name + ", plans[" + index + "]", 0),
                    json.path("plans").get(index),
                    installed);
        }
        fill(json.path("siteChoice"), Map.of("method", "given", "nearestSiteHops", 0, "proven", false, "note", ""));
        try {
            return Json.bind(json, PlanSet.class);
        } catch (JsonMappingException misfit) {
            throw refusal(name, misfit);
        }
    }

    private static String labelled(String field, List<?> items, @Nullable SampleDemand sample) {
        ObjectNode json = Json.object().put("version", VERSION);
        if (sample != null) {
            json.put("sample", sample.toString());
        }
        return Json.document(json.setAll(Json.tree(Map.of(field, items))));
    }

    /** What other tools may leave out. A field that a release adds needs nothing here. */
    private static void complete(Place place, JsonNode plan, Installed installed) {
        if (plan.hasNonNull("scenario")) {
            place.check(() -> Scenario.parse(plan.path("scenario").asText()));
        }
        fill(
                plan,
                Map.of(
                        "rules",
                        Rules.DEFAULT,
                        "solver",
                        "unknown",
                        "seconds",
                        0,
                        "exposed",
                        List.of(),
                        "remedies",
                        List.of()));
        for (JsonNode fibre : plan.path("links")) {
            completePurchase(
                    fibre,
                    installed.wavelengths(
                            fibre.path("link").asText(), fibre.path("from").asText()));
        }
        for (JsonNode site : plan.path("siteServers")) {
            completePurchase(site, installed.servers(site.path("site").asText()));
        }
    }

    private static void completePurchase(JsonNode capacity, int installed) {
        if (!capacity.hasNonNull("buy")) {
            fill(capacity, Map.of("buy", Math.max(0, capacity.path("total").asInt() - installed)));
        }
    }

    private static void fill(JsonNode json, Map<String, Object> defaults) {
        if (json instanceof ObjectNode object) {
            Json.tree(defaults).forEachEntry((field, value) -> {
                if (!object.hasNonNull(field)) {
                    object.set(field, value);
                }
            });
        }
    }

    private static BadInputException refusal(String name, JsonMappingException misfit) {
        List<JsonMappingException.Reference> steps = misfit.getPath();
        String cause = misfit.getCause() instanceof BadInputException refusal
                ? String.valueOf(refusal.getMessage())
                : "the value is of the wrong kind, or a count is not a whole number";
        if (cause.endsWith("' is missing") && steps.size() > 2) {
            return new Place(name + ", " + path(steps.subList(0, 2)), 0)
                    .error(cause + " in " + path(steps.subList(2, steps.size())));
        }
        return new Place(steps.isEmpty() ? name : name + ", " + path(steps), 0).error(cause);
    }

    private static String path(List<JsonMappingException.Reference> steps) {
        return steps.stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private record Installed(Map<String, Link> links, Map<String, Node> nodes) {
        Installed(@Nullable Network network) {
            this(network == null ? Map.of() : network.linksById(), network == null ? Map.of() : network.nodesById());
        }

        int wavelengths(String link, String from) {
            return Optional.ofNullable(links.get(link))
                    .map(found -> found.installedFrom(from))
                    .orElse(0);
        }

        int servers(String site) {
            return Optional.ofNullable(nodes.get(site))
                    .map(Node::installedServers)
                    .orElse(0);
        }
    }
}
