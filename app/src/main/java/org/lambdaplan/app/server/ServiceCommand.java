package org.lambdaplan.app.server;

import java.util.List;
import java.util.concurrent.Callable;
import org.lambdaplan.model.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One service, as a cluster runs it. */
@Command(name = "service", description = "Run one service.", sortOptions = false)
public final class ServiceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SERVICE", description = "One of ingest, location, cg and report.")
    private String name = "";

    @Option(names = "--kafka", paramLabel = "HOST:PORT", required = true, description = "The Kafka brokers.")
    private String kafka = "";

    @Mixin
    private HttpOptions http = new HttpOptions();

    @Mixin
    private DataDirectory data = new DataDirectory();

    @Override
    public Integer call() {
        Service service = Names.choose("service", name, Service.values());
        http.apply();
        if (service == Service.REPORT) {
            data.claim("report");
        }
        return Services.run(List.of(service), kafka, data.root(), service + " is listening on " + http.url());
    }
}
