package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.dynamic.bytecode.HiddenClass;
import dev.lockstep.generated.Slots;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** The two ways to call the canonical constructor of a user's record: with what slots hold, and with another's content. */
record RecordMakers(MethodHandle fromSlots, MethodHandle copier) {
    static RecordMakers define(MethodHandles.Lookup host, Class<?> type, List<FieldGetter> getters, Copiers copiers)
            throws ReflectiveOperationException {
        HiddenClass makers = new HiddenClass(host, type.getSimpleName() + "Makers", Object.class);
        Arguments arguments = new Arguments(makers, copiers);
        MethodType fromSlots = MethodType.methodType(Object.class, Slots.class);
        makers.method(
                Opcodes.ACC_STATIC,
                "make",
                fromSlots.descriptorString(),
                code -> construct(code, type, getters, i -> arguments.pushFromSlots(code, i, getters.get(i))));
        makers.method(
                Opcodes.ACC_STATIC,
                "copyOf",
                Arguments.ERASED,
                code -> construct(code, type, getters, i -> arguments.pushFromGetter(code, 0, type, getters.get(i))));
        MethodHandles.Lookup inside = makers.define();
        return new RecordMakers(
                inside.findStatic(inside.lookupClass(), "make", fromSlots),
                inside.findStatic(inside.lookupClass(), "copyOf", MethodType.genericMethodType(1)));
    }

    private static void construct(MethodVisitor code, Class<?> type, List<FieldGetter> getters, IntConsumer pushField) {
        List<String> names =
                getters.stream().map(getter -> getter.field().name()).toList();
        List<Class<?>> parameters = new ArrayList<>();
        code.visitTypeInsn(Opcodes.NEW, Type.getInternalName(type));
        code.visitInsn(Opcodes.DUP);
        for (RecordComponent component : type.getRecordComponents()) {
            pushField.accept(names.indexOf(component.getName()));
            parameters.add(component.getType());
        }
        code.visitMethodInsn(
                Opcodes.INVOKESPECIAL,
                Type.getInternalName(type),
                "<init>",
                MethodType.methodType(void.class, parameters).descriptorString(),
                false);
        code.visitInsn(Opcodes.ARETURN);
    }
}
