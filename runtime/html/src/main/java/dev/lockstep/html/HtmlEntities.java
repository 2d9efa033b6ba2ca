package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.html.entity.NamedReferences;
import dev.lockstep.html.token.ReferenceDecoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Encodes and decodes character references. */
public final class HtmlEntities {
    private HtmlEntities() {}

    /** Makes text safe as an element's content or as a quoted attribute value. It is not safe in a script or style. */
    public static String encode(CharSequence text) {
        return encode(text, false);
    }

    /**
     * Like {@link #encode(CharSequence)}, and also spells each character beyond ASCII by its name or else its number.
     * The controls U+0080 to U+009F stay as they are, since references to them mean other characters.
     */
    public static String encodeToAscii(CharSequence text) {
        return encode(text, true);
    }

    /** Decodes references as in an element's content, where {@code &copy=1} is "©=1". All else stays as it is. */
    public static String decode(CharSequence text) {
        return ReferenceDecoder.decode(text.toString(), false);
    }

    /** Decodes references as in an attribute value, where {@code &copy=1} is left alone. */
    public static String decodeAttribute(CharSequence value) {
        return ReferenceDecoder.decode(value.toString(), true);
    }

    /** The characters for a name such as {@code "eacute"}, given without its {@code &} and {@code ;}. */
    public static Optional<String> named(String name) {
        byte[] whole = (name + ";").getBytes(UTF_8);
        return Optional.ofNullable(NamedReferences.longest(whole, 0, whole.length))
                .filter(found -> found.name().length() == whole.length)
                .map(found -> new String(found.utf8(), UTF_8));
    }

    private static String encode(CharSequence text, boolean ascii) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(code -> {
            switch (code) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                // A CR that is written as it is would be read as LF.
                case '\'', '\r' -> out.append("&#").append(code).append(';');
                default -> {
                    if (ascii && code > 0x9F) {
                        out.append('&').append(Names.of(code));
                    } else {
                        out.appendCodePoint(code);
                    }
                }
            }
        });
        return out.toString();
    }

    /** Of a character's names, the shortest, and of those the one in lower case. */
    private static final class Names {
        private static final Map<String, String> BY_CHARACTER = new HashMap<>();

        static {
            NamedReferences.all().stream()
                    .filter(reference -> reference.name().endsWith(";"))
                    .sorted(Comparator.comparingInt(
                                    (NamedReferences.Reference r) -> r.name().length())
                            .thenComparing(NamedReferences.Reference::name, Comparator.reverseOrder()))
                    .forEach(r -> BY_CHARACTER.putIfAbsent(new String(r.utf8(), UTF_8), r.name()));
        }

        static String of(int code) {
            String name = BY_CHARACTER.get(Character.toString(code));
            return name != null ? name : "#x" + Integer.toHexString(code).toUpperCase(Locale.ROOT) + ";";
        }
    }
}
