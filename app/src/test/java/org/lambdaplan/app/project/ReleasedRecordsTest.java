package org.lambdaplan.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;

/** Opens each record of each release's log, and looks for every value in what it is written back as. */
class ReleasedRecordsTest {
    private static final List<Class<? extends Stored>> TYPES = Release.storedRecords().stream()
            .filter(type -> Stored.class.isAssignableFrom(type) && type.isAnnotationPresent(JsonTypeName.class))
            .<Class<? extends Stored>>map(type -> type.asSubclass(Stored.class))
            .toList();

    @Test
    void noValueIsLostAndEveryKindOfRecordIsTried() throws IOException {
        Set<Class<?>> tried = new HashSet<>();
        for (Path release : Release.checkedIn()) {
            for (String text : Files.readAllLines(release.resolve("records.jsonl"))) {
                JsonNode line = Codec.mapper().readTree(text);
                if (line.path("value").has("schemaVersion")) {
                    Stored record =
                            open(line.path("topic").asText(), Codec.mapper().writeValueAsBytes(line.path("value")));
                    assertHolds(
                            Codec.mapper().readTree(Codec.encode(record)),
                            line.path("value"),
                            release + " " + line.path("key"));
                    tried.add(record.getClass());
                }
            }
        }
        assertThat(tried).containsAll(TYPES);
    }

    private static Stored open(String topicName, byte[] json) {
        Topic topic = Stream.of(Topic.values())
                .filter(each -> each.kafkaName().equals(topicName))
                .findFirst()
                .orElseThrow();
        return topic == Topic.CHECKPOINTS
                ? Codec.decode(
                        TYPES.stream()
                                .filter(type -> type.getName().contains(".location."))
                                .toList(),
                        json)
                : Codec.decode(topic, json);
    }

    private static void assertHolds(JsonNode today, JsonNode released, String place) {
        if (released.isObject()) {
            released.forEachEntry((name, value) -> assertHolds(today.path(name), value, place + "/" + name));
        } else if (released.isArray()) {
            assertThat(today.size()).as(place).isEqualTo(released.size());
            for (int index = 0; index < released.size(); index++) {
                assertHolds(today.path(index), released.path(index), place + "/" + index);
            }
        } else {
            assertThat(today.asText()).as(place).isEqualTo(released.asText());
        }
    }
}
