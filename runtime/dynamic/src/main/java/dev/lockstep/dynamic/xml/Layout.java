package dev.lockstep.dynamic.xml;

import dev.lockstep.dynamic.value.ValueLayout;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.stream.Stream;

@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Layout(Class<?> type, Getter[] getters) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return new ValueLayout(type, Stream.of(getters).map(Getter::successor).toList(), null).readResolve();
    }
}
