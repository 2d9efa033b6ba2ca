package dev.lockstep.differential.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;

/** Seeded texts of values, crowded around the hard places, each followed by a damaged copy. */
final class Texts {
    static final int ROUNDS = Integer.getInteger("lockstep.values", 1000);

    private static final String STRAYS = "0123456789019+-.,:eETZ=/AQfdx _\n\t\0\u00a0\u0661";
    private static final String REALS =
            "0 -0 +0.0 . .5 5. -.5e-0 e5 1e 1e+ 1,5 0x1p3 1d 1f 1_0 INF -INF +INF NaN -NaN inf Infinity"
                    + " 1e23 8.41e21 9007199254740993 1.7976931348623157e308 1.7976931348623158e308 1.7976931348623159e308 9e308 1e309"
                    + " 999999999999999999e308 2.2250738585072011e-308 2.2250738585072014e-308 4.9e-324 2.4703282292062327e-324"
                    + " 2.4703282292062328e-324 9.9e-325 1e-343 3.4028235e38 3.4028236e38 340282356779733661637539395458142568448"
                    + " 340282356779733661637539395458142568447 1.4e-45 7.006492321624085e-46 7.006492321624086e-46 16777217"
                    + " 1e99999999999999999999 1e-99999999999999999999 0e99999999999999999999 1e-10 1e-11 1e20 1e21 +-1 -+1 1..2";

    private final Random random = new Random(Long.getLong("lockstep.seed", 1));

    List<String> reals() {
        List<String> texts = many(this::real, REALS.split(" "));
        texts.add("0." + "0".repeat(2000) + "15e2001");
        texts.add("15" + "0".repeat(2000) + "e-2001");
        texts.add("9007199254740993." + "0".repeat(2000) + "1");
        for (int power = -395; power < 312; power++) {
            texts.add("9".repeat(64) + "e" + power);
            texts.add("1e" + power);
        }
        for (int power = -1074; power < 1024; power++) {
            texts.add(Double.toString(Math.scalb(1.0, power)));
        }
        return texts;
    }

    private String real() {
        double wide = Double.longBitsToDouble(bits(0x7ffL << 52));
        float narrow = Float.intBitsToFloat((int) bits(0xffL << 23));
        return switch (random.nextInt(7)) {
            case 0 -> Double.toString(-wide);
            case 1 -> Float.toString(narrow);
            case 2 -> nearTie(wide, Math.ulp(wide));
            case 3 -> nearTie(narrow, Math.ulp(narrow));
            case 4 -> String.format(Locale.ROOT, "%." + random.nextInt(18) + "f", random.nextDouble(-180, 180));
            case 5 -> {
                double plain = Math.scalb(1 + random.nextDouble(), random.nextInt(-8, 90));
                yield nearTie(plain, Math.ulp(plain));
            }
            default -> new BigInteger(random.nextInt(230), random) + "E" + random.nextInt(-400, 320);
        };
    }

    /** One in four is subnormal. */
    private long bits(long infinity) {
        return random.nextLong(random.nextInt(4) == 0 ? Long.lowestOneBit(infinity) >> random.nextInt(23) : infinity);
    }

    private String nearTie(double value, double ulp) {
        BigDecimal tie = new BigDecimal(value).add(new BigDecimal(ulp).divide(BigDecimal.valueOf(2)));
        return switch (random.nextInt(4)) {
            case 0 -> tie.toString();
            case 1 ->
                tie.add(tie.ulp()
                                .movePointLeft(random.nextInt(1, 200))
                                .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1)))
                        .toPlainString();
            default ->
                tie.round(new MathContext(
                                random.nextInt(8, 66), random.nextBoolean() ? RoundingMode.UP : RoundingMode.DOWN))
                        .toString();
        };
    }

    List<String> integers() {
        return many(
                () -> pick("", "", "-", "-", "+", "00")
                        + BigInteger.ONE
                                .shiftLeft(8 << random.nextInt(4))
                                .shiftRight(random.nextInt(3))
                                .add(BigInteger.valueOf(random.nextInt(-6, 6))),
                "-0",
                "-",
                "+",
                "184467440737095516150",
                "0".repeat(40) + "7");
    }

    List<String> booleans() {
        return many(() -> pick("true", "false", "1", "0"), "TRUE", "yes");
    }

    List<String> timestamps() {
        return many(
                () -> pick(
                                "2024",
                                "2023",
                                "1900",
                                "2000",
                                "0000",
                                "-0004",
                                "-0100",
                                "0" + random.nextInt(100, 1000),
                                "" + random.nextInt(-999_999_999, 999_999_999),
                                "" + random.nextInt(1000, 12_000))
                        + "-" + pick("02", two(14), two(14)) + "-" + pick("29", "31", two(33), two(33))
                        + pick("T", "T", "T", "t", " ")
                        + pick("24:00:00", "23:59:59", "23:59:60", "09:30", two(25) + ":" + two(61) + ":" + two(61))
                        + pick(
                                "",
                                "",
                                ".000",
                                ".0000000001",
                                ".123456789000",
                                pick(".", ",") + random.nextInt(1000),
                                "." + random.nextLong(Long.MAX_VALUE))
                        + pick(
                                "Z",
                                "Z",
                                "",
                                "+14:00",
                                "-00:00",
                                pick("z", " UTC", "GMT", "+01"),
                                pick("+", "-", " +") + two(16) + pick(":", "") + two(61)),
                "999999999-12-31T23:59:59.999999999Z",
                "999999999-12-31T24:00:00Z",
                "999999999-12-31T24:00:00+00:01",
                "-999999999-01-01T00:00:00Z",
                "-999999999-01-01T00:00:00+00:01",
                "1000000000-01-01T00:00:00Z");
    }

    /** Timestamps with a part cut out. */
    List<String> parts(String cut, String replacement) {
        return timestamps().stream()
                .map(text -> text.replaceFirst(cut, replacement))
                .toList();
    }

    List<String> decimals() {
        List<String> texts = many(
                () -> pick("", "", "-", "+", "00")
                        + BigDecimal.valueOf(random.nextLong(Long.MAX_VALUE) >> random.nextInt(64), random.nextInt(44))
                                .toPlainString()
                        + pick("", "", "0", "000", "E" + random.nextInt(-45, 45)),
                "9223372036854775807",
                "9223372036854775808",
                "-922337203685477580.8",
                "-922337203685477580.9",
                "9e18",
                "10e18",
                "0e40",
                "-0.00",
                "1e-40",
                "1e-41",
                "1e0000000000002");
        texts.addAll(List.of(REALS.split(" ")));
        return texts;
    }

    List<String> uuids() {
        return many(() -> anyCase(new UUID(random.nextLong(), random.nextLong()).toString()), "1-1-1-1-1");
    }

    List<String> base64() {
        return many(
                () -> Base64.getMimeEncoder(8, new byte[] {'\n'}).encodeToString(bytes()),
                "====",
                "A===",
                "AA= =",
                "AB==");
    }

    List<String> hex() {
        return many(() -> anyCase(HexFormat.of().formatHex(bytes())));
    }

    private List<String> many(Supplier<String> source, String... fixed) {
        List<String> texts = new ArrayList<>(List.of(fixed));
        texts.addAll(List.of("", " \n"));
        for (int i = 0; i < ROUNDS; i++) {
            String text = pick("", "", "\n\t") + source.get() + pick("", "", " \r");
            texts.add(text);
            texts.add(damaged(text));
        }
        return texts;
    }

    private String damaged(String text) {
        int at = random.nextInt(text.length() + 1);
        String stray = String.valueOf(STRAYS.charAt(random.nextInt(STRAYS.length())));
        String after = text.substring(Math.min(at + 1, text.length()));
        return text.substring(0, at) + pick("", after, stray + after, stray + text.substring(at));
    }

    private byte[] bytes() {
        byte[] bytes = new byte[random.nextInt(20)];
        random.nextBytes(bytes);
        return bytes;
    }

    private String anyCase(String text) {
        return pick(text, text.toUpperCase(Locale.ROOT));
    }

    private String two(int bound) {
        return Integer.toString(100 + random.nextInt(bound)).substring(1);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
