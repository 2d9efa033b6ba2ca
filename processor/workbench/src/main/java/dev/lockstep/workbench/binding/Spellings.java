package dev.lockstep.workbench.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.workbench.tools.Dice;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.UUID;

/** The texts of scalars, often at the edge of what the type or its room in C holds, and now and then beyond it. */
record Spellings(Dice dice, int mischief) {
    private static final List<String> CHARACTERS = List.of(
            " ", " ", "\t", "\n", "\r", "&", "<", ">", "]]>", "\"", "'", "\u00e9", "\u0085", "\u20ac", "\ud83d\ude00");
    private static final List<String> REALS = List.of(
            "0", "-0.0", ".5", "5.", "+1E3", "1e-320", "1e39", "1e309", "INF", "-INF", "NaN", "9007199254740993");
    private static final int LONGEST = 5000;

    String of(Mapping mapping) {
        Scalar scalar = (Scalar) mapping.field().item();
        String text = good(mapping, scalar);
        if (scalar.isText()) {
            return mapping.spaced() ? text.replaceAll("\\s", "_") : text;
        } else if (dice.percent(mischief)) {
            int at = dice.between(0, text.length());
            return dice.percent(15)
                    ? ""
                    : text.substring(0, at)
                            + dice.pick("", "0", "9", "-", ".", "x", " ")
                            + text.substring(Math.min(text.length(), at + dice.below(2)));
        }
        return dice.percent(10) && !mapping.spaced() ? dice.pick(" ", "\n  ") + text + dice.pick("", " ") : text;
    }

    private String good(Mapping mapping, Scalar scalar) {
        Notation notation = mapping.notation();
        if (notation instanceof Notation.Spellings constants) {
            return dice.pick(constants.texts());
        } else if (scalar instanceof Scalar.Integral integral) {
            return whole(Interval.of(integral.storage()));
        } else if (scalar instanceof Scalar.Temporal type) {
            return time(type, notation);
        } else if (scalar instanceof Scalar.Binary) {
            byte[] bytes = new byte[size(mapping.field().capacity())];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) dice.bits();
            }
            return notation == Notation.Fixed.HEX
                    ? HexFormat.of().formatHex(bytes)
                    : Base64.getEncoder().encodeToString(bytes);
        } else if (!(scalar instanceof Scalar.Plain plain)) {
            // Only the user's converter knows what it takes.
            return dice.percent(50) ? text(6) : "" + dice.below(100);
        } else {
            return switch (plain) {
                case BOOLEAN -> dice.pick("true", "false", "1", "0");
                case CHAR -> dice.pick("a", "7", "\u20ac");
                case FLOAT, DOUBLE ->
                    dice.percent(20)
                            ? dice.pick(REALS)
                            : dice.percent(30) ? "" + Double.longBitsToDouble(dice.bits()) : decimal();
                case STRING, BYTES -> text(size(mapping.field().capacity()));
                case BIG_DECIMAL -> decimal();
                case BIG_INTEGER -> whole(Interval.LONG);
                case UUID -> new UUID(dice.bits(), dice.bits()).toString();
                case URI -> dice.pick("https://example.org/a?b=c&d", "urn:a:b", "../a#b");
            };
        }
    }

    private int size(OptionalInt capacity) {
        int most = Math.min(capacity.orElse(30), LONGEST);
        return dice.percent(mischief) ? most + 1 : dice.percent(8) ? most : dice.between(0, Math.min(most, 12));
    }

    /** Of just so many bytes in UTF-8. */
    String text(int bytes) {
        StringBuilder text = new StringBuilder();
        int special = dice.pick(List.of(0, 0, 10, 50));
        for (int left = bytes; left > 0; ) {
            String piece = dice.percent(special) ? dice.pick(CHARACTERS) : "" + dice.character("abcxyzABC0129-.");
            int size = piece.getBytes(UTF_8).length;
            if (size <= left) {
                text.append(piece);
                left -= size;
            }
        }
        return text.toString();
    }

    private String whole(Interval range) {
        BigInteger beyond = BigInteger.valueOf(dice.percent(2 * mischief) ? 1 : 0);
        BigInteger any = BigInteger.valueOf(dice.bits() >> dice.below(Long.SIZE));
        return switch (dice.below(8)) {
            case 0 -> range.least().subtract(beyond).toString();
            case 1 -> range.most().add(beyond).toString();
            case 2 -> dice.pick("+", "00", "") + dice.below(100);
            default -> (range.contains(any) ? any : any.mod(range.most())).toString();
        };
    }

    private String decimal() {
        return BigDecimal.valueOf(dice.bits() >> dice.between(1, 63), dice.below(dice.percent(80) ? 8 : 30))
                .toPlainString();
    }

    private String time(Scalar.Temporal type, Notation notation) {
        ZonedDateTime moment = Instant.ofEpochSecond(
                        dice.bits() >> (dice.percent(80) ? 31 : 26),
                        dice.percent(50) ? 0 : dice.below(1000) * (dice.percent(70) ? 1_000_000L : 1001L))
                .atZone(ZoneOffset.ofTotalSeconds(dice.percent(50) ? 0 : 900 * dice.between(-56, 56)));
        if (notation instanceof Notation.TimePattern pattern) {
            return DateTimeFormatter.ofPattern(pattern.letters(), Locale.ENGLISH)
                    .format(moment);
        } else if (notation == Notation.Fixed.RFC_822) {
            return DateTimeFormatter.RFC_1123_DATE_TIME.format(moment.withYear(dice.between(1950, 2100)));
        }
        String date = moment.toLocalDate().toString().replace("+", "");
        String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
        String zone = moment.getOffset().toString();
        String anyZone = dice.percent(50) ? zone : "";
        return switch (type) {
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> date + "T" + clock + (dice.percent(95) ? zone : "");
            case LOCAL_DATE_TIME -> date + "T" + clock;
            case XML_DATE_TIME -> date + "T" + clock + anyZone;
            case LOCAL_DATE -> date;
            case XML_DATE -> date + anyZone;
            case LOCAL_TIME -> clock;
            case OFFSET_TIME -> clock + zone;
            case XML_TIME -> clock + anyZone;
            case YEAR_MONTH -> date.substring(0, date.length() - 3);
            case YEAR -> date.substring(0, date.length() - 6);
            case MONTH_DAY -> "-" + date.substring(date.length() - 6);
            case DURATION -> "PT" + dice.below(100) + "M" + dice.below(60) + "S";
            case PERIOD -> "P" + dice.below(10) + "Y" + dice.below(400) + "D";
        };
    }
}
