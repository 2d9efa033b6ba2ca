package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.dynamic.bytecode.HiddenClass;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Writes the instructions that push the fields of a new value, each copied where it has to be. */
record Arguments(HiddenClass owner, Copiers copiers) {
    static final String ERASED = MethodType.genericMethodType(1).descriptorString();

    static Class<?> classOf(FieldGetter getter) {
        return ReflectedClass.classOf(getter.method().returns());
    }

    /** Takes it from a local variable that has an instance of the type. */
    void pushFromGetter(MethodVisitor code, int source, Class<?> type, FieldGetter getter) {
        Class<?> declared = ((Method) getter.method().origin()).getReturnType();
        push(code, getter, declared.isPrimitive() ? Optional.empty() : Optional.of(copiers.ofAnything(getter)), () -> {
            code.visitVarInsn(Opcodes.ALOAD, source);
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
            ViewClass.call(code, type, getter.field().name(), MethodType.methodType(declared));
        });
    }

    /** Takes it from the slots that are the first parameter of a static method. */
    void pushFromSlots(MethodVisitor code, int index, FieldGetter getter) {
        push(code, getter, copiers.ofSlots(getter), () -> {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            ViewClass.readSlot(code, index, getter, classOf(getter));
        });
    }

    void push(MethodVisitor code, FieldGetter getter, Optional<UnaryOperator<Object>> copier, Runnable original) {
        if (copier.isPresent()) {
            owner.push(code, copier.get(), Function.class);
            original.run();
            ViewClass.call(code, Function.class, "apply", MethodType.genericMethodType(1));
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(classOf(getter)));
        } else {
            original.run();
        }
    }
}
