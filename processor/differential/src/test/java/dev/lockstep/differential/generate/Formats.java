package dev.lockstep.differential.generate;

import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Random number formats and checksums, each with a target that suits it. */
final class Formats {
    private final Dice dice;
    private final Outputs outputs;
    private final List<Outputs.Whole> sums = new ArrayList<>();

    Formats(Dice dice, Outputs outputs) {
        this.dice = dice;
        this.outputs = outputs;
    }

    /** A {@code read} statement, and what closes it if it is open. */
    String read(Supplier<String> closer) {
        Outputs.Whole target = dice.pick(outputs.numbers());
        String signed = target.signed() && dice.percent(60) ? "signed " : "";
        int mostPlaces = Map.of(1, 2, 2, 4, 4, 9, 8, 18).get(target.bytes());
        String bound = "{" + dice.between(1, (8 * target.bytes() + 5) / 7) + "}";
        return target.name() + " = read "
                + dice.apply(
                        rule(4, () -> binary(target) + ";"),
                        rule(3, () -> signed + "varint" + dice.pick("", "", bound) + ";"),
                        rule(3, () -> signed + "decimal" + digitCount() + ";" + closer.get()),
                        rule(2, () -> "hex" + digitCount() + ";" + closer.get()),
                        rule(
                                3,
                                () -> signed + dice.pick("", "truncated ") + "fixed "
                                        + dice.between(1, dice.percent(60) ? 2 : mostPlaces) + digitCount() + ";"
                                        + closer.get()));
    }

    String readReal() {
        return dice.pick(Outputs.FLOAT + " = read f32", Outputs.DOUBLE + " = read f32", Outputs.DOUBLE + " = read f64")
                + dice.pick("le;", "be;");
    }

    private String binary(Outputs.Whole target) {
        boolean signed = target.signed() && (target.bytes() == 1 || dice.percent(60));
        int bytes = dice.between(1, target.bytes() - (target.signed() && !signed ? 1 : 0));
        return (signed ? "i" : "u") + 8 * bytes + (bytes == 1 ? "" : dice.pick("be", "le"));
    }

    private String digitCount() {
        return dice.pick("", "", "", "", "{1}", "{2}", "{3}", "{1,3}", "{2,}", "{1,8}", "{2,5}", "{1,10}", "{1,20}");
    }

    String declarations() {
        return sums.stream()
                .map(sum -> "out int{%s, size %d} %s;\n"
                        .formatted(sum.signed() ? "signed" : "unsigned", sum.bytes(), sum.name()))
                .collect(Collectors.joining());
    }

    /** The head of a {@code checksum} block. It gets an output of its own, since nothing else may use that meanwhile. */
    String checksum() {
        Outputs.Whole target = new Outputs.Whole("sum" + sums.size(), 1 << dice.below(4), dice.percent(30));
        sums.add(target);
        int bits = 8 * target.bytes();
        return "checksum " + target.name() + " = "
                + dice.apply(
                        rule(5, () -> dice.pick("xor", "sum")),
                        rule(bits >= 16 ? 2 : 0, () -> fletcher(bits)),
                        rule(4, () -> crc(dice.percent(50) ? bits : dice.between(1, bits))));
    }

    private String fletcher(int bits) {
        int modulus = dice.pick(
                bits >= 32 && dice.percent(60) ? List.of(257, 65_521, 65_535, 65_536) : List.of(2, 7, 255, 256));
        return dice.pick(
                "fletcher",
                "fletcher(modulus " + modulus + ")",
                "fletcher(modulus " + modulus + ", init " + dice.pick(List.of(1, modulus - 1)) + ")");
    }

    private String crc(int width) {
        long ones = -1L >>> (64 - width);
        Supplier<String> value = () -> hex(dice.percent(40) ? ones : dice.bits() & ones);
        return "crc(width " + width + ", poly " + hex((dice.bits() & ones) | 1)
                + dice.pick("", ", init " + value.get())
                + dice.pick("", "", ", refin, refout", ", refin, refout", ", refin", ", refout")
                + dice.pick("", ", xorout " + value.get()) + ")";
    }

    private static String hex(long value) {
        return "0x" + Long.toHexString(value);
    }
}
