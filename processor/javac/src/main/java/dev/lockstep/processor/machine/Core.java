package dev.lockstep.processor.machine;

import com.palantir.javapoet.ClassName;

/** The classes of {@code lockstep-core} that generated code calls. The processor itself does not depend on them. */
final class Core {
    private static final String PACKAGE = "dev.lockstep.generated";

    static final ClassName ARITHMETIC = ClassName.get(PACKAGE, "Arithmetic");
    static final ClassName BUFFER = ClassName.get(PACKAGE, "Buffer");
    static final ClassName KEYWORDS = ClassName.get(PACKAGE, "Keywords");
    static final ClassName TABLES = ClassName.get(PACKAGE, "Tables");
    static final ClassName WORDS = ClassName.get(PACKAGE, "Words");
    static final ClassName FAILURE_KIND = ClassName.get("dev.lockstep", "Failure", "Kind");

    private Core() {}
}
