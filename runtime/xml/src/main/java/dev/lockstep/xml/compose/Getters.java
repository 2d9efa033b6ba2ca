package dev.lockstep.xml.compose;

import java.util.Map;
import java.util.function.BiFunction;

/** Calls the getters of a bound interface, by the numbers of their fields. */
public record Getters(Class<?> type, BiFunction<Object, Integer, ?> caller) {
    public static final Getters OF_ENTRY = new Getters(
            Map.Entry.class,
            (entry, field) -> field == 0 ? ((Map.Entry<?, ?>) entry).getKey() : ((Map.Entry<?, ?>) entry).getValue());
}
