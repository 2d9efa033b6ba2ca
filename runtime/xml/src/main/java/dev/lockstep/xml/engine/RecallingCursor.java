package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;

/**
 * Reads nodes straight from the chunk, where the {@link MarkupMemory} knows their markup: it compares the stretches, and
 * scans only the values and the text between them.
 *
 * <p>Recall is a cache in front of the tokenizer. It starts where the tokenizer rests in content, and takes only what the
 * tokenizer would have made the same node of. It leaves anything else, be it new, wrong or cut by the end of the chunk.
 *
 * <p>A node takes a few dozen cycles here, most of them spent waiting for loads. So this is a layer of the cursor and not an
 * object beside it, and it keeps its own copy of the place in the input. Its two main methods are long on purpose: HotSpot
 * inlines no method of more than 325 bytes, and one that did get inlined would use up the budget of the application's loop.
 */
abstract sealed class RecallingCursor extends NodeCursor permits Engine {
    /** A scan's last word begins this far before a limit. So a reference in it, and a word after that, need no test. */
    static final int MARGIN = Long.BYTES + EntityReferences.REACH + Long.BYTES;

    // The first two bytes of a word.
    private static final int END_TAG = '<' | '/' << Byte.SIZE;
    private static final int SECTION = '<' | '!' << Byte.SIZE;
    private static final int RETURN_AND_FEED = '\r' | '\n' << Byte.SIZE;

    final MarkupMemory memory = new MarkupMemory(this);
    final PrologRecall prologs = new PrologRecall(this);
    private final TextRecall texts = new TextRecall(this);

    /** A tag that is no longer than this is within the limit on its values. */
    private final int maxLength;

    /** Whether it has taken the place over from the input. The fields below hold only then. */
    boolean recalling;

    // The chunk, and the index of its array's start.
    byte[] bytes = {};
    int end;
    private long origin;

    /** Where the node starts, which may be before the chunk, and where it ends. */
    private long start;

    int at;

    /** The length of the end tag that follows this text, if it has been recalled with it, or else 0. */
    private int endTagAhead;

    /** Whether the last tag was an end tag, so that {@link #element} is not the innermost but its latest child. */
    private boolean afterEndTag;

    /** How many of the open elements it may not close: those outside the input, and the root, after which other rules hold. */
    private int baseDepth;

    RecallingCursor(XmlOptions options) {
        super(options);
        this.maxLength = options.limit(XmlLimit.VALUE_LENGTH);
    }

    /** Takes the place over from the input, if there is room for a node. */
    final void beginRecall() {
        EntityInput input = inputs.current;
        if (input.chunkEnd - input.fed >= MARGIN) {
            recalling = true;
            bytes = input.bytes;
            end = input.chunkEnd;
            origin = input.indexOf(0);
            start = inputs.nodeStart - origin;
            at = input.fed;
            baseDepth = Math.max(1, input.baseDepth);
            endTagAhead = 0;
            afterEndTag = kind == END_ELEMENT || elements.depth() == 0 || element != elements.top().type;
        }
    }

    /** Gives the place back, and lets go of the chunk. */
    final void endRecall() {
        settle();
        recalling = false;
        bytes = EntityInput.NOTHING;
    }

    @Override
    final void settle() {
        if (recalling) {
            inputs.current.skipTo(at);
            inputs.nodeStart = origin + start;
        }
    }

    /** Leaves the current node, and says whether it has found the next. It may also take some of a text and leave the rest. */
    final boolean recallNext() {
        if (due) {
            due = false;
            afterEndTag = true;
            return found(END_ELEMENT);
        } else if (kind == END_ELEMENT) {
            elements.pop();
        }
        int from = at;
        start = from;
        text.clear();
        if (endTagAhead != 0) {
            int length = endTagAhead;
            endTagAhead = 0;
            return endTag(length);
        } else if (end - from < MARGIN) {
            return false;
        }

        long word = Words.get8(bytes, from);
        if ((char) word == END_TAG) {
            int length = endTagAt(from);
            return length != 0 && endTag(length);
        } else if ((char) word == SECTION) {
            return texts.section();
        } else if ((byte) word == '<') {
            Stretch opening = afterEndTag ? element.nextSibling : element.firstChild;
            return opening.isAt(bytes, from, end) ? startTag(opening) : unexpectedStartTag();
        }

        // Leaving out a first carriage return needs no copy, which spares the indentation of Windows files.
        from += (char) word == RETURN_AND_FEED ? 1 : 0;
        int stop = PlainScan.text(bytes, from, end - MARGIN);
        long after = Words.get8(bytes, stop);
        if (stop - from > TextCollector.PIECE || (byte) after != '<') {
            return texts.content(from, stop);
        }
        text.setAscii(bytes, from, stop - from);
        at = stop;
        endTagAhead = (char) after == END_TAG ? endTagAt(stop) : 0;
        return (endTagAhead != 0 || TextRecall.beginsName(after >> Byte.SIZE) || texts.beginsNode()) && found(TEXT);
    }

    /** As {@link #recallNext}, when the tokenizer has found no node. It may have left some text. */
    final boolean recallRest() {
        return text.length() == 0 ? recallNext() : texts.content(at, at);
    }

    /** Takes the place over if the root's start tag is there, and is known. */
    final boolean recallRoot() {
        beginRecall();
        Stretch opening = recalling && bytes[at] == '<' ? memory.opening(bytes, at, end) : null;
        boolean found = opening != null && startTag(opening);
        if (!found || empty) {
            endRecall();
        }
        return found;
    }

    /** The length of the innermost element's end tag, if that is there, or else 0. */
    private int endTagAt(int from) {
        Stretch closing = (afterEndTag ? elements.top().type : element).closing;
        return closing.isAt(bytes, from, end) && elements.depth() > baseDepth ? closing.length : 0;
    }

    private boolean endTag(int length) {
        if (afterEndTag) {
            element = elements.top().type;
        }
        at += length;
        afterEndTag = true;
        empty = false;
        return found(END_ELEMENT);
    }

    private boolean unexpectedStartTag() {
        Stretch opening = memory.opening(bytes, at, end);
        if (opening == null) {
            return false;
        } else if (afterEndTag) {
            element.nextSibling = opening;
        } else {
            element.firstChild = opening;
        }
        return startTag(opening);
    }

    /** Follows the stretches of a tag from value to value, and opens its element. */
    private boolean startTag(Stretch opening) {
        byte[] chunk = bytes;
        int[] spans = attributes.begin(chunk);
        Stretch stretch = opening;
        int from = at + opening.length;
        for (int span = 0; stretch.quote != 0; span += 2) {
            int stop = PlainScan.value(chunk, from, end - MARGIN, stretch.quote);
            spans[span] = from;
            spans[span + 1] = stop - from;
            Stretch next = stretch.follower;
            if (!next.isAt(chunk, stop, end)) {
                if (stop <= end - MARGIN && chunk[stop] != stretch.quote) {
                    stop = texts.restOfValue(span / 2, stop, stretch.quote);
                }
                next = next.match(chunk, stop, end);
                if (next == null) {
                    return false;
                }
            }
            stretch = next;
            from = stop + next.length;
        }

        TagShape shape = stretch.shapeUnder(prolog.dtdNumber);
        if (shape == null
                || from - at > maxLength - shape.defaultBytes
                || !elements.hasRoom()
                || (!shape.plain && symbols.isCrowded())) {
            return false;
        }
        element = shape;
        afterEndTag = false;
        empty = shape.empty;
        due = shape.empty;
        kind = START_ELEMENT;
        attributes.name(shape);
        elements.push(shape, origin + at);
        at = from;
        if (!shape.plain) {
            settle();
            tag.repeat(shape);
        }
        return true;
    }
}
