package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.dynamic.bytecode.HiddenClass;
import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Defines the immutable value of an interface as a hidden class, with a field for each getter. No stream can name such a
 * class, so a value is written, compared and printed as its twin, the {@link ValueHandler} that has the same content.
 */
final class ValueClass {
    private static final String CONSTRUCTOR = "(Ljava/lang/Object;)V";

    /** For each class that was defined here, what makes the twin of an instance. */
    private static final ClassValue<AtomicReference<UnaryOperator<Object>>> TWINS = new ClassValue<>() {
        @Override
        protected AtomicReference<UnaryOperator<Object>> computeValue(Class<?> type) {
            return new AtomicReference<>(UnaryOperator.identity());
        }
    };

    private final Class<?> type;
    private final List<FieldGetter> getters;
    private final HiddenClass value;
    private final Arguments arguments;

    private ValueClass(MethodHandles.Lookup host, Class<?> type, List<FieldGetter> getters, Copiers copiers) {
        this.type = type;
        this.getters = getters;
        this.value = new HiddenClass(host, type.getSimpleName() + "Value", Object.class, type, Serializable.class);
        this.arguments = new Arguments(value, copiers);
    }

    /** Gives a handle that copies any implementation to a value. */
    static MethodHandle define(MethodHandles.Lookup host, Class<?> type, List<FieldGetter> getters, Copiers copiers)
            throws ReflectiveOperationException {
        UnaryOperator<Object> twin = twinMaker(host, type, getters);
        MethodHandles.Lookup inside = new ValueClass(host, type, getters, copiers).write(twin);
        TWINS.get(inside.lookupClass()).set(twin);
        return inside.findStatic(inside.lookupClass(), "copyOf", MethodType.genericMethodType(1));
    }

    /** The twin of such a value, and any other object as it is. */
    static Object twinOf(Object object) {
        return object.getClass().isHidden()
                ? Objects.requireNonNull(TWINS.get(object.getClass()).get()).apply(object)
                : object;
    }

    private static UnaryOperator<Object> twinMaker(MethodHandles.Lookup host, Class<?> type, List<FieldGetter> getters)
            throws IllegalAccessException {
        ValueLayout layout =
                new ValueLayout(type, getters.stream().map(StoredField::of).toList(), host);
        List<MethodHandle> handles = handles(host, type, getters);
        return value -> {
            @Nullable Object[] fields = new Object[handles.size()];
            for (int i = 0; i < fields.length; i++) {
                fields[i] = layout.getter(i).keep(Handles.call(handles.get(i), value), Function.identity());
            }
            return ValueHandler.of(layout, fields);
        };
    }

    static List<MethodHandle> handles(MethodHandles.Lookup host, Class<?> type, List<FieldGetter> getters)
            throws IllegalAccessException {
        List<MethodHandle> handles = new ArrayList<>();
        for (FieldGetter getter : getters) {
            handles.add(Access.method(host, type, (Method) getter.method().origin())
                    .asType(MethodType.genericMethodType(1)));
        }
        return handles;
    }

    private MethodHandles.Lookup write(UnaryOperator<Object> twin) {
        value.constructor(
                CONSTRUCTOR,
                code -> getters.forEach(getter -> {
                    code.visitVarInsn(Opcodes.ALOAD, 0);
                    arguments.pushFromGetter(code, 1, type, getter);
                    access(code, Opcodes.PUTFIELD, getter);
                }));
        getters.forEach(this::addGetter);
        value.method(Opcodes.ACC_STATIC, "copyOf", Arguments.ERASED, this::writeCopier);
        askTwin(twin, "equals", MethodType.methodType(boolean.class, Object.class));
        askTwin(twin, "hashCode", MethodType.methodType(int.class));
        askTwin(twin, "toString", MethodType.methodType(String.class));
        value.method(Opcodes.ACC_PRIVATE, "writeReplace", "()Ljava/lang/Object;", code -> {
            pushTwin(code, twin);
            code.visitInsn(Opcodes.ARETURN);
        });
        return value.define();
    }

    private void addGetter(FieldGetter getter) {
        String name = getter.field().name();
        int access = getter.isBeanProperty() ? Opcodes.ACC_PRIVATE : Opcodes.ACC_PUBLIC;
        value.field(access | Opcodes.ACC_FINAL, name, Arguments.classOf(getter));
        // Only arrays need to be copied on the way out.
        Optional<UnaryOperator<Object>> copier =
                getter.item().is("byte[]") ? Optional.of(arguments.copiers().ofAnything(getter)) : Optional.empty();
        for (Class<?> returns : ViewClass.returnTypes(type, getter)) {
            value.method(Opcodes.ACC_PUBLIC, name, "()" + returns.descriptorString(), code -> {
                arguments.push(code, getter, copier, () -> {
                    code.visitVarInsn(Opcodes.ALOAD, 0);
                    access(code, Opcodes.GETFIELD, getter);
                });
                code.visitInsn(Type.getType(returns).getOpcode(Opcodes.IRETURN));
            });
        }
    }

    private void writeCopier(MethodVisitor code) {
        Label foreign = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitTypeInsn(Opcodes.INSTANCEOF, value.name());
        code.visitJumpInsn(Opcodes.IFEQ, foreign);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitInsn(Opcodes.ARETURN);
        code.visitLabel(foreign);
        code.visitTypeInsn(Opcodes.NEW, value.name());
        code.visitInsn(Opcodes.DUP);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, value.name(), "<init>", CONSTRUCTOR, false);
        code.visitInsn(Opcodes.ARETURN);
    }

    private void askTwin(UnaryOperator<Object> twin, String method, MethodType signature) {
        value.method(Opcodes.ACC_PUBLIC, method, signature.descriptorString(), code -> {
            pushTwin(code, twin);
            if (signature.parameterCount() > 0) {
                code.visitVarInsn(Opcodes.ALOAD, 1);
            }
            ViewClass.call(code, Object.class, method, signature);
            code.visitInsn(Type.getType(signature.returnType()).getOpcode(Opcodes.IRETURN));
        });
    }

    private void pushTwin(MethodVisitor code, UnaryOperator<Object> twin) {
        value.push(code, twin, Function.class);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        ViewClass.call(code, Function.class, "apply", MethodType.genericMethodType(1));
    }

    private void access(MethodVisitor code, int opcode, FieldGetter getter) {
        code.visitFieldInsn(
                opcode,
                value.name(),
                getter.field().name(),
                Arguments.classOf(getter).descriptorString());
    }
}
