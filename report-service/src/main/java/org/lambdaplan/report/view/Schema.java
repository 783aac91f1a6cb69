package org.lambdaplan.report.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/**
 * The view's tables, as scripts that build on each other. A file's {@code user_version} is the hash of those that it
 * has run, so a released script is never edited: the next one migrates from it.
 */
final class Schema {
    private static final List<String> SCRIPTS = Stream.of("schema.sql", "schema-2.sql", "schema-3.sql", "schema-4.sql")
            .map(Schema::script)
            .toList();

    private Schema() {}

    /** Runs the scripts that the file lacks. False where it is of no release that this one knows. */
    static boolean update(Handle sql) {
        int version = sql.select("PRAGMA user_version").mapTo(int.class).one();
        for (int done = 0; done < SCRIPTS.size(); done++) {
            if (version == hash(done)) {
                String script = SCRIPTS.get(done);
                int next = hash(done + 1);
                sql.useTransaction(step -> {
                    step.createScript(script).executeAsSeparateStatements();
                    step.execute("PRAGMA user_version = " + next);
                });
                version = next;
            }
        }
        return version == hash(SCRIPTS.size());
    }

    /** Zero for no scripts, as in a new file. */
    private static int hash(int scripts) {
        return String.join("", SCRIPTS.subList(0, scripts)).hashCode();
    }

    static String script(String name) {
        try (InputStream text = Objects.requireNonNull(Schema.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
