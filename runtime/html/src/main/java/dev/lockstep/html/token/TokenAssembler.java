package dev.lockstep.html.token;

import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.Verdict;
import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.entity.NamedReferences;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the grammar, and gathers the pieces that it gives into tokens. */
final class TokenAssembler implements Tokens.Events {
    static final int HELD = 40;

    private static final int LONGEST_LAST_START_TAG = 32;

    /** Where the token in progress starts. */
    long mark;

    /** The state to restart in once the grammar has paused. */
    @Nullable
    TextState next;

    boolean stopped;

    private TokenSink sink;
    private final int maxTokenBytes;
    private final int maxAttributes;
    private final TokensParser parser;

    /** What turns the grammar's offset, which starts again with each state, into the input's. */
    private long origin;

    private final TagToken tag = new TagToken();
    private final TokenText comment = new TokenText();
    private final TokenText target = new TokenText();
    private final Map<Tokens.Part, TokenText> doctype = new EnumMap<>(Tokens.Part.class);
    private final byte[] scratch = new byte[HELD];
    private boolean referenceMatched;
    private @Nullable HtmlErrorCode unwanted;
    private long unwantedAt;

    TokenAssembler(TokenSink sink, int maxTokenBytes, int maxAttributes) {
        this.sink = sink;
        this.maxTokenBytes = maxTokenBytes;
        this.maxAttributes = maxAttributes;
        this.parser = new TokensParser(this);
    }

    /** Begins the grammar afresh at the mark. */
    void restart(TextState state, byte[] name, int from, int length) {
        int size = 0;
        scratch[size++] = state.letter;
        if (state == TextState.RCDATA || state == TextState.RAWTEXT || state == TextState.SCRIPT_DATA) {
            // No element that holds raw text has a name too long for the grammar.
            if (length <= LONGEST_LAST_START_TAG) {
                System.arraycopy(name, from, scratch, size, length);
                size += length;
            }
            scratch[size++] = '>';
        }
        origin = mark - size;
        next = null;
        parser.reset();
        parser.feed(scratch, 0, size);
    }

    void feed(byte[] utf8, int from, int to) {
        long start = offset() - from;
        int at = from;
        while (!stopped && pauses(parser.feed(utf8, at, to - at))) {
            at = (int) (mark - start);
        }
        checkLength();
    }

    void end() {
        boolean again = true;
        while (again && !stopped) {
            again = pauses(parser.end());
        }
        sink.endOfFile(offset());
    }

    void stop() {
        stopped = true;
        sink = new NullTokenSink();
    }

    /** Feeds one character that is an error of the input stream. It may first show that earlier input was wrong. */
    void feedUnwanted(HtmlErrorCode code, byte[] utf8, int from, int to) {
        unwanted = code;
        unwantedAt = offset();
        feed(utf8, from, to);
        reportUnwanted();
    }

    private void reportUnwanted() {
        HtmlErrorCode code = unwanted;
        unwanted = null;
        if (code != null) {
            sink.error(code, unwantedAt);
        }
    }

    private void report(HtmlErrorCode code, long offset) {
        if (offset >= unwantedAt) {
            reportUnwanted();
        }
        sink.error(code, offset);
    }

    /** Lets go of the chunk. */
    void detach() {
        tag.detach();
        comment.detach();
        if (!doctype.isEmpty()) {
            doctype.values().forEach(TokenText::detach);
        }
    }

    private boolean pauses(Status status) {
        if (status == Status.FAILED) {
            throw new IllegalStateException("The grammar should take any input: " + parser.failure());
        }
        if (status == Status.YIELDED && next != null) {
            restart(next, tag.name.array(), tag.name.from(), tag.name.length());
            tag.clear();
        }
        return status == Status.YIELDED;
    }

    private long offset() {
        return origin + parser.offset();
    }

    private void checkLength() {
        if (offset() - mark > maxTokenBytes && !stopped) {
            throw new TokenLimitException(false, maxTokenBytes, mark);
        }
    }

    /** Ends the token in progress, and returns its start. */
    private long complete() {
        checkLength();
        long start = mark;
        mark = offset();
        return start;
    }

    @Override
    public void text(Piece piece) {
        int length = piece.length();
        if (length > 0) {
            long start = mark;
            mark = start + length;
            sink.text(piece.array(), piece.arrayOffset(), piece.arrayOffset() + length, start, start + length, true);
        }
    }

    @Override
    public void tagName(Piece piece) {
        tag.name.add(piece);
    }

    @Override
    public void attributeName(Piece piece) {
        tag.current().name.add(piece);
    }

    @Override
    public void attributeValue(Piece piece) {
        tag.current().value.add(piece);
    }

    @Override
    public void comment(Piece piece) {
        comment.add(piece);
    }

    @Override
    public void doctypePart(Piece piece) {
        destination().add(piece);
    }

    @Override
    public void released() {
        keep(0, copyHeld());
    }

    @Override
    public void replaced() {
        substitute(scratch, copyHeld(), offset());
    }

    @Override
    public void namedReference() {
        int length = copyHeld();
        NamedReferences.Reference reference = NamedReferences.longest(scratch, 1, length);
        referenceMatched = reference != null;
        if (reference == null) {
            if (scratch[length - 1] == ';') {
                report(HtmlErrorCode.UNKNOWN_NAMED_CHARACTER_REFERENCE, offset() - 1);
            }
            keep(0, length);
            return;
        }
        int after = 1 + reference.name().length();
        long end = offset() - (length - after);
        if (scratch[after - 1] != ';') {
            // In a URL, "&copy=1" is a parameter.
            boolean runsOn = after < length ? scratch[after] != ';' : parser.equalsFollows();
            if (runsOn && parser.part() == Tokens.Part.ATTRIBUTE_VALUE) {
                keep(0, length);
                return;
            }
            report(HtmlErrorCode.MISSING_SEMICOLON_AFTER_CHARACTER_REFERENCE, end);
        }
        substitute(reference.utf8(), reference.utf8().length, end);
        keep(after, length);
    }

    private int copyHeld() {
        parser.held().copyTo(scratch, 0);
        return parser.held().length();
    }

    /** Passes on held bytes that stand for themselves. */
    private void keep(int from, int to) {
        if (parser.part() != Tokens.Part.TEXT) {
            destination().copy(scratch, from, to - from);
        } else if (from < to) {
            long start = mark;
            mark += to - from;
            sink.text(scratch, from, to, start, mark, true);
        }
    }

    private void substitute(byte[] utf8, int length, long end) {
        if (parser.part() == Tokens.Part.TEXT) {
            long start = mark;
            mark = end;
            sink.text(utf8, 0, length, start, end, false);
        } else {
            destination().insert(utf8, 0, length);
        }
    }

    private TokenText destination() {
        return switch (parser.part()) {
            case TAG_NAME -> tag.name;
            case ATTRIBUTE_NAME -> tag.current().name;
            case ATTRIBUTE_VALUE -> tag.current().value;
            case COMMENT -> comment;
            default -> doctype.computeIfAbsent(parser.part(), part -> new TokenText());
        };
    }

    @Override
    public void nullCharacter() {
        sink.nullCharacter(complete());
    }

    @Override
    public void dropped() {
        mark = offset();
    }

    @Override
    public void rawTextEnds() {
        parser.lastStartTag().copyTo(scratch, 0);
        tag.name.insert(scratch, 0, parser.lastStartTag().length());
    }

    @Override
    public void attributeBegins() {
        tag.beginAttribute(offset());
    }

    @Override
    public void attributeNamed() {
        if (!tag.endAttributeName(offset())) {
            report(HtmlErrorCode.DUPLICATE_ATTRIBUTE, offset());
        } else if (tag.attributeCount() > maxAttributes && !stopped) {
            checkLength();
            throw new TokenLimitException(true, maxAttributes, mark);
        }
    }

    @Override
    public void valueBegins() {
        tag.current().valueStart = offset();
        valueEnds();
    }

    @Override
    public void valueEnds() {
        tag.current().valueEnd = offset();
    }

    @Override
    public Verdict tag() {
        tag.start = complete();
        tag.end = mark;
        tag.selfClosing = parser.selfClosing();
        if (parser.endTag()) {
            emitEndTag();
        } else {
            sink.startTag(tag);
        }
        if (next != null || stopped) {
            return Verdict.PAUSE;
        }
        tag.clear();
        return Verdict.CONTINUE;
    }

    private void emitEndTag() {
        if (tag.attributeCount() > 0) {
            report(HtmlErrorCode.END_TAG_WITH_ATTRIBUTES, mark - 1);
        }
        if (tag.selfClosing) {
            report(HtmlErrorCode.END_TAG_WITH_TRAILING_SOLIDUS, mark - 1);
        }
        sink.endTag(tag);
    }

    @Override
    public void commentEnds() {
        long start = complete();
        sink.comment(comment, start, mark);
        comment.clear();
    }

    @Override
    public void targetEnds() {
        target.clear();
        target.copy(comment.array(), comment.from() + 1, comment.length() - 1);
        comment.clear();
    }

    @Override
    public void instructionEnds() {
        long start = complete();
        sink.processingInstruction(target, comment, start, mark);
        comment.clear();
    }

    @Override
    public Verdict cdataOpens() {
        if (!sink.allowsCdata()) {
            return Verdict.CONTINUE;
        }
        mark = offset();
        next = TextState.CDATA_SECTION;
        return Verdict.PAUSE;
    }

    @Override
    public void doctypePartBegins() {
        doctype.put(parser.part(), new TokenText());
    }

    @Override
    public void doctypeEnds() {
        long start = complete();
        sink.doctype(new DoctypeToken(
                take(Tokens.Part.DOCTYPE_NAME),
                take(Tokens.Part.PUBLIC_ID),
                take(Tokens.Part.SYSTEM_ID),
                parser.forceQuirks(),
                start,
                mark));
    }

    private @Nullable String take(Tokens.Part part) {
        TokenText chars = doctype.remove(part);
        return chars == null ? null : chars.toString();
    }

    @Override
    public void parseError() {
        if (!referenceMatched || parser.error() != HtmlErrorCode.UNKNOWN_NAMED_CHARACTER_REFERENCE) {
            report(parser.error(), offset() - parser.back());
        }
    }
}
