package dev.lockstep.compiler.internal.codec;

/** What can be passed to a routine. */
public sealed interface Argument permits Operand, Place.Handle {}
