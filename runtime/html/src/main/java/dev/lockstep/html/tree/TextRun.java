package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNode.Flag;
import dev.lockstep.html.token.AsciiText;
import java.util.Arrays;

/**
 * The characters between two other tokens, gathered so that the tree never depends on how the tokenizer cut them. The
 * insertion modes take them from the front. A U+0000 is a run of its own.
 */
final class TextRun {
    private static final byte[] REPLACEMENT = {(byte) 0xEF, (byte) 0xBF, (byte) 0xBD};

    private final PageText source;
    private final CurrentTag token;

    /** If so, {@link #from} and {@link #to} are offsets into the source, and otherwise into {@link #decoded}. */
    private boolean verbatim;

    private int from;
    private int to;
    private int sourceEnd;
    private boolean isNull;
    private boolean cdata;
    private byte[] decoded = {};

    /** For each decoded piece, its index in {@link #decoded} and then its offset in the source. */
    private int[] pieces = new int[16];

    private int piecesEnd;
    private int piece;

    TextRun(PageText source, CurrentTag token) {
        this.source = source;
        this.token = token;
    }

    void add(byte[] utf8, int pieceFrom, int pieceTo, int start, int end, boolean pieceIsVerbatim) {
        if (isEmpty()) {
            isNull = false;
            cdata = false;
            verbatim = true;
            from = start;
            to = start;
            token.start = start;
        }
        if (verbatim && pieceIsVerbatim && start == to) {
            to = end;
        } else {
            addDecoded(utf8, pieceFrom, pieceTo, start);
        }
        sourceEnd = end;
    }

    /** Its characters are those that foreign content puts in its place. */
    void setNull(int offset) {
        add(REPLACEMENT, 0, REPLACEMENT.length, offset, offset + 1, false);
        isNull = true;
    }

    void markCdata() {
        cdata = true;
    }

    boolean isEmpty() {
        return from == to;
    }

    boolean isNull() {
        return isNull;
    }

    boolean startsWithSpace() {
        return from < to && AsciiText.isSpace(bytes()[from]);
    }

    boolean isAllSpace() {
        return AsciiText.skipSpace(bytes(), from, to) == to;
    }

    Text takeAll() {
        return take(to);
    }

    Text takeSpace() {
        return take(AsciiText.skipSpace(bytes(), from, to));
    }

    void skipAll() {
        from = to;
    }

    void skipSpace() {
        advance(AsciiText.skipSpace(bytes(), from, to));
    }

    void skipWord() {
        int end = from;
        while (end < to && !AsciiText.isSpace(bytes()[end])) {
            end++;
        }
        advance(end);
    }

    void skipLineFeed() {
        if (bytes()[from] == '\n') {
            advance(from + 1);
        }
    }

    private Text take(int end) {
        int start = token.start;
        int first = from;
        advance(end);
        Text text = verbatim
                ? new Text(source, start, end)
                : new Text(source, start, token.start, Arrays.copyOfRange(decoded, first, end));
        if (cdata) {
            text.set(Flag.CDATA);
        }
        return text;
    }

    private void advance(int index) {
        from = index;
        if (index == to) {
            token.start = sourceEnd;
        } else if (verbatim) {
            token.start = index;
        } else {
            while (piece + 2 < piecesEnd && pieces[piece + 2] <= index) {
                piece += 2;
            }
            token.start = pieces[piece + 1] + index - pieces[piece];
        }
    }

    private byte[] bytes() {
        return verbatim ? source.bytes : decoded;
    }

    private void addDecoded(byte[] utf8, int pieceFrom, int pieceTo, int start) {
        if (verbatim) {
            int sourceFrom = from;
            int sourceTo = to;
            verbatim = false;
            from = 0;
            to = 0;
            piece = 0;
            piecesEnd = 0;
            copy(source.bytes, sourceFrom, sourceTo, sourceFrom);
        }
        copy(utf8, pieceFrom, pieceTo, start);
    }

    private void copy(byte[] utf8, int pieceFrom, int pieceTo, int start) {
        int length = pieceTo - pieceFrom;
        if (length > decoded.length - to) {
            decoded = Arrays.copyOf(decoded, Math.max(to + length, 2 * decoded.length));
        }
        if (piecesEnd == pieces.length) {
            pieces = Arrays.copyOf(pieces, 2 * piecesEnd);
        }
        pieces[piecesEnd++] = to;
        pieces[piecesEnd++] = start;
        System.arraycopy(utf8, pieceFrom, decoded, to, length);
        to += length;
    }
}
