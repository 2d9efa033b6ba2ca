package dev.lockstep.compiler.internal.value;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The Java behind some structs, from which values, views and builders are made.
 *
 * @param structs the outermost first, then every one that can be nested in it
 * @param choice if the outermost type is a sealed interface. Its alternatives are then the first structs
 */
public record ValueModel(List<JavaStruct> structs, Optional<Choice> choice) {
    /** A sealed interface, and how many alternatives it has. */
    public record Choice(JavaClass type, int size) {}

    public ValueModel(List<JavaStruct> structs) {
        this(structs, Optional.empty());
    }

    /** The outermost type. */
    public JavaClass root() {
        return choice.map(Choice::type).orElseGet(() -> type(0));
    }

    /** The structs that a value of the outermost type may be, in the order to test its class in. */
    public List<Integer> outermost() {
        return inTestOrder(
                IntStream.range(0, choice.map(Choice::size).orElse(1)).boxed().toList());
    }

    /** Its type has no type parameters, and is not sealed. The getters are sorted by name. */
    public record JavaStruct(JavaClass type, List<FieldGetter> getters) {
        /** Whether it is the entry of a map, for which the run time has the one class. Its getters are the map's own method. */
        public boolean isEntry() {
            return type.name().equals(Struct.ENTRY);
        }
    }

    public JavaClass type(int struct) {
        return structs.get(struct).type();
    }

    /** The first struct of each of the user's types. The others of that type share its classes. */
    public List<Integer> distinct() {
        Set<JavaClass> seen = new HashSet<>();
        return IntStream.range(0, structs.size())
                .filter(struct -> !structs.get(struct).isEntry() && seen.add(type(struct)))
                .boxed()
                .toList();
    }

    /** The structs of a field, each before any that it extends, which is the order to test an item's class in. */
    public List<Integer> inTestOrder(Field field) {
        return inTestOrder(field.structs());
    }

    private List<Integer> inTestOrder(List<Integer> alternatives) {
        List<Integer> ordered = new ArrayList<>();
        for (int struct : alternatives) {
            int place = 0;
            while (place < ordered.size() && !type(struct).ancestors().contains(type(ordered.get(place)))) {
                place++;
            }
            ordered.add(place, struct);
        }
        return ordered;
    }
}
