package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.syntax.Characters;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Facts about references to entities. */
final class EntityReferences {
    /** The most bytes in a predefined entity's name and semicolon. */
    static final int LONGEST = 5;

    /** The most digits that are read here. The tokenizer takes references that have more. */
    private static final int MOST_DIGITS = 7;

    /** The bytes in the longest such reference. */
    static final int REACH = "&#x;".length() + MOST_DIGITS;

    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long SEMICOLONS = ';' * ONES;
    private static final int SLOTS = 16;
    private static final long[] NAMES = new long[SLOTS];
    private static final char[] CHARACTERS = new char[SLOTS];

    static {
        Map.of("lt", '<', "gt", '>', "amp", '&', "quot", '"', "apos", '\'').forEach((name, character) -> {
            long head = SymbolTable.head(name.getBytes(StandardCharsets.US_ASCII), 0, name.length(), name.length());
            NAMES[slot(head)] = head;
            CHARACTERS[slot(head)] = character;
        });
    }

    private EntityReferences() {}

    /** The character that a name stands for, given its first eight bytes; or 0. */
    static int predefined(long head) {
        return NAMES[slot(head)] == head ? CHARACTERS[slot(head)] : 0;
    }

    /**
     * Reads a reference to a predefined entity or an allowed character, if that is what begins at the ampersand. Gives it as
     * a {@link Token#CHARACTER}, or else 0. {@link #REACH} bytes must be readable.
     */
    static long builtInAt(byte[] bytes, int ampersand) {
        long word = Words.get8(bytes, ampersand + 1);
        if ((byte) word == '#') {
            return numericAt(bytes, ampersand);
        }
        long other = word ^ SEMICOLONS;
        int length = Long.numberOfTrailingZeros((other - ONES) & ~other & (ONES << 7)) >>> 3;
        int character = predefined(word & ((1L << (Byte.SIZE * length)) - 1));
        // A name that a zero byte follows has the same first word.
        return character == 0 || bytes[ampersand + length] == 0
                ? 0
                : Token.of(Token.CHARACTER, character, ampersand + length + 2);
    }

    private static long numericAt(byte[] bytes, int ampersand) {
        int radix = bytes[ampersand + 2] == 'x' ? 16 : 10;
        int at = ampersand + (radix == 16 ? 3 : 2);
        int code = 0;
        for (int last = at + MOST_DIGITS; at < last && Character.digit(bytes[at] & 0xff, radix) >= 0; at++) {
            code = code * radix + Character.digit(bytes[at], radix);
        }
        return bytes[at] == ';' && Characters.isAllowed(code) ? Token.of(Token.CHARACTER, code, at + 1) : 0;
    }

    /** The first two letters tell the five apart. A table, because no branch could predict which one comes. */
    private static int slot(long head) {
        return (int) (head + (head >> Byte.SIZE)) & (SLOTS - 1);
    }
}
