package dev.lockstep.xml.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the encoding from the first bytes and the declaration, as appendix F of XML 1.0 describes. It only peeks. */
final class Sniffer {
    static final Charset UTF_32 = Charset.forName("UTF-32");
    static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    /** In a signature: what a document can begin with, which is a less-than sign or a blank. */
    private static final int FIRST = -1;

    /** How an input can begin. The first that fits counts. */
    @SuppressWarnings("ImmutableEnumChecker") // The bytes are never written to.
    private enum Signature {
        MARKED_32BE(UTF_32BE, true, 0, 0, 0xfe, 0xff),
        MARKED_32LE(UTF_32LE, true, 0xff, 0xfe, 0, 0),
        MARKED_2143(null, true, 0, 0, 0xff, 0xfe),
        MARKED_3412(null, true, 0xfe, 0xff, 0, 0),
        MARKED_16BE(UTF_16BE, true, 0xfe, 0xff),
        MARKED_16LE(UTF_16LE, true, 0xff, 0xfe),
        MARKED_8(UTF_8, true, 0xef, 0xbb, 0xbf),
        BARE_32BE(UTF_32BE, false, 0, 0, 0, FIRST),
        BARE_32LE(UTF_32LE, false, FIRST, 0, 0, 0),
        BARE_2143(null, false, 0, 0, FIRST, 0),
        BARE_3412(null, false, 0, FIRST, 0, 0),
        BARE_16BE(UTF_16BE, false, 0, FIRST),
        BARE_16LE(UTF_16LE, false, FIRST, 0),
        EBCDIC(null, false, 0x4c, 0x6f, 0xa7, 0x94),
        ASCII(UTF_8, false);

        final @Nullable Charset charset;
        final int markLength;
        final int unit;
        final int[] bytes;

        Signature(@Nullable Charset charset, boolean isMark, int... bytes) {
            this.charset = charset;
            this.markLength = isMark ? bytes.length : 0;
            this.unit = charset == null ? 1 : unitOf(charset);
            this.bytes = bytes;
        }
    }

    private static final int REMEMBERED = 128;
    private static final Signature[] SIGNATURES = Signature.values();
    private static final byte[] ASCII_OPENING = {'<', '?', 'x', 'm', 'l'};
    private static final byte[] EBCDIC_OPENING = {0x4c, 0x6f, (byte) 0xa7, (byte) 0x94, (byte) 0x93};

    private final DeclaredEncoding declared = new DeclaredEncoding();
    private @Nullable Signature signature;
    private @Nullable Charset override;
    private String ebcdic = "";

    // A reused parser mostly sees one declaration again and again: the bytes that were looked at, and what they gave.
    private final byte[] lastStart = new byte[REMEMBERED];
    private int lastLength;
    private Signature lastSignature = Signature.ASCII;
    private Charset lastCharset = UTF_8;

    /** XML's names for Unicode in units of two and four bytes say nothing of their order, though the JDK's do. */
    static Optional<Charset> named(String name) {
        try {
            return Optional.of(
                    switch (name.toUpperCase(Locale.ROOT)) {
                        case "ISO-10646-UCS-2", "UCS-2" -> UTF_16;
                        case "ISO-10646-UCS-4", "UCS-4" -> UTF_32;
                        default -> Charset.forName(name);
                    });
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** The bytes in a code unit. */
    static int unitOf(Charset charset) {
        return switch (charset.name()) {
            case "UTF-16", "UTF-16BE", "UTF-16LE", "x-UTF-16LE-BOM" -> 2;
            case "UTF-32", "UTF-32BE", "UTF-32LE", "X-UTF-32BE-BOM", "X-UTF-32LE-BOM" -> 4;
            default -> 1;
        };
    }

    void reset(@Nullable Charset newOverride) {
        override = newOverride;
        signature = null;
        declared.reset();
    }

    /** Whether a later declaration, or its absence, agrees with what was found. An override, or chars, make it moot. */
    boolean admits(Charset found, @Nullable String name) {
        if (override != null || signature == null) {
            return true;
        } else if (name == null) {
            return found.equals(UTF_8) || unitOf(found) > 1;
        }
        Charset named = known(name);
        return agrees(found, named) || (found.equals(UTF_8) && named.equals(US_ASCII));
    }

    int markLength() {
        return signature == null ? 0 : signature.markLength;
    }

    /** The charset, with its byte order if it has one; or null until more bytes have been pushed. */
    @Nullable
    Charset sniff(Feed feed) throws IOException {
        if (override == null && lastLength > 0 && feed.startsWith(lastStart, lastLength)) {
            signature = lastSignature;
            return lastCharset;
        }
        Signature found = signature == null ? signatureOf(feed) : signature;
        signature = found;
        if (found == null) {
            return null;
        } else if (override != null) {
            return overridden(found, override);
        } else if (found.charset == null && found != Signature.EBCDIC) {
            throw new MalformedException("the input is UCS-4 in a mixed byte order, which is not supported");
        }
        int c;
        do {
            c = character(feed, found, declared.length());
        } while (c >= 0 && declared.take(c));
        if (c == Feed.STARVED) {
            return null;
        }
        Charset charset = settle(found, declared.name().toString());
        int length = found.markLength + declared.length() * found.unit;
        if (c >= 0 && declared.length() > ASCII_OPENING.length && length <= REMEMBERED) {
            for (lastLength = 0; lastLength < length; lastLength++) {
                lastStart[lastLength] = (byte) feed.peek(lastLength);
            }
            lastSignature = found;
            lastCharset = charset;
        }
        return charset;
    }

    private static @Nullable Signature signatureOf(Feed feed) throws IOException {
        for (Signature candidate : SIGNATURES) {
            boolean fits = true;
            for (int i = 0; fits && i < candidate.bytes.length; i++) {
                int b = feed.peek(i);
                if (b == Feed.STARVED) {
                    return null;
                }
                fits = b >= 0
                        && (candidate.bytes[i] == FIRST ? b == '<' || Characters.isBlank(b) : b == candidate.bytes[i]);
            }
            if (fits) {
                return candidate;
            }
        }
        return Signature.ASCII;
    }

    /** Good for ASCII, which is all that a declaration can hold. */
    private int character(Feed feed, Signature form, int index) throws IOException {
        boolean littleEndian = UTF_16LE.equals(form.charset) || UTF_32LE.equals(form.charset);
        int c = 0;
        for (int i = 0; i < form.unit; i++) {
            int b = feed.peek(form.markLength + index * form.unit + i);
            if (b < 0) {
                return b;
            }
            c = littleEndian ? c | b << (8 * i) : c << 8 | b;
        }
        return form == Signature.EBCDIC ? fromEbcdic(c) : c & Integer.MAX_VALUE;
    }

    /** The code pages agree on a declaration's characters, but for the Turkish one's quotation mark and the new line. */
    private int fromEbcdic(int b) {
        if (ebcdic.isEmpty()) {
            byte[] all = new byte[256];
            for (int i = 0; i < all.length; i++) {
                all[i] = (byte) i;
            }
            ebcdic = new String(all, known("IBM037"));
        }
        return b == 0xfc ? '"' : b == 0x15 ? '\n' : ebcdic.charAt(b);
    }

    private static Charset overridden(Signature form, Charset wanted) {
        if (form.charset != null && agrees(form.charset, wanted)) {
            return form.charset;
        } else if (form.markLength > 0 && form.charset != null) {
            throw new MalformedException("the encoding was overridden as " + wanted.name()
                    + ", but the input begins with the byte-order mark of " + form.charset.name());
        }
        return ordered(wanted);
    }

    private static Charset settle(Signature form, String name) {
        if (name.isEmpty()) {
            if (form.charset == null) {
                throw new MalformedException("the input is EBCDIC, so it must declare its encoding, such as IBM037");
            }
            return form.charset;
        }
        Charset named = known(name);
        if (form.charset != null && agrees(form.charset, named)) {
            return form.charset;
        } else if (form.unit == 1 && form.markLength == 0) {
            byte[] opening = form == Signature.EBCDIC ? EBCDIC_OPENING : ASCII_OPENING;
            if (new String(opening, named).equals("<?xml")) {
                return named;
            }
        }
        throw new MalformedException("the XML declaration gives the encoding " + name + ", but " + evidence(form)
                + "; correct the declaration, or override the encoding");
    }

    private static String evidence(Signature form) {
        if (form.charset == null) {
            return "is itself written in EBCDIC";
        } else if (form.markLength > 0) {
            return "the input begins with the byte-order mark of " + form.charset.name();
        }
        return "is itself written in " + (form.unit == 1 ? "ASCII or UTF-8" : form.charset.name());
    }

    private static boolean agrees(Charset actual, Charset named) {
        boolean eitherOrder = named.equals(UTF_16) || named.equals(UTF_32);
        return eitherOrder ? unitOf(named) == unitOf(actual) : ordered(named).equals(actual);
    }

    /** Without a mark, Unicode is big-endian unless its name says otherwise. */
    private static Charset ordered(Charset charset) {
        boolean littleEndian = charset.name().contains("LE");
        return switch (unitOf(charset)) {
            case 2 -> littleEndian ? UTF_16LE : UTF_16BE;
            case 4 -> littleEndian ? UTF_32LE : UTF_32BE;
            default -> charset;
        };
    }

    private static Charset known(String name) {
        return named(name)
                .orElseThrow(() -> new MalformedException("the encoding '" + name
                        + "' is unknown to this Java runtime; correct the declaration, or override the encoding"));
    }
}
