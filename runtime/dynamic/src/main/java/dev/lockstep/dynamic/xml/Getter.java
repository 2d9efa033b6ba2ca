package dev.lockstep.dynamic.xml;

import dev.lockstep.dynamic.value.StoredField;
import java.io.Serializable;

record Getter(String name, String type, Holder holder) implements Serializable {
    enum Holder {
        NONE,
        OPTIONAL,
        OPTIONAL_INT,
        OPTIONAL_LONG,
        OPTIONAL_DOUBLE,
        LIST
    }

    StoredField successor() {
        return new StoredField(name, type, StoredField.Holder.valueOf(holder.name()));
    }
}
