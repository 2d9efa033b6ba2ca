package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.workbench.tools.Dice;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Makes a comparison come out the other way. One of its sides has most often been read from the input a moment before, so this
 * looks there for each way to spell that side, and spells the other side in its place. That puts a checksum right however the
 * grammar computes it, and hits a type's number among millions.
 */
final class Repairs {
    private record Edit(int from, int to, String text) {}

    private static final List<Function<BigInteger, String>> SPELLINGS = spellings();

    private Repairs() {}

    private static List<Function<BigInteger, String>> spellings() {
        List<Function<BigInteger, String>> all = new ArrayList<>();
        for (int width : List.of(1, 2, 3, 4, 6, 8)) {
            all.add(value -> Numerals.binary(new NumberFormat.Binary(width, false, true), value));
            all.add(value -> Numerals.binary(new NumberFormat.Binary(width, false, false), value));
            all.add(value -> padded(value.toString(), width));
            all.add(value -> padded(value.toString(16), width));
            all.add(value -> padded(value.toString(16).toUpperCase(Locale.ROOT), width));
        }
        return all;
    }

    private static String padded(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** The bytes up to the comparison, changed so that it may have another outcome. */
    static Optional<String> of(String bytes, Replay.Operands operands, Dice dice) {
        Expr.Compare test = operands.outcome().test();
        String start = bytes.substring(0, operands.seen());
        boolean isEquation = test.relation() == Relation.EQUAL || test.relation() == Relation.NOT_EQUAL;
        BigInteger step = BigInteger.valueOf(isEquation && operands.outcome().order() != 0 ? 0 : dice.between(-1, 1));
        List<Edit> edits = new ArrayList<>();
        if (!isConstant(test.left())) {
            find(start, operands.left(), operands.right().add(step), edits);
        }
        if (!isConstant(test.right())) {
            find(start, operands.right(), operands.left().add(step), edits);
        }
        if (edits.isEmpty() || dice.percent(10)) {
            return flipBits(start, operands.left().xor(operands.right().add(step)), dice);
        }
        // The latest first, and of those the longest, which is the least likely to be chance.
        edits.sort(Comparator.comparingInt((Edit edit) -> -edit.to()).thenComparingInt(Edit::from));
        int index = 0;
        while (index + 1 < edits.size() && dice.percent(45)) {
            index++;
        }
        Edit edit = edits.get(index);
        return Optional.of(start.substring(0, edit.from()) + edit.text() + start.substring(edit.to()));
    }

    static boolean isConstant(Expr expr) {
        return expr instanceof Expr.Constant || (expr instanceof Expr.Convert wider && isConstant(wider.operand()));
    }

    private static void find(String bytes, BigInteger had, BigInteger wanted, List<Edit> edits) {
        for (Function<BigInteger, String> spelling : SPELLINGS) {
            String old = spelling.apply(had);
            // The right number may well stand in the input more than once, above all if it is 0.
            int at = bytes.lastIndexOf(old);
            for (int left = 3; at >= 0 && left > 0; left--, at = bytes.lastIndexOf(old, at - 1)) {
                Edit edit = new Edit(at, at + old.length(), spelling.apply(wanted));
                if (!edit.text().equals(old) && !edits.contains(edit)) {
                    edits.add(edit);
                }
            }
        }
    }

    /** For a number that is only some of the bits of the last few bytes. */
    private static Optional<String> flipBits(String bytes, BigInteger difference, Dice dice) {
        BigInteger bits = difference.shiftLeft(dice.percent(30) ? 0 : dice.below(Byte.SIZE));
        int width = Math.min(Long.BYTES, (bits.bitLength() + 7) / 8);
        int from = bytes.length() - width - (dice.percent(50) ? 0 : dice.below(6));
        if (width == 0 || from < 0) {
            return Optional.empty();
        }
        String mask = Numerals.binary(new NumberFormat.Binary(width, false, dice.percent(70)), bits);
        StringBuilder flipped = new StringBuilder(bytes);
        for (int i = 0; i < width; i++) {
            flipped.setCharAt(from + i, (char) (bytes.charAt(from + i) ^ mask.charAt(i)));
        }
        return Optional.of(flipped.toString());
    }
}
