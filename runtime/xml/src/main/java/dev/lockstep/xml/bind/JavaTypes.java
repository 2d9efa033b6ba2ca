package dev.lockstep.xml.bind;

import dev.lockstep.generated.EntryView;
import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlConverter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The user's types, by the names that a model has for them. */
public record JavaTypes(
        Map<String, Function<Slots, ?>> views,
        Map<String, List<Enum<?>>> constants,
        Map<String, XmlConverter<?>> converters) {

    /** The name that a model has for the entry of a map. */
    public static final String ENTRY_TYPE = "java.util.Map.Entry";

    static final Function<Slots, ?> ENTRY = EntryView::new;

    Function<Slots, ?> view(String type) {
        return type.equals(ENTRY_TYPE) ? ENTRY : known(views, type);
    }

    Enum<?> constant(String type, String name) {
        return known(constants, type).stream()
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> stale(type + "." + name));
    }

    XmlConverter<?> converter(String type) {
        return known(converters, type);
    }

    private static <V> V known(Map<String, V> byType, String type) {
        V found = byType.get(type);
        if (found == null) {
            throw stale(type);
        }
        return found;
    }

    private static IllegalStateException stale(String name) {
        return new IllegalStateException("A binding refers to " + name + ", which is missing; compile it again.");
    }
}
