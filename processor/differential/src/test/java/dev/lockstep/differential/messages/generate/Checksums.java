package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.List;

/** Makes up the algorithms of checksums, and formats that hold their results. */
final class Checksums {
    record Choice(String algorithm, String binary, String hex) {}

    private Checksums() {}

    /** The families below 4 are those that are not CRCs. */
    static Choice next(Dice dice, int family) {
        return switch (family) {
            case 0 -> of(dice, "xor", 8);
            case 1 -> of(dice, "sum", dice.pick(List.of(8, 8, 16, 32, 64)));
            case 2 -> of(dice, "internet", 16);
            case 3 ->
                dice.percent(60)
                        ? of(dice, dice.pick("fletcher", "fletcher(modulus 256)", "fletcher(modulus 7, init 3)"), 16)
                        : of(dice, dice.pick("fletcher(modulus 65521, init 1)", "fletcher(modulus 65536)"), 32);
            case 4 -> of(dice, "crc(width 32, poly 0x04c11db7, init 0xffffffff, refin, refout, xorout 0xffffffff)", 32);
            default -> crc(dice, dice.percent(60) ? dice.pick(List.of(8, 16, 16, 24, 32, 64)) : dice.between(1, 64));
        };
    }

    private static Choice crc(Dice dice, int width) {
        int unused = Long.SIZE - width;
        String algorithm = "crc(width %d, poly 0x%x, init 0x%x, xorout 0x%x%s)"
                .formatted(
                        width,
                        dice.bits() >>> unused | 1,
                        dice.bits() >>> unused,
                        dice.percent(50) ? 0 : dice.bits() >>> unused,
                        dice.pick("", "", ", refin, refout", ", refin, refout", ", refin", ", refout"));
        return of(dice, algorithm, width);
    }

    private static Choice of(Dice dice, String algorithm, int bits) {
        int bytes = (bits + 7) / 8;
        return new Choice(
                dice.pick("", "", "", "negated ", "inverted ") + algorithm,
                "u" + 8 * bytes + (bytes == 1 ? "" : dice.pick("be", "le")),
                "hex{" + 2 * bytes + "}");
    }
}
