package org.lambdaplan.app.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One process of the packaged product, which can be stopped in several ways and started again. */
final class Product implements AutoCloseable {
    private final List<String> command = new ArrayList<>();
    private final Path log;
    private final Api api;
    private Process process;

    /** {@code port} is where it serves HTTP. Its output goes to target/pipeline-logs. */
    Product(String name, int port, Path scratch, List<String> jvmFlags, Object... arguments) {
        log = Path.of("target", "pipeline-logs", name + ".log");
        api = new Api(port);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("@src/main/jvm.options", "-Djava.io.tmpdir=" + scratch));
        command.addAll(List.of("-XX:ErrorFile=" + scratch.resolve("crash-%p.log"), "-XX:-CreateCoredumpOnCrash"));
        command.addAll(jvmFlags);
        command.addAll(List.of("-jar", System.getProperty("lambdaplan.jar", "target/quarkus-app/quarkus-run.jar")));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    }

    /** Everything in one process, not started yet. */
    static Product serve(String name, Path data, List<String> jvmFlags) {
        int port = freePort();
        Object[] arguments = {"serve", "--no-demo", "--port", port, "--kafka-port", freePort(), "--data-dir", data};
        return new Product(name, port, data, jvmFlags, arguments);
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Api api() {
        return api;
    }

    long pid() {
        return process.pid();
    }

    Product start() {
        try {
            Files.createDirectories(log.getParent());
            if (process == null) {
                Files.deleteIfExists(log);
                Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            }
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Product awaitReady() {
        Waiting.patiently()
                .failFast("it has exited: see " + log, () -> !process.isAlive())
                .until(api::isReady);
        return this;
    }

    /** SIGTERM. */
    void stop() {
        process.destroy();
        awaitExit();
    }

    /** SIGSEGV, as a fault in a native solver raises it. */
    void crash() {
        signal("SEGV");
        awaitExit();
    }

    /** As a long collection or a frozen machine would. */
    void pause() {
        signal("STOP");
    }

    void resume() {
        signal("CONT");
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }

    @Override
    public String toString() {
        return log.getFileName().toString().replace(".log", "");
    }

    private void signal(String name) {
        try {
            new ProcessBuilder("sh", "-c", "kill -s " + name + " " + pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitExit() {
        Waiting.patiently().until(() -> !process.isAlive());
    }
}
