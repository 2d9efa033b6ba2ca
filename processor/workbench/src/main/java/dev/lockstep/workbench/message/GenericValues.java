package dev.lockstep.workbench.message;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.MessageValue;
import dev.lockstep.workbench.value.JavaValues;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Turns the oracle's values into generic ones, and back, through the calls that a user has. */
record GenericValues(Layout layout, DynamicMessage loaded) implements Translator<MessageValue> {
    @Override
    public MessageValue object(Value message) {
        Value.Fields struct = (Value.Fields) message;
        MessageValue.Builder builder =
                loaded.type(layout.body(struct.struct()).name()).builder();
        for (Field field : layout.structs().get(struct.struct()).fields()) {
            Optional.ofNullable(struct.fields().get(field.name()))
                    .ifPresent(content ->
                            builder.set(field.name(), item(content, field.item().innermost())));
        }
        return builder.build();
    }

    private Object item(Value value, ItemType type) {
        if (value instanceof Value.Items list) {
            return list.items().stream().map(each -> item(each, type)).toList();
        } else if (value instanceof Value.Whole whole) {
            if (type instanceof Scalar.Enumeration enumeration) {
                return enumeration.constants().get(whole.number().intValue());
            }
            return type == Scalar.Plain.BOOLEAN ? (Object) (whole.number().signum() != 0) : whole.number();
        } else if (value instanceof Value.Data data) {
            return type == Scalar.Plain.STRING ? JavaValues.text(data.bytes()) : Octets.array(data.bytes());
        } else if (value instanceof Value.Float32 single) {
            return single.number();
        } else if (value instanceof Value.Float64 real) {
            return real.number();
        }
        return value instanceof Value.Decimal exact ? exact.number() : object(value);
    }

    @Override
    public Value value(MessageValue message) {
        int index = layout.bodies().stream()
                .map(Layout.Body::name)
                .toList()
                .indexOf(message.type().name());
        Value.Fields struct = new Value.Fields(index);
        for (Field field : layout.structs().get(index).fields()) {
            message.find(field.name())
                    .ifPresent(content -> struct.fields()
                            .put(field.name(), value(content, field.item().innermost())));
        }
        return struct;
    }

    private Value value(Object item, ItemType type) {
        if (item instanceof List<?> items) {
            return new Value.Items(items.stream().map(each -> value(each, type)).toList());
        } else if (type instanceof Scalar.Enumeration enumeration) {
            return Value.Whole.of(enumeration.constants().indexOf((String) item));
        } else if (type instanceof Scalar.Integral) {
            return new Value.Whole(new BigInteger(item.toString()));
        }
        return item instanceof MessageValue nested ? value(nested) : JavaValues.scalar(item, type);
    }
}
