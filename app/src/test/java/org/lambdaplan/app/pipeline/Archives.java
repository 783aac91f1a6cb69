package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Packs and unpacks data directories with the system's tar. */
final class Archives {
    private Archives() {}

    static void pack(Path archive, Path folder, String... entries) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("tar", "-czf", archive.toString(), "-C", folder.toString()));
        command.addAll(List.of(entries));
        run(command);
    }

    static void unpack(Path archive, Path folder) throws IOException, InterruptedException {
        run(List.of("tar", "-xzf", archive.toString(), "-C", folder.toString()));
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        Process tar = new ProcessBuilder(command).inheritIO().start();
        assertThat(tar.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(tar.exitValue()).isZero();
    }
}
