package dev.lockstep.xml.tools.recover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.text.Charsets;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The charset that a document is really in.
 *
 * @param fault why that is not the one that it declares
 */
record CharsetGuess(Charset charset, @Nullable String fault) {
    static final Pattern DECLARED = Pattern.compile("\\sencoding\\s*+=\\s*+[\"']?+([^\\s\"'?>]*+)[\"']?+");

    private static final byte[] EBCDIC = {0x4c, 0x6f, (byte) 0xa7, (byte) 0x94};

    static CharsetGuess of(byte[] head, @Nullable Charset override) {
        Optional<Charset> evident = Charsets.marked(head).or(() -> Charsets.wide(head));
        if (override != null) {
            Charset charset = evident.orElse(override);
            return agree(override, charset) ? new CharsetGuess(charset, null) : wrong(override.name(), charset);
        }
        boolean ebcdic = head.length >= 4 && Arrays.equals(head, 0, 4, EBCDIC, 0, 4);
        Charset rough = evident.orElse(ebcdic ? Charsets.named("IBM037").orElse(ISO_8859_1) : ISO_8859_1);
        String name = declaredIn(new String(head, rough));
        if (name == null) {
            return new CharsetGuess(evident.orElse(UTF_8), null);
        }
        Charset declared = Charsets.named(name).orElse(null);
        if (evident.isPresent()) {
            boolean right = declared == null
                    ? Charsets.isWide(evident.get())
                            && name.toUpperCase(Locale.ROOT).contains("UCS-")
                    : agree(declared, evident.get());
            return right ? new CharsetGuess(evident.get(), null) : wrong(name, evident.get());
        }
        return declared != null && fits(declared, head) ? new CharsetGuess(declared, null) : wrong(name, UTF_8);
    }

    private static boolean agree(Charset named, Charset evident) {
        return evident.name().startsWith(named.name());
    }

    /** A few bad bytes do not disprove a declaration, unless all the bytes make sense as UTF-8. */
    private static boolean fits(Charset declared, byte[] head) {
        if (declaredIn(new String(head, declared)) == null) {
            return false;
        }
        return declared.equals(UTF_8)
                || decodes(XmlRules.asRead(declared), head)
                || !(declared.equals(StandardCharsets.US_ASCII) || decodes(UTF_8, head));
    }

    private static boolean decodes(Charset charset, byte[] head) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(2 * head.length), false)
                .isError();
    }

    private static CharsetGuess wrong(String name, Charset charset) {
        return new CharsetGuess(charset, "the document is not in '" + name + "'; it is read as " + charset.name());
    }

    private static @Nullable String declaredIn(String head) {
        int start = Preamble.declarationAt(head);
        int end = start < 0 ? -1 : head.indexOf('>', start);
        Matcher declared = DECLARED.matcher(head);
        return end >= 0 && declared.region(start, end).find() ? declared.group(1) : null;
    }
}
