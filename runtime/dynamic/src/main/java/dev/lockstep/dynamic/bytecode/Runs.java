package dev.lockstep.dynamic.bytecode;

import static dev.lockstep.dynamic.bytecode.Emitter.END;
import static dev.lockstep.dynamic.bytecode.Emitter.FROM;
import static dev.lockstep.dynamic.bytecode.Emitter.IN;
import static dev.lockstep.dynamic.bytecode.Emitter.P;
import static dev.lockstep.dynamic.bytecode.Emitter.STOP;
import static dev.lockstep.dynamic.bytecode.Emitter.STOPS;
import static dev.lockstep.dynamic.bytecode.Emitter.WORD;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Scanner;
import dev.lockstep.generated.Arithmetic;
import dev.lockstep.generated.Buffer;
import dev.lockstep.generated.Tables;
import dev.lockstep.generated.Words;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** Writes runs, and the methods that scan for their ends. */
record Runs(Emitter code, Values values, Effects effects) {
    Runs(Emitter code) {
        this(code, new Values(code), new Effects(code));
    }

    void run(Op.Run run) {
        code.load(P).store(FROM).load(END).store(STOP);
        for (Expr limit : run.limits()) {
            boolean plain = limit.type() == Type.I32;
            code.load(P).load(STOP);
            values.push(plain ? Type.I32 : Type.U64, limit);
            code.callStatic(Arithmetic.class, "within", int.class, int.class, int.class, plain ? int.class : long.class)
                    .store(STOP);
        }
        if (!run.folds().isEmpty()) {
            fold(run);
        } else if (run.scanner().accepts().equals(Exprs.TRUE)) {
            code.load(STOP).store(P);
        } else {
            scan(run.scanner());
        }
        run.copies().forEach(copy -> {
            code.get(Members.of(copy)).load(IN).load(FROM).load(P);
            if (code.members().plan().indexed().contains(copy)) {
                code.call(Buffer.class, "appendExactly", void.class, byte[].class, int.class, int.class);
            } else {
                code.load(END).call(Buffer.class, "append", void.class, byte[].class, int.class, int.class, int.class);
            }
            effects.terminate(copy);
        });
        run.counters().forEach(this::count);
    }

    private void fold(Op.Run run) {
        Label rest = new Label();
        Label done = new Label();
        int unrolled = run.unrolled();
        if (unrolled > 0) {
            code.load(STOP).load(P).op(Opcodes.ISUB).push(unrolled).jump(Opcodes.IF_ICMPLT, rest);
        }
        for (int i = 0; i < unrolled; i++) {
            values.jumpIf(run.scanner().accepts(), false, done);
            run.folds().forEach(effects::perform);
            code.advance(1);
        }
        code.mark(rest);
        bytewise(run.scanner(), STOP, run.folds());
        code.mark(done);
    }

    private void scan(Scanner scanner) {
        Label again = new Label();
        Label done = new Label();
        if (scanner.isOftenEmpty()) {
            code.load(P).load(STOP).jump(Opcodes.IF_ICMPGE, done);
            values.jumpIf(scanner.accepts(), false, done);
        }
        code.mark(again).callOverChunk(Members.of(scanner), STOP).store(P);
        scanner.detours().ifPresent(table -> {
            code.load(P).load(STOP).jump(Opcodes.IF_ICMPGE, done);
            code.load(IN).load(P).op(Opcodes.BALOAD).jump(Opcodes.IFGE, done);
            code.load(P).constant(code.members().of(table)).load(IN).load(P).load(STOP);
            code.callStatic(Tables.class, "skipSequences", int.class, byte[].class, byte[].class, int.class, int.class);
            code.op(Opcodes.DUP).store(P).jump(Opcodes.IF_ICMPNE, again);
        });
        code.mark(done);
    }

    private void count(Op.Counter counter) {
        Storage storage = counter.variable().storage();
        code.self().get(Members.of(counter.variable())).load(P).load(FROM).op(Opcodes.ISUB);
        if (storage.type().isWide()) {
            code.op(Opcodes.I2L);
        }
        code.op(Values.opcode(counter.step() > 0 ? Operator.ADD : Operator.SUBTRACT, storage.type()));
        values.narrow(storage);
        code.put(Members.of(counter.variable()));
    }

    /** The whole body of a scanner's method. */
    void scanner(Scanner scanner) {
        if (scanner.stops().isEmpty()) {
            Label top = new Label();
            Label stop = new Label();
            Label done = new Label();
            code.mark(top)
                    .load(END)
                    .load(P)
                    .op(Opcodes.ISUB)
                    .push(Scanner.UNROLLED)
                    .jump(Opcodes.IF_ICMPLT, done);
            for (int i = 0; i < Scanner.UNROLLED; i++) {
                values.jumpIf(scanner.accepts(), false, stop);
                code.advance(1);
            }
            code.jump(Opcodes.GOTO, top).mark(stop).load(P).op(Opcodes.IRETURN).mark(done);
        }
        scanner.stops().ifPresent(this::wordwise);
        bytewise(scanner, END, List.of());
        code.load(P).op(Opcodes.IRETURN);
    }

    private void wordwise(Expr stops) {
        Label top = new Label();
        Label clear = new Label();
        Label done = new Label();
        code.mark(top).load(END).load(P).op(Opcodes.ISUB).push(Long.BYTES).jump(Opcodes.IF_ICMPLT, done);
        code.load(IN)
                .load(P)
                .callStatic(Words.class, "get8", long.class, byte[].class, int.class)
                .store(WORD);
        values.push(stops);
        code.store(STOPS).load(STOPS).op(Opcodes.LCONST_0).op(Opcodes.LCMP).jump(Opcodes.IFEQ, clear);
        code.load(P).load(STOPS).callStatic(Long.class, "numberOfTrailingZeros", int.class, long.class);
        code.push(3).op(Opcodes.IUSHR).op(Opcodes.IADD).op(Opcodes.IRETURN);
        code.mark(clear).advance(Long.BYTES).jump(Opcodes.GOTO, top).mark(done);
    }

    private void bytewise(Scanner scanner, int end, List<Action> folds) {
        Label top = new Label();
        Label done = new Label();
        code.mark(top).load(P).load(end).jump(Opcodes.IF_ICMPGE, done);
        values.jumpIf(scanner.accepts(), false, done);
        folds.forEach(effects::perform);
        code.advance(1).jump(Opcodes.GOTO, top).mark(done);
    }
}
