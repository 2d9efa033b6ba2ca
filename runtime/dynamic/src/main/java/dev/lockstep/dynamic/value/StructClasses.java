package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.dynamic.bytecode.LateFunction;
import dev.lockstep.generated.Slots;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The classes that a generated class has for the interfaces and records of a model, as hidden classes. */
public final class StructClasses {
    private final ValueModel model;
    private final Map<JavaClass, LateFunction> copiers = new HashMap<>();
    private final Map<JavaClass, Function<Slots, ?>> viewMakers = new HashMap<>();

    /** The host's package must be able to name every type of the model. */
    public StructClasses(MethodHandles.Lookup host, ValueModel model) throws ReflectiveOperationException {
        this.model = model;
        Copiers fields = new Copiers(model, this::copier);
        for (int struct : model.distinct()) {
            Class<?> type = (Class<?>) model.type(struct).origin();
            List<FieldGetter> getters = model.structs().get(struct).getters();
            if (type.isRecord()) {
                RecordMakers makers = RecordMakers.define(host, type, getters, fields);
                late(struct).bind(makers.copier());
                viewMakers.put(model.type(struct), new LateFunction().bind(makers.fromSlots())::apply);
            } else {
                late(struct).bind(ValueClass.define(host, type, getters, fields));
                viewMakers.put(model.type(struct), ViewClass.define(host, type, getters, copier(struct)));
            }
        }
    }

    /** Makes an immutable value with the content of any implementation. */
    public UnaryOperator<Object> copier(int struct) {
        return late(struct).function();
    }

    /** As {@link #copier}, for the model's outermost type. */
    public UnaryOperator<Object> outermostCopier() {
        return model.choice().isPresent() ? new Copiers(model, this::copier).ofChoice(model.outermost()) : copier(0);
    }

    /** Gives slots their view, or for a record makes one of them. */
    public Function<Slots, ?> viewMaker(int struct) {
        return Objects.requireNonNull(viewMakers.get(model.type(struct)));
    }

    /** A handle for each getter of any implementation, which takes and gives an {@code Object}. */
    public static List<MethodHandle> getters(MethodHandles.Lookup host, Class<?> type, List<FieldGetter> getters)
            throws IllegalAccessException {
        return ValueClass.handles(host, type, getters);
    }

    private LateFunction late(int struct) {
        return copiers.computeIfAbsent(model.type(struct), unused -> new LateFunction());
    }
}
