package dev.lockstep.dynamic.message;

import dev.lockstep.MessageCodec;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.jvm.JvmCodec;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.RoutinesClass;
import dev.lockstep.dynamic.value.StructClasses;
import dev.lockstep.generated.Blueprint;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes the codec of an annotated type. Its classes lie in the type's package, and so call getters as source would. */
public final class TypedCodec {
    private TypedCodec() {}

    @SuppressWarnings("unchecked") // The copier of a type gives that type.
    public static <T> MessageCodec<T> of(Class<T> type, MethodHandles.Lookup lookup, Messages.Declared declared) {
        HeapEstimate.check(declared.layout());
        ValueModel values = declared.values();
        JvmCodec lowered = JvmCodec.of(Messages.lower(declared.layout(), Codec.Shape.FAST), values);
        List<Class<?>> needed = new ArrayList<>(List.of(Blueprint.class));
        lowered.classes().values().forEach(named -> needed.add((Class<?>) named.origin()));
        MethodHandles.Lookup host = Access.host(lookup, type, needed);
        try {
            StructClasses classes = new StructClasses(host, values);
            Blueprint blueprint = RoutinesClass.define(host, lowered, Map.of());
            lowered.enums().forEach(each -> blueprint.constants(((Class<?>) each.origin()).getEnumConstants()));
            for (int struct = 0; struct < values.structs().size(); struct++) {
                blueprint.struct(classes.viewMaker(struct), lowered.shapes().get(struct));
            }
            return blueprint.codec(type, (UnaryOperator<T>) classes.copier(0), lowered.sites());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The lookup " + lookup + " cannot reach all of " + type.getName() + ". " + Access.remedy(type), e);
        }
    }
}
