package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.tools.Dice;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Numbers as an input would spell them, mostly at the edges of what their target holds. */
final class Numerals {
    private final Dice dice;

    Numerals(Dice dice) {
        this.dice = dice;
    }

    /** One byte to a character. */
    String next(NumberFormat format, Variable target, boolean isLength) {
        if (format instanceof NumberFormat.Ieee ieee) {
            return binary(ieee.bits(), real(ieee.bytes()));
        }
        boolean small = dice.percent(isLength ? 90 : 30);
        if (format instanceof NumberFormat.Binary binary) {
            return binary(binary, small ? small() : edge(8 * binary.bytes()));
        }
        int bits = 8 * ((Storage.Int) target.storage()).bytes();
        BigInteger value = small ? small() : edge(bits);
        return format instanceof NumberFormat.Digits digits ? digits(digits, value) : varint(value);
    }

    /** Often a zero, a subnormal, an infinity, or a NaN that is quiet or signalling. */
    private BigInteger real(int bytes) {
        int fractionBits = bytes == Float.BYTES ? 23 : 52;
        long top = (1L << (8 * bytes - 1 - fractionBits)) - 1;
        long exponent = dice.pick(List.of(0L, 0L, 1L, top - 1, top, top, dice.bits() & top));
        long fraction = dice.percent(20) ? 0 : dice.bits() >>> (64 - dice.between(1, fractionBits));
        return BigInteger.valueOf((long) dice.below(2) << (8 * bytes - 1) | exponent << fractionBits | fraction);
    }

    private BigInteger small() {
        return BigInteger.valueOf(dice.below(dice.percent(85) ? 10 : 70));
    }

    private BigInteger edge(int bits) {
        if (dice.percent(25)) {
            return new BigInteger(dice.repeat(1, bits, "", () -> dice.pick("0", "1")), 2);
        }
        int power = dice.pick(List.of(bits, bits, bits - 1, bits - 1, dice.between(2, bits + 4)));
        return BigInteger.ONE.shiftLeft(power).add(BigInteger.valueOf(dice.pick(List.of(-2, -1, -1, 0, 0, 1))));
    }

    static String binary(NumberFormat.Binary format, BigInteger value) {
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < format.bytes(); i++) {
            bytes.append((char) (value.shiftRight(8 * i).intValue() & 0xff));
        }
        return (format.bigEndian() ? bytes.reverse() : bytes).toString();
    }

    private String varint(BigInteger value) {
        int length = Math.max((value.bitLength() + 6) / 7, 1) + (dice.percent(15) ? dice.between(1, 9) : 0);
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < length; i++) {
            bytes.append((char) ((value.shiftRight(7 * i).intValue() & 0x7f) | (i < length - 1 ? 0x80 : 0)));
        }
        return bytes.toString();
    }

    private String digits(NumberFormat.Digits format, BigInteger value) {
        String text = value.toString(format.radix());
        int whole = text.length();
        if (format.fraction().isPresent()) {
            text = new BigDecimal(value, format.fraction().get().places()).toPlainString();
            text += text.contains(".") ? "" : ".";
            whole = text.indexOf('.');
            text = dice.percent(30)
                    ? text.substring(0, dice.between(whole, text.length()))
                    : text + dice.pick("", "", "0", "000", "1", "009");
        }
        int zeros = Math.max(format.minDigits() - whole, 0) + (dice.percent(10) ? dice.between(1, 25) : 0);
        return (format.signed() ? dice.pick("", "+", "-", "-") : "")
                + "0".repeat(zeros)
                + (dice.percent(50) ? text : text.toUpperCase(Locale.ROOT));
    }
}
