package dev.lockstep.xml.compose;

import java.util.function.BiFunction;

/** Calls the getters of a bound interface, by the numbers of their fields. */
public record Getters(Class<?> type, BiFunction<Object, Integer, ?> caller) {}
