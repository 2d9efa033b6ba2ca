package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.message.Stuffing;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads what follows {@code stuffed}, and makes sure that it can be undone. */
final class StuffingParser {
    private static final String EXAMPLE = "(escape 0x7d, xor 0x20, end \"7e\"b)";

    private final Tokens in;
    private final LayoutTerms terms;

    /** The code of each byte that is escaped, or -1 to leave that to {@code xor}. */
    private final SortedMap<Integer, Integer> codes = new TreeMap<>();

    private int escape = -1;
    private int xor;
    private String mark = "";

    StuffingParser(Tokens in, LayoutTerms terms) {
        this.in = in;
        this.terms = terms;
    }

    Stuffing parse() {
        Location start = in.peek().at();
        if (!in.accept("(")) {
            return switch (in.oneOf("a kind of stuffing, or its parameters", List.of("hdlc", "slip", "cobs"))) {
                case "hdlc" -> new Stuffing.Escaped(0x7d, new TreeMap<>(Map.of(0x7d, 0x5d, 0x7e, 0x5e)), 0x20, "\176");
                case "slip" -> new Stuffing.Escaped(0xdb, new TreeMap<>(Map.of(0xc0, 0xdc, 0xdb, 0xdd)), 0, "\300");
                default -> new Stuffing.Cobs();
            };
        }
        do {
            parameter();
        } while (in.accept(","));
        in.expect(")", "Separate the parameters with commas, as in " + EXAMPLE + ".");
        return escaped(in.since(start));
    }

    private void parameter() {
        if (!in.at(Token.Kind.NAME)) {
            int plain = aByte();
            in.expect("as", "Give a byte and its code, as in 0xc0 as 0xdc.");
            codes.put(plain, aByte());
            return;
        }
        switch (in.oneOf("a parameter", List.of("escape", "xor", "also", "end"))) {
            case "escape" -> escape = aByte();
            case "xor" -> xor = aByte();
            case "also" -> terms.literal("the bytes to escape").bytes().chars().forEach(b -> codes.put(b, -1));
            default -> mark = terms.literal("the mark at the end").bytes();
        }
    }

    private int aByte() {
        return terms.numberIn("a byte", 0, 0xff);
    }

    private Stuffing escaped(Location at) {
        if (escape < 0 || mark.isEmpty()) {
            throw new GrammarException(
                    Problem.SYNTAX, at, "stuffing needs its 'escape' and its 'end'", "Write as in " + EXAMPLE + ".");
        } else if (mark.length() > 2 || (mark.length() == 2) != (mark.charAt(0) == escape)) {
            throw new GrammarException(
                    Problem.VALUE,
                    at,
                    "a reader could not tell this end from the content",
                    "Make it one byte that is not the escape, or the escape and one byte more.");
        } else if (xor != 0 && codes.values().stream().anyMatch(code -> code >= 0)) {
            throw new GrammarException(Problem.VALUE, at, "this stuffing has both 'xor' and 'as'", "Keep one of them.");
        }
        codes.putIfAbsent(escape, -1);
        codes.putIfAbsent((int) mark.charAt(0), -1);
        codes.replaceAll((plain, code) -> code < 0 ? plain ^ xor : code);
        Set<Integer> taken = new HashSet<>(codes.values());
        boolean isMarkACode = taken.contains((int) mark.charAt(mark.length() - 1)) && (mark.length() == 2 || xor != 0);
        if (taken.size() < codes.size() || isMarkACode) {
            throw new GrammarException(
                    Problem.AMBIGUOUS,
                    at,
                    "one code would stand for two things",
                    "Give each escaped byte a code of its own, which is not that of the end.");
        }
        return new Stuffing.Escaped(escape, codes, xor, mark);
    }
}
