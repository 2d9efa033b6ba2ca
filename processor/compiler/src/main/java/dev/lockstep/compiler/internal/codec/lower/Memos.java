package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lets a skim go on where it starved.
 *
 * <p>A skim always starts from the message's first byte, and so meets the same loops in the same order as last time. Each
 * loop takes the next entry of the memo. If that is in use, the loop jumps to the count and position that it holds. After
 * each turn a loop saves its own, and drops the entries of the loops inside it, which are done. So the memo holds only the
 * loops along one path into the message, and a retry costs that path and not the bytes.
 */
final class Memos {
    /** A count, a position and a phase. */
    static final int ENTRY = 3;

    private final RoutineBuilder code;
    private int entries;

    Memos(RoutineBuilder code) {
        this.code = code;
    }

    int entries() {
        return entries;
    }

    /** Stands before a loop, whose counter and cursor are set. It gives what is to end each turn. */
    Runnable resume(Operand.Local counter, Cursor cursor) {
        entries++;
        List<Operand.Local> kept =
                Stream.concat(Stream.of(counter), cursor.locals().stream()).toList();
        Operand.Local entry = code.let("entry", Operand.Register.MARK);
        Runnable save = () -> {
            for (int i = 0; i < kept.size(); i++) {
                code.set(new Operand.Memo(plus(entry, i)), convert(Sort.INT, kept.get(i)));
            }
            code.set(Operand.Register.MARK, plus(entry, ENTRY));
            code.set(Operand.Register.MARKS, plus(entry, ENTRY));
        };
        code.branch(
                less(entry, Operand.Register.MARKS),
                () -> {
                    for (int i = 0; i < kept.size(); i++) {
                        code.set(kept.get(i), convert(kept.get(i).sort(), new Operand.Memo(plus(entry, i))));
                    }
                    code.set(Operand.Register.MARK, plus(entry, ENTRY));
                },
                save);
        return save;
    }
}
