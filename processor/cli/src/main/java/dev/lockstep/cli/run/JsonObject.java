package dev.lockstep.cli.run;

import dev.lockstep.cli.io.Json;
import org.jspecify.annotations.Nullable;

/** One JSON object, on one line. */
final class JsonObject {
    private final StringBuilder members = new StringBuilder();

    JsonObject string(String key, @Nullable String value) {
        if (value == null) {
            return literal(key, "null");
        }
        key(key);
        Json.quote(value, members);
        return this;
    }

    /** The value's own text must be JSON: a number, a boolean or another object. */
    JsonObject literal(String key, Object value) {
        key(key);
        members.append(value);
        return this;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    private void key(String key) {
        members.append(isEmpty() ? "" : ", ");
        Json.quote(key, members);
        members.append(": ");
    }

    @Override
    public String toString() {
        return "{" + members + "}";
    }
}
