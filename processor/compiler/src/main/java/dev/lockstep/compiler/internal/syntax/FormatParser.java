package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads what follows {@code read}. Whether the number suits its target is checked later. */
final class FormatParser {
    private static final List<String> TEXT = List.of("decimal", "hex", "fixed");
    private static final Map<String, NumberFormat> BINARY = binaryFormats();

    /** What a 64-bit integer needs, and so the most that any target can use. */
    private static final int MOST_VARINT_BYTES = 10;

    private static final int MOST_PLACES = 19;

    private final Tokens in;
    private final TermParser terms;

    FormatParser(Tokens in, TermParser terms) {
        this.in = in;
        this.terms = terms;
    }

    private static Map<String, NumberFormat> binaryFormats() {
        Map<String, NumberFormat> formats = new HashMap<>();
        for (int bytes = 1; bytes <= Long.BYTES; bytes++) {
            for (String sign : List.of("u", "i")) {
                for (String order : bytes == 1 ? List.of("") : List.of("be", "le")) {
                    formats.put(
                            sign + bytes * Byte.SIZE + order,
                            new NumberFormat.Binary(bytes, sign.equals("i"), !order.equals("le")));
                }
            }
        }
        for (int bytes : List.of(Float.BYTES, Double.BYTES)) {
            formats.put("f" + bytes * Byte.SIZE + "be", new NumberFormat.Ieee(bytes, true));
            formats.put("f" + bytes * Byte.SIZE + "le", new NumberFormat.Ieee(bytes, false));
        }
        return Map.copyOf(formats);
    }

    NumberFormat parse() {
        Map<String, Location> modifiers = new HashMap<>();
        while ((in.at("signed") || in.at("truncated"))
                && !modifiers.containsKey(in.peek().text())) {
            Token modifier = in.take();
            modifiers.put(modifier.text(), modifier.at());
        }
        String word = in.peek().text();
        NumberFormat binary = BINARY.get(word);
        if (binary == null && !word.equals("varint") && !TEXT.contains(word)) {
            throw in.expected("the format of a number", remedy(word));
        }
        in.take();
        Location signed = modifiers.get("signed");
        Location truncated = modifiers.get("truncated");
        if (truncated != null && !word.equals("fixed")) {
            throw new GrammarException(
                    Problem.SYNTAX, truncated, "only 'fixed' has decimal places to drop", "Remove 'truncated'.");
        } else if (signed != null && (binary != null || word.equals("hex"))) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    signed,
                    "'signed' goes only with 'decimal', 'fixed' and 'varint'",
                    binary == null ? "Match the sign separately." : "Write just " + word.replace('u', 'i') + ".");
        } else if (binary != null) {
            return binary;
        } else if (word.equals("varint")) {
            return new NumberFormat.Varint(signed != null, varintBytes());
        }
        Optional<NumberFormat.Fraction> fraction = word.equals("fixed")
                ? Optional.of(new NumberFormat.Fraction(
                        terms.numberIn("the number of decimal places", 0, MOST_PLACES), truncated != null))
                : Optional.empty();
        return digits(word.equals("hex") ? 16 : 10, signed != null, fraction);
    }

    /** In a layout, a brace after a format may open a table of tags, as in <code>{ 1, 2 -> A; }</code>. */
    private boolean acceptCount() {
        if (!in.at("{")) {
            return false;
        }
        Token token = in.after(in.peek());
        while (token.kind() == Token.Kind.NUMBER
                || token.kind() == Token.Kind.CHARACTER
                || token.is(",")
                || token.is("-")) {
            token = in.after(token);
        }
        return !token.is("->") && !token.is("to") && !token.is("else") && in.accept("{");
    }

    private int varintBytes() {
        if (!acceptCount()) {
            return Step.Read.AS_MANY_AS_FIT;
        }
        int most = terms.numberIn("the most bytes of a varint", 1, MOST_VARINT_BYTES);
        in.expect("}", "Give only the most bytes, as in varint{4}.");
        return most;
    }

    NumberFormat.Digits digits(int radix, boolean signed, Optional<NumberFormat.Fraction> fraction) {
        int least = 1;
        int most = Regex.Repeat.UNBOUNDED;
        if (acceptCount()) {
            least = terms.numberIn("the least number of digits", 1, Limit.REPEAT.most());
            if (!in.accept(",")) {
                most = least;
            } else if (!in.at("}")) {
                most = terms.numberIn("the greatest number of digits", least, Limit.REPEAT.most());
            }
            in.expect("}", "Count digits as in {2}, {1,8} or {2,}.");
        }
        return new NumberFormat.Digits(radix, least, most, signed, fraction);
    }

    private static String remedy(String written) {
        String word = written.toLowerCase(Locale.ROOT)
                .replaceFirst("^uint(?=\\d)", "u")
                .replaceFirst("^(s?int|s)(?=\\d)", "i")
                .replaceFirst("_t$", "")
                .replace("_", "")
                .replaceFirst("^float(32)?(?!\\d)", "f32")
                .replaceFirst("^(double|float64)", "f64")
                .replaceFirst("^([ui]8)[bl]e$", "$1");
        if (BINARY.containsKey(word)) {
            return "Did you mean '" + word + "'?";
        } else if (BINARY.containsKey(word + "be")) {
            return "Give the byte order: '" + word + "be' has the high byte first, and '" + word + "le' the low byte.";
        } else if (word.matches("[ui]\\d+([bl]e)?")) {
            return "A binary integer has 8, 16, 24, 32, 40, 48, 56 or 64 bits, as in u24be.";
        } else if (word.matches("f\\d+([bl]e)?")) {
            return "A floating-point number has 32 or 64 bits, as in f32le.";
        } else if (word.equals("unsigned")) {
            return "Remove it: a format is unsigned unless it says otherwise.";
        }
        return Suggestions.remedy(
                word.replaceFirst("^dec$", "decima").replaceFirst("^hexadecimal$", "hexa"),
                List.of("decimal", "hex", "fixed", "varint", "signed", "truncated"),
                "Write decimal, hex, fixed N, varint, or a binary number such as u8, i16be, u32le or f32le.");
    }
}
