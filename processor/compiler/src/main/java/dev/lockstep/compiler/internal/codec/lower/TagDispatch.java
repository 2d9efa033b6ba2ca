package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.startsWith;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Tags;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the alternative or the enum constant that has a tag. */
final class TagDispatch {
    /** A range of more tags than this is tested, and not listed in a switch. */
    private static final int MOST_LISTED = 16;

    private TagDispatch() {}

    /** Its index, or -1. It is a call. */
    static Operand ofNumber(CodecBuilder codec, String name, List<Tags> rows, Ranged tag) {
        Ranged given = tag.wrapped();
        return codec.pure(
                "find_" + name,
                List.of(rows, given.range()),
                Sort.INT,
                code -> {
                    Ranged value =
                            new Ranged(code.parameter("tag", given.operand().sort()), given.range());
                    IntConsumer found = row -> code.give(integer(row));
                    if (isListable(rows, value)) {
                        switchOn(code, value.operand(), listed(rows), found, () -> found.accept(other(rows)));
                        return;
                    }
                    for (int row = 0; row < rows.size(); row++) {
                        int index = row;
                        code.when(
                                rows.get(row).numbers().stream()
                                        .map(tags -> not(value.isOutside(tags)))
                                        .reduce(FALSE, Operands::or),
                                () -> found.accept(index));
                    }
                    found.accept(other(rows));
                },
                given.operand());
    }

    /** The same for text. */
    static Operand ofWord(
            CodecBuilder codec, String name, List<Tags> rows, Operand.Local array, Operand from, Operand length) {
        return codec.pure(
                "find_" + name,
                rows,
                Sort.INT,
                code -> {
                    Operand.Local in = code.parameter("in", Sort.BYTES);
                    Operand.Local p = code.parameter("p", Sort.INDEX);
                    Operand.Local size = code.parameter("length", Sort.INDEX);
                    for (int row = 0; row < rows.size(); row++) {
                        int index = row;
                        for (String word : rows.get(row).words()) {
                            code.when(
                                    and(is(size, word.length()), startsWith(in, p, word)),
                                    () -> code.give(integer(index)));
                        }
                    }
                    code.give(integer(other(rows)));
                },
                array,
                from,
                length);
    }

    /** Lowers a body for each row, and one for a tag that none has. */
    static void onNumber(
            CodecBuilder codec,
            RoutineBuilder code,
            String name,
            List<Tags> rows,
            Ranged tag,
            IntConsumer arm,
            Runnable unknown) {
        if (isListable(rows, tag)) {
            switchOn(code, tag.operand(), listed(rows), arm, other(rows) < 0 ? unknown : () -> arm.accept(other(rows)));
        } else {
            onIndex(code, code.let("alternative", ofNumber(codec, name, rows, tag)), rows, arm, unknown);
        }
    }

    static void onIndex(RoutineBuilder code, Operand index, List<Tags> rows, IntConsumer arm, Runnable unknown) {
        List<List<Integer>> values = IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row).isOther() ? List.<Integer>of() : List.of(row))
                .toList();
        switchOn(code, index, values, arm, other(rows) < 0 ? unknown : () -> arm.accept(other(rows)));
    }

    /** For an index that is known to be one of them. */
    static void onEach(RoutineBuilder code, Operand index, int count, IntConsumer arm) {
        switchOn(
                code,
                index,
                IntStream.range(0, count - 1).mapToObj(List::of).toList(),
                arm,
                () -> arm.accept(count - 1));
    }

    private static void switchOn(
            RoutineBuilder code, Operand value, List<List<Integer>> values, IntConsumer arm, Runnable otherwise) {
        List<Instruction.Arm> arms = IntStream.range(0, values.size())
                .filter(row -> !values.get(row).isEmpty())
                .mapToObj(row -> new Instruction.Arm(values.get(row), code.gather(() -> arm.accept(row))))
                .toList();
        if (arms.isEmpty()) {
            otherwise.run();
        } else {
            code.add(new Instruction.Switch(value, arms, code.gather(otherwise)));
        }
    }

    private static int other(List<Tags> rows) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).isOther())
                .findFirst()
                .orElse(-1);
    }

    private static boolean isListable(List<Tags> rows, Ranged tag) {
        return tag.operand().sort() == Sort.INT
                && rows.stream()
                        .flatMap(tags -> tags.numbers().stream())
                        .allMatch(range -> Interval.INT.contains(range)
                                && range.most().subtract(range.least()).longValue() < MOST_LISTED);
    }

    private static List<List<Integer>> listed(List<Tags> rows) {
        return rows.stream()
                .map(tags -> tags.numbers().stream()
                        .flatMap(range -> IntStream.rangeClosed(
                                        range.least().intValue(), range.most().intValue())
                                .boxed())
                        .toList())
                .toList();
    }
}
