package dev.lockstep.dynamic.bytecode;

import dev.lockstep.Piece;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.generated.Buffer;
import java.lang.invoke.MethodHandle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** Writes actions. */
record Effects(Emitter code, Values values) {
    Effects(Emitter code) {
        this(code, new Values(code));
    }

    void perform(Action action) {
        if (action instanceof Action.Assign assign) {
            code.self();
            stored(assign.target().storage(), assign.value());
            code.put(Members.of(assign.target()));
        } else if (action instanceof Action.Store store) {
            code.get(Members.of(store.target()));
            values.push(store.index());
            stored(store.target().element(), store.value());
            code.op(Opcodes.IASTORE);
        } else if (action instanceof Action.Append append) {
            code.get(Members.of(append.target()));
            values.push(Type.I32, append.value());
            code.call(Buffer.class, "append", void.class, int.class);
            terminate(append.target());
        } else if (action instanceof Action.Fill fill) {
            code.get(Members.of(fill.target())).op(Opcodes.DUP).call(Buffer.class, "clear", void.class);
            code.constant(code.members().constant(fill.bytes())).call(Buffer.class, "append", void.class, String.class);
            terminate(fill.target());
        } else if (action instanceof Action.Delete delete) {
            code.get(Members.of(delete.target())).call(Buffer.class, "clear", void.class);
            terminate(delete.target());
        } else if (action instanceof Action.Call call) {
            call(call);
        } else if (action instanceof Action.Deliver piece) {
            code.self().cursor(piece.consumed() ? 1 : 0);
            deliver("cutPiece", piece.span(), piece.count(), piece.first(), piece.last());
        } else if (action instanceof Action.DeliverHeld piece) {
            code.self().cursor(0);
            deliver("cutHeldPiece", piece.span(), piece.value(), piece.first(), piece.last());
            code.self().load(Emitter.IN).callBase("cutPiecesFrom", void.class, byte[].class);
        } else {
            when((Action.When) action);
        }
    }

    /** Only the grammar itself can see a terminator, and only by index. */
    void terminate(dev.lockstep.compiler.internal.model.Buffer buffer) {
        if (buffer.terminated() && code.members().plan().indexed().contains(buffer)) {
            code.get(Members.of(buffer)).call(Buffer.class, "terminate", void.class);
        }
    }

    void trace(int block) {
        code.self().cursor(0).callBase("consumedUpTo", void.class, int.class);
        handle(Members.TRACE).push(block);
        code.call(MethodHandle.class, "invokeExact", void.class, Object.class, Object.class, int.class);
    }

    private void stored(Storage storage, Expr value) {
        values.push(storage.type(), value);
        values.narrow(storage);
    }

    private void call(Action.Call call) {
        code.self().cursor(call.consumed() ? 1 : 0).callBase("consumedUpTo", void.class, int.class);
        if (code.members().plan().declarations().pausable().contains(call.hook())) {
            code.self();
            handle(new Members.Hook(call.hook()))
                    .call(MethodHandle.class, "invokeExact", Verdict.class, Object.class, Object.class)
                    .call(Verdict.class, "ordinal", int.class)
                    .put(Members.of(dev.lockstep.compiler.internal.model.Verdict.LATEST));
        } else {
            handle(new Members.Hook(call.hook()))
                    .call(MethodHandle.class, "invokeExact", void.class, Object.class, Object.class);
        }
    }

    /** The parser and the cursor are on the stack. */
    private void deliver(String cut, String span, Expr bytes, Expr first, boolean last) {
        values.push(bytes);
        values.push(first);
        code.push(last ? 1 : 0).callBase(cut, void.class, int.class, int.class, boolean.class, boolean.class);
        handle(new Members.Hook(span))
                .self()
                .callBase("currentPiece", Piece.class)
                .call(MethodHandle.class, "invokeExact", void.class, Object.class, Object.class, Piece.class);
    }

    /** Pushes a handle, the parser and the user's object. */
    private Emitter handle(Members.Hook hook) {
        return code.constant(code.members().of(hook)).self().get(Members.USER);
    }

    private void when(Action.When when) {
        Label otherwise = new Label();
        Label done = new Label();
        values.jumpIf(when.condition(), false, otherwise);
        when.then().forEach(this::perform);
        code.jump(Opcodes.GOTO, done).mark(otherwise);
        when.otherwise().forEach(this::perform);
        code.mark(done);
    }
}
