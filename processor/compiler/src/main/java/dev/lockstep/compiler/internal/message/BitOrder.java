package dev.lockstep.compiler.internal.message;

/** Which bit of a byte comes first, and so which bit of a field. */
public enum BitOrder {
    HIGHEST_FIRST,
    LOWEST_FIRST
}
