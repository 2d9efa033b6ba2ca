package dev.lockstep.processor.binding;

import com.palantir.javapoet.ClassName;

/** The run-time types that generated code names. The processor does not depend on them. */
final class Library {
    static final ClassName BYTES = ClassName.get("dev.lockstep", "Bytes");
    static final ClassName BINDER = ClassName.get("dev.lockstep.xml", "XmlBinder");
    static final ClassName INPUT = BINDER.peerClass("XmlInput");
    static final ClassName OPTIONS = BINDER.peerClass("XmlOptions");
    static final ClassName HANDLER = BINDER.peerClass("BadRecordHandler");
    static final ClassName PARSER = BINDER.peerClass("XmlRecordParser");
    static final ClassName SLOTS = ClassName.get("dev.lockstep.generated", "Slots");
    static final ClassName WIRING = ClassName.get("dev.lockstep.xml.generated", "Wiring");
    static final ClassName VALUES = WIRING.peerClass("Values");

    private Library() {}
}
