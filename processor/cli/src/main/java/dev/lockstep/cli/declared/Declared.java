package dev.lockstep.cli.declared;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a file declares, once it has been checked. */
public sealed interface Declared {
    /** Empty for a grammar file. */
    Optional<JavaType> type();

    /**
     * The annotated type.
     *
     * @param sources the files that javac was given
     * @param sourcePath where it found the rest
     */
    record JavaType(
            String binaryName, String simpleName, Optional<EmitC> emitC, List<Path> sources, List<Path> sourcePath) {}

    record Grammar(Program program, Optional<JavaType> type) implements Declared {}

    record Message(Layout layout, Optional<JavaType> type) implements Declared {}

    record Binding(XmlBinding binding, Optional<JavaType> type) implements Declared {}
}
