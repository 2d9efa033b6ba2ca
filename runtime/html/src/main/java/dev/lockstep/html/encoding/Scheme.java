package dev.lockstep.html.encoding;

/** How an encoding spells one character, and how much of a malformed one a U+FFFD replaces. */
interface Scheme {
    /** What {@link #read} returns if the bytes end inside a character. */
    int INCOMPLETE = 0;

    /** Reads the character at an index before {@code to}, and returns the count of bytes that it took. */
    int read(byte[] in, int at, int to, Output out);

    /** How many of the incomplete bytes that end the input are one error. */
    default int malformedAtEnd(int left) {
        return left;
    }

    interface Output {
        /** Takes a code point, and returns the length that it is given. */
        int put(int code, int length);

        default int malformed(int length) {
            return put(0xFFFD, length);
        }
    }
}
