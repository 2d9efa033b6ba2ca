package dev.lockstep.workbench.message;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.value.JavaValues;
import dev.lockstep.workbench.value.Value;

/** Turns values into those of a codec, and back. */
interface Translator<T> {
    T object(Value message);

    Value value(T message);

    /** For the user's Java types. */
    static <T> Translator<T> of(Layout layout, Class<T> type) {
        JavaValues values = new JavaValues(layout.structs(), type.getClassLoader());
        return new Translator<>() {
            @Override
            public T object(Value message) {
                return type.cast(values.object(message));
            }

            @Override
            public Value value(T message) {
                return values.value(message, new ItemType.Nested(0));
            }
        };
    }
}
