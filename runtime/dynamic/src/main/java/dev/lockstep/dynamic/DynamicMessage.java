package dev.lockstep.dynamic;

import dev.lockstep.MessageCodec;
import dev.lockstep.dynamic.bind.OpenPackage;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * A message that was loaded in a running JVM. For an annotated type, {@link #of} gives the codec. An instance is what
 * {@link GrammarCompiler#compileMessage(String, String)} makes of text alone, whose messages are {@link MessageValue}s.
 *
 * <p>It is immutable and thread-safe. Its classes are unloaded once it, its codecs and their parsers are unreachable.
 */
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

    /** What errors call its text: the file, or the name that came with it. */
    String name();

    /** The outermost type, which the codec reads and writes. */
    MessageType type();

    /** That or a nested one. Throws {@link IllegalArgumentException} if none has the name. */
    MessageType type(String name);

    /** The names that {@link MessageCodec#withInput} takes. */
    List<String> inputs();

    /** It also writes the values of another version of the message, if their fields fit this one by name. */
    MessageCodec<MessageValue> codec();
}
