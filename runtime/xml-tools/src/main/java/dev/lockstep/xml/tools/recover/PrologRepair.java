package dev.lockstep.xml.tools.recover;

import static dev.lockstep.xml.tools.text.CharScanner.END;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.DoctypeFacts;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Mends the XML declaration and the DOCTYPE, and drops what was printed before them. */
final class PrologRepair {
    private static final Pattern VERSION = Pattern.compile("version\\s*=\\s*.(1\\.[0-9]+)");
    private static final Pattern STANDALONE = Pattern.compile("standalone\\s*=\\s*.yes");

    private final DamagedInput in;
    private final RepairedOutput out;
    private DoctypeFacts doctype = DoctypeFacts.NONE;
    private boolean doctypeSeen;
    private String declaration = "";

    PrologRepair(DamagedInput in, RepairedOutput out) {
        this.in = in;
        this.out = out;
    }

    DoctypeFacts doctype() {
        return doctype;
    }

    /** Reads up to the end of the declaration, if the document has one. */
    void begin(@Nullable String encodingFault) throws IOException {
        String head = in.ahead(0, isAtDeclaration() ? 6 : DamagedInput.WINDOW);
        int start = Preamble.declarationAt(head);
        if (start > 0) {
            Origin at = in.here();
            in.report(
                    Kind.TEXT_BEFORE_ROOT,
                    at,
                    in.take(head.codePointCount(0, start)),
                    "text before the XML declaration was dropped");
        }
        Origin at = in.here();
        if (encodingFault != null) {
            in.report(Kind.WRONG_ENCODING, at, "", encodingFault);
        }
        if (start >= 0) {
            String written = takeDeclaration();
            declaration = encodingFault == null
                    ? written
                    : CharsetGuess.DECLARED.matcher(written).replaceFirst("");
            faultOf(declaration).ifPresent(fault -> {
                in.report(Kind.BAD_DECLARATION, at, written, fault + "; the declaration was replaced");
                declaration = "<?xml version=\"1.0\"?>";
            });
            Matcher version = VERSION.matcher(declaration);
            in.version = version.find() ? version.group(1) : in.version;
            out.add(declaration, at, in.here());
        }
    }

    private static Optional<String> faultOf(String written) {
        if (!written.startsWith("<?xml")
                || !written.endsWith("?>")
                || !written.codePoints().allMatch(XmlRules::isAllowed)) {
            return Optional.of("an XML declaration is written <?xml version=\"1.0\"?>");
        }
        return XmlRules.faultOfDeclaration(
                written.substring(5, written.length() - 2).replaceFirst("^\\s+", ""));
    }

    boolean isAtDeclaration() throws IOException {
        return in.isAtAnyCase("<?XML") && !XmlRules.isNamePart(in.peek(5));
    }

    void dropDeclaration() throws IOException {
        Origin at = in.here();
        in.report(Kind.BAD_DECLARATION, at, takeDeclaration(), "an XML declaration that is out of place was dropped");
    }

    private String takeDeclaration() throws IOException {
        int end = 1;
        while (end < 2 * DamagedInput.WINDOW && in.peek(end) != END && in.peek(end) != '<' && in.peek(end - 1) != '>') {
            end++;
        }
        return in.take(end);
    }

    void readDoctype(boolean beforeRoot) throws IOException {
        Origin at = in.here();
        String written = takeDoctype(at);
        if (!beforeRoot || doctypeSeen) {
            in.report(Kind.BAD_DECLARATION, at, written, "a DOCTYPE that is out of place was dropped");
            return;
        }
        String mended = "<!DOCTYPE" + written.substring("<!DOCTYPE".length());
        boolean standalone = STANDALONE.matcher(declaration).find();
        try {
            doctype = DoctypeFacts.read(mended, at, in.version, standalone, in.options);
        } catch (XmlException broken) {
            in.report(Kind.BAD_DECLARATION, at, written, "the DOCTYPE was dropped: " + causeOf(broken, at));
            return;
        }
        if (!mended.equals(written)) {
            in.report(Kind.BAD_DECLARATION, at, "", "the word DOCTYPE was put in upper case");
        }
        doctypeSeen = true;
        out.add(mended, at, in.here());
    }

    /** A reason may quote its file, and the document can name any file as its DTD. */
    private static String causeOf(XmlException broken, Origin doctype) {
        return broken.systemId()
                .filter(file -> !file.equals(doctype.systemId()))
                .map(file ->
                        "its DTD is broken at line " + broken.line() + ", column " + broken.column() + " of " + file)
                .orElse(broken.reason());
    }

    /** Up to its end, or if that is missing, up to the first tag. */
    private String takeDoctype(Origin start) throws IOException {
        StringBuilder text = new StringBuilder(in.take("<!DOCTYPE".length()));
        boolean inSubset = false;
        for (int c = in.peek(0); c != END; c = in.peek(0)) {
            if (c == '"' || c == '\'') {
                takeBetween(1, Character.toString(c), text, start);
            } else if (inSubset && in.isAt(0, "<!--")) {
                takeBetween(4, "-->", text, start);
            } else if (inSubset && in.isAt(0, "<?")) {
                takeBetween(2, "?>", text, start);
            } else if (c == '<' && !(inSubset && in.peek(1) == '!')) {
                break;
            } else {
                in.copy(text);
                in.check(XmlLimit.VALUE_LENGTH, text.length(), start);
                inSubset = c == '[' || (inSubset && c != ']');
                if (c == '>' && !inSubset) {
                    break;
                }
            }
        }
        return text.toString();
    }

    private void takeBetween(int opening, String closing, StringBuilder text, Origin start) throws IOException {
        text.append(in.take(opening));
        while (in.peek(0) != END && !in.isAt(0, closing)) {
            in.copy(text);
            in.check(XmlLimit.VALUE_LENGTH, text.length(), start);
        }
        text.append(in.take(closing.length()));
    }
}
