package org.lambdaplan.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.internal.json.Migrations;
import org.lambdaplan.model.internal.json.StoredField;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.settings.SettingValues;

/** Holds the product to the public classes and stored records of each release, and shows that a break is found. */
class CompatibilityTest {
    private static final String RELEASES = "org.lambdaplan.app.project.Release#checkedIn";

    /** Promises that still hold for all that an earlier release could read. A path has no site only where it has a target. */
    private static final List<String> ONLY_FOR_NEW_INPUT = List.of("model.plan.Path: site() is never null");

    record Grown(
            int old,
            int count,
            String name,
            @IfAbsent("1") int declared,
            @Nullable Double optional) {}

    /** For the next release to check in. */
    @AfterAll
    static void writeTodaysPromises() throws Exception {
        Release.write(Path.of("target/release"));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theReleasedApiIsKept(Path release) throws IOException {
        List<String> promised = Files.readAllLines(release.resolve(Release.API));

        assertThat(promised).hasSizeGreaterThan(500);
        assertThat(broken(promised, Release.api()))
                .as("what programs written against %s rely on, and no longer holds", release.getFileName())
                .isSubsetOf(ONLY_FOR_NEW_INPUT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record A(int x) {}                       | record A(int x, int y) {}                                  | new(int)
            record A(int x) {}                       | record A(int x, int y) { public A(int x) { this(x, 0); } } |
            record A(int x) {}                       | record A(int y) {}                                         | x() -> int
            enum A { X, Y }                          | enum A { X }                                               | Y is
            interface A { int x(); }                 | interface A { long x(); }                                  | x() -> int
            interface A { int x(); }                 | interface A { int x(); int y(); }                          | can be extended
            interface A { int x(); }                 | interface A { int x(); default void y() {} }               |
            interface A { void x(); }                | interface A { void x() throws Exception; }                 | x() -> void
            interface A { List<Long> x(); }          | interface A { List<Double> x(); }                          | x() -> List<Long>
            interface A { Long x(); }                | interface A { @Nullable Long x(); }                        | never null
            interface A { void x(@Nullable Long y); } | interface A { void x(Long y); }                           | takes null
            class A { public static void x() {} }    | class A { public void x() {} }                             | static x()
            class A { public void x() {} }           | class A { void x() {} }                                    | x() -> void
            class A {}                               | final class A {}                                           | can be extended
            class A extends Exception {}             | class A {}                                                 | is a Exception
            """)
    void aBreakOfTheApiIsFoundAndAnAdditionIsNone(String before, String after, String expected, @TempDir Path folder)
            throws Exception {
        List<String> broken = broken(compiled(before, folder), compiled(after, folder));

        if (expected == null) {
            assertThat(broken).isEmpty();
        } else {
            assertThat(broken).anyMatch(line -> line.contains(expected));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void releasedRecordsStillOpenWhole(Path release) throws Exception {
        assertThat(unreadable(Files.readAllLines(release.resolve(Release.STORED_FIELDS)), Release.storedRecords()))
                .as("a new field needs @Nullable or @IfAbsent, and one that is gone a step in Migrations")
                .isEmpty();
    }

    @Test
    void aFieldWithoutADefaultOrOneThatIsGoneIsFound() throws Exception {
        assertThat(unreadable(List.of("Grown.old", "Grown.gone"), Set.of(Grown.class)))
                .containsExactlyInAnyOrder("Grown.count is new", "Grown.name is new", "Grown.gone is gone");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void releasedTopologiesAndSettingsDoNotLookChanged(Path release) throws IOException {
        int rounds = 0;
        for (String line : Files.readAllLines(release.resolve("records.jsonl"))) {
            JsonNode value = Codec.mapper().readTree(line).path("value");
            if (value.path("type").asText().equals("round")) {
                Round round = (Round) Codec.decode(Topic.ROUNDS, Codec.mapper().writeValueAsBytes(value));
                assertThat(Codec.fingerprint(round.topology())).isEqualTo(round.topologyVersion());
                assertThat(Codec.fingerprint(round.settings())).isEqualTo(Codec.fingerprint(value.path("settings")));
                rounds++;
            }
        }
        assertThat(rounds).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plans-0.1.0/plan.json", "releases/0.2.0/plan.json"})
    void aReleasedPlanFileIsWrittenBackAsItWas(String name) throws IOException {
        Path file = Path.of("src/test/resources", name);

        assertThat(Codec.mapper().readTree(PlanFile.write(PlanFile.read(file, null))))
                .isEqualTo(Codec.mapper().readTree(file.toFile()));
    }

    private static List<String> broken(Collection<String> promised, Set<String> kept) {
        return promised.stream().filter(line -> !kept.contains(line)).toList();
    }

    private static List<String> unreadable(List<String> released, Set<Class<?>> records) throws Exception {
        List<String> faults = new ArrayList<>();
        for (Class<?> record : records) {
            String prefix = record.getSimpleName() + ".";
            List<String> before = released.stream()
                    .filter(field -> field.startsWith(prefix))
                    .map(field -> field.substring(prefix.length()))
                    .toList();
            boolean migrated = Migrations.ALL.steps().stream()
                    .anyMatch(step -> step.record().equals(record.getSimpleName()));
            if (before.isEmpty() || migrated) {
                continue;
            }
            Set<String> known;
            if (SettingValues.Holder.class.isAssignableFrom(record)) {
                SettingTable table = Release.tableOf(record);
                known = Set.copyOf(Stream.concat(table.names().stream(), StoredField.of(record).keySet().stream())
                        .toList());
                table.only(setting -> setting.presence() != Setting.Presence.WHEN_CHANGED).names().stream()
                        .filter(name -> released.stream().noneMatch(field -> field.endsWith("Settings." + name)))
                        .forEach(name -> faults.add(prefix + name + " is new"));
            } else {
                known = StoredField.of(record).keySet();
                StoredField.of(record).forEach((name, field) -> {
                    if (field.required() && !before.contains(name)) {
                        faults.add(prefix + name + " is new");
                    }
                });
            }
            broken(before, known).forEach(name -> faults.add(prefix + name + " is gone"));
        }
        return faults;
    }

    private static Set<String> compiled(String declaration, Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("A.java"),
                "package org.lambdaplan.sample; import java.util.*; import org.jspecify.annotations.*; public "
                        + declaration);
        String annotations = Path.of(Nullable.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                annotations,
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Nullable.class.getClassLoader())) {
            return ApiSignatures.of(List.of(loader.loadClass("org.lambdaplan.sample.A")));
        }
    }
}
