package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.startsWith;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;

/** Refuses bytes that a reader would take to end somewhere else. The compiler has done that for the words of tags. */
final class ContentChecks {
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Checks checks;
    private final TextSource text;
    private final Operand length;
    private final Operand.Local array;
    private final Operand.Local from;
    private boolean isExposed;

    ContentChecks(CodecBuilder codec, RoutineBuilder code, Checks checks, TextSource text) {
        this.codec = codec;
        this.code = code;
        this.checks = checks;
        this.text = text;
        this.length = text.length().as(Sort.INDEX);
        this.array = code.local("text", Sort.BYTES);
        this.from = code.local("from", Sort.INDEX);
    }

    Operand.Local array() {
        if (!isExposed) {
            code.add(new Instruction.Expose(((TextSource.Held) text).handle(), array, from));
            isExposed = true;
        }
        return array;
    }

    Operand.Local from() {
        return from;
    }

    private Operand byteOf(Operand index) {
        return text instanceof TextSource.Word word
                ? word.letter(convert(Sort.INT, index))
                : byteAt(array(), plus(from, index));
    }

    /** The forbidden bytes, if there are any, are a mark that it may not begin like. */
    void check(Extent extent, String forbidden, String reason) {
        if (!forbidden.isEmpty()) {
            int ifEmpty = extent instanceof Extent.Until until
                    ? until.mark().charAt(0)
                    : extent instanceof Extent.Padded padded ? padded.filler() : -1;
            Operand agrees = is(select(above(length, 0), byteOf(index(0)), integer(ifEmpty)), forbidden.charAt(0));
            for (int i = 1; i < forbidden.length(); i++) {
                agrees = and(agrees, or(not(above(length, i)), is(byteOf(index(i)), forbidden.charAt(i))));
            }
            checks.refuseIf(agrees, FaultKind.MISMATCH, reason);
        }
        if (text instanceof TextSource.Word) {
            return;
        } else if (extent instanceof Extent.Padded padded && padded.filler() == 0) {
            until("\0");
        } else if (extent instanceof Extent.Padded padded) {
            Operand endsInFiller = and(above(length, 0), is(byteOf(plus(length, -1)), padded.filler()));
            checks.refuseIf(
                    endsInFiller, FaultKind.MISMATCH, "the text ends with its padding, which a reader would drop");
        } else if (extent instanceof Extent.Until until) {
            until(until.mark());
        } else if (extent instanceof Extent.Matched matched) {
            Operand.Local bytes = array();
            Operand.Local p = code.let("q", from);
            PatternScan pattern = new PatternScan(codec, code, matched.automaton());
            pattern.scan(bytes, p, plus(from, length), () -> {});
            Operand matches = and(not(differ(minus(p, from), length)), pattern.accepts(text.length()));
            checks.refuseIf(not(matches), FaultKind.MISMATCH, "the text does not match " + matched.text());
        }
    }

    /** The mark could also begin in the text's last bytes and go on in the mark itself, as "aa" does after "xa". */
    private void until(String mark) {
        Operand.Local bytes = array();
        String reason = "the text has " + Reasons.spelt(mark) + " in it, where a reader would end it";
        code.count(
                "i",
                plus(length, 1L - mark.length()),
                i -> checks.refuseIf(startsWith(bytes, plus(from, i), mark), FaultKind.MISMATCH, reason));
        for (int inText = 1; inText < mark.length(); inText++) {
            if (mark.startsWith(mark.substring(inText))) {
                Operand endsSo = startsWith(bytes, plus(plus(from, length), -inText), mark.substring(0, inText));
                checks.refuseIf(and(above(length, inText - 1L), endsSo), FaultKind.MISMATCH, reason);
            }
        }
    }
}
