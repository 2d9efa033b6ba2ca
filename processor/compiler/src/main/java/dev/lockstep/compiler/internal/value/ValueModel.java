package dev.lockstep.compiler.internal.value;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The Java behind some structs, from which values, views and builders are made.
 *
 * @param structs the outermost first, then every one that can be nested in it
 */
public record ValueModel(List<JavaStruct> structs) {
    /** Its type has no type parameters, and is not sealed. The getters are sorted by name. */
    public record JavaStruct(JavaClass type, List<FieldGetter> getters) {
        /** Whether it is the entry of a map, for which the run time has the one class. Its getters are the map's own method. */
        public boolean isEntry() {
            return type.name().equals("java.util.Map.Entry");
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
        List<Integer> ordered = new ArrayList<>();
        for (int struct : field.structs()) {
            int place = 0;
            while (place < ordered.size() && !type(struct).ancestors().contains(type(ordered.get(place)))) {
                place++;
            }
            ordered.add(place, struct);
        }
        return ordered;
    }
}
