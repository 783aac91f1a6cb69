package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.model.network.Network;

/** One network, as a user reaches it. JSON may be written with single quotes. */
record NetworkClient(Api ingest, Api report, String id) {
    private static final Set<String> END_STATES = Set.of("planned", "superseded", "failed");

    NetworkClient create(Network topology, String settings) {
        putTopology(topology);
        putSettings(settings);
        return this;
    }

    Api.Answer putTopology(Network topology) {
        return ingest.call("PUT", "/api/ingest/networks/" + id, NetworkFile.write(topology))
                .expect(200, 201);
    }

    void putSettings(String json) {
        change("PUT", "/settings", json).expect(200);
    }

    void delete() {
        change("DELETE", "", "").expect(204);
    }

    Api.Answer change(String method, String path, String json) {
        return ingest.call(method, "/api/ingest/networks/" + id + path, json.replace('\'', '"'));
    }

    /** Reads a variant like a network. */
    NetworkClient variant(String name) {
        return new NetworkClient(ingest, report, id + "~" + name);
    }

    /** The variant, once a round of this revision has ended on its parent's newest demand. */
    JsonNode awaitVariant(String name, int revision) {
        return awaitAt(
                "/variants/" + name,
                variant -> variant.path("plannedRevision").asInt() == revision
                        && !variant.path("behind").asBoolean());
    }

    Api.Answer get(String path) {
        return report.get("/api/reports/networks/" + id + path);
    }

    Api.Answer offer(String json) {
        return change("POST", "/snapshots", json);
    }

    void submit(String json) {
        offer(json).expect(202);
    }

    JsonNode read(String path) {
        return get(path).json();
    }

    JsonNode awaitAt(String path, Predicate<JsonNode> condition) {
        return Waiting.patiently().until(() -> read(path), condition);
    }

    /** Waits for the snapshot's end state, which must be {@code state}. */
    JsonNode awaitEnd(String snapshot, String state) {
        JsonNode ended = awaitAt("/snapshots/" + snapshot, NetworkClient::hasEnded);
        assertThat(ended.path("state").asText())
                .as("%s: %s", snapshot, ended.path("failures"))
                .isEqualTo(state);
        return ended;
    }

    JsonNode awaitPlanned(String snapshot) {
        return awaitEnd(snapshot, "planned");
    }

    /** The newest plans, once they are those of a round with this cause. */
    JsonNode awaitReplanned(String cause) {
        return awaitAt(
                "/latest", latest -> latest.at("/planning/cause").asText().equals(cause));
    }

    /** The ids in the history, once every one has an end state. */
    List<String> awaitAllEnded() {
        JsonNode page = awaitAt(
                "/snapshots?limit=1000",
                history -> history.has("items")
                        && history.path("items").valueStream().allMatch(NetworkClient::hasEnded));
        return page.path("items")
                .valueStream()
                .map(item -> item.path("id").asText())
                .toList();
    }

    /** The units that the first plan's routes carry from each source. */
    static Map<String, Integer> carried(JsonNode snapshot) {
        Map<String, Integer> units = new TreeMap<>();
        snapshot.at("/plans/0/routes")
                .forEach(route -> units.merge(
                        route.path("source").asText(), route.path("count").asInt(), Integer::sum));
        return units;
    }

    private static boolean hasEnded(JsonNode snapshot) {
        return END_STATES.contains(snapshot.path("state").asText());
    }
}
