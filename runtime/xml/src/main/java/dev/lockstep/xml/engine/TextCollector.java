package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;

/** Takes the tokens of text: of content, CDATA sections, comments and instructions. */
final class TextCollector {
    /** Text is cut at the first character that starts this far in, wherever the chunks were cut. */
    static final int PIECE = 1 << 15;

    private static final int[] MARK = {0xef, 0xbb, 0xbf};

    private final Engine engine;
    private final XmlOptions options;
    private final InputStack inputs;
    private final ElementStack elements;
    private final TokenBytes text;
    private final Prolog prolog;
    private final int maxValue;

    TextCollector(Engine engine) {
        this.engine = engine;
        this.options = engine.options;
        this.inputs = engine.inputs;
        this.elements = engine.elements;
        this.text = engine.text;
        this.prolog = engine.prolog;
        this.maxValue = options.limit(XmlLimit.VALUE_LENGTH);
    }

    boolean take(EntityInput input, long next) {
        int token = Token.kind(next);
        int end = Token.end(next);
        int start = token == Token.TEXT ? Token.start(next) : end;
        if (engine.part == Engine.CONTENT && elements.depth() == 0) {
            outsideRoot(input, token, start, end);
            return false;
        }
        int to = end;
        if (engine.part <= Engine.CDATA && text.length() + (token == Token.TEXT ? end - start : 1) > PIECE) {
            to = token == Token.TEXT ? start + Math.max(0, PIECE - text.length()) : end;
            while (to < end && (input.bytes[to] & 0xc0) == 0x80) {
                to++;
            }
            if (token != Token.TEXT || to < end) {
                return cutText(input, token, start, to, end);
            }
        }
        input.pass(end);
        if (token == Token.TEXT) {
            text.add(input.bytes, start, end);
        } else if (token == Token.CHARACTER) {
            engine.characterReferred = true;
            text.add(Token.character(next));
        } else {
            lineEnd(input, Token.character(next) != 0);
        }
        if (engine.part > Engine.CDATA && text.length() > maxValue) {
            throw MalformedException.beyond(XmlLimit.VALUE_LENGTH, options);
        }
        return false;
    }

    /** Leaves the token on the tape, less what this piece takes of it. */
    private boolean cutText(EntityInput input, int token, int start, int to, int end) {
        if (token == Token.TEXT && to > start) {
            text.add(input.bytes, start, to);
            input.tape.replaceNext(Token.TEXT, end - to);
            input.cursor = to;
        }
        engine.continues = true;
        return engine.found(engine.part == Engine.CDATA && !options.cdataMerged() ? Engine.CDATA_SECTION : Engine.TEXT);
    }

    /** A carriage return in an internal entity came from a character reference, and stays. */
    private void lineEnd(EntityInput input, boolean withLineFeed) {
        boolean kept = input != inputs.located;
        if (kept) {
            text.add('\r');
        }
        if (withLineFeed || !kept) {
            text.add('\n');
        }
    }

    /** How much of a byte-order mark lies just before this place. Files that were joined keep theirs. */
    private static int markBefore(EntityInput input, int at) {
        long index = input.indexOf(at);
        return input.before(index, 1) == MARK[0] ? 1 : input.before(index, 2) == MARK[0] ? 2 : 0;
    }

    private void outsideRoot(EntityInput input, int token, int start, int end) {
        String where = prolog.rootSeen ? "after the end of the root element" : "before the root element";
        if (token == Token.CHARACTER) {
            throw new MalformedException("a reference is not allowed " + where);
        }
        for (int at = start; token == Token.TEXT && at < end; at++) {
            int ofMark = options.sequence() && !prolog.hasBegun() ? markBefore(input, at) : -1;
            if (ofMark >= 0 && (input.bytes[at] & 0xff) == MARK[ofMark]) {
                continue;
            }
            if (ofMark > 0) {
                throw inputs.errorAt("text is not allowed " + where, at, ofMark);
            } else if (!Characters.isBlank(input.bytes[at])) {
                String hint = input.indexOf(at) == 0 ? "; is this XML at all?" : "";
                throw inputs.errorAt("text is not allowed " + where + hint, at, 0);
            }
        }
        input.pass(end);
        inputs.nodeStart = input.index();
    }
}
