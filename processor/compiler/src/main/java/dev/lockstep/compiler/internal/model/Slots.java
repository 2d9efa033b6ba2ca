package dev.lockstep.compiler.internal.model;

/** An array that the compiler keeps for itself: for the rule calls in progress, or the bytes that a lookahead holds. */
public record Slots(String name, Storage.Int element, int size) {}
