package dev.lockstep.dynamic.bytecode;

import java.lang.constant.ClassDesc;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.ConstantDynamic;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * The objects that a hidden class sees as constants: its tables, and the handles of its hooks. The JIT treats them as it
 * would static final fields, so a call through one of the handles is a direct call.
 *
 * <p>The class looks at each only on first use. That lets a hook's handle be made from the class's own getters.
 */
final class ClassData {
    private static final Handle CLASS_DATA_AT = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(MethodHandles.class),
            "classDataAt",
            MethodType.methodType(Object.class, MethodHandles.Lookup.class, String.class, Class.class, int.class)
                    .descriptorString(),
            false);

    private final Map<Object, Integer> slots = new HashMap<>();
    private final List<Object> values = new ArrayList<>();

    /** For another class of the same bytes. Arrays are shared, as no class writes to them. */
    ClassData copy() {
        ClassData copy = new ClassData();
        copy.slots.putAll(slots);
        copy.values.addAll(values);
        return copy;
    }

    /** What to load for a key. Until {@link #put} says otherwise, the value is the key. */
    ConstantDynamic reference(Object key, ClassDesc type) {
        return new ConstantDynamic("_", type.descriptorString(), CLASS_DATA_AT, slot(key));
    }

    void put(Object key, Object value) {
        values.set(slot(key), value);
    }

    /** The argument for {@code defineHiddenClassWithClassData}. */
    List<Object> classData() {
        return values;
    }

    private int slot(Object key) {
        return slots.computeIfAbsent(key, fresh -> {
            values.add(fresh);
            return values.size() - 1;
        });
    }
}
