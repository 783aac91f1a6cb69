package org.lambdaplan.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lambdaplan.app.CommandFailure;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to standard output. Warnings and notes go to standard error, so that results can be piped. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;

    Terminal(CommandSpec command) {
        out = command.commandLine().getOut();
        err = command.commandLine().getErr();
    }

    /** Whether a person is likely to be watching standard error, even where standard output goes to a file. */
    static boolean isInteractive() {
        try {
            return !"dumb".equals(System.getenv("TERM"))
                    && Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                            .toString()
                            .matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** Java 22 to 24 have a console even without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        int release = Runtime.version().feature();
        return System.console() != null && (release < 22 || release > 24);
    }

    void print(String result) {
        print(text -> text.print(result));
    }

    /** For a result that is too long to hold as one text. */
    void print(Consumer<PrintWriter> result) {
        result.accept(out);
        if (out.checkError() || System.out.checkError()) {
            throw new CommandFailure("the result cannot be written to standard output");
        }
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> note("warning: " + warning));
    }

    void note(String line) {
        status(line + System.lineSeparator());
    }

    void status(String text) {
        err.print(text);
        err.flush();
    }
}
