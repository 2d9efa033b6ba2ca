package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.List;

/**
 * One bound interface, as it applies to an element.
 *
 * @param javaType its canonical name. One interface gives two shapes if it inherits two namespaces
 * @param fields sorted by name, which serialised values and the members of C structs rely on
 * @param writeOrder indexes of the fields, in the order their elements and attributes are written
 * @param strict whether a child element that nothing binds is an error
 */
public record Shape(
        String javaType, List<Field> fields, List<Integer> writeOrder, boolean strict, Automaton automaton) {
    /** Throws {@link Automaton.TooLarge}. */
    public static Shape of(String javaType, List<Field> fields, List<Integer> writeOrder, boolean strict) {
        List<Automaton.Goal> goals = new ArrayList<>();
        for (int field = 0; field < fields.size(); field++) {
            List<Field.Source> sources = fields.get(field).sources();
            for (int source = 0; source < sources.size(); source++) {
                goals.add(new Automaton.Goal(field, source, sources.get(source).route()));
            }
        }
        return new Shape(javaType, fields, writeOrder, strict, Automaton.of(goals));
    }
}
