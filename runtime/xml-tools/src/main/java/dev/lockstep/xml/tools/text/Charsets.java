package dev.lockstep.xml.tools.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds charsets by name and by the first bytes of a text. */
public final class Charsets {
    /** UTF-32 comes first, since one of its marks begins with one of UTF-16's. */
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private Charsets() {}

    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** The charset of a byte-order mark. */
    public static Optional<Charset> marked(byte[] head) {
        return UNICODE.stream()
                .filter(charset -> start(head, charset).startsWith("\ufeff"))
                .findFirst();
    }

    /** UTF-16 or UTF-32 without a mark, if a document's first character reads as markup or a blank in it. */
    public static Optional<Charset> wide(byte[] head) {
        return UNICODE.stream()
                .filter(charset -> isWide(charset) && start(head, charset).matches("(?s)[<\\s].*"))
                .findFirst();
    }

    public static boolean isWide(Charset charset) {
        return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
    }

    private static String start(byte[] head, Charset charset) {
        // The JDK's decoders of UTF-32 drop a mark at the very start, so another character goes before it.
        byte[] lead = "x".getBytes(charset);
        int length = Math.min(4, head.length);
        byte[] bytes = Arrays.copyOf(lead, lead.length + length);
        System.arraycopy(head, 0, bytes, lead.length, length);
        return new String(bytes, charset).substring(1);
    }
}
