package org.lambdaplan.formats.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;

/** Refuses NaN and infinity, bare or in quotes, wherever a record has a number. */
final class FiniteNumbers extends NumberDeserializers.DoubleDeserializer {
    private static final long serialVersionUID = 1L;

    private FiniteNumbers(Class<Double> type, @Nullable Double ifNull) {
        super(type, ifNull);
    }

    static SimpleModule module() {
        return new SimpleModule()
                .addDeserializer(double.class, new FiniteNumbers(double.class, 0.0))
                .addDeserializer(Double.class, new FiniteNumbers(Double.class, null));
    }

    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        Double value = super.deserialize(parser, context);
        if (value != null && !Double.isFinite(value)) {
            String cause = "the value is " + value + ", which is not a finite number";
            throw JsonMappingException.from(context, cause, new BadInputException(cause));
        }
        return value;
    }
}
