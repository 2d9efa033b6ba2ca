package dev.lockstep.xml.tools.include;

import static dev.lockstep.xml.tools.text.CharScanner.END;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.XmlSink;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.text.CharScanner;
import dev.lockstep.xml.tools.text.Charsets;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A resource that is included as text. */
final class IncludedText implements Closeable {
    private static final int STRETCH = 1 << 13;

    private final CharScanner scanner;
    private final Closeable source;
    private final String encoding;
    private final Include cause;

    private IncludedText(CharScanner scanner, Closeable source, String encoding, Include cause) {
        this.scanner = scanner;
        this.source = source;
        this.encoding = encoding;
        this.cause = cause;
    }

    /** What the resolver says of the encoding counts first, then the include, then a byte-order mark; or it is UTF-8. */
    static IncludedText open(XmlInput input, Include cause) throws IOException {
        RawInput raw = new RawInput(input);
        Reader characters = raw.characters();
        Closeable source = characters == null ? raw.bytes() : characters;
        try {
            if (source instanceof InputStream bytes) {
                byte[] head = bytes.readNBytes(4);
                Charset charset = charsetOf(head, raw.encoding(), cause.encoding());
                return new IncludedText(
                        CharScanner.of(head, bytes, charset, raw.systemId()), source, charset.name(), cause);
            }
            return new IncludedText(CharScanner.of((Reader) source, raw.systemId()), source, "UTF-16", cause);
        } catch (IOException | RuntimeException failure) {
            source.close();
            throw failure;
        }
    }

    private static Charset charsetOf(byte[] head, @Nullable Charset override, @Nullable String name)
            throws IOException {
        Optional<Charset> marked = Charsets.marked(head);
        if (override == null && name == null) {
            return marked.orElse(UTF_8);
        }
        Charset named = override != null
                ? override
                : Charsets.named(Objects.requireNonNull(name))
                        .orElseThrow(() -> new IOException("this Java runtime has no encoding '" + name + "'"));
        return marked.filter(charset -> charset.name().startsWith(named.name())).orElse(named);
    }

    /** Writes a stretch, and says whether more follows. */
    boolean copy(XmlSink piece, IncludeBudget budget) throws IOException {
        Origin start = scanner.here();
        StringBuilder text = new StringBuilder();
        for (int c = scanner.peek(0); c != END && text.length() < STRETCH; c = scanner.peek(0)) {
            if (scanner.isStray()) {
                throw scanner.here()
                        .error("the included text is not " + encoding
                                + "; name its encoding in the include's encoding attribute");
            } else if (!XmlRules.isAllowed(c)) {
                throw scanner.here()
                        .error(String.format(Locale.ROOT, "the included text has U+%04X, which XML forbids", c));
            }
            text.appendCodePoint(scanner.next());
        }
        budget.charge(text.length(), cause.place());
        piece.from(start);
        piece.text(text.toString()).until(scanner.here());
        return scanner.peek(0) != END;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
