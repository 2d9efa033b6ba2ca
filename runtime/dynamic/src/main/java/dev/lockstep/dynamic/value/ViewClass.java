package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.generated.Slots;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Defines the view of a struct as a hidden class. Each getter reads the slot of its number, and boxes nothing. */
final class ViewClass {
    private static final String OBJECT = Type.getInternalName(Object.class);
    private static final MethodType CONSTRUCTOR = MethodType.methodType(void.class, Function.class, Slots.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;

    private ViewClass(String name) {
        this.name = name;
    }

    /** The copier makes the value that a view prints itself as. */
    static Function<Slots, Object> define(
            MethodHandles.Lookup lookup, Class<?> type, List<FieldGetter> getters, Function<Object, Object> copier)
            throws ReflectiveOperationException {
        List<Class<?>> needed = new ArrayList<>(List.of(Slots.class));
        getters.forEach(getter -> needed.addAll(returnTypes(type, getter)));
        MethodHandles.Lookup host = Access.host(lookup, type, needed);
        String folder = host.lookupClass().getPackageName().replace('.', '/');
        byte[] code = new ViewClass((folder.isEmpty() ? "" : folder + "/") + type.getSimpleName() + "View")
                .write(type, getters);
        MethodHandles.Lookup view = host.defineHiddenClass(code, true);
        MethodHandle constructor = view.findConstructor(view.lookupClass(), CONSTRUCTOR)
                .bindTo(copier)
                .asType(MethodType.genericMethodType(1));
        return slots -> Handles.call(constructor, slots);
    }

    /** To the JVM, a getter that narrows the type of an inherited one is another method. */
    static List<Class<?>> returnTypes(Class<?> type, FieldGetter getter) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(getter.field().name()) && method.getParameterCount() == 0)
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .<Class<?>>map(Method::getReturnType)
                .distinct()
                .toList();
    }

    private byte[] write(Class<?> type, List<FieldGetter> getters) {
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, OBJECT, new String[] {
            Type.getInternalName(type)
        });
        writeConstructor();
        for (int i = 0; i < getters.size(); i++) {
            for (Class<?> returns : returnTypes(type, getters.get(i))) {
                writeGetter(i, getters.get(i), returns);
            }
        }
        writeToString();
        if (!getters.stream().allMatch(FieldGetter::isBeanProperty)) {
            writeRefusal();
        }
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void writeConstructor() {
        MethodVisitor code = begin("<init>", CONSTRUCTOR);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        for (int i = 0; i < CONSTRUCTOR.parameterCount(); i++) {
            Class<?> field = CONSTRUCTOR.parameterType(i);
            writer.visitField(
                            Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
                            field.getSimpleName(),
                            field.descriptorString(),
                            null,
                            null)
                    .visitEnd();
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ALOAD, i + 1);
            code.visitFieldInsn(Opcodes.PUTFIELD, name, field.getSimpleName(), field.descriptorString());
        }
        end(code, void.class);
    }

    private void writeGetter(int index, FieldGetter getter, Class<?> returns) {

        MethodVisitor code = begin(getter.field().name(), MethodType.methodType(returns));
        loadField(code, Slots.class);
        readSlot(code, index, getter, returns);
        end(code, returns);
    }

    /** Replaces the slots on the stack with one of their fields. */
    static void readSlot(MethodVisitor code, int index, FieldGetter getter, Class<?> returns) {
        Method accessor = Handles.link(() -> Slots.class.getMethod(getter.slotsMethod(), int.class));
        code.visitLdcInsn(index);
        call(code, Slots.class, accessor.getName(), MethodType.methodType(accessor.getReturnType(), int.class));
        if (!returns.isPrimitive()) {
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(returns));

        } else if (accessor.getReturnType() != returns) {
            code.visitInsn(Opcodes.L2I);
            if (returns == byte.class || returns == short.class) {
                code.visitInsn(returns == byte.class ? Opcodes.I2B : Opcodes.I2S);
            }
        }
    }

    private void writeToString() {
        MethodVisitor code = begin("toString", MethodType.methodType(String.class));
        loadField(code, Function.class);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        call(code, Function.class, "apply", MethodType.genericMethodType(1));
        call(code, Object.class, "toString", MethodType.methodType(String.class));
        end(code, String.class);
    }

    private void writeRefusal() {
        MethodVisitor code = begin(FieldGetter.VIEW_PROPERTY, MethodType.methodType(Object.class));
        String refusal = Type.getInternalName(UnsupportedOperationException.class);
        code.visitTypeInsn(Opcodes.NEW, refusal);
        code.visitInsn(Opcodes.DUP);
        code.visitLdcInsn(FieldGetter.VIEW_IS_NO_BEAN);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, refusal, "<init>", "(Ljava/lang/String;)V", false);
        code.visitInsn(Opcodes.ATHROW);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private MethodVisitor begin(String method, MethodType type) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, method, type.descriptorString(), null, null);
        code.visitCode();
        return code;
    }

    private void loadField(MethodVisitor code, Class<?> field) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, field.getSimpleName(), field.descriptorString());
    }

    static void call(MethodVisitor code, Class<?> owner, String method, MethodType type) {
        int opcode = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        code.visitMethodInsn(opcode, Type.getInternalName(owner), method, type.descriptorString(), owner.isInterface());
    }

    private static void end(MethodVisitor code, Class<?> returns) {
        code.visitInsn(Type.getType(returns).getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
