package org.lambdaplan.formats.internal.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.internal.json.StoredForms;

/** The model's records as JSON, and back. */
public final class Json {
    private static final double LARGEST_EXACT = 1L << 53;
    private static final ObjectMapper MAPPER = StoredForms.configure(JsonMapper.builder(JsonFactory.builder()
                    .enable(
                            JsonReadFeature.ALLOW_JAVA_COMMENTS,
                            JsonReadFeature.ALLOW_TRAILING_COMMA,
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                    .build()))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .addModule(FiniteNumbers.module())
            .build();

    private record LazyList<T>(List<T> items, Function<T, ObjectNode> form) implements Iterable<JsonNode> {
        @Override
        public Iterator<JsonNode> iterator() {
            return items.stream().<JsonNode>map(form).iterator();
        }
    }

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ObjectNode tree(Object value) {
        return (ObjectNode) withWholeNumbers(MAPPER.valueToTree(value));
    }

    /** A fraction where a count belongs is refused, not cut off. */
    public static <T> T bind(JsonNode json, Class<T> type) throws JsonMappingException {
        try {
            return MAPPER.treeToValue(withWholeNumbers(json), type);
        } catch (JsonMappingException misfit) {
            throw misfit;
        } catch (JsonProcessingException outOfRange) {
            throw new JsonMappingException(null, outOfRange.getOriginalMessage(), outOfRange);
        }
    }

    public static ObjectNode parseObject(Reading reading, String text) {
        try {
            if (MAPPER.readTree(text) instanceof ObjectNode object) {
                return object;
            }
            throw reading.file().error("this must be a JSON object, like {...}");
        } catch (JsonProcessingException malformed) {
            throw refusal(reading, malformed);
        }
    }

    public static String line(JsonNode json) {
        return json.toString();
    }

    /** Indented, with each item of a long list on one line, so that files can be read and compared. */
    public static String document(JsonNode json) {
        StringBuilder out = new StringBuilder();
        document(json, out);
        return out.toString();
    }

    public static void document(JsonNode json, Appendable out) {
        try {
            append(out, json, "\n");
            out.append('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** For {@link #document}: a list whose items become JSON only as they are written. */
    public static <T> JsonNode lazyList(List<T> items, Function<T, ObjectNode> form) {
        return items.isEmpty() ? MAPPER.createArrayNode() : new POJONode(new LazyList<>(items, form));
    }

    /** The value that starts at the parser's token. */
    static JsonNode nextTree(JsonParser parser) throws IOException {
        return MAPPER.reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(parser);
    }

    static JsonParser parser(byte[] content) throws IOException {
        return MAPPER.createParser(content);
    }

    static JsonParser parser(String text) throws IOException {
        return MAPPER.createParser(text);
    }

    static JsonParser parser(Reader text) throws IOException {
        return MAPPER.createParser(text);
    }

    static BadInputException refusal(Reading reading, JsonProcessingException malformed) {
        String cause = Texts.clean(malformed.getOriginalMessage())
                .replaceAll("\\[Source: [^;]*; ([^\\]]*)]", "$1")
                .replaceAll(" \\(bound as .*|, from `.*", "");
        return reading.line(
                        malformed.getLocation() == null
                                ? 0
                                : malformed.getLocation().getLineNr())
                .error("not valid JSON: " + cause
                        + (reading.codePageGuessed
                                ? ". The text is not UTF-8, which may be the cause: save it as UTF-8"
                                : ""));
    }

    private static void append(Appendable out, JsonNode json, String newLine) throws IOException {
        String inner = newLine + "  ";
        String separator = "";
        if (isListOfObjects(json)) {
            out.append('[');
            for (JsonNode item : json instanceof POJONode lazy ? (LazyList<?>) lazy.getPojo() : json) {
                append(out.append(separator).append(inner), item, inner);
                separator = ",";
            }
            out.append(newLine).append(']');
        } else if (json.isObject() && json.valueStream().anyMatch(Json::isListOfObjects)) {
            out.append('{');
            for (Map.Entry<String, JsonNode> field : json.properties()) {
                out.append(separator)
                        .append(inner)
                        .append('"')
                        .append(field.getKey())
                        .append("\": ");
                append(out, field.getValue(), inner);
                separator = ",";
            }
            out.append(newLine).append('}');
        } else {
            out.append(json.toString());
        }
    }

    private static boolean isListOfObjects(JsonNode json) {
        return json.isPojo() || (json.isArray() && json.path(0).isObject());
    }

    private static JsonNode withWholeNumbers(JsonNode json) {
        if (json instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(withWholeNumbers(field.getValue())));
        } else if (json.isArray()) {
            json.forEach(Json::withWholeNumbers);
        } else if (json.isDouble() && json.canConvertToExactIntegral() && Math.abs(json.asDouble()) < LARGEST_EXACT) {
            return LongNode.valueOf(json.asLong());
        }
        return json;
    }
}
