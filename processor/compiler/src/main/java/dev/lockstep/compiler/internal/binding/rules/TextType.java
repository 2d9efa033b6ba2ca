package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.value.Scalar;

/** A scalar, and how it is spelled. */
record TextType(Scalar scalar, Notation notation) {}
