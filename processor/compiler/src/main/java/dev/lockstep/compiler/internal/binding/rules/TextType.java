package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.value.Scalar;
import java.time.ZoneId;
import java.util.Optional;

/** A scalar, and how it is spelled. */
record TextType(Scalar scalar, Notation notation, Optional<ZoneId> assumedZone) {
    TextType(Scalar scalar, Notation notation) {
        this(scalar, notation, Optional.empty());
    }
}
