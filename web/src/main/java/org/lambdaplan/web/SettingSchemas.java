package org.lambdaplan.web;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.CompoundKinds;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.SettingKind;
import org.lambdaplan.model.settings.SettingTable;
import org.lambdaplan.model.settings.SingleKinds;

/** The schemas of settings, with help, range and default as they are declared. Enums and objects join {@code named}. */
record SettingSchemas(Components named) {
    /** Replaces what the scanner made of a record that holds settings. */
    void describe(Class<?> holder) {
        try {
            named.addSchema(holder.getSimpleName(), object((SettingTable)
                    holder.getField("TABLE").get(null)));
        } catch (ReflectiveOperationException noTable) {
            throw new IllegalStateException(holder + " must name its settings in a public constant TABLE", noTable);
        }
    }

    Schema object(SettingTable table) {
        Schema object = typed(SchemaType.OBJECT);
        for (Setting<?> setting : table.settings()) {
            object.addProperty(setting.name(), property(setting));
            if (setting.presence() == Setting.Presence.REQUIRED
                    || (setting.presence() == Setting.Presence.ALWAYS_STORED && setting.defaultValue() != null)) {
                object.addRequired(setting.name());
            }
        }
        return object;
    }

    private <T> Schema property(Setting<T> setting) {
        Schema schema = of(setting.kind());
        T usual = setting.defaultValue();
        if (usual != null) {
            schema.setDefaultValue(setting.kind().write(usual));
        } else if (setting.presence() != Setting.Presence.REQUIRED) {
            schema = orNull(schema);
        }
        return schema.description(setting.help());
    }

    private Schema of(SettingKind<?> kind) {
        if (kind instanceof SingleKinds.Switch) {
            return typed(SchemaType.BOOLEAN);
        } else if (kind instanceof SingleKinds.Decimal range) {
            return within(typed(SchemaType.NUMBER).format("double"), range.least(), range.most());
        } else if (kind instanceof SingleKinds.Whole range) {
            return within(typed(SchemaType.INTEGER).format("int32"), range.least(), range.most());
        } else if (kind instanceof SingleKinds.Seed) {
            return typed(SchemaType.INTEGER).format("int64");
        } else if (kind instanceof SingleKinds.Name) {
            return typed(SchemaType.STRING);
        } else if (kind instanceof SingleKinds.Choice<?> choice) {
            return reference(choice.type(), typed(SchemaType.STRING).enumeration(new ArrayList<>(choice.codes())));
        } else if (kind instanceof CompoundKinds.ListOf<?> list) {
            return typed(SchemaType.ARRAY).items(of(list.item()));
        } else if (kind instanceof CompoundKinds.MapOf<?> map) {
            return typed(SchemaType.OBJECT).additionalPropertiesSchema(of(map.value()));
        }
        CompoundKinds.ObjectOf<?> object = (CompoundKinds.ObjectOf<?>) kind;
        // A class's name stands for all its fields, so a setting that has only some of them is spelled out in place.
        boolean hasAll = !object.type().isRecord()
                || object.fields().settings().size() >= object.type().getRecordComponents().length;
        return hasAll ? reference(object.type(), object(object.fields())) : object(object.fields());
    }

    static Schema orNull(Schema property) {
        return property.getRef() == null
                ? property.addType(SchemaType.NULL)
                : OASFactory.createSchema().anyOf(List.of(property, typed(SchemaType.NULL)));
    }

    private Schema reference(Class<?> type, Schema schema) {
        named.addSchema(type.getSimpleName(), schema);
        return OASFactory.createSchema().ref(type.getSimpleName());
    }

    private static Schema within(Schema number, double least, double most) {
        return number.minimum(new BigDecimal(Numbers.plain(least))).maximum(new BigDecimal(Numbers.plain(most)));
    }

    private static Schema typed(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
