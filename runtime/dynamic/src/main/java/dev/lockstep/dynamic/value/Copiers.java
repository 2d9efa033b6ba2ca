package dev.lockstep.dynamic.value;

import dev.lockstep.Bytes;
import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.generated.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Composes the functions that make what a getter returns safe to keep. */
record Copiers(ValueModel model, IntFunction<UnaryOperator<Object>> ofStruct) {
    /** For a getter of any implementation. It refuses null. */
    UnaryOperator<Object> ofAnything(FieldGetter getter) {
        String name = getter.field().name();
        UnaryOperator<Object> copier = ofResult(getter, false).orElse(UnaryOperator.identity());
        return result -> copier.apply(Values.required(result, name));
    }

    /** For what comes straight from slots, whose arrays and records are new already. Empty if that needs no copy. */
    Optional<UnaryOperator<Object>> ofSlots(FieldGetter getter) {
        return ofResult(getter, true);
    }

    private Optional<UnaryOperator<Object>> ofResult(FieldGetter getter, boolean isFromSlots) {
        if (getter.isMap()) {
            UnaryOperator<Object> each =
                    ofItem(getter.field().item(), getter, isFromSlots).orElse(UnaryOperator.identity());
            return Optional.of(entries -> Values.copyEntries(map(entries), each));
        }
        Optional<UnaryOperator<Object>> copier = ofItem(getter.field().content(), getter, isFromSlots);
        return getter.field().count() == Field.Count.OPTIONAL
                ? copier.map(each -> optional -> ((Optional<?>) optional).map(each))
                : copier;
    }

    private Optional<UnaryOperator<Object>> ofItem(ItemType item, FieldGetter getter, boolean isFromSlots) {
        if (item instanceof ItemType.ListOf list) {
            return Optional.of(ofItem(list.item(), getter, isFromSlots)
                    .<UnaryOperator<Object>>map(each -> items -> Values.copyEach(Copiers.<Object>list(items), each))
                    .orElseGet(() -> ofPlainList(getter.item())));
        } else if (item == Scalar.Binary.BYTE_ARRAY) {
            return isFromSlots ? Optional.empty() : Optional.of(array -> ((byte[]) array).clone());
        } else if (item instanceof Scalar) {
            return getter.item().is(Bytes.class.getName())
                    ? Optional.of(bytes -> ((Bytes) bytes).copy())
                    : Optional.empty();
        }
        List<Integer> structs = model.inTestOrder(getter.field());
        if (isFromSlots && structs.stream().allMatch(struct -> classOf(struct).isRecord())) {
            return Optional.empty();
        }
        return Optional.of(
                item instanceof ItemType.Nested nested ? ofStruct.apply(nested.struct()) : ofChoice(structs));
    }

    private static UnaryOperator<Object> ofPlainList(JavaType item) {
        return switch (item.name()) {
            case "int" -> items -> IntList.copyOf(list(items));
            case "long" -> items -> LongList.copyOf(list(items));
            case "float" -> items -> FloatList.copyOf(list(items));
            case "double" -> items -> DoubleList.copyOf(list(items));
            default -> items -> List.copyOf(list(items));
        };
    }

    UnaryOperator<Object> ofChoice(List<Integer> structs) {
        Class<?>[] types = structs.stream().map(this::classOf).toArray(Class<?>[]::new);
        List<UnaryOperator<Object>> copiers =
                structs.stream().map(ofStruct::apply).toList();
        return item -> {
            for (int i = 0; i < types.length; i++) {
                if (types[i].isInstance(item)) {
                    return copiers.get(i).apply(item);
                }
            }
            throw new IllegalArgumentException("Not a bound subtype: " + item);
        };
    }

    @SuppressWarnings("unchecked") // The copier was composed for the getter's own type.
    static Map<String, Object> map(Object entries) {
        return (Map<String, Object>) entries;
    }

    private Class<?> classOf(int struct) {
        return (Class<?>) model.type(struct).origin();
    }

    @SuppressWarnings("unchecked") // The copier was composed for the getter's own type.
    private static <V> List<V> list(Object items) {
        return (List<V>) items;
    }
}
