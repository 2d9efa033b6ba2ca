package dev.lockstep.cli.bind.model;

/** The type of a component, less any {@code Optional} or {@code List} around it. */
public sealed interface Item permits Scalar, Declaration {}
