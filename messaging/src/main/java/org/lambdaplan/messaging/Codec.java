package org.lambdaplan.messaging;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.CheckState;
import org.lambdaplan.messaging.message.CostCurve;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Grown;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.GrowthCheck;
import org.lambdaplan.messaging.message.HeadroomCheck;
import org.lambdaplan.messaging.message.HeadroomFinding;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.KeptPlan;
import org.lambdaplan.messaging.message.KeptRound;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.PlanAgain;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SettingsSet;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.internal.json.Migrations;
import org.lambdaplan.model.internal.json.SettingsJson;
import org.lambdaplan.model.internal.json.StoredForms;
import org.lambdaplan.model.plan.Plan;

/** Stored records as JSON: {@code {"schemaVersion": 1, "type": "plan", ...}}. {@link StoredForms} says what becomes of missing and unknown fields. */
public final class Codec {
    public static final int SCHEMA_VERSION = Migrations.ALL.version();

    private static final Map<Topic, List<Class<? extends Stored>>> TYPES = Map.ofEntries(
            Map.entry(
                    Topic.NETWORKS,
                    List.of(
                            TopologySet.class,
                            SettingsSet.class,
                            BaselineSet.class,
                            VariantSet.class,
                            NetworkDeleted.class)),
            Map.entry(Topic.SNAPSHOTS, List.of(SnapshotAccepted.class, PlanAgain.class, GrowthAsked.class)),
            Map.entry(Topic.ROUNDS, List.of(Round.class, Superseded.class, Failed.class, Repeated.class)),
            Map.entry(Topic.JOBS, List.of(Job.class, HeadroomCheck.class, GrowthCheck.class)),
            Map.entry(Topic.JOB_STATES, List.of(JobState.class, CheckState.class)),
            Map.entry(Topic.PLANS, List.of(Planned.class)),
            Map.entry(Topic.STUDIES, List.of(Planned.class, Grown.class)),
            Map.entry(Topic.KEPT, List.of(KeptRound.class, KeptPlan.class)),
            Map.entry(Topic.PROGRESS, List.of(SolveProgress.class)),
            Map.entry(Topic.CURVES, List.of(CostCurve.class)),
            Map.entry(Topic.FINDINGS, List.of(HeadroomFinding.class)),
            Map.entry(Topic.REJECTED, List.of(Rejected.class)));

    private static final ObjectMapper MAPPER = StoredForms.configure(JsonMapper.builder())
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addDeserializer(
                            NetworkSettings.class, SettingsJson.reader(NetworkSettings.TABLE, NetworkSettings::of)))
            .addMixIn(Plan.class, PackedRoutings.InPlan.class)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private record Header(
            @Nullable Integer schemaVersion, @Nullable String type) {}

    private record Envelope(
            int schemaVersion, String type, @JsonUnwrapped Object record) {}

    private record Part(int schemaVersion, Object value) {}

    private Codec() {}

    /** Reads and writes the parts of records, such as plans and settings, as the log holds them. Do not reconfigure it. */
    public static ObjectMapper mapper() {
        return MAPPER;
    }

    public static byte[] encode(Stored record) {
        if (record instanceof Encoded<?> done) {
            return done.json();
        }
        // A plan that still fits is written again for every snapshot, which in full would take most of a second.
        boolean spellOut = record instanceof Planned planned && !planned.isStillCarried();
        ObjectWriter writer = MAPPER.writer().withAttribute(PackedRoutings.SPELL_OUT, spellOut);
        return bytes(writer, new Envelope(SCHEMA_VERSION, typeName(record.getClass()), record));
    }

    /** Says that {@code what} does not {@link Encoded#fits fit}. */
    public static String tooLarge(String what) {
        return what + " is too large for a Kafka record, which holds " + (Topic.MAX_RECORD_BYTES >> 20) + " MiB";
    }

    /** Throws {@link BadInputException} for anything but a record that belongs on {@code topic}. */
    public static Stored decode(Topic topic, byte[] json) {
        return decode(TYPES.getOrDefault(topic, List.of()), json);
    }

    /** Throws {@link BadInputException} for anything but a record of one of the {@code types}. */
    public static Stored decode(List<Class<? extends Stored>> types, byte[] json) {
        return decode(types, json, Migrations.ALL);
    }

    static Stored decode(List<Class<? extends Stored>> types, byte[] json, Migrations migrations) {
        Header header = read(json, Header.class, migrations.version(), migrations);
        if (header.schemaVersion() == null) {
            throw new BadInputException("the record has no schemaVersion");
        }
        if (header.schemaVersion() > migrations.version()) {
            throw new BadInputException(tooNew(header.schemaVersion(), migrations));
        }
        Class<? extends Stored> type = types.stream()
                .filter(candidate -> typeName(candidate).equals(header.type()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("a record of type '" + header.type() + "' does not belong here"));
        return read(json, type, header.schemaVersion(), migrations);
    }

    /** A plan, settings or any other value that is stored outside a record, with the version that wrote it. */
    public static byte[] encodePart(Object value) {
        return bytes(MAPPER.writer(), new Part(SCHEMA_VERSION, value));
    }

    /** Reads what {@link #encodePart} wrote, or a bare value, which is of the first version. */
    public static <T> T decodePart(byte[] json, Class<T> type) throws IOException {
        return decodePart(json, type, Migrations.ALL);
    }

    static <T> T decodePart(byte[] json, Class<T> type, Migrations migrations) throws IOException {
        try (JsonParser parser = MAPPER.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT || !"schemaVersion".equals(parser.nextFieldName())) {
                return upgraded(MAPPER.reader(), json, type, Migrations.FIRST_VERSION, migrations);
            }
            int version = parser.nextIntValue(Migrations.FIRST_VERSION);
            if (version > migrations.version()) {
                throw new IOException(tooNew(version, migrations));
            }
            return upgraded(MAPPER.reader().at("/value"), json, type, version, migrations);
        }
    }

    /** Sixteen hex digits that are equal for equal values, also after a release has added fields or settings. */
    public static String fingerprint(Object value) {
        return UUID.nameUUIDFromBytes(bytes(MAPPER.writer(), value))
                .toString()
                .replace("-", "")
                .substring(16);
    }

    private static String typeName(Class<?> type) {
        return type.getAnnotation(JsonTypeName.class).value();
    }

    private static byte[] bytes(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String tooNew(int version, Migrations migrations) {
        return "the record has schemaVersion " + version + ", and this release reads up to " + migrations.version()
                + ": upgrade lambdaplan";
    }

    /** Only JSON of an earlier version takes the slower way through a tree. */
    private static <T> T upgraded(ObjectReader reader, byte[] json, Class<T> type, int version, Migrations migrations)
            throws IOException {
        if (version >= migrations.version()) {
            return reader.forType(type).readValue(json);
        }
        JsonNode tree = reader.forType(JsonNode.class).readValue(json);
        migrations.upgrade(tree, type, version);
        return MAPPER.treeToValue(tree, type);
    }

    private static <T> T read(byte[] json, Class<T> type, int version, Migrations migrations) {
        try {
            T value = upgraded(MAPPER.reader(), json, type, version, migrations);
            if (value == null) {
                throw new BadInputException("the record is null");
            }
            return value;
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException parsing ? parsing.getOriginalMessage() : e.getMessage();
            throw new BadInputException("the record cannot be read: " + cause, e);
        }
    }
}
