package dev.lockstep.dynamic;

import dev.lockstep.MessageCodec;
import dev.lockstep.dynamic.bind.OpenPackage;
import java.lang.invoke.MethodHandles;

/** Loads a message in a running JVM, with no processor. */
public interface DynamicMessage {
    /**
     * A codec that reads and writes as the generated one does. It is costly to make and safe to share: keep it. Its classes
     * are unloaded once it and its values are unreachable.
     *
     * @param type an interface or a record with {@code @Message}, on the class path or in a package that is open
     * @throws InvalidGrammarException if the type or its layout is refused
     * @throws IllegalArgumentException if its package is not open
     */
    static <T> MessageCodec<T> of(Class<T> type) {
        return of(type, OpenPackage.lookupFor(type));
    }

    /**
     * The same for a type in any named module.
     *
     * @param lookup {@code MethodHandles.lookup()}, from a class that can see the type and those that it holds
     */
    static <T> MessageCodec<T> of(Class<T> type, MethodHandles.Lookup lookup) {
        return GrammarCompiler.create().compileMessage(type, lookup);
    }
}
