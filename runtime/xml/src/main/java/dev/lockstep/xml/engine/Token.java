package dev.lockstep.xml.engine;

/** A token packed in a long: where it ends in the array, then its length or its character, then its kind. */
final class Token {
    // These three carry text on, and must come first.
    static final int TEXT = 0;
    static final int CHARACTER = 1;

    /** A carriage return. Its character is 1 if a line feed came with it. */
    static final int LINE_END = 2;

    /** A piece of an entity's name that is not its last. */
    static final int PART_OF_ENTITY_NAME = 3;

    /** With its semicolon. All later kinds are markup, and end a text. */
    static final int ENTITY_NAME = 4;

    /** A piece of another name, or of a DOCTYPE, that is not its last. */
    static final int PART_OF_NAME = 5;

    static final int PART_OF_DOCTYPE = 6;
    static final int ELEMENT_NAME = 7;
    static final int ATTRIBUTE_NAME = 8;
    static final int END_NAME = 9;
    static final int TARGET = 10;
    static final int DOCTYPE = 11;
    static final int TAG_END = 12;
    static final int EMPTY_TAG_END = 13;
    static final int COMMENT = 14;
    static final int CDATA = 15;
    static final int SECTION_END = 16;

    /** As {@link #PART_OF_NAME}, in an end tag. Whether the blanks before a tag are dropped depends on its kind. */
    static final int PART_OF_END_NAME = 17;

    /** A reference to a control character. It becomes a {@link #CHARACTER} if the document is XML 1.1. */
    static final int CONTROL = 18;

    private Token() {}

    static long of(int kind, int lengthOrCharacter, int end) {
        return (long) end << Integer.SIZE | lengthOrCharacter << Byte.SIZE | kind;
    }

    static int kind(long token) {
        return (int) token & 0xff;
    }

    static boolean leavesNothingOpen(long token) {
        return switch (kind(token)) {
            case TEXT, CHARACTER, LINE_END, ENTITY_NAME, TAG_END, EMPTY_TAG_END, SECTION_END -> true;
            default -> false;
        };
    }

    static int length(long token) {
        return (int) token >> Byte.SIZE;
    }

    static int character(long token) {
        return length(token);
    }

    static int start(long token) {
        return end(token) - length(token);
    }

    static int end(long token) {
        return (int) (token >> Integer.SIZE);
    }

    static long endingAt(long token, int end) {
        return of(kind(token), length(token), end);
    }
}
