package dev.lockstep.xml.engine;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Facts about references to entities. */
final class EntityReferences {
    /** The most bytes in a predefined entity's name and semicolon. */
    static final int LONGEST = 5;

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

    /** The first two letters tell the five apart. A table, because no branch could predict which one comes. */
    private static int slot(long head) {
        return (int) (head + (head >> Byte.SIZE)) & (SLOTS - 1);
    }
}
