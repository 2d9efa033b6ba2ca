package dev.lockstep.dynamic.bytecode;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.NEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.T_INT;

import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass.Packing;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Call;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Cast;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.generated.Keywords;
import dev.lockstep.generated.Tables;
import java.lang.constant.ClassDesc;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;

/**
 * Adds to a subclass of {@link BytecodeParser} the fields and methods that make it run a plan. Its constructor takes the
 * user's object, and leaves the first {@code reset()} to its caller.
 */
final class MachineMembers {
    static final Member USER = new Member(Member.Role.HIDDEN, "$user", CD_Object);

    private static final Member EXPECTATIONS = new Member(Member.Role.CONSTANT, "$expectations", CD_String.arrayType());
    private static final int OUTPUTS_PER_READER = 256;

    private final ClassData constants;
    private DynamicType.Builder<?> type;

    private MachineMembers(DynamicType.Builder<?> type, ClassData constants) {
        this.type = type;
        this.constants = constants;
    }

    static DynamicType.Builder<?> addTo(
            DynamicType.Builder<?> type, Class<?> base, Plan plan, ClassData constants, boolean traced) {
        JvmClass parser = JvmClass.of(plan, traced);
        MachineMembers members = new MachineMembers(type, constants);
        parser.constants().forEach(data -> constants.put(data.member(), unpack(data)));
        constants.put(EXPECTATIONS, parser.expectations().toArray(String[]::new));
        members.addState(parser, base);
        parser.methods().forEach(members::add);
        members.addLookUp(
                Self.INHERITED,
                "expectation",
                CD_String,
                List.of(new JvmStatement.Return(new Element(EXPECTATIONS, Local.BLOCK), "")));
        members.addReader("number", CD_long, plan.declarations().variables(), 0);
        members.addReader(
                "bytes",
                Bytes.class.describeConstable().orElseThrow(),
                plan.declarations().buffers(),
                0);
        members.addSetter(plan.declarations().inputVariables());
        return members.type.visit(new AsmVisitorWrapper.ForDeclaredMethods().writerFlags(ClassWriter.COMPUTE_FRAMES));
    }

    static Class<?> classOf(ClassDesc type) {
        return MethodType.fromMethodDescriptorString(
                        "()" + type.descriptorString(), MachineMembers.class.getClassLoader())
                .returnType();
    }

    static Object unpack(JvmClass.Constant data) {
        return switch (data.packing()) {
            case BYTES -> Tables.bytes(data.packed());
            case CHARS -> Tables.chars(data.packed());
            case INTS -> Tables.ints(data.packed());
            case LONGS -> Tables.longs(data.packed());
            case KEYWORDS, CASELESS_KEYWORDS -> Keywords.of(data.packing() == Packing.CASELESS_KEYWORDS, data.packed());
        };
    }

    private void addState(JvmClass parser, Class<?> base) {
        type = type.defineField(ExprWriter.name(USER), Object.class, ACC_PRIVATE | ACC_FINAL);
        for (JvmClass.Field field : parser.fields()) {
            type = type.defineField(
                    ExprWriter.name(field.member()),
                    classOf(field.member().type()),
                    ACC_PRIVATE | (field.size().isPresent() ? ACC_FINAL : 0));
        }
        type = type.defineConstructor(ACC_PUBLIC)
                .withParameters(Object.class)
                .intercept(body((out, owner) -> construct(out, owner, parser, base)));
    }

    private static void construct(MethodVisitor out, String owner, JvmClass parser, Class<?> base) {
        out.visitVarInsn(ALOAD, 0);
        out.visitLdcInsn(parser.start());
        out.visitMethodInsn(INVOKESPECIAL, net.bytebuddy.jar.asm.Type.getInternalName(base), "<init>", "(I)V", false);
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(ALOAD, 1);
        out.visitFieldInsn(PUTFIELD, owner, ExprWriter.name(USER), USER.type().descriptorString());
        for (JvmClass.Field field : parser.fields()) {
            field.size().ifPresent(size -> {
                out.visitVarInsn(ALOAD, 0);
                allocate(out, field.member().type(), size);
                out.visitFieldInsn(
                        PUTFIELD,
                        owner,
                        ExprWriter.name(field.member()),
                        field.member().type().descriptorString());
            });
        }
        out.visitInsn(RETURN);
    }

    private static void allocate(MethodVisitor out, ClassDesc type, int size) {
        if (type.isArray()) {
            out.visitLdcInsn(size);
            out.visitIntInsn(NEWARRAY, T_INT);
        } else {
            out.visitTypeInsn(NEW, ExprWriter.asm(type).getInternalName());
            out.visitInsn(DUP);
            out.visitLdcInsn(size);
            out.visitMethodInsn(INVOKESPECIAL, ExprWriter.asm(type).getInternalName(), "<init>", "(I)V", false);
        }
    }

    /** Adds a method that gives an output by its index. It hands the indexes beyond its share to another like it. */
    private void addReader(String name, ClassDesc result, List<? extends Output> outputs, int from) {
        int to = Math.min(from + OUTPUTS_PER_READER, outputs.size());
        List<JvmStatement.Arm> arms = new ArrayList<>();
        for (int index = from; index < to; index++) {
            JvmExpr field = Member.of(outputs.get(index));
            JvmExpr value =
                    field.type().isPrimitive() && !field.type().equals(CD_long) ? new Cast(CD_long, field) : field;
            // The last needs no test, since every index is in range.
            List<Literal> values = index == outputs.size() - 1
                    ? List.of()
                    : List.of(new Literal(Type.I32, index, Literal.Notation.NUMBER));
            arms.add(new JvmStatement.Arm(values, List.of(new JvmStatement.Return(value, ""))));
        }
        if (to < outputs.size()) {
            addReader(name, result, outputs, to);
            JvmExpr rest = new Call(Self.PRIVATE, name + to, result, List.of(Local.BLOCK));
            arms.add(new JvmStatement.Arm(List.of(), List.of(new JvmStatement.Return(rest, ""))));
        }
        if (!arms.isEmpty()) {
            addLookUp(
                    from == 0 ? Self.INHERITED : Self.PRIVATE,
                    from == 0 ? name : name + from,
                    result,
                    List.of(new JvmStatement.Switch(Local.BLOCK, arms)));
        }
    }

    private void addSetter(List<Variable> inputs) {
        List<JvmStatement> body = new ArrayList<>();
        for (Variable input : inputs) {
            JvmExpr value =
                    switch (input.storage().type()) {
                        case BOOL ->
                            new JvmExpr.Compare(
                                    Relation.NOT_EQUAL, Local.WORD, new Literal(Type.I64, 0, Literal.Notation.NUMBER));
                        case I32, U32 -> new Cast(CD_int, Local.WORD);
                        case I64, U64 -> Local.WORD;
                    };
            JvmExpr chosen = new JvmExpr.Compare(
                    Relation.EQUAL, Local.BLOCK, new Literal(Type.I32, body.size(), Literal.Notation.NUMBER));
            body.add(new JvmStatement.If(chosen, List.of(new JvmStatement.Assign(Member.of(input), value)), List.of()));
        }
        if (!body.isEmpty()) {
            add(new JvmClass.Method(Self.INHERITED, "input", CD_void, List.of(Local.BLOCK, Local.WORD), body));
        }
    }

    private void addLookUp(Self access, String name, ClassDesc result, List<JvmStatement> body) {
        add(new JvmClass.Method(access, name, result, List.of(Local.BLOCK), body));
    }

    static int modifiersOf(JvmClass.Method method) {
        return switch (method.access()) {
            case INHERITED -> ACC_PUBLIC;
            case PRIVATE -> ACC_PRIVATE;
            case PRIVATE_STATIC -> ACC_PRIVATE | ACC_STATIC;
        };
    }

    private void add(JvmClass.Method method) {
        type = type.defineMethod(
                        ExprWriter.name(method.access(), method.name()), classOf(method.result()), modifiersOf(method))
                .withParameters(method.parameters().stream()
                        .map(parameter -> classOf(parameter.type()))
                        .toList())
                .intercept(body((out, owner) -> {
                    Budget.checkTime();
                    new StatementWriter(out, new ExprWriter(out, owner, constants, method)).write(method.body());
                    if (method.result().equals(CD_void)) {
                        out.visitInsn(RETURN);
                    }
                }));
    }

    /** The class writer works out the sizes along with the frames. */
    private static Implementation body(BiConsumer<MethodVisitor, String> writer) {
        return new Implementation.Simple((out, context, method) -> {
            writer.accept(out, context.getInstrumentedType().getInternalName());
            return new ByteCodeAppender.Size(0, method.getStackSize());
        });
    }
}
