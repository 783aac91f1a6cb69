package org.lambdaplan.app.server;

import io.smallrye.config.SmallRyeConfigBuilder;
import org.lambdaplan.web.access.AccessPolicy;
import picocli.CommandLine.Option;

/** Where a process listens for HTTP. */
final class HttpOptions {
    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (default: ${DEFAULT-VALUE}).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "Where to listen (default: ${DEFAULT-VALUE}). Any address beyond loopback needs authentication, or --insecure.")
    private String host = Ports.LOOPBACK;

    @Option(names = "--insecure", description = "Let anyone who can reach the address read and change everything.")
    private boolean insecure;

    /** Checks the options, and hands them to Quarkus. */
    void apply() {
        if (insecure) {
            System.setProperty("lambdaplan.access.mode", "open");
        }
        new AccessPolicy(new SmallRyeConfigBuilder().addDefaultSources().build()).requireSafeOn(host);
        Ports.requireFree(host, port, "--port");
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", String.valueOf(port));
    }

    String url() {
        String reachable = host.equals("0.0.0.0") ? Ports.LOOPBACK : host;
        return "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port + "/";
    }
}
