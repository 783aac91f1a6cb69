package org.lambdaplan.app.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.internal.json.JsonInput;
import org.lambdaplan.model.settings.CompoundKinds;
import org.lambdaplan.model.settings.CompoundKinds.ListOf;
import org.lambdaplan.model.settings.CompoundKinds.MapOf;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.SettingKind;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.SingleKinds;
import org.lambdaplan.model.settings.SingleKinds.Choice;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The flag of one setting. Lists and maps repeat it, a map's entry is {@code NAME=VALUE}, and an object is JSON or {@code FIELD=VALUE,FIELD=VALUE}. What was
 * typed is read as the JSON that a settings file would hold.
 */
record SettingFlag<T>(Setting<T> setting, OptionSpec option) {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    SettingFlag(Setting<T> setting) {
        this(setting, option(setting));
    }

    boolean isGiven() {
        return option.getValue() != null;
    }

    boolean namesSites() {
        return setting == Settings.K || setting.kind().equals(CompoundKinds.NODES);
    }

    void applyTo(PlanSettings.Builder settings, List<String> nodes) {
        settings.set(setting, read(nodes));
    }

    T read(List<String> nodes) {
        JsonNode json;
        if (setting.kind() instanceof ListOf<?> list) {
            json = list(list.item(), option.getValue(), nodes);
        } else if (setting.kind() instanceof MapOf<?> map) {
            json = map(map.value(), option.getValue());
        } else {
            json = single(setting.kind(), String.valueOf(option.<Object>getValue()));
        }
        return setting.kind().read(setting.name(), JsonInput.typed("", setting.name(), json));
    }

    private static <T> OptionSpec option(Setting<T> setting) {
        SettingKind<T> kind = setting.kind();
        OptionSpec.Builder option = OptionSpec.builder(setting.flag())
                .paramLabel(Objects.requireNonNullElse(setting.label(), label(kind)))
                .description(description(setting).replace("%", "%%"));
        if (kind instanceof ListOf || kind instanceof MapOf) {
            return option.type(List.class).auxiliaryTypes(String.class).build();
        }
        return option.type(type(kind))
                .negatable(kind instanceof SingleKinds.Switch)
                .build();
    }

    private static Class<?> type(SettingKind<?> kind) {
        if (kind instanceof SingleKinds.Switch) {
            return Boolean.class;
        } else if (kind instanceof SingleKinds.Decimal) {
            return Double.class;
        } else if (kind instanceof SingleKinds.Whole) {
            return Integer.class;
        }
        return kind instanceof SingleKinds.Seed ? Long.class : String.class;
    }

    private static String label(SettingKind<?> kind) {
        if (kind instanceof Choice<?> choice) {
            return String.join("|", choice.codes());
        } else if (kind instanceof MapOf<?> map) {
            return "NAME=" + label(map.value());
        } else if (kind instanceof ListOf<?> list) {
            return list.equals(CompoundKinds.NODES)
                    ? "A,B,C"
                    : list.item() instanceof Choice ? "NAME" : label(list.item());
        } else if (kind instanceof CompoundKinds.ObjectOf) {
            return "JSON";
        }
        return kind instanceof SingleKinds.Name ? "NAME" : "N";
    }

    private static <T> String description(Setting<T> setting) {
        String text = setting.help();
        if (setting.kind() instanceof ListOf<?> list && list.item() instanceof Choice<?> choice) {
            text += " Repeatable: " + String.join(", ", choice.codes()) + ", or all.";
        } else if (setting.kind() instanceof MapOf) {
            text += " Repeatable.";
        }
        T usual = setting.defaultValue();
        return usual == null || usual.equals(setting.kind().empty())
                ? text
                : text + " Default: " + shown(setting.kind().write(usual)) + ".";
    }

    private static String shown(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(SettingFlag::shown).collect(Collectors.joining(", "));
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    private ArrayNode list(SettingKind<?> item, List<String> arguments, List<String> nodes) {
        Stream<String> items = arguments.stream();
        if (setting.kind().equals(CompoundKinds.NODES)) {
            items = NodeLists.split(arguments, nodes).stream();
        } else if (item instanceof Choice<?> choice) {
            items = items.flatMap(argument -> Stream.of(argument.split(",")))
                    .flatMap(code -> code.equalsIgnoreCase("all") ? all(choice) : Stream.of(code));
        }
        return JSON.arrayNode().addAll(items.map(text -> single(item, text)).toList());
    }

    /** The first, which is the plainest, then the defaults in their order, then the rest. The setting drops repeats. */
    private Stream<String> all(Choice<?> choice) {
        List<?> usual = (List<?>) Objects.requireNonNull(setting.defaultValue());
        return Stream.of(choice.codes().subList(0, 1), usual, choice.codes())
                .flatMap(List::stream)
                .map(String::valueOf);
    }

    private ObjectNode map(SettingKind<?> value, List<String> arguments) {
        ObjectNode map = JSON.objectNode();
        for (String argument : arguments) {
            String[] entry = argument.split("=", 2);
            if (entry.length < 2) {
                throw new BadInputException(setting.flag() + " is '" + argument + "': write " + option.paramLabel());
            }
            if (map.replace(entry[0].strip(), single(value, entry[1].strip())) != null) {
                throw new BadInputException(setting.flag() + ": '" + entry[0].strip() + "' is given twice");
            }
        }
        return map;
    }

    private JsonNode single(SettingKind<?> kind, String text) {
        if (kind instanceof SingleKinds.Decimal || kind instanceof SingleKinds.Whole) {
            try {
                return JSON.numberNode(Double.parseDouble(text));
            } catch (NumberFormatException notANumber) {
                return JSON.textNode(text);
            }
        }
        // An object of its own flag is refused with the flag's form where it is neither.
        if (kind instanceof CompoundKinds.ObjectOf
                && !text.strip().startsWith("{")
                && (kind.equals(setting.kind()) || text.contains("="))) {
            return fields(text);
        }
        boolean compound = kind instanceof ListOf || kind instanceof MapOf || kind instanceof CompoundKinds.ObjectOf;
        return compound ? parse(text) : JSON.textNode(text);
    }

    /** A value that is no number is a word. */
    private ObjectNode fields(String text) {
        return map(new SingleKinds.Decimal(0, Double.MAX_VALUE), List.of(text.split(",", -1)));
    }

    private JsonNode parse(String text) {
        try {
            return JsonMapper.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(text);
        } catch (JsonProcessingException malformed) {
            throw new BadInputException(
                    setting.flag() + " is '" + text + "', which is not valid JSON"
                            + (setting.label() == null ? "" : ": write " + setting.label()),
                    malformed);
        }
    }
}
