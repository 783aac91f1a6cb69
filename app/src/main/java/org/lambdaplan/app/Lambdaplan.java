package org.lambdaplan.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import org.lambdaplan.app.cli.CompareCommand;
import org.lambdaplan.app.cli.ConvertCommand;
import org.lambdaplan.app.cli.ExportCommand;
import org.lambdaplan.app.cli.GrowthCommand;
import org.lambdaplan.app.cli.HeadroomCommand;
import org.lambdaplan.app.cli.PlanCommand;
import org.lambdaplan.app.cli.SendCommand;
import org.lambdaplan.app.cli.StudyCommand;
import org.lambdaplan.app.cli.VerifyCommand;
import org.lambdaplan.app.server.BrokerCommand;
import org.lambdaplan.app.server.ServeCommand;
import org.lambdaplan.app.server.ServiceCommand;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.solver.NoPlanYetException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Only the commands that run services start Quarkus. */
@QuarkusMain
@Command(
        name = "lambdaplan",
        description = "Plans survivable optical networks together with their data centres.",
        mixinStandardHelpOptions = true,
        versionProvider = Lambdaplan.Version.class,
        scope = ScopeType.INHERIT)
public final class Lambdaplan {
    private static final int OTHER_FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_PLAN = 3;

    @Option(names = FoldedHelp.ALL, help = true, hidden = true, scope = ScopeType.INHERIT)
    boolean explainsAll;

    private Lambdaplan() {}

    public static void main(String... args) {
        // Reading a command's flags takes a while, so `plan` is spared the others'.
        boolean plans = args.length > 0
                && args[0].equals("plan")
                && Collections.disjoint(List.of(args), List.of("-h", "--help", FoldedHelp.ALL));
        if (plans) {
            Preloading.start();
        }
        System.exit((plans ? commandLine(List.of(PlanCommand.class), false) : commandLine()).execute(args));
    }

    /** Commands throw; the exception's kind decides the exit status. */
    public static CommandLine commandLine() {
        return commandLine(
                List.of(
                        PlanCommand.class,
                        VerifyCommand.class,
                        ExportCommand.class,
                        HeadroomCommand.class,
                        CompareCommand.class,
                        GrowthCommand.class,
                        ConvertCommand.class,
                        SendCommand.class,
                        StudyCommand.class,
                        ServeCommand.class,
                        ServiceCommand.class,
                        BrokerCommand.class),
                true);
    }

    private static CommandLine commandLine(List<Class<?>> commands, boolean withHelp) {
        CommandLine line = new CommandLine(new Lambdaplan());
        commands.forEach(line::addSubcommand);
        if (withHelp) {
            FoldedHelp.install(line);
        }
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Lambdaplan::explainUsage)
                .setExecutionExceptionHandler(Lambdaplan::explainFailure);
    }

    private static int explainUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
            return BAD_INPUT;
        }
        err.println("lambdaplan: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int explainFailure(Exception problem, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        int status = exitStatus(problem);
        boolean foreseen = status != OTHER_FAULT
                || problem instanceof CommandFailure
                || problem instanceof NoPlanYetException
                || problem instanceof IOException
                || problem instanceof UncheckedIOException;
        if (foreseen) {
            err.println("lambdaplan: " + problem.getMessage());
        } else {
            problem.printStackTrace(err);
        }
        err.flush();
        return status;
    }

    private static int exitStatus(Exception problem) {
        if (problem instanceof BadInputException) {
            return BAD_INPUT;
        }
        return problem instanceof NoPlanException || problem instanceof PlanFault ? NO_PLAN : OTHER_FAULT;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream version = Lambdaplan.class.getResourceAsStream("version.txt")) {
                return new String[] {"lambdaplan " + new String(version.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
