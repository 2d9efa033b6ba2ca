package dev.lockstep.xml.tools.recover;

import static dev.lockstep.xml.tools.text.CharScanner.END;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import dev.lockstep.xml.tools.text.CharScanner;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The broken document: its characters, mended one by one as they are taken, and the report of repairs. */
final class DamagedInput {
    /** How far a decision may look ahead, in characters. */
    static final int WINDOW = 1 << 16;

    /** The characters after which long text is handed on. */
    static final int STRETCH = 1 << 13;

    final XmlOptions options;

    /** Of XML, as the document declares it. */
    String version = "1.0";

    private final CharScanner scanner;
    private final Consumer<? super XmlRepair> listener;
    private boolean cutOff;
    private long taken;

    DamagedInput(CharScanner scanner, XmlOptions options, Consumer<? super XmlRepair> listener) {
        this.scanner = scanner;
        this.options = options;
        this.listener = listener;
    }

    int peek(int distance) throws IOException {
        return scanner.peek(distance);
    }

    boolean isAt(int distance, String ascii) throws IOException {
        return scanner.isAt(distance, ascii);
    }

    boolean isAtAnyCase(String upperCase) throws IOException {
        return ahead(0, upperCase.length()).equalsIgnoreCase(upperCase);
    }

    Origin here() {
        return scanner.here();
    }

    /** How many characters have been taken. */
    long taken() {
        return taken;
    }

    String ahead(int from, int to) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int at = from; at < to && peek(at) != END; at++) {
            text.appendCodePoint(peek(at));
        }
        return text.toString();
    }

    /** Where a name that starts so far ahead ends, which is at its start if there is none. */
    int endOfName(int start) throws IOException {
        int at = start;
        int longest = options.limit(XmlLimit.NAME_LENGTH);
        while (at == start ? XmlRules.isNameStart(peek(at)) : XmlRules.isNamePart(peek(at))) {
            if (++at - start > longest) {
                throw beyond(XmlLimit.NAME_LENGTH, here());
            }
        }
        return at;
    }

    int endOfBlanks(int start) throws IOException {
        int at = start;
        while (at - start < WINDOW && XmlRules.isBlank(peek(at))) {
            at++;
        }
        return at;
    }

    /** Says whether there were any. */
    boolean skipBlanks() throws IOException {
        boolean any = XmlRules.isBlank(peek(0));
        while (XmlRules.isBlank(peek(0))) {
            next();
        }
        return any;
    }

    /** Takes characters as they are: markup, or what is about to be dropped. */
    String take(int count) throws IOException {
        StringBuilder text = new StringBuilder(count);
        for (int i = 0; i < count && peek(0) != END; i++) {
            text.appendCodePoint(next());
        }
        return text.toString();
    }

    /** Takes a character, and appends it unless XML forbids it. */
    void copy(StringBuilder into) throws IOException {
        int c = peek(0);
        if ((c == '\u0085' || c == '\u2028') && version.equals("1.1")) {
            next();
            into.append('\n');
        } else if (XmlRules.isAllowed(c)) {
            into.appendCodePoint(next());
        } else {
            Origin at = here();
            into.append(forbidden(c, take(1), at));
        }
    }

    /** Reports a character, and gives what stands in for it. Those that part words must still do so. */
    String forbidden(int c, String written, Origin at) {
        boolean parts = c == 0xb || c == 0xc;
        String message =
                String.format(Locale.ROOT, "XML forbids U+%04X; it %s", c, parts ? "became a space" : "was dropped");
        report(Kind.FORBIDDEN_CHARACTER, at, written, message);
        return parts ? " " : "";
    }

    private int next() throws IOException {
        if (scanner.isStray()) {
            String read = Character.toString(peek(0));
            String as = read.equals("\ufffd") ? "U+FFFD" : "windows-1252, '" + read + "'";
            report(Kind.STRAY_BYTE, here(), read, "a byte that is not in the document's encoding was read as " + as);
        }
        taken++;
        return scanner.next();
    }

    void report(Kind kind, Origin at, String text, String message) {
        listener.accept(new XmlRepair(
                kind, message, text, Optional.ofNullable(at.systemId()), at.line(), at.column(), at.offset()));
    }

    /** A document ends only once, so only the innermost thing that it ends in is reported. */
    void reportCutOff(Origin at, String dropped, String message) {
        if (!cutOff) {
            cutOff = true;
            report(Kind.CUT_OFF, at, dropped, message);
        }
    }

    void check(XmlLimit limit, long amount, Origin at) {
        if (amount > options.limit(limit)) {
            throw beyond(limit, at);
        }
    }

    private XmlException beyond(XmlLimit limit, Origin at) {
        return at.error("more than " + options.limit(limit) + " " + limit.description() + "; raise XmlLimit." + limit
                + " in the options of the recovery and of the parser to allow it");
    }
}
