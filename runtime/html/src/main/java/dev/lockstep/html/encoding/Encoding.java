package dev.lockstep.html.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An encoding of the Encoding Standard. There is one instance of each. */
public final class Encoding {
    private static final Map<String, Encoding> BY_LABEL = load();

    public static final Encoding UTF8 = named("utf-8");
    static final Encoding UTF16_BE = named("utf-16be");
    static final Encoding UTF16_LE = named("utf-16le");
    static final Encoding WINDOWS_1252 = named("windows-1252");

    private final String name;

    private Encoding(String name) {
        this.name = name;
    }

    /** Ignores ASCII case and surrounding white space. Note that "latin1" and "ascii" mean windows-1252. */
    public static @Nullable Encoding forLabel(String label) {
        int from = 0;
        int to = label.length();
        while (from < to && MetaCharset.isSpace(label.charAt(from))) {
            from++;
        }
        while (from < to && MetaCharset.isSpace(label.charAt(to - 1))) {
            to--;
        }
        return BY_LABEL.get(MetaCharset.lowerCase(label.substring(from, to)));
    }

    /**
     * Like {@link #forLabel}, for a label that a caller gave.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Encoding named(String label) {
        Encoding encoding = forLabel(label);
        if (encoding == null) {
            throw new IllegalArgumentException("'" + label + "' is not the label of an encoding of the web.");
        }
        return encoding;
    }

    /**
     * The encoding that a browser takes the charset's name for.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Encoding of(Charset charset) {
        Encoding encoding = Stream.concat(
                        Stream.of(charset.name()), charset.aliases().stream().sorted())
                .map(Encoding::forLabel)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> forLabel(
                        switch (charset.name()) {
                            case "x-MacRoman" -> "macintosh";
                            case "x-MacCyrillic", "x-MacUkraine" -> "x-mac-cyrillic";
                            case "x-windows-950" -> "big5";
                            default -> "";
                        }));
        if (encoding == null || encoding.name.equals("replacement")) {
            throw new IllegalArgumentException(
                    charset + " is not an encoding of the web. Decode the page yourself, and give a Reader.");
        }
        return encoding;
    }

    /** The standard's name for it. */
    public String label() {
        return name;
    }

    /** The JDK's nearest charset. It lacks a few. */
    public Optional<Charset> charset() {
        String nearest =
                switch (name) {
                    case "Shift_JIS" -> "windows-31j";
                    case "EUC-KR" -> "x-windows-949";
                    case "Big5" -> "Big5-HKSCS";
                    case "ISO-8859-8-I" -> "ISO-8859-8";
                    case "macintosh" -> "x-MacRoman";
                    case "x-mac-cyrillic" -> "x-MacUkraine";
                    default -> name;
                };
        return Charset.isSupported(nearest) ? Optional.of(Charset.forName(nearest)) : Optional.empty();
    }

    @Override
    public String toString() {
        return name;
    }

    /** What a page that declares this in ASCII must really be in. */
    Encoding asDeclared() {
        return switch (name) {
            case "UTF-16BE", "UTF-16LE" -> UTF8;
            case "x-user-defined" -> WINDOWS_1252;
            default -> this;
        };
    }

    boolean isUtf16() {
        return name.startsWith("UTF-16");
    }

    Scheme newScheme() {
        return switch (name) {
            case "UTF-8" -> UnicodeSchemes::utf8;
            case "UTF-16BE" -> (in, at, to, out) -> UnicodeSchemes.utf16(in, at, to, 0, out);
            case "UTF-16LE" -> (in, at, to, out) -> UnicodeSchemes.utf16(in, at, to, 1, out);
            case "GBK", "gb18030" -> MultiByteSchemes::gb18030;
            case "Big5" -> MultiByteSchemes::big5;
            case "EUC-JP" -> MultiByteSchemes::eucJp;
            case "Shift_JIS" -> MultiByteSchemes::shiftJis;
            case "EUC-KR" -> MultiByteSchemes::eucKr;
            case "ISO-2022-JP" -> new Iso2022Jp();
            case "replacement" -> new Replacement();
            default -> SingleByteScheme.named(name);
        };
    }

    /** The lines of a resource beside this class, without its comments. */
    static Stream<String> rows(String resource) {
        try (InputStream in = Objects.requireNonNull(Encoding.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Encoding> load() {
        Map<String, Encoding> byLabel = new HashMap<>();
        rows("labels.txt").map(row -> row.split(" ", -1)).forEach(words -> {
            Encoding encoding = new Encoding(words[0]);
            Arrays.stream(words, 1, words.length).forEach(label -> byLabel.put(label, encoding));
        });
        return byLabel;
    }

    /** Stands for encodings that browsers refuse: the whole page is one U+FFFD. */
    private static final class Replacement implements Scheme {
        private boolean told;

        @Override
        public int read(byte[] in, int at, int to, Output out) {
            int length = told ? to - at : out.malformed(1);
            told = true;
            return length;
        }
    }
}
