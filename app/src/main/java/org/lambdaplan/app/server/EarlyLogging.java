package org.lambdaplan.app.server;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jboss.logmanager.handlers.ConsoleHandler;

/** The broker starts before Quarkus, or without it. Until Quarkus sets up logging, every line would be queued. */
final class EarlyLogging {
    private EarlyLogging() {}

    static void start() {
        Logger.getLogger("").setLevel(Level.SEVERE);
        var console =
                new ConsoleHandler(ConsoleHandler.Target.SYSTEM_ERR, new PatternFormatter("%d %-5p [%c{1}] %s%e%n"));
        InitialConfigurator.DELAYED_HANDLER.setHandlers(new Handler[] {console});
    }
}
