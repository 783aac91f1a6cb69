package org.lambdaplan.app.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.lambdaplan.app.CommandFailure;
import picocli.CommandLine.Option;

/** The folder where the embedded broker and report-service keep their files, each in its own part. */
final class DataDirectory {
    /** A lock lasts as long as its channel is reachable, and ends with the process however that ends. */
    private final List<FileChannel> locks = new ArrayList<>();

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where data is kept between runs (default: ${DEFAULT-VALUE}).")
    private Path root = Path.of("data");

    Path root() {
        return root.toAbsolutePath().normalize();
    }

    /** Reserves one part for this process. */
    Path claim(String part) {
        try {
            Files.createDirectories(root());
            FileChannel lock = FileChannel.open(
                    root().resolve(part + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locks.add(lock);
            if (lock.tryLock() == null) {
                throw new CommandFailure("the data directory " + root()
                        + " is in use: stop the other lambdaplan, or choose another with --data-dir");
            }
            return root().resolve(part);
        } catch (IOException e) {
            throw new CommandFailure(
                    "cannot write to the data directory " + root() + ": choose another with --data-dir", e);
        }
    }
}
