package dev.lockstep.compiler.internal.binding;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A checked binding.
 *
 * @param shapes one for each kind of record, in that order, and then every one that can be nested in those
 * @param contexts what the shapes take from their ancestors
 * @param prefixes by namespace, for writing
 * @param unwritable why the binding cannot be written back, if it cannot
 */
public record XmlBinding(
        Records records,
        List<Shape> shapes,
        List<Context> contexts,
        Map<String, String> prefixes,
        Optional<String> unwritable) {

    /** With one kind of record. Throws {@link Automaton.TooLarge}. */
    public static XmlBinding of(
            Route records, List<Shape> shapes, Map<String, String> prefixes, Optional<String> unwritable) {
        return new XmlBinding(Records.of(records), shapes, List.of(), prefixes, unwritable);
    }
}
