package dev.lockstep.cli.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.io.Unpacking;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;

/** Quotes the line of a fault, with a caret, from the bytes around its offset. */
final class FaultExcerpt {
    private static final int REACH = 60;

    private FaultExcerpt() {}

    /** Nothing if the file is compressed, or the line does not read as UTF-8 up to the fault. */
    static List<String> of(Path file, long offset, long column) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] head = new byte[Unpacking.LONGEST_MAGIC];
            if (Unpacking.isPacked(head, in.read(head)) || offset > in.length()) {
                return List.of();
            }
            int at = (int) Math.min(offset, REACH);
            byte[] bytes = new byte[at + (int) Math.min(in.length() - offset, REACH)];
            in.seek(offset - at);
            in.readFully(bytes);
            return around(bytes, at, column);
        } catch (IOException gone) {
            return List.of();
        }
    }

    private static List<String> around(byte[] bytes, int at, long column) {
        int from = at;
        while (from > 0 && !isLineEnd(bytes[from - 1])) {
            from--;
        }
        while (from < at && (bytes[from] & 0xc0) == 0x80) {
            from++;
        }
        int to = at;
        while (to < bytes.length && !isLineEnd(bytes[to])) {
            to++;
        }
        String before = new String(bytes, from, at - from, UTF_8).replace("\ufeff", "");
        String after = new String(bytes, at, to - at, UTF_8);
        if (to - at == REACH) {
            after = after.substring(0, after.offsetByCodePoints(after.length(), -1)) + "...";
        }
        if (before.contains("\ufffd") || (before + after).contains("\0") || (before + after).isBlank()) {
            return List.of();
        }
        int width = before.codePointCount(0, before.length());
        String margin = width < column - 1 ? "  ..." : "  ";
        return List.of(margin + printable(before + after), " ".repeat(margin.length() + width) + "^");
    }

    /** Keeps a document's control characters from the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\s", " ").replaceAll("\\p{Cc}", "?");
    }

    private static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }
}
