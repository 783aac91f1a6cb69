package org.lambdaplan.app.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;

/** Runs some of the services in this process, until it is told to stop. */
public final class Services implements QuarkusApplication {
    private static final String GREETING = "lambdaplan.greeting";
    private static final Pattern BROKERS = Pattern.compile("[^\\s,]+:\\d{1,5}(,[^\\s,]+:\\d{1,5})*");

    /** Blocks, and returns the exit status. {@code greeting} is printed once the services are up. */
    static int run(List<Service> services, String kafka, Path dataDirectory, String greeting) {
        if (!BROKERS.matcher(kafka).matches()) {
            throw new BadInputException("--kafka is '" + kafka + "': give HOST:PORT, or several with commas between");
        }
        System.setProperty(
                "lambdaplan.services", services.stream().map(Service::toString).collect(Collectors.joining(",")));
        for (Service service : Service.values()) {
            System.setProperty("lambdaplan." + service + ".enabled", String.valueOf(services.contains(service)));
        }
        System.setProperty("kafka.bootstrap.servers", kafka);
        System.setProperty("lambdaplan.data-dir", dataDirectory.toString());
        System.setProperty(GREETING, greeting);
        AtomicInteger status = new AtomicInteger();
        AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        Quarkus.run(Services.class, (code, failure) -> {
            status.set(code);
            fault.set(failure);
        });
        if (fault.get() != null) {
            throw new IllegalStateException("the services could not start", fault.get());
        }
        return status.get();
    }

    @Override
    public int run(String... args) {
        System.out.println(System.getProperty(GREETING));
        Quarkus.waitForExit();
        return 0;
    }
}
