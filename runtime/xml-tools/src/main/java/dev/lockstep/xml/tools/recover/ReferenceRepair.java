package dev.lockstep.xml.tools.recover;

import static dev.lockstep.xml.tools.text.CharScanner.END;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.DoctypeFacts;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mends what begins with an ampersand, in text and in attributes. */
final class ReferenceRepair {
    private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "quot", "apos");
    private static final int BEYOND_UNICODE = Character.MAX_CODE_POINT + 1;

    /** A character reference ahead. Its end is past the semicolon, if it has one. */
    private record Numeric(int value, int end, boolean wellSpelt) {}

    private final DamagedInput in;
    private final PrologRepair prolog;
    private final boolean htmlForUnread;

    ReferenceRepair(DamagedInput in, PrologRepair prolog, boolean htmlForUnread) {
        this.in = in;
        this.prolog = prolog;
        this.htmlForUnread = htmlForUnread;
    }

    void copyInText(StringBuilder into) throws IOException {
        copy(into, false);
    }

    void copyInValue(StringBuilder into) throws IOException {
        copy(into, true);
    }

    private void copy(StringBuilder into, boolean inValue) throws IOException {
        Origin at = in.here();
        Numeric numeric = numericAt(0);
        if (numeric != null) {
            character(numeric, at, into);
            return;
        }
        int end = in.endOfName(1);
        String name = in.ahead(1, end);
        boolean closed = end > 1 && in.peek(end) == ';';
        if (closed && stays(name, inValue)) {
            into.append(in.take(end + 1));
            return;
        }
        // In a URL, "&copy=1" is a parameter.
        String html =
                end == 1 || in.peek(end) == '=' ? null : NamedReferenceTable.characters(closed ? name + ";" : name);
        if (html != null) {
            String written = in.take(closed ? end + 1 : end);
            in.report(Kind.HTML_ENTITY, at, written, "the HTML entity " + written + " was replaced");
            html.codePoints().forEach(c -> into.append("&#").append(c).append(';'));
            return;
        } else if (closed) {
            boolean external = prolog.doctype().reference(name) == DoctypeFacts.Reference.EXTERNAL;
            String entity =
                    external ? "the external entity &" + name + "; in a value" : "the unknown entity &" + name + ";";
            in.report(Kind.BAD_REFERENCE, at, "", entity + " was kept as text");
        } else {
            in.report(Kind.BARE_AMPERSAND, at, "", "an '&' that starts no reference was kept as text");
        }
        in.take(1);
        into.append("&amp;");
    }

    private boolean stays(String name, boolean inValue) {
        if (PREDEFINED.contains(name)) {
            return true;
        }
        return switch (prolog.doctype().reference(name)) {
            case DECLARED -> true;
            case EXTERNAL -> !inValue;
            case UNREAD ->
                !(in.options.namespaces() && name.contains(":"))
                        && !(htmlForUnread && NamedReferenceTable.characters(name + ";") != null);
            case REFUSED -> false;
        };
    }

    private void character(Numeric numeric, Origin at, StringBuilder into) throws IOException {
        int c = numeric.value();
        Numeric low = c >= 0xd800 && c < 0xdc00 ? numericAt(numeric.end()) : null;
        if (low != null && low.value() >= 0xdc00 && low.value() < 0xe000) {
            c = Character.toCodePoint((char) c, (char) low.value());
            in.report(Kind.BAD_REFERENCE, at, in.take(low.end()), "references to two surrogates became one character");
        } else {
            String written = in.take(numeric.end());
            if (!XmlRules.carries(in.version, c)) {
                into.append(in.forbidden(c, written, at));
                return;
            } else if (!numeric.wellSpelt()) {
                in.report(Kind.BAD_REFERENCE, at, written, written + " was read as &#" + c + ";");
            }
        }
        into.append("&#").append(c).append(';');
    }

    private @Nullable Numeric numericAt(int start) throws IOException {
        if (!in.isAt(start, "&#")) {
            return null;
        }
        int marker = in.peek(start + 2);
        int radix = marker == 'x' || marker == 'X' ? 16 : 10;
        int first = start + (radix == 16 ? 3 : 2);
        int at = first;
        int value = 0;
        for (; at < DamagedInput.WINDOW && in.peek(at) < 0x80 && Character.digit(in.peek(at), radix) >= 0; at++) {
            value = Math.min(BEYOND_UNICODE, value * radix + Character.digit(in.peek(at), radix));
        }
        boolean closed = in.peek(at) == ';';
        // Digits that the end cuts short would give another character.
        return at == first || in.peek(at) == END
                ? null
                : new Numeric(value, closed ? at + 1 : at, closed && marker != 'X');
    }
}
