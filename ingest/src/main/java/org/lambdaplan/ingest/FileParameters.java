package org.lambdaplan.ingest;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.ReadOptions;

/** What a sender can say about a file where its content leaves doubt. */
public record FileParameters(
        @RestQuery @Nullable String filename,
        @RestQuery @Nullable String unit,
        @RestQuery @Nullable String label,
        @RestQuery @Nullable String encoding,
        @RestQuery @Nullable String decimal,
        @RestQuery @Nullable String dates,
        @RestQuery @Nullable String zone,
        @RestQuery @Nullable String pairs) {

    String nameOr(String otherwise) {
        return filename == null || filename.isBlank() ? otherwise : filename;
    }

    ReadOptions options() {
        return optionsWith(Map.of());
    }

    ReadOptions optionsWith(Map<String, String> others) {
        Map<String, String> given = new TreeMap<>(others);
        BiConsumer<String, @Nullable String> add = (key, value) -> given.compute(key, (same, none) -> value);
        add.accept("unit", unit);
        add.accept("label", label);
        add.accept("encoding", encoding);
        add.accept("decimal", decimal);
        add.accept("dates", dates);
        add.accept("zone", zone);
        add.accept("pairs", pairs);
        return HeapWatch.over(ReadOptions.of(given));
    }
}
