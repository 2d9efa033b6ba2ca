package dev.lockstep.xml.tools.recover;

import static dev.lockstep.xml.tools.text.CharScanner.END;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads start tags, however they are spelt. A search ends at the next tag's quote or the next attribute, which keeps time linear. */
final class StartTagReader {
    /** How far a value may go on after a quote that does not seem to close it. */
    private static final int MAX_QUOTATION = 4096;

    private final DamagedInput in;
    private final ReferenceRepair references;
    private long size;

    StartTagReader(DamagedInput in, ReferenceRepair references) {
        this.in = in;
        this.references = references;
    }

    /** Whether the {@code <} that is next starts a tag, unlike those of {@code a<b} and {@code <me@example.org>}. */
    boolean isNext() throws IOException {
        int end = in.endOfName(1);
        int after = in.peek(end);
        if (end == 1 || !(XmlRules.isBlank(after) || after == '<' || isEndOfTag(end))) {
            return false;
        }
        int at = in.endOfBlanks(end);
        if (in.peek(at) == '<') {
            return at > end && in.peek(at + 1) != '/';
        }
        while (at < DamagedInput.WINDOW && in.peek(at) != END && "<>=".indexOf(in.peek(at)) < 0) {
            at++;
        }
        return in.peek(at) != '<';
    }

    private boolean isEndOfTag(int at) throws IOException {
        int c = in.peek(at);
        int next = c == '/' ? in.peek(in.endOfBlanks(at + 1)) : c;
        return next == '>' || next == END;
    }

    /** Null if the document ends within the name, which is then not known. */
    @Nullable
    ScannedTag read() throws IOException {
        Origin start = in.here();
        String opening = in.take(in.endOfName(1));
        if (in.peek(0) == END) {
            in.reportCutOff(
                    start,
                    opening,
                    "the document ends inside a tag's name, which was dropped; all that was open was closed");
            return null;
        }
        List<ScannedTag.Attribute> attributes = new ArrayList<>();
        size = 0;
        for (boolean spaced = in.skipBlanks(); in.peek(0) != '<' && !isEndOfTag(0); spaced = in.skipBlanks()) {
            if (XmlRules.isNameStart(in.peek(0))) {
                if (!spaced) {
                    in.report(Kind.BAD_ATTRIBUTE, in.here(), "", "a space was put before an attribute");
                }
                attributes.add(attribute());
                in.check(XmlLimit.ATTRIBUTES, attributes.size(), start);
            } else {
                dropJunk();
            }
        }
        return new ScannedTag(opening.substring(1), attributes, end(), start);
    }

    /** Says whether the element is empty. */
    private boolean end() throws IOException {
        boolean empty = in.peek(0) == '/';
        if (empty) {
            in.take(1);
            Origin at = in.here();
            if (in.skipBlanks()) {
                in.report(Kind.BAD_MARKUP, at, "", "white space between '/' and '>' was dropped");
            }
        }
        if (in.peek(0) == '>') {
            in.take(1);
        } else if (in.peek(0) == END) {
            in.reportCutOff(in.here(), "", "the document ends inside a start tag; all that was open was closed");
        } else {
            in.report(Kind.BAD_MARKUP, in.here(), "", "the '>' that a start tag lacks was added");
        }
        return empty;
    }

    private void dropJunk() throws IOException {
        Origin at = in.here();
        int end = 1;
        while (end < DamagedInput.STRETCH
                && !endsWord(end)
                && !(end == 1 && XmlRules.isNameStart(in.peek(1)) && !XmlRules.isNamePart(in.peek(0)))) {
            end++;
        }
        in.report(Kind.BAD_MARKUP, at, in.take(end), "text in a tag that is no attribute was dropped");
    }

    private boolean endsWord(int at) throws IOException {
        int c = in.peek(at);
        return c == END || c == '<' || c == '>' || XmlRules.isBlank(c) || in.isAt(at, "/>");
    }

    private ScannedTag.Attribute attribute() throws IOException {
        Origin start = in.here();
        String name = in.take(in.endOfName(0));
        StringBuilder value = new StringBuilder();
        int next = in.peek(in.endOfBlanks(0));
        if (next == '=' || XmlRules.isBlank(next)) {
            in.skipBlanks();
        }
        if (in.peek(0) == '=') {
            in.take(1);
            in.skipBlanks();
            if (in.peek(0) == '"' || in.peek(0) == '\'') {
                quoted(name, value);
            } else {
                in.report(Kind.BAD_ATTRIBUTE, start, "", "the value of '" + name + "' was put in quotes");
                while (!endsWord(0)) {
                    copy(value);
                }
            }
        } else {
            in.report(Kind.BAD_ATTRIBUTE, start, "", "the attribute '" + name + "' was given an empty value");
        }
        return new ScannedTag.Attribute(name, value.toString(), start);
    }

    private void quoted(String name, StringBuilder value) throws IOException {
        int quote = in.take(1).charAt(0);
        int end;
        // The length of a long value is settled a window at a time.
        while ((end = endOfValue(quote)) < 0) {
            copyUpTo(DamagedInput.WINDOW / 2, quote, value);
        }
        copyUpTo(end, quote, value);
        if (in.peek(0) == quote) {
            in.take(1);
        } else if (in.peek(0) != END) {
            in.report(Kind.BAD_ATTRIBUTE, in.here(), "", "the closing quote of '" + name + "' was added");
        }
    }

    /** How far ahead the value ends, at its quote or where that is missing; or -1 if that is beyond the window. */
    private int endOfValue(int quote) throws IOException {
        int bracket = -1;
        int firstQuote = -1;
        int at = 0;
        for (int c = in.peek(0); c != END; c = in.peek(++at)) {
            if (c == quote) {
                boolean opensAnother = at > 0 && in.peek(at - 1) == '=';
                if (closesValue(at + 1) && !(bracket >= 0 && opensAnother)) {
                    return at;
                } else if (bracket >= 0) {
                    break;
                } else if (opensAnother && firstQuote < 0) {
                    return beforeAttribute(at);
                }
                firstQuote = firstQuote < 0 ? at : firstQuote;
            } else if (firstQuote >= 0 && (c == '<' || c == '=' || at - firstQuote > MAX_QUOTATION)) {
                break;
            } else if (c == '<' && bracket < 0) {
                bracket = at;
            }
            if (at >= DamagedInput.WINDOW) {
                if (bracket < 0 && firstQuote < 0) {
                    return -1;
                }
                break;
            }
        }
        return firstQuote >= 0 ? firstQuote : bracket < 0 ? at : beforeEndOfTag(bracket);
    }

    /** For {@code a="1 b="2"}, from the second quote: the blank before {@code b}, or that quote if there is none. */
    private int beforeAttribute(int quote) throws IOException {
        int at = quote - 1;
        while (at > 0 && XmlRules.isNamePart(in.peek(at - 1))) {
            at--;
        }
        return at > 0 && XmlRules.isBlank(in.peek(at - 1)) ? at - 1 : quote;
    }

    private int beforeEndOfTag(int bracket) throws IOException {
        int at = 0;
        while (at < bracket && in.peek(at) != '>' && !in.isAt(at, "/>")) {
            at++;
        }
        return at;
    }

    /** Whether what follows a quote is the rest of a tag, and not more of the value. */
    private boolean closesValue(int after) throws IOException {
        int start = in.endOfBlanks(after);
        if (isEndOfTag(start) || in.peek(start) == '<' || XmlRules.isBlank(in.peek(start))) {
            return true;
        }
        int end = in.endOfName(start);
        return end > start && (in.peek(in.endOfBlanks(end)) == '=' || (start > after && endsWord(end)));
    }

    private void copyUpTo(int count, int quote, StringBuilder value) throws IOException {
        long end = in.taken() + count;
        while (in.taken() < end) {
            if (in.peek(0) == quote) {
                in.report(Kind.BAD_ATTRIBUTE, in.here(), "", "a quote inside a value was kept as text");
            }
            copy(value);
        }
    }

    private void copy(StringBuilder value) throws IOException {
        int c = in.peek(0);
        if (c == '&') {
            references.copyInValue(value);
        } else if (c == '<' || c == '"') {
            if (c == '<') {
                in.report(Kind.BARE_BRACKET, in.here(), "", "a '<' in a value was kept as text");
            }
            in.take(1);
            value.append(c == '<' ? "&lt;" : "&quot;");
        } else {
            in.copy(value);
        }
        if (++size > in.options.limit(XmlLimit.VALUE_LENGTH)) {
            in.check(XmlLimit.VALUE_LENGTH, size, in.here());
        }
    }
}
