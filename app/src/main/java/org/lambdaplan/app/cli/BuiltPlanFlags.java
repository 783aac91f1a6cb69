package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import picocli.CommandLine.Option;

/** The plan that was built. */
final class BuiltPlanFlags {
    @Option(
            names = {"--installed", "--baseline"},
            paramLabel = "PLAN.json",
            description =
                    "A plan that was built: its capacity, modules and new links count as installed, and so are free.")
    private @Nullable Path file;

    @Option(
            names = "--installed-scenario",
            paramLabel = "NAME",
            description = "Which of that file's plans was built. Default: the strictest.")
    private @Nullable String scenario;

    private @Nullable Plan plan;

    List<Path> files() {
        return file == null ? List.of() : List.of(file);
    }

    /** It is read once, since it may be a pipe. */
    @Nullable
    Plan plan(Terminal terminal) {
        if (file != null && plan == null) {
            plan = BuiltPlans.read(file, scenario, terminal);
        }
        return plan;
    }

    Network install(Network network, Terminal terminal) {
        Plan built = plan(terminal);
        return built == null || file == null ? network : BuiltPlans.install(network, built, file, terminal);
    }
}
