package dev.lockstep.processor.value;

import com.palantir.javapoet.ClassName;

/** The run-time types that values name. The processor does not depend on them. */
final class CoreTypes {
    static final ClassName BYTES = ClassName.get("dev.lockstep", "Bytes");
    static final ClassName SLOTS = ClassName.get("dev.lockstep.generated", "Slots");
    static final ClassName VALUES = SLOTS.peerClass("Values");
    static final ClassName DRAFT = SLOTS.peerClass("Draft");

    private CoreTypes() {}
}
