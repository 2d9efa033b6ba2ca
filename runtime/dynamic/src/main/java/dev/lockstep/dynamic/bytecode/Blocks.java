package dev.lockstep.dynamic.bytecode;

import static dev.lockstep.dynamic.bytecode.Emitter.BLOCK;
import static dev.lockstep.dynamic.bytecode.Emitter.END;
import static dev.lockstep.dynamic.bytecode.Emitter.IN;
import static dev.lockstep.dynamic.bytecode.Emitter.P;

import dev.lockstep.Failure;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.compiler.internal.plan.jvm.Region;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.generated.Keywords;
import dev.lockstep.generated.Words;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Writes one part of a routine as a method. It has the same {@link Region regions} as the Java.
 */
final class Blocks {
    private final Emitter code;
    private final Values values;
    private final Effects effects;
    private final Plan plan;
    private final Plan.Part part;
    private final boolean traced;
    private final Region.Group whole;
    private final IdentityHashMap<Region, Label> labels = new IdentityHashMap<>();
    private int current;
    private Label loop = new Label();

    Blocks(Emitter code, Plan.Part part, boolean traced) {
        this.code = code;
        this.values = new Values(code);
        this.effects = new Effects(code);
        this.plan = code.members().plan();
        this.part = part;
        this.whole = Region.of(part);
        this.traced = traced;
    }

    void write() {
        code.get(Members.STATE).store(BLOCK);
        write(whole);
    }

    private void write(Region region) {
        code.mark(label(region));
        if (region instanceof Region.Group group) {
            if (group.hasSwitch()) {
                enter(group);
            }
            group.members().forEach(this::write);
        } else {
            Budget.checkTime();
            current = region.head().id();
            region.head().ops().forEach(this::step);
        }
    }

    private void enter(Region.Group group) {
        Region fallback = group.fallback();
        Map<Integer, Label> cases = new HashMap<>();
        for (Region choice : group.choices()) {
            if (!choice.equals(fallback)) {
                choice.blocks().forEach(block -> cases.put(block.id(), label(choice)));
            }
        }
        code.load(BLOCK)
                .push(group.head().id())
                .jump(Opcodes.IF_ICMPEQ, label(group.members().get(0)));
        code.load(BLOCK).select(cases, label(fallback));
    }

    private void goTo(int block) {
        if (part.contains(block)) {
            Region region = whole.route(current, block).region();
            if (region.hasSwitch()) {
                code.push(block).store(BLOCK);
            }
            code.jump(Opcodes.GOTO, label(region));
        } else {
            code.self().push(block);
            leave("jump");
        }
    }

    private Label label(Region region) {
        return labels.computeIfAbsent(region, unused -> new Label());
    }

    private void step(Op op) {
        Label past = new Label();
        if (op instanceof Op.Perform perform) {
            effects.perform(perform.action());
        } else if (op instanceof Op.Advance advance) {
            code.advance(advance.count());
        } else if (op instanceof Op.Run run) {
            new Runs(code).run(run);
        } else if (op instanceof Op.Await await) {
            code.load(P).load(END).jump(Opcodes.IF_ICMPLT, past);
            guarded(List.of(new Op.Rest(await.block())), past);
            if (traced) {
                effects.trace(await.block());
            }
        } else if (op instanceof Op.If test) {
            values.jumpIf(test.condition(), false, past);
            guarded(test.body(), past);
        } else if (op instanceof Op.While repeat) {
            loop = new Label();
            code.mark(loop).load(P).load(END).jump(Opcodes.IF_ICMPGE, past);
            values.jumpIf(repeat.condition(), false, past);
            if (traced) {
                effects.trace(current);
            }
            guarded(repeat.body(), past);
        } else if (op instanceof Op.Switch choice) {
            choose(choice, past);
        } else if (op instanceof Op.Expect expect) {
            expect(expect, past);
        } else if (op instanceof Op.Keyword keyword) {
            keyword(keyword, past);
        } else {
            jump((Op.Jump) op);
        }
    }

    private void guarded(List<Op> body, Label past) {
        body.forEach(this::step);
        code.mark(past);
    }

    private void choose(Op.Switch choice, Label past) {
        Map<Integer, Label> cases = new HashMap<>();
        List<Label> arms = choice.arms().stream().map(unused -> new Label()).toList();
        for (int i = 0; i < arms.size(); i++) {
            for (int value : choice.arms().get(i).values()) {
                cases.put(value, arms.get(i));
            }
        }
        values.push(choice.value());
        code.select(cases, past);
        for (int i = 0; i < arms.size(); i++) {
            code.mark(arms.get(i));
            choice.arms().get(i).body().forEach(this::step);
        }
        code.mark(past);
    }

    private void expect(Op.Expect expect, Label past) {
        Label otherwise = new Label();
        code.load(END).load(P).op(Opcodes.ISUB).push(expect.length()).jump(Opcodes.IF_ICMPLT, otherwise);
        for (Op.Word word : expect.words()) {
            Type type = word.bytes() == Long.BYTES ? Type.U64 : Type.U32;
            Class<?> result = type.isWide() ? long.class : int.class;
            code.load(IN)
                    .cursor(word.offset())
                    .callStatic(Words.class, "get" + word.bytes(), result, byte[].class, int.class);
            if (word.mask() != 0) {
                code.push(type, word.mask()).op(Values.opcode(Operator.OR, type));
            }
            code.push(type, word.value());
            if (type.isWide()) {
                code.op(Opcodes.LCMP).jump(Opcodes.IFNE, otherwise);
            } else {
                code.jump(Opcodes.IF_ICMPNE, otherwise);
            }
        }
        code.jump(Opcodes.GOTO, past).mark(otherwise);
        guarded(expect.otherwise(), past);
    }

    private void keyword(Op.Keyword keyword, Label past) {
        WordList list = keyword.list();
        Members.Field found = Members.of(WordList.FOUND);
        code.self().constant(code.members().constant(Keywords.of(list.ignoresCase(), list.packed())));
        code.load(IN)
                .load(P)
                .load(END)
                .call(Keywords.class, "find", int.class, byte[].class, int.class, int.class)
                .put(found);
        code.get(found).push(list.least()).jump(Opcodes.IF_ICMPGE, past);
        guarded(keyword.otherwise(), past);
        code.load(P)
                .get(found)
                .push(WordList.MAX_LENGTH)
                .op(Opcodes.IAND)
                .op(Opcodes.IADD)
                .store(P);
    }

    private void jump(Op.Jump op) {
        Declarations declared = plan.declarations();
        if (op instanceof Op.Goto jump) {
            goTo(jump.block());
        } else if (op instanceof Op.Again) {
            code.jump(Opcodes.GOTO, loop);
        } else if (op instanceof Op.Rest rest) {
            code.self().push(rest.block());
            leave("suspend");
        } else if (op instanceof Op.Yield yield) {
            code.self()
                    .push(declared.yieldCodes().indexOf(yield.code()))
                    .push(yield.block())
                    .load(P);
            code.callBase("yielded", int.class, int.class, int.class, int.class).op(Opcodes.IRETURN);
        } else if (op instanceof Op.Finish finish) {
            code.self().push(declared.finishCodes().indexOf(finish.code().orElse("")));
            code.cursor(finish.consumed() ? 1 : 0)
                    .callBase("finish", int.class, int.class, int.class)
                    .op(Opcodes.IRETURN);
        } else if (op instanceof Op.Fail fail) {
            fail(fail.failure());
        } else {
            throw new IllegalArgumentException("bytecode is printed from the threaded shape only: " + op);
        }
    }

    /** The parser and a block must be on the stack. */
    private void leave(String how) {
        code.load(P).callBase(how, int.class, int.class, int.class).op(Opcodes.IRETURN);
    }

    private void fail(int reason) {
        String kind = plan.failures().get(reason).fault().name();
        code.self()
                .out()
                .visitFieldInsn(
                        Opcodes.GETSTATIC,
                        Emitter.internalName(Failure.Kind.class),
                        kind,
                        Failure.Kind.class.descriptorString());
        code.push(reason);
        if (plan.failures().get(reason).betweenBytes()) {
            code.load(P).callBase("fail", int.class, Failure.Kind.class, int.class, int.class);
        } else {
            code.load(IN).load(P).callBase("fail", int.class, Failure.Kind.class, int.class, byte[].class, int.class);
        }
        code.op(Opcodes.IRETURN);
    }
}
