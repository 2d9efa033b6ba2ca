package dev.lockstep.dynamic;

import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * A compiled grammar: an immutable, thread-safe factory of parsers. Its classes are unloaded once it, its handles, its
 * factories and its parsers are all unreachable.
 *
 * <p>Each method that resolves an output throws {@link IllegalArgumentException} if there is none of the name, or if the
 * Java type cannot hold all its values.
 */
public interface DynamicGrammar {
    /** What messages call the grammar: its file, its interface, or the name that came with its text. */
    String name();

    /** The compiler's warnings. */
    List<GrammarMessage> warnings();

    /** A handle for each output, as declared. An integer has an {@code OfLong}, and an enum an {@code OfEnum<String>}. */
    List<OutputHandle> outputs();

    /** A handle for each input, in the same way. It reads what {@link DynamicParser#setInput} has set. */
    List<OutputHandle> inputs();

    /** The names of all hooks, pausable or not. */
    List<String> hooks();

    /** The names of the hooks that are declared {@code pausable}. */
    List<String> pausableHooks();

    /** The names of the spans. */
    List<String> spans();

    List<String> finishCodes();

    List<String> yieldCodes();

    OutputHandle.OfBoolean booleanOutput(String name);

    /** For an integer whose every value an {@code int} holds. */
    OutputHandle.OfInt intOutput(String name);

    /** For any integer. */
    OutputHandle.OfLong longOutput(String name);

    /** For a {@code float}. */
    OutputHandle.OfFloat floatOutput(String name);

    /** For a {@code double} or a {@code float}. */
    OutputHandle.OfDouble doubleOutput(String name);

    /** For a string or a raw output. */
    OutputHandle.OfBytes bytesOutput(String name);

    /** Gives the name of the value. */
    OutputHandle.OfEnum<String> enumOutput(String name);

    /** Gives the constant that has the name of the value. The Java enum may have others too, in any order. */
    <E extends Enum<E>> OutputHandle.OfEnum<E> enumOutput(String name, Class<E> type);

    /** A parser whose hooks and spans, if it has any, do nothing. */
    DynamicParser newParser();

    /** A parser that tells a listener of every hook and span, beginning with any that come before the input. */
    DynamicParser newParser(ParserListener listener);

    /**
     * Binds each hook and span to the method of a class that has its name, or that names it in {@link OnHook}. The method
     * may be inherited, private or static. Each parameter is the parser, a span's {@code Piece}, or the output that has its
     * name or that {@link FromOutput} names. Calls are direct, and allocate nothing.
     *
     * @param lookup {@code MethodHandles.lookup()}, from the class's own module
     * @throws IllegalArgumentException with all that is wrong and what would fit, if a method is missing or does not fit
     */
    <U> ParserFactory<U> bind(Class<U> userType, MethodHandles.Lookup lookup);

    /**
     * Binds the hooks of a grammar that was compiled for an interface to an implementation of its {@code @Hooks}
     * interface, as the constructor of a generated parser does. The user object may then be null.
     *
     * @throws IllegalArgumentException if the hooks are not of that interface, or do not take that type of user object
     */
    <U> ParserFactory<U> bindHooks(Object hooks, Class<U> userType);
}
