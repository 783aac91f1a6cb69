package org.lambdaplan.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The distribution archive, unpacked in a path with spaces, and run by an ordinary user in a folder of their own. */
final class Installation {
    /** A command under way, with its output in files. */
    record Run(Process process, Path outFile, Path errFile) implements AutoCloseable {
        int exitStatus() throws InterruptedException {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended in time").isTrue();
            return process.exitValue();
        }

        String out() throws IOException {
            return Files.readString(outFile);
        }

        String err() throws IOException {
            return Files.readString(errFile);
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    final Path home;
    final Path work;

    Installation(Path archive, Path scratch) throws IOException, InterruptedException {
        Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
        work = Files.setPosixFilePermissions(
                Files.createDirectory(scratch.resolve("my work")), PosixFilePermissions.fromString("rwxrwxrwx"));
        Path programs = Files.createDirectory(scratch.resolve("Program Files"));
        assertThat(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", programs.toString())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        home = programs.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
    }

    String example(String name) {
        return home.resolve("examples").resolve(name).toString();
    }

    Run lambdaplan(String... arguments) throws IOException {
        return start(Map.of(), home.resolve("bin/lambdaplan"), arguments);
    }

    Run start(Map<String, String> environment, Path program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of());
        command.add(program.toString());
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(work, "out", ".txt");
        Path err = Files.createTempFile(work, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .put("JAVA_HOME", System.getProperty("lambdaplan.java.home", System.getProperty("java.home")));
        builder.environment().putAll(environment);
        return new Run(builder.start(), out, err);
    }
}
