package dev.lockstep.dynamic.bytecode;

import static dev.lockstep.dynamic.bytecode.Emitter.END;

import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.jvm.MethodSelector;
import dev.lockstep.generated.Buffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Adds to a subclass of {@link BytecodeParser} the fields and methods that make it run a plan. Its constructor takes the
 * user's object, and leaves the first {@code reset()} to its caller.
 */
final class MachineMembers {

    private static final int OUTPUTS_PER_READER = 256;

    private final Class<?> base;
    private final Plan plan;
    private final Members members;
    private final boolean traced;
    private DynamicType.Builder<?> type;
    private int groups;

    private MachineMembers(DynamicType.Builder<?> type, Class<?> base, Members members, boolean traced) {
        this.type = type;
        this.base = base;
        this.plan = members.plan();
        this.members = members;
        this.traced = traced;
    }

    static DynamicType.Builder<?> addTo(DynamicType.Builder<?> type, Class<?> base, Members members, boolean traced) {
        MachineMembers machine = new MachineMembers(type, base, members, traced);
        machine.addState();
        machine.addRoutines();
        machine.addLookups();
        machine.addReader("number", long.class, members.plan().declarations().variables());
        machine.addReader("bytes", Bytes.class, members.plan().declarations().buffers());
        return machine.type.visit(new AsmVisitorWrapper.ForDeclaredMethods().writerFlags(ClassWriter.COMPUTE_FRAMES));
    }

    private void addState() {
        addField(Members.USER, Opcodes.ACC_FINAL);
        plan.declarations().buffers().forEach(buffer -> addField(Members.of(buffer), Opcodes.ACC_FINAL));
        plan.declarations().variables().forEach(variable -> addField(Members.of(variable), 0));
        plan.hidden().forEach(variable -> addField(Members.of(variable), 0));
        plan.slots().forEach(slots -> addField(Members.of(slots), Opcodes.ACC_FINAL));
        type = type.defineConstructor(Opcodes.ACC_PUBLIC)
                .withParameters(Object.class)
                .intercept(body(this::construct));
    }

    private void addField(Members.Field field, int modifiers) {
        type = type.defineField(field.name(), field.type(), Opcodes.ACC_PRIVATE | modifiers);
    }

    private void construct(Emitter code) {
        code.self().push(plan.start().parts().get(0).firstId());
        initialise(code, base);
        code.self().out().visitVarInsn(Opcodes.ALOAD, 1);
        code.put(Members.USER);
        plan.declarations().buffers().forEach(buffer -> {
            code.self().out().visitTypeInsn(Opcodes.NEW, Emitter.internalName(Buffer.class));
            initialise(code.op(Opcodes.DUP).push(buffer.size().orElseThrow()), Buffer.class);
            code.put(Members.of(buffer));
        });
        for (Slots slots : plan.slots()) {
            code.self().push(slots.size()).out().visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
            code.put(Members.of(slots));
        }
        code.op(Opcodes.RETURN);
    }

    private static void initialise(Emitter code, Class<?> takingAnInt) {
        code.out().visitMethodInsn(Opcodes.INVOKESPECIAL, Emitter.internalName(takingAnInt), "<init>", "(I)V", false);
    }

    private void addRoutines() {
        plan.scanners().forEach(scanner -> addOverChunk(Members.of(scanner), code -> new Runs(code).scanner(scanner)));
        Consumer<Emitter> search = choice(MethodSelector.of(plan));
        Consumer<Emitter> run = code -> {
            if (!plan.onReturn().isEmpty()) {
                code.self().load(Emitter.IN).callBase("cutPiecesFrom", void.class, byte[].class);
            }
            search.accept(code);
        };
        override("run", int.class, run, byte[].class, int.class, int.class);
    }

    /** Adds the methods that a selector leads to, and gives the code that calls the right one. */
    private Consumer<Emitter> choice(MethodSelector selector) {
        if (selector instanceof MethodSelector.Split split) {
            Consumer<Emitter> lower = choice(split.lower());
            Consumer<Emitter> upper = choice(split.upper());
            return code -> {
                Label above = new Label();
                lower.accept(
                        code.get(Members.STATE).push(split.upper().firstId()).jump(Opcodes.IF_ICMPGE, above));
                upper.accept(code.mark(above));
            };
        } else if (selector instanceof MethodSelector.Delegate delegate) {
            return callTo("$group$" + groups++, choice(delegate.search()));
        }
        Plan.Part part = ((MethodSelector.Call) selector).part();
        return part.table().isEmpty()
                ? callTo("$from$" + part.blocks().get(0).name(), code -> new Blocks(code, part, traced).write())
                : code -> walk(code, part.table());
    }

    private Consumer<Emitter> callTo(String name, Consumer<Emitter> body) {
        addOverChunk(name, body);
        return code -> code.callOverChunk(name, END).op(Opcodes.IRETURN);
    }

    private void walk(Emitter code, List<Integer> table) {
        char[] chars = new char[table.size()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) table.get(i).intValue();
        }
        code.self()
                .constant(members.constant(chars))
                .load(Emitter.IN)
                .load(Emitter.P)
                .load(END);
        code.callBase("walk", int.class, char[].class, byte[].class, int.class, int.class)
                .op(Opcodes.IRETURN);
    }

    private void addLookups() {
        int[] endBlocks = plan.endEntries().stream().mapToInt(Integer::intValue).toArray();
        String[] expectations = plan.failures().stream().map(Failure::text).toArray(String[]::new);
        override(
                "endBlock",
                int.class,
                code -> element(code, endBlocks).op(Opcodes.IALOAD).op(Opcodes.IRETURN),
                int.class);
        override(
                "expectation",
                String.class,
                code -> element(code, expectations).op(Opcodes.AALOAD).op(Opcodes.ARETURN),
                int.class);
        override("wipeIndexedBuffers", void.class, code -> {
            plan.indexed().forEach(buffer -> code.get(Members.of(buffer)).call(Buffer.class, "wipe", void.class));
            code.op(Opcodes.RETURN);
        });
        Consumer<Emitter> deliver = code -> {
            plan.onReturn().forEach(new Effects(code)::perform);
            code.op(Opcodes.RETURN);
        };
        override("deliverSpans", void.class, deliver, byte[].class, int.class);
    }

    /** A method that gives an output by its index. It hands the indexes beyond its share to another like it. */
    private void addReader(String name, Class<?> result, List<? extends Output> outputs) {
        for (int from = 0; from == 0 || from < outputs.size(); from += OUTPUTS_PER_READER) {
            int first = from;
            int next = from + OUTPUTS_PER_READER;
            type = type.defineMethod(first == 0 ? name : name + "$" + first, result, Opcodes.ACC_PUBLIC)
                    .withParameters(int.class)
                    .intercept(body(code -> {
                        read(code, outputs, first, Math.min(next, outputs.size()));
                        if (next < outputs.size()) {
                            String descriptor = Emitter.descriptor(result, int.class);
                            code.self().out().visitVarInsn(Opcodes.ILOAD, 1);
                            code.out()
                                    .visitMethodInsn(
                                            Opcodes.INVOKEVIRTUAL, code.owner(), name + "$" + next, descriptor, false);
                            code.op(result == long.class ? Opcodes.LRETURN : Opcodes.ARETURN);
                        } else {
                            code.op(Opcodes.ACONST_NULL).op(Opcodes.ATHROW);
                        }
                    }));
        }
    }

    /** Returns the output that the method's parameter names, if it is in the range, and otherwise goes on. */
    private static void read(Emitter code, List<? extends Output> outputs, int from, int to) {
        Map<Integer, Label> cases = new TreeMap<>();
        for (int index = from; index < to; index++) {
            cases.put(index, new Label());
        }
        Label otherwise = new Label();
        code.out().visitVarInsn(Opcodes.ILOAD, 1);
        code.select(cases, otherwise);
        cases.forEach((index, label) -> {
            Members.Field field = Members.of(outputs.get(index));
            code.mark(label).get(field);
            if (field.type().isPrimitive() && field.type() != long.class) {
                code.op(Opcodes.I2L);
            }
            code.op(field.type().isPrimitive() ? Opcodes.LRETURN : Opcodes.ARETURN);
        });
        code.mark(otherwise);
    }

    /** Pushes an array and the method's only parameter. */
    private Emitter element(Emitter code, Object array) {
        code.constant(members.constant(array)).out().visitVarInsn(Opcodes.ILOAD, 1);
        return code;
    }

    private void addOverChunk(String name, Consumer<Emitter> writer) {
        type = type.defineMethod(name, int.class, Opcodes.ACC_PRIVATE)
                .withParameters(byte[].class, int.class, int.class)
                .intercept(body(writer));
    }

    private void override(String name, Class<?> result, Consumer<Emitter> writer, Class<?>... parameters) {
        type = type.defineMethod(name, result, Opcodes.ACC_PROTECTED)
                .withParameters(parameters)
                .intercept(body(writer));
    }

    /** The class writer works out the sizes along with the frames. */
    private Implementation body(Consumer<Emitter> writer) {
        return new Implementation.Simple((out, context, method) -> {
            writer.accept(new Emitter(out, context.getInstrumentedType().getInternalName(), members));
            return new ByteCodeAppender.Size(0, method.getStackSize());
        });
    }
}
