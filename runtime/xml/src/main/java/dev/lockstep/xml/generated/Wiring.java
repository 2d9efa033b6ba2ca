package dev.lockstep.xml.generated;

import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlConverter;
import dev.lockstep.xml.bind.Binder;
import dev.lockstep.xml.bind.JavaTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Joins the model of a binding to the Java types that it names, so that the binder needs no reflection. */
public final class Wiring {
    private final Map<String, Function<Slots, ?>> views = new HashMap<>();
    private final Map<String, List<Enum<?>>> constants = new HashMap<>();
    private final Map<String, XmlConverter<?>> converters = new HashMap<>();

    public Wiring() {}

    /** How to make an implementation of a bound interface that reads from slots. */
    public Wiring view(String type, Function<Slots, ?> constructor) {
        views.put(type, constructor);
        return this;
    }

    /** All the constants of an enum, in any order. */
    public Wiring constants(String type, Enum<?>[] values) {
        constants.put(type, List.of(values));
        return this;
    }

    public Wiring converter(String type, XmlConverter<?> converter) {
        converters.put(type, converter);
        return this;
    }

    /**
     * Makes the binder.
     *
     * @param copier makes a value of a view
     * @param model the text that the compiler printed, in pieces
     */
    public <T> XmlBinder<T> binder(Class<T> type, UnaryOperator<T> copier, String... model) {
        return Binder.of(type, copier, String.join("", model), new JavaTypes(views, constants, converters));
    }
}
