package org.lambdaplan.app.project;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.model.internal.json.StoredField;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.settings.SettingValues;

/** What the product on the class path promises, in the form in which each release's promises are checked in. */
final class Release {
    static final String API = "api.txt";
    static final String STORED_FIELDS = "stored-fields.txt";

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.lambdaplan");

    /** The content of a plan file, and the one row of the view that is no part of a Kafka record. */
    private static final Set<String> STORED_OUTSIDE_KAFKA = Set.of("PlanSet", "RoundDetails");

    private Release() {}

    static SortedSet<String> api() {
        return ApiSignatures.of(PRODUCT.stream()
                .filter(type -> type.getName().matches("org\\.lambdaplan\\.(model|formats|solver)\\..*"))
                .<Class<?>>map(JavaClass::reflect)
                .toList());
    }

    static Set<Class<?>> storedRecords() {
        Set<Class<?>> records = new LinkedHashSet<>();
        PRODUCT.stream()
                .filter(type ->
                        type.isAssignableTo(Stored.class) || STORED_OUTSIDE_KAFKA.contains(type.getSimpleName()))
                .forEach(type -> collect(type.reflect(), records));
        return records;
    }

    static SettingTable tableOf(Class<?> settings) throws ReflectiveOperationException {
        return (SettingTable) settings.getField("TABLE").get(null);
    }

    /** As {@code Plan.cost}, by the names under which they are stored. */
    static SortedSet<String> fields(Collection<Class<?>> records) throws ReflectiveOperationException {
        SortedSet<String> fields = new TreeSet<>();
        for (Class<?> record : records) {
            Collection<String> names = SettingValues.Holder.class.isAssignableFrom(record)
                    ? tableOf(record).names()
                    : StoredField.of(record).keySet();
            names.forEach(name -> fields.add(record.getSimpleName() + "." + name));
        }
        return fields;
    }

    static void write(Path folder) throws IOException, ReflectiveOperationException {
        Files.createDirectories(folder);
        Files.write(folder.resolve(API), api());
        Files.write(folder.resolve(STORED_FIELDS), fields(storedRecords()));
    }

    static List<Path> checkedIn() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.sorted().toList();
        }
    }

    private static void collect(Type type, Set<Class<?>> records) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> collect(argument, records));
        } else if (type instanceof Class<?> record && record.isRecord() && records.add(record)) {
            Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getGenericType)
                    .forEach(component -> collect(component, records));
        }
    }
}
