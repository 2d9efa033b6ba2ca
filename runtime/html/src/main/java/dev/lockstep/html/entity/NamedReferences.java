package dev.lockstep.html.entity;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The HTML Standard's table of named character references, which is read when it is first needed. */
public final class NamedReferences {
    /** The longest of the old names that need no semicolon. */
    private static final int LONGEST_BARE = 6;

    private static final int SLOTS = 8192;
    private static final @Nullable Reference[] TABLE = load();

    private NamedReferences() {}

    /** A name, with its semicolon if it has one, and what it stands for. */
    @SuppressWarnings("ArrayRecordComponent") // The tokenizer hands the array on without a copy.
    public record Reference(String name, byte[] utf8) {}

    /** The longest name that begins the range, which holds letters and digits and then perhaps a semicolon. */
    public static @Nullable Reference longest(byte[] ascii, int from, int to) {
        Reference found = exact(ascii, from, to);
        for (int end = Math.min(to - 1, from + LONGEST_BARE); found == null && end > from; end--) {
            found = exact(ascii, from, end);
        }
        return found;
    }

    public static List<Reference> all() {
        return Arrays.stream(TABLE).filter(Objects::nonNull).toList();
    }

    private static @Nullable Reference exact(byte[] ascii, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + ascii[i];
        }
        for (int slot = slotOf(hash); ; slot = (slot + 1) % SLOTS) {
            Reference candidate = TABLE[slot];
            if (candidate == null || spells(candidate.name(), ascii, from, to)) {
                return candidate;
            }
        }
    }

    private static boolean spells(String name, byte[] ascii, int from, int to) {
        boolean same = name.length() == to - from;
        for (int i = from; same && i < to; i++) {
            same = name.charAt(i - from) == ascii[i];
        }
        return same;
    }

    private static int slotOf(int hash) {
        return ((hash * 0x9E3779B1) >>> 16) % SLOTS;
    }

    private static @Nullable Reference[] load() {
        @Nullable Reference[] table = new Reference[SLOTS];
        try (InputStream in = NamedReferences.class.getResourceAsStream("named-references.inc")) {
            String rows = new String(Objects.requireNonNull(in).readAllBytes(), US_ASCII);
            for (int at = rows.indexOf('{'); at >= 0; at = rows.indexOf('{', at + 1)) {
                Reference reference = parse(rows, at);
                int slot = slotOf(reference.name().hashCode());
                while (table[slot] != null) {
                    slot = (slot + 1) % SLOTS;
                }
                table[slot] = reference;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }

    /** Reads a row such as <code>{"nGt;", 0x226B, 0x20D2}</code>. */
    private static Reference parse(String rows, int at) {
        int quote = rows.indexOf('"', at + 2);
        int first = rows.indexOf('x', quote) + 1;
        int second = rows.indexOf('x', first) + 1;
        int[] codes = {
            Integer.parseInt(rows, first, rows.indexOf(',', first), 16),
            Integer.parseInt(rows, second, rows.indexOf('}', second), 16)
        };
        String characters = new String(codes, 0, codes[1] == 0 ? 1 : 2);
        return new Reference(rows.substring(at + 2, quote), characters.getBytes(UTF_8));
    }
}
