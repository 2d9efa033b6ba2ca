package dev.lockstep.dynamic.bytecode;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * A hidden class that implements an interface by constant method handles, each of which takes an instance's one field and
 * then the method's arguments. It lives in the user's package and names no type of ours, so its module need not read us.
 */
public final class Facade {
    private static final String FIELD = "target";
    private static final String OBJECT = Type.getInternalName(Object.class);

    private final MethodHandle constructor;

    private Facade(MethodHandle constructor) {
        this.constructor = constructor;
    }

    /** The host has full privileges, and can see the interface and all that the methods return. */
    public static Facade define(MethodHandles.Lookup host, Class<?> type, Map<Method, MethodHandle> methods) {
        String folder = host.lookupClass().getPackageName().replace('.', '/');
        String name = (folder.isEmpty() ? "" : folder + "/") + type.getSimpleName() + "$Lockstep";
        ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        out.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, OBJECT, new String[] {
            Type.getInternalName(type)
        });
        addState(out, name);
        ClassData constants = new ClassData();
        Set<String> written = new HashSet<>();
        methods.forEach((method, handle) -> {
            if (written.add(method.getName() + typeOf(method).descriptorString())) {
                forward(out, name, method, constants, handle);
            }
        });
        return new Facade(Handles.link(() -> {
            MethodHandles.Lookup own =
                    host.defineHiddenClassWithClassData(out.toByteArray(), constants.classData(), true);
            return own.findConstructor(own.lookupClass(), MethodType.methodType(void.class, Object.class))
                    .asType(MethodType.genericMethodType(1));
        }));
    }

    public Object instantiate(@Nullable Object target) {
        return Handles.call(constructor, target);
    }

    private static void addState(ClassWriter out, String owner) {
        out.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, FIELD, Object.class.descriptorString(), null, null);
        MethodVisitor code = out.visitMethod(0, "<init>", "(Ljava/lang/Object;)V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitFieldInsn(Opcodes.PUTFIELD, owner, FIELD, Object.class.descriptorString());
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private static void forward(
            ClassWriter out, String owner, Method method, ClassData constants, MethodHandle handle) {
        MethodType type = typeOf(method);
        MethodType erased = type.erase().insertParameterTypes(0, Object.class);
        MethodVisitor code = out.visitMethod(Opcodes.ACC_PUBLIC, method.getName(), type.descriptorString(), null, null);
        code.visitLdcInsn(constants.reference(handle.asType(erased), ConstantDescs.CD_MethodHandle));
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, owner, FIELD, Object.class.descriptorString());
        int local = 1;
        for (Class<?> parameter : type.parameterList()) {
            code.visitVarInsn(opcode(Opcodes.ILOAD, parameter), local);
            local += net.bytebuddy.jar.asm.Type.getType(parameter).getSize();
        }
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(MethodHandle.class),
                "invokeExact",
                erased.descriptorString(),
                false);
        if (!type.returnType().isPrimitive()) {
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type.returnType()));
        }
        code.visitInsn(opcode(Opcodes.IRETURN, type.returnType()));
        code.visitMaxs(0, 0);
    }

    private static int opcode(int forInt, Class<?> type) {
        return net.bytebuddy.jar.asm.Type.getType(type).getOpcode(forInt);
    }

    private static MethodType typeOf(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    }
}
