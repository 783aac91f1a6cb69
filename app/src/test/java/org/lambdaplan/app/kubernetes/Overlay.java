package org.lambdaplan.app.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;

/** One overlay, as kubectl renders it. */
record Overlay(List<JsonNode> manifests) {
    /** Skips the test where there is no kubectl, except under CI. */
    static Overlay render(String name) throws IOException, InterruptedException {
        Process kubectl;
        try {
            kubectl = new ProcessBuilder("kubectl", "kustomize", "../k8s/overlays/" + name).start();
        } catch (IOException missing) {
            assumeTrue(
                    System.getenv("CI") != null,
                    "kubectl is not on the PATH, so the Kubernetes overlays are not checked");
            throw missing;
        }
        List<JsonNode> manifests = new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(kubectl.getInputStream())
                .readAll();
        assertThat(kubectl.waitFor()).as("kubectl kustomize " + name).isZero();
        return new Overlay(manifests);
    }

    List<JsonNode> all(String... kinds) {
        return manifests.stream()
                .filter(manifest ->
                        List.of(kinds).contains(manifest.path("kind").asText()))
                .toList();
    }

    JsonNode get(String kind, String name) {
        return all(kind).stream()
                .filter(manifest -> manifest.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no " + kind + " " + name));
    }
}
