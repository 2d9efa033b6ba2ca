package dev.lockstep.xml.generated;

import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlConverter;
import dev.lockstep.xml.bind.Binder;
import dev.lockstep.xml.bind.JavaTypes;
import dev.lockstep.xml.bind.Model;
import dev.lockstep.xml.bind.ModelLines;
import dev.lockstep.xml.bind.ModelParser;
import dev.lockstep.xml.bind.RecordMaker;
import dev.lockstep.xml.compose.DocumentWriter;
import dev.lockstep.xml.compose.Getters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Joins the model of a binding to the Java types that it names, so that the binder needs no reflection. */
public final class Wiring {
    private final Map<String, Function<Slots, ?>> views = new HashMap<>();
    private final Map<String, List<Enum<?>>> constants = new HashMap<>();
    private final Map<String, XmlConverter<?>> converters = new HashMap<>();
    private final Map<String, Getters> getters = new HashMap<>();

    public Wiring() {
        getters.put(JavaTypes.ENTRY_TYPE, Getters.OF_ENTRY);
    }

    /** How to make an implementation of a bound interface that reads from slots. */
    public Wiring view(String type, Function<Slots, ?> constructor) {
        views.put(type, constructor);
        return this;
    }

    /** How to make a user's record of what slots hold. */
    public Wiring record(String type, Function<Slots, ?> constructor) {
        return view(type, new RecordMaker(constructor));
    }

    /** How to call the getters of a bound interface by number. Only a binding that can be written needs them. */
    public <T> Wiring getters(String name, Class<T> type, BiFunction<T, Integer, ?> caller) {
        getters.put(name, new Getters(type, (owner, field) -> caller.apply(type.cast(owner), field)));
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
     * @param text what the compiler printed, in pieces
     */
    public <T> XmlBinder<T> binder(Class<T> type, UnaryOperator<T> copier, String... text) {
        ModelLines lines = new ModelLines(String.join("", text));
        Model model = ModelParser.parse(lines, new JavaTypes(views, constants, converters));
        return Binder.of(type, copier, model, new DocumentWriter(lines, model, getters));
    }

    /** For a builder. Throws {@link IllegalArgumentException} if a converter refuses the default. */
    public static Object defaultOf(XmlBinder<?> binder, int shape, int field) {
        return ((Binder<?>) binder).model().fields(shape)[field].defaultValue();
    }
}
