package org.lambdaplan.messaging;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses a record that lacks a field not marked {@code @Nullable}, so that no consumer trips over it later. */
final class RequiredFields extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
        return bean.getBeanClass().isRecord() ? new Checking(deserializer) : deserializer;
    }

    private static final class Checking extends DelegatingDeserializer {
        private static final long serialVersionUID = 1L;

        private final transient List<Method> required;

        Checking(JsonDeserializer<?> delegate) {
            super(delegate);
            required = Arrays.stream(delegate.handledType().getRecordComponents())
                    .filter(field -> !field.getType().isPrimitive())
                    .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
                    .map(RecordComponent::getAccessor)
                    .toList();
            required.forEach(accessor -> accessor.setAccessible(true));
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
            return new Checking(delegate);
        }

        @Override
        public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
            return new Checking(_delegatee.unwrappingDeserializer(names));
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            Object record = super.deserialize(parser, context);
            for (Method accessor : required) {
                if (lacks(record, accessor)) {
                    throw JsonMappingException.from(parser, "'" + accessor.getName() + "' is missing");
                }
            }
            return record;
        }

        private static boolean lacks(Object record, Method accessor) {
            try {
                Object value = accessor.invoke(record);
                return value == null
                        || (value instanceof List<?> items && items.stream().anyMatch(Objects::isNull));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
