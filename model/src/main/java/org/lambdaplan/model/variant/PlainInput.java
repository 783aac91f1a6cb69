package org.lambdaplan.model.variant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.settings.SettingInput;

/** A value of a change, read as settings are. A number may be in quotes, as in a settings file. */
record PlainInput(String name, Object value) implements SettingInput {
    @Override
    public boolean isNull() {
        return false;
    }

    @Override
    public boolean isStored() {
        return false;
    }

    @Override
    public String text() {
        if (value instanceof List || value instanceof Map) {
            throw mustBe("a single value");
        }
        return Edits.inWords(value);
    }

    @Override
    public double number() {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (!text().matches("[+-]?\\d{1,20}(\\.\\d{1,20})?")) {
            throw mustBe("a number, not '" + text() + "'");
        }
        return Double.parseDouble(text());
    }

    @Override
    public int whole() {
        double number = number();
        if (number != (int) number) {
            throw mustBe("a whole number below 2^31, not " + text());
        }
        return (int) number;
    }

    @Override
    public List<SettingInput> items() {
        if (!(value instanceof List<?> items)) {
            throw mustBe("a list, like [...]");
        }
        return items.stream()
                .<SettingInput>map(item -> new PlainInput("an item of " + name, item))
                .toList();
    }

    @Override
    public Map<String, SettingInput> fields() {
        if (!(value instanceof Map<?, ?> given)) {
            throw mustBe("an object, like {...}");
        }
        Map<String, SettingInput> fields = new LinkedHashMap<>();
        given.forEach((key, field) ->
                fields.put(key.toString(), new PlainInput(name.isEmpty() ? key.toString() : name + "." + key, field)));
        return fields;
    }

    @Override
    public BadInputException error(String cause) {
        return new BadInputException(cause);
    }

    private BadInputException mustBe(String expected) {
        return error(name + " must be " + expected);
    }
}
