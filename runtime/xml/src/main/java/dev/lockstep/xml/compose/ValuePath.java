package dev.lockstep.xml.compose;

import org.jspecify.annotations.Nullable;

/** The way from a record to a value, such as {@code Node[3].tags[0].key}. A negative index is not shown. */
record ValuePath(@Nullable ValuePath parent, String name, long index) {
    ValuePath to(String getter) {
        return new ValuePath(this, getter, -1);
    }

    IllegalArgumentException refuse(String reason) {
        return refuse(reason, null);
    }

    IllegalArgumentException refuse(String reason, @Nullable Throwable cause) {
        return new IllegalArgumentException("Cannot write " + this + ": " + reason, cause);
    }

    @Override
    public String toString() {
        return (parent == null ? "" : parent + ".") + name + (index < 0 ? "" : "[" + index + "]");
    }
}
