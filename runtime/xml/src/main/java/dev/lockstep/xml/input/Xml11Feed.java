package dev.lockstep.xml.input;

import static dev.lockstep.xml.syntax.XmlVersion.LINE_SEPARATOR;
import static dev.lockstep.xml.syntax.XmlVersion.NEXT_LINE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lockstep.xml.input.Chunks.Outcome;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.XmlVersion;
import java.io.IOException;
import java.util.function.IntUnaryOperator;

/**
 * Makes UTF-8 of XML 1.1 fit for the tokenizer, which knows 1.0. The two further line ends become line feeds, and the
 * controls that 1.1 allows only as references are refused.
 */
final class Xml11Feed extends Feed {
    private static final byte[] USUAL = "<?xml version=\"1.0".getBytes(US_ASCII);

    /** The start of a declaration. A space stands for any blanks, and the quotation mark for either kind. */
    private static final String DECLARED = "<?xml version = \"1.1\"";

    private static final int ORDINARY = 0;

    private final byte[] out = new byte[1 << 12];
    private final Feed source;
    private final IntUnaryOperator width;
    private boolean afterReturn;
    private int surplus;

    Xml11Feed(Feed source, IntUnaryOperator width) {
        this.source = source;
        this.width = width;
    }

    /** 1 if the input declares XML 1.1, 0 if not, or {@link #STARVED}. It only peeks. */
    static int isDeclaredBy(Feed feed) throws IOException {
        if (feed.startsWith(USUAL, USUAL.length)) {
            return 0;
        }
        int at = 0;
        for (int i = 0; i < DECLARED.length(); i++) {
            char wanted = DECLARED.charAt(i);
            int found = feed.peek(at);
            while (wanted == ' ' && Characters.isBlank(found) && at < DeclaredEncoding.MAX_LENGTH) {
                found = feed.peek(++at);
            }
            if (found == STARVED) {
                return STARVED;
            } else if (wanted != ' ' && found != wanted && !(wanted == '"' && found == '\'')) {
                return 0;
            }
            at += wanted == ' ' ? 0 : 1;
        }
        return 1;
    }

    /** See {@link Chunks#surplus}. A line end that is replaced ends its chunk. */
    int surplus() {
        return surplus;
    }

    @Override
    Outcome load() throws IOException {
        source.compact();
        surplus = 0;
        int length = 0;
        // Once there is something to give out, nothing is waited for.
        while (length < out.length - 1 && (length == 0 || source.isAtHand(3))) {
            int first = source.peek(0);
            int special = first < 0 ? first : special(first);
            if (special == NEXT_LINE || special == LINE_SEPARATOR) {
                return offer(out, 0, endLine(special, length));
            } else if (special == ORDINARY) {
                out[length++] = (byte) first;
                afterReturn = first == '\r';
                source.skip(1);
            } else if (length > 0) {
                break;
            } else if (special < 0) {
                return outcomeOf(special);
            } else {
                throw new MalformedException(XmlVersion.refusalOfControl(special));
            }
        }
        return offer(out, 0, length);
    }

    /** The line end or control that begins here, or {@link #ORDINARY}, or {@link #STARVED}. */
    private int special(int first) throws IOException {
        if (first != 0xc2 && first != 0xe2) {
            return first == 0x7f ? first : ORDINARY;
        }
        int second = source.peek(1);
        if (first == 0xc2 || second != 0x80) {
            return second == STARVED || (first == 0xc2 && second >= 0x80 && second <= 0x9f) ? second : ORDINARY;
        }
        int third = source.peek(2);
        return third == STARVED ? STARVED : third == 0xa8 ? LINE_SEPARATOR : ORDINARY;
    }

    /** A carriage return pairs with a next-line as with a line feed, but a separator after it ends a line of its own. */
    private int endLine(int c, int at) {
        int feeds = c == LINE_SEPARATOR && afterReturn ? 2 : 1;
        out[at] = '\n';
        out[at + 1] = '\n';
        surplus = width.applyAsInt(c) - feeds * width.applyAsInt('\n');
        afterReturn = false;
        source.skip(Characters.utf8Width(c));
        return at + feeds;
    }
}
