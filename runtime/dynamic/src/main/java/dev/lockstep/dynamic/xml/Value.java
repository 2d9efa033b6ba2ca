package dev.lockstep.dynamic.xml;

import dev.lockstep.dynamic.value.ValueHandler;
import dev.lockstep.dynamic.value.ValueLayout;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Value(ValueLayout layout, @Nullable Object[] fields) implements Serializable {
    private Object readResolve() {
        return new ValueHandler(layout, fields);
    }
}
