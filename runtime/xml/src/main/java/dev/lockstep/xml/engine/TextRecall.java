package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.nio.charset.StandardCharsets;

/**
 * The part of recall for text that takes more than one scan: references, line ends and characters beyond ASCII in
 * content and in values, and CDATA sections and comments.
 */
final class TextRecall {
    private static final Stretch CDATA_START = stretch("<![CDATA[");
    private static final Stretch CDATA_END = stretch("]]>");
    private static final Stretch COMMENT_START = stretch("<!--");
    private static final Stretch COMMENT_END = stretch("-->");

    private final RecallingCursor cursor;
    private final TokenBytes text;
    private final boolean cdataMerged;
    private final int maxSection;

    TextRecall(RecallingCursor cursor) {
        this.cursor = cursor;
        this.text = cursor.text;
        this.cdataMerged = cursor.options.cdataMerged();
        this.maxSection = Math.min(TextCollector.PIECE, cursor.options.limit(XmlLimit.VALUE_LENGTH));
    }

    private static Stretch stretch(String markup) {
        return new Stretch(markup.getBytes(StandardCharsets.US_ASCII), 0, markup.length());
    }

    /** Where the last word of a scan may begin, if it is to take no more than {@code room} bytes. */
    private int lastWord(int from, int room) {
        return from + Math.min(cursor.end - from, room) - RecallingCursor.MARGIN;
    }

    /**
     * Adds to the text as far as it can, and says whether that has ended it. The tokenizer goes on with any rest, and cuts a
     * long text into pieces.
     *
     * @param plainEnd the bytes before this are known to stand for themselves
     */
    boolean content(int from, int plainEnd) {
        int last = lastWord(from, TextCollector.PIECE - text.length());
        int scanned = Math.max(from, Math.min(plainEnd, last));
        int stop = gatherContent(from, PlainScan.text(cursor.bytes, scanned, last), last);
        cursor.at = stop;
        return cursor.bytes[stop] == '<' && text.length() > 0 && beginsNode() && cursor.found(NodeCursor.TEXT);
    }

    /** The tokenizer gives text out only once the markup after it has begun well, so the same must hold here. */
    boolean beginsNode() {
        byte[] bytes = cursor.bytes;
        int at = cursor.at;
        return beginsName(bytes[at + (bytes[at + 1] == '/' ? 2 : 1)])
                || COMMENT_START.isAt(bytes, at, cursor.end)
                || (!cdataMerged && CDATA_START.isAt(bytes, at, cursor.end));
    }

    /** Of a word's first byte, as the tokenizer sees it. It may wrongly say no. */
    static boolean beginsName(long word) {
        byte first = (byte) word;
        return (char) ((first | 0x20) - 'a') < 26 || first < 0 || first == '_';
    }

    /** Leaves the text where it is for as long as every byte stands for itself. */
    private int gatherContent(int from, int stop, int last) {
        byte[] bytes = cursor.bytes;
        int at = stop;
        while (at <= last) {
            int next = pastLiteral(bytes, at, last);
            if (next == at) {
                break;
            }
            at = PlainScan.text(bytes, next, last);
        }
        text.add(bytes, from, at);
        for (boolean goesOn = bytes[at] == '&' || bytes[at] == '\r'; goesOn && at <= last; ) {
            Utf8Builder copy = text.rewriting();
            copy.reserve(RecallingCursor.MARGIN);
            int roomEnd = at + Math.min(last - at, copy.array().length - copy.length() - RecallingCursor.MARGIN);
            at = rewriteContent(bytes, at, roomEnd, copy);
            goesOn = at > roomEnd;
        }
        return at;
    }

    /** Passes what a scan has stopped at, if it stands for itself after all. */
    private int pastLiteral(byte[] bytes, int at, int last) {
        if (bytes[at] == '>') {
            EntityInput input = cursor.inputs.current;
            return input.before(input.indexOf(at), 1) == ']' ? at : at + 1;
        }
        return bytes[at] < 0 ? PlainScan.beyondAscii(bytes, at, last) : at;
    }

    /** Copies each word as it is scanned, since text that is thick with references has only a few between them. */
    private int rewriteContent(byte[] bytes, int from, int last, Utf8Builder copy) {
        byte[] into = copy.array();
        int length = copy.length();
        int at = from;
        while (at <= last) {
            long word = Words.get8(bytes, at);
            Words.put8(into, length, word);
            long stops = PlainScan.stopsOfText(word);
            if (stops == 0) {
                at += Long.BYTES;
                length += Long.BYTES;
                continue;
            }
            length += PlainScan.firstOf(stops);
            at += PlainScan.firstOf(stops);
            int next;
            if (bytes[at] == '&') {
                long reference = EntityReferences.builtInAt(bytes, at);
                if (reference == 0) {
                    break;
                }
                cursor.characterReferred = true;
                length = Utf8Builder.put(into, length, Token.character(reference));
                next = Token.end(reference);
            } else if (bytes[at] == '\r') {
                into[length++] = '\n';
                next = at + (bytes[at + 1] == '\n' ? 2 : 1);
            } else {
                next = pastLiteral(bytes, at, last);
                if (next == at) {
                    break;
                }
                System.arraycopy(bytes, at, into, length, next - at);
                length += next - at;
            }
            at = next;
        }
        copy.truncate(length);
        text.rewritten();
        return at;
    }

    /** Adds what comes before a carriage return, and gives the byte after it. */
    private int endLine(byte[] bytes, int from, int carriageReturn) {
        text.add(bytes, from, carriageReturn);
        if (bytes[carriageReturn + 1] != '\n') {
            text.add('\n');
        }
        return carriageReturn + 1;
    }

    /** Goes on past what the scan of a value stopped at, and gives the first byte that it cannot take. At best that is the quote. */
    int restOfValue(int index, int stop, int quote) {
        byte[] bytes = cursor.bytes;
        int last = cursor.end - RecallingCursor.MARGIN;
        Attributes attributes = cursor.attributes;
        attributes.reopen(index);
        int at = stop;
        while (at <= last) {
            int first = bytes[at];
            int next = at;
            int character = 0;
            if (first < 0) {
                next = PlainScan.beyondAscii(bytes, at, last);
            } else if (first == '&') {
                long reference = EntityReferences.builtInAt(bytes, at);
                character = Token.character(reference);
                next = reference == 0 ? at : Token.end(reference);
            } else if (first == '\t' || first == '\n' || first == '\r') {
                character = ' ';
                next = at + (first == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
            }
            attributes.ascii &= first >= 0 && character < 0x80;
            if (next == at) {
                break;
            } else if (character != 0) {
                attributes.append(character);
            }
            int from = character == 0 ? at : next;
            at = PlainScan.value(bytes, next, last, quote);
            attributes.extend(bytes, from, at);
        }
        return at;
    }

    /** Takes a whole comment or CDATA section, or nothing. */
    boolean section() {
        byte[] bytes = cursor.bytes;
        boolean isComment = COMMENT_START.isAt(bytes, cursor.at, cursor.end);
        if (!isComment && (cdataMerged || !CDATA_START.isAt(bytes, cursor.at, cursor.end))) {
            return false;
        }
        int start = cursor.at + (isComment ? COMMENT_START : CDATA_START).length;
        Stretch ending = isComment ? COMMENT_END : CDATA_END;
        char delimiter = isComment ? '-' : ']';
        int last = lastWord(start, maxSection);
        int from = start;
        boolean ascii = true;
        for (int at = PlainScan.section(bytes, start, last, delimiter); at <= last; ) {
            int next = at + 1;
            if (ending.isAt(bytes, at, cursor.end)) {
                if (ascii && from == start) {
                    text.setAscii(bytes, from, at - from);
                } else {
                    text.add(bytes, from, at);
                }
                cursor.at = at + ending.length;
                if (!isComment) {
                    cursor.noteCdata();
                }
                return cursor.found(isComment ? NodeCursor.COMMENT_NODE : NodeCursor.CDATA_SECTION);
            } else if (bytes[at] < 0) {
                ascii = false;
                next = PlainScan.beyondAscii(bytes, at, last);
            } else if (bytes[at] == '\r') {
                from = endLine(bytes, from, at);
            } else if (bytes[at] != delimiter || (isComment && bytes[next] == '-')) {
                break;
            }
            if (next == at) {
                break;
            }
            at = PlainScan.section(bytes, next, last, delimiter);
        }
        text.clear();
        return false;
    }
}
