package org.lambdaplan.report.view;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Keeps SQLite's native library out of the temporary folder, where each {@code kill -9} would leave a copy. */
final class SqliteLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    private SqliteLibrary() {}

    /** Creates the folder and its parents. An operator's own choice of folder holds. */
    static void unpackInto(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (System.getProperty(FOLDER_PROPERTY) == null) {
            for (File left : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
                var unused = left.delete(); // Windows keeps a copy that is still loaded.
            }
            System.setProperty(FOLDER_PROPERTY, folder.toString());
        }
    }
}
