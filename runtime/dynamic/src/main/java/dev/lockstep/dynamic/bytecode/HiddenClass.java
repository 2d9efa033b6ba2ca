package dev.lockstep.dynamic.bytecode;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** A hidden class while it is being written. The JVM unloads it once nothing refers to it or to its instances. */
public final class HiddenClass {
    private final MethodHandles.Lookup host;
    private final String name;
    private final String base;
    private final ClassData constants = new ClassData();
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        /** A variable keeps one type, so two meet only where it is dead. The default would load both. */
        @Override
        protected String getCommonSuperClass(String one, String other) {
            return Type.getInternalName(Object.class);
        }
    };

    /** It will be in the package of the host, which must have full access. */
    public HiddenClass(MethodHandles.Lookup host, String simpleName, Class<?> base, Class<?>... interfaces) {
        String folder = host.lookupClass().getPackageName().replace('.', '/');
        this.host = host;
        this.name = folder.isEmpty() ? simpleName : folder + "/" + simpleName;
        this.base = Type.getInternalName(base);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                name,
                null,
                this.base,
                Stream.of(interfaces).map(Type::getInternalName).toArray(String[]::new));
    }

    /** As its own instructions give it. */
    public String name() {
        return name;
    }

    public void field(int access, String field, Class<?> type) {
        writer.visitField(access, field, type.descriptorString(), null, null).visitEnd();
    }

    public void method(int access, String method, String descriptor, Consumer<MethodVisitor> body) {
        MethodVisitor code = writer.visitMethod(access, method, descriptor, null, null);
        code.visitCode();
        body.accept(code);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** The body comes after the call of the base's constructor, and does not return. */
    public void constructor(String descriptor, Consumer<MethodVisitor> body) {
        method(Opcodes.ACC_PRIVATE, "<init>", descriptor, code -> {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, base, "<init>", "()V", false);
            body.accept(code);
            code.visitInsn(Opcodes.RETURN);
        });
    }

    /** Pushes an object that the JIT takes for a constant. */
    public void push(MethodVisitor code, Object constant, Class<?> type) {
        code.visitLdcInsn(constants.reference(constant, type.describeConstable().orElseThrow()));
    }

    ClassData constants() {
        return constants;
    }

    /** Gives a lookup inside the class. */
    public MethodHandles.Lookup define() {
        writer.visitEnd();
        return Handles.link(
                () -> host.defineHiddenClassWithClassData(writer.toByteArray(), constants.classData(), true));
    }

    /** Defines a class that needs no constructor of its own, and gives what makes its instances. */
    Supplier<Object> defineWithInstances() {
        constructor("()V", code -> {});
        MethodHandles.Lookup inside = define();
        MethodHandle constructor = MethodHandles.dropArguments(
                        Handles.link(
                                () -> inside.findConstructor(inside.lookupClass(), MethodType.methodType(void.class))),
                        0,
                        Object.class)
                .asType(MethodType.genericMethodType(1));
        return () -> Handles.call(constructor, null);
    }
}
