package org.lambdaplan.app.kubernetes;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.security.auth.module.UnixSystem;
import io.fabric8.kubernetes.api.model.Quantity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.app.api.Caller;

/**
 * A workload's container as a plain process: its arguments, environment, port, user and memory limit are the manifest's.
 * A loopback address of its own stands in for the pod's, and folders stand in for its volumes.
 */
final class Pod implements AutoCloseable {
    /** What a cluster would provide. {@code settings} replace the ConfigMap's values; {@code image} holds bin/lambdaplan. */
    record Cluster(
            Overlay overlay, Map<String, Map<String, String>> secrets, Map<String, String> settings, Path image) {
        Map<String, String> secret(JsonNode name) {
            return Objects.requireNonNull(secrets.get(name.asText()), "nothing makes the secret " + name);
        }
    }

    private final Cluster cluster;
    private final JsonNode workload;
    private final JsonNode spec;
    private final JsonNode container;
    private final String ip;
    private final Map<String, Path> mounts = new LinkedHashMap<>();
    private final Process process;

    Pod(Cluster cluster, JsonNode workload, String ip, Path root) throws IOException {
        this.cluster = cluster;
        this.workload = workload;
        this.ip = ip;
        spec = workload.at("/spec/template/spec");
        container = spec.at("/containers/0");
        for (JsonNode mount : container.path("volumeMounts")) {
            mounts.put(mount.path("mountPath").asText(), volume(root.resolve(name()), mount.path("name")));
        }
        Map<String, String> environment = environment();
        var builder = new ProcessBuilder(command(environment))
                .directory(cluster.image().toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(environment);
        process =
                builder.redirectErrorStream(true).redirectOutput(log().toFile()).start();
    }

    String name() {
        return workload.at("/metadata/name").asText();
    }

    Path log() throws IOException {
        return Files.createDirectories(Path.of("target", "kubernetes-logs")).resolve(name() + ".log");
    }

    Process process() {
        return process;
    }

    long gracePeriodSeconds() {
        return spec.path("terminationGracePeriodSeconds").asLong();
    }

    boolean isSelectedBy(JsonNode selector) {
        JsonNode labels = workload.at("/spec/template/metadata/labels");
        return selector.propertyStream().allMatch(label -> label.getValue().equals(labels.get(label.getKey())));
    }

    Caller at(JsonNode portName) {
        return new Caller(ip + ":"
                + named(container.path("ports"), portName).path("containerPort").asInt());
    }

    boolean passes(String probe) throws InterruptedException {
        JsonNode request = container.path(probe).path("httpGet");
        try {
            return at(request.path("port")).get(request.path("path").asText()).statusCode() == 200;
        } catch (IOException notListening) {
            return false;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private List<String> command(Map<String, String> environment) {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            JsonNode user = spec.path("securityContext");
            command.addAll(List.of(
                    "setpriv",
                    "--reuid=" + user.get("runAsUser"),
                    "--regid=" + user.get("runAsGroup"),
                    "--clear-groups"));
        }
        command.add(cluster.image().resolve("bin/lambdaplan").toString());
        for (JsonNode argument : container.path("args")) {
            String text = mounted(argument.asText()).replace("0.0.0.0", ip);
            for (Map.Entry<String, String> variable : environment.entrySet()) {
                text = text.replace("$(" + variable.getKey() + ")", variable.getValue());
            }
            command.add(text);
        }
        return command;
    }

    private Map<String, String> environment() {
        Map<String, String> variables = new LinkedHashMap<>();
        for (JsonNode source : container.path("envFrom")) {
            if (source.has("secretRef")) {
                variables.putAll(cluster.secret(source.at("/secretRef/name")));
            } else {
                cluster.overlay()
                        .get("ConfigMap", source.at("/configMapRef/name").asText())
                        .path("data")
                        .forEachEntry((name, value) ->
                                variables.put(name, cluster.settings().getOrDefault(name, mounted(value.asText()))));
            }
        }
        for (JsonNode variable : container.path("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.path("name").asText(),
                    secret.isMissingNode()
                            ? variable.path("value").asText()
                            : cluster.secret(secret.path("name"))
                                    .get(secret.path("key").asText()));
        }
        long memory = new Quantity(container.at("/resources/limits/memory").asText())
                .getNumericalAmount()
                .longValue();
        variables.merge(
                "LAMBDAPLAN_JAVA_OPTS",
                "-XX:MaxRAM=" + memory + " -XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + mounts.get("/tmp"),
                (own, ours) -> own + " " + ours);
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        return variables;
    }

    private Path volume(Path root, JsonNode name) throws IOException {
        Path folder = Files.createDirectories(root.resolve(name.asText()));
        JsonNode secret = named(spec.path("volumes"), name).at("/secret/secretName");
        if (secret.isMissingNode()) {
            return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        }
        for (Map.Entry<String, String> file : cluster.secret(secret).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    /** An argument's or variable's value, with the path of a volume in it moved to that volume's folder. */
    private String mounted(String text) {
        int start = text.indexOf('=') + 1;
        for (Map.Entry<String, Path> mount : mounts.entrySet()) {
            if (text.startsWith(mount.getKey(), start)) {
                return text.substring(0, start)
                        + mount.getValue()
                        + text.substring(start + mount.getKey().length());
            }
        }
        return text;
    }

    static JsonNode named(JsonNode items, JsonNode name) {
        return items.valueStream()
                .filter(item -> name.equals(item.get("name")))
                .findFirst()
                .orElse(items.path(-1));
    }
}
