package dev.lockstep.xml.engine;

import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.syntax.Characters;

/** The part of recall for the XML declaration and the root's start tag, which are much of the work on a short document. */
final class PrologRecall {
    private static final int OPENING = "<?xml".length();
    private static final int CLOSING = "?>".length();
    private static final int MAX_LENGTH = 128;

    private final RecallingCursor cursor;
    private final Prolog prolog;

    // The last declaration, and where its data starts.
    private Stretch declaration = Stretch.NONE;
    private int dataAt;

    PrologRecall(RecallingCursor cursor) {
        this.cursor = cursor;
        this.prolog = cursor.prolog;
    }

    /** Notes the declaration that the cursor has just come to, if it lies in the chunk as it was read. */
    void learn(EntityInput input) {
        TokenBytes data = cursor.text;
        long start = cursor.inputs.nodeStart;
        int from = (int) (start - input.indexOf(0));
        int to = (int) input.cursor;
        if (start == 0
                && to - from <= MAX_LENGTH
                && !input.isBehind(start)
                && data.array() == input.bytes
                && data.arrayOffset() > from + OPENING
                && data.arrayOffset() + data.length() == to - CLOSING
                && !declaration.spells(input.bytes, from, to)) {
            declaration = new Stretch(input.bytes, from, to);
            dataAt = data.arrayOffset() - from;
        }
    }

    /** At the very start of the document. */
    boolean declaration(EntityInput input) {
        int from = input.fed;
        if (!declaration.isAt(input.bytes, from, input.chunkEnd)) {
            return false;
        }
        input.skipTo(from + declaration.length);
        cursor.text.add(input.bytes, from + dataAt, from + declaration.length - CLOSING);
        cursor.otherName = "xml";
        prolog.declare(cursor.otherName, cursor.text, cursor.inputs);
        return cursor.found(NodeCursor.XML_DECLARATION);
    }

    /** Where the tokenizer rests before the root. It passes any blanks. */
    boolean root(EntityInput input) {
        if (prolog.policy.subsets() != Dtd.Subsets.NONE) {
            return false;
        }
        int at = input.fed;
        while (input.chunkEnd - at > RecallingCursor.MARGIN
                && Characters.isBlank(input.bytes[at])
                && (input.bytes[at] != '\r' || input.bytes[at + 1] == '\n')) {
            at += input.bytes[at] == '\r' ? 2 : 1;
        }
        input.skipTo(at);
        cursor.inputs.nodeStart = input.index();
        if (!cursor.recallRoot()) {
            return false;
        }
        prolog.beginRoot(cursor.inputs);
        return true;
    }
}
