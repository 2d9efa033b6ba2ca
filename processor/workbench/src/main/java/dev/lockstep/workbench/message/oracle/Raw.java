package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.workbench.value.Octets;
import java.math.BigInteger;
import java.util.Locale;

/**
 * An integer as it is on the wire.
 *
 * @param scale how many of its digits follow a floating point
 */
public record Raw(BigInteger integer, int scale) {
    static final int MOST_SCALE = 18;

    public Raw(BigInteger integer) {
        this(integer, 0);
    }

    static Raw read(Form.Numeric form, Cursor in, Cursor.Spot spot) {
        Raw raw;
        if (form.encoding() instanceof Encoding.Binary binary) {
            StringBuilder bytes = new StringBuilder(in.take(binary.bytes(), spot));
            byte[] highFirst = Octets.array((binary.bigEndian() ? bytes : bytes.reverse()).toString());
            raw = new Raw(binary.signed() ? new BigInteger(highFirst) : new BigInteger(1, highFirst));
        } else if (form.encoding() instanceof Encoding.Bits bits) {
            BigInteger number = in.bits(bits.width(), bits.order(), spot);
            boolean isNegative = bits.signed() && number.testBit(bits.width() - 1);
            raw = new Raw(isNegative ? number.subtract(BigInteger.ONE.shiftLeft(bits.width())) : number);
        } else if (form.encoding() instanceof Encoding.Varint varint) {
            raw = new Raw(varint(varint, in, spot));
        } else {
            raw = digits((Encoding.Digits) form.encoding(), in, spot);
        }
        if (!form.raw().contains(raw.integer)) {
            throw spot.fault(form.raw().isConstant() ? FaultKind.MISMATCH : FaultKind.RANGE);
        }
        return raw;
    }

    private static BigInteger varint(Encoding.Varint varint, Cursor in, Cursor.Spot spot) {
        BigInteger number = BigInteger.ZERO;
        for (int i = 0; i < varint.maxBytes(); i++) {
            int next = in.next(spot);
            number = number.add(BigInteger.valueOf(next % 128).shiftLeft(7 * i));
            if (next < 128) {
                BigInteger half = number.shiftRight(1);
                return !varint.zigzag() ? number : number.testBit(0) ? half.not() : half;
            }
        }
        throw spot.fault(FaultKind.RANGE);
    }

    private static Raw digits(Encoding.Digits format, Cursor in, Cursor.Spot spot) {
        boolean hasSign = format.signed() && "+-".contains(in.peek(1, spot));
        String sign = hasSign ? in.take(1, spot) : "";
        StringBuilder whole = new StringBuilder();
        while (whole.length() < format.least()) {
            int next = in.next(spot);
            if (!isDigit(next, format)) {
                throw spot.fault(FaultKind.MISMATCH);
            }
            whole.append((char) next);
        }
        whole.append(more(format.most() - format.least(), format, in, spot));
        String fraction = "";
        if (format.point() != Encoding.Digits.Point.NONE && in.look(spot) == '.') {
            in.next(spot);
            fraction = more(Encoding.MOST_DIGITS, format, in, spot);
        }
        int places = format.point() == Encoding.Digits.Point.FLOATING ? fraction.length() : format.places();
        String padded = fraction + "0".repeat(places);
        boolean losesDigits = format.point() == Encoding.Digits.Point.FIXED
                && !padded.substring(places).matches("0*");
        int scale = format.point() == Encoding.Digits.Point.FLOATING ? places : 0;
        if (losesDigits || scale > MOST_SCALE) {
            throw spot.fault(FaultKind.RANGE);
        }
        return new Raw(new BigInteger(sign + whole + padded.substring(0, places), format.radix()), scale);
    }

    private static String more(int most, Encoding.Digits format, Cursor in, Cursor.Spot spot) {
        StringBuilder digits = new StringBuilder();
        while (digits.length() < most && isDigit(in.look(spot), format)) {
            digits.append((char) in.next(spot));
        }
        return digits.toString();
    }

    private static boolean isDigit(int next, Encoding.Digits format) {
        return next >= 0 && next < 128 && Character.digit(next, format.radix()) >= 0;
    }

    /** Whether a reader could find it. */
    boolean fits(Form.Numeric form) {
        return form.raw().contains(integer)
                && scale >= 0
                && scale <= MOST_SCALE
                && !(form.encoding() instanceof Encoding.Digits digits
                        && text(digits).replace("-", "").split("\\.", -1)[0].length() > digits.most());
    }

    /** It must fit. */
    void write(Encoding encoding, Sink out) {
        if (encoding instanceof Encoding.Binary binary) {
            StringBuilder bytes = new StringBuilder();
            for (int i = 0; i < binary.bytes(); i++) {
                bytes.appendCodePoint(integer.shiftRight(8 * (binary.bigEndian() ? binary.bytes() - 1 - i : i))
                                .intValue()
                        & 0xff);
            }
            out.putUnit(bytes.toString());
        } else if (encoding instanceof Encoding.Bits bits) {
            out.bits(integer, bits.width(), bits.order());
        } else if (encoding instanceof Encoding.Varint varint) {
            BigInteger twice = integer.shiftLeft(1);
            BigInteger rest = !varint.zigzag() ? integer : integer.signum() < 0 ? twice.not() : twice;
            for (; rest.bitLength() > 7; rest = rest.shiftRight(7)) {
                out.put(128 + (rest.intValue() & 127));
            }
            out.put(rest.intValue());
        } else {
            out.put(text((Encoding.Digits) encoding));
        }
    }

    private String text(Encoding.Digits format) {
        int places = format.point() == Encoding.Digits.Point.FLOATING ? scale : format.places();
        String digits = integer.abs().toString(format.radix()).toUpperCase(Locale.ROOT);
        String all = "0".repeat(Math.max(0, format.least() + places - digits.length())) + digits;
        int point = all.length() - places;
        return (integer.signum() < 0 ? "-" : "")
                + all.substring(0, point)
                + (places > 0 ? "." : "")
                + all.substring(point);
    }
}
