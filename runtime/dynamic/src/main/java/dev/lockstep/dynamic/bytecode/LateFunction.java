package dev.lockstep.dynamic.bytecode;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * A function that calls a method handle as directly as a method reference would. The handle can be given later, at any time
 * before the first call, so the functions of recursive types can refer to each other.
 */
public final class LateFunction {
    private static final String HANDLE = "handle";
    private static final MethodType ERASED = MethodType.genericMethodType(1);

    private final ClassData constants;
    private final UnaryOperator<Object> function;

    @SuppressWarnings("unchecked") // The class takes and gives any object.
    public LateFunction() {
        HiddenClass type = new HiddenClass(MethodHandles.lookup(), "Function", Object.class, UnaryOperator.class);
        type.method(Opcodes.ACC_PUBLIC, "apply", ERASED.descriptorString(), code -> {
            type.push(code, HANDLE, MethodHandle.class);
            code.visitVarInsn(Opcodes.ALOAD, 1);
            code.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    Type.getInternalName(MethodHandle.class),
                    "invokeExact",
                    ERASED.descriptorString(),
                    false);
            code.visitInsn(Opcodes.ARETURN);
        });
        this.constants = type.constants();
        this.function = (UnaryOperator<Object>) type.defineWithInstances().get();
    }

    public UnaryOperator<Object> function() {
        return function;
    }

    /** The handle takes one object, and gives one. */
    public UnaryOperator<Object> bind(MethodHandle handle) {
        constants.put(HANDLE, handle.asType(ERASED));
        return function;
    }
}
