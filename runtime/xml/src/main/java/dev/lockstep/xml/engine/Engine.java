package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.dtd.UnreadReason;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Assembles nodes from tokens, one for each call of {@link #advance}. All its state is in fields, so it can run out of input
 * anywhere and go on later: the pull reader and the push parser are both this.
 */
public final class Engine extends NodeCursor {

    // What the tokens are part of. Ints, because storing a reference costs a write barrier.
    static final int CONTENT = 0;
    static final int START_TAG = 1;
    static final int END_TAG = 2;
    static final int CDATA = 3;
    static final int COMMENT = 4;
    static final int INSTRUCTION = 5;
    static final int DOCTYPE = 6;

    private final int maxDepth;
    final int maxName;
    final TokenBytes partialName = new TokenBytes();
    private final Deque<Skipped> skippedInTag = new ArrayDeque<>();
    private final TextCollector texts = new TextCollector(this);
    final EntityExpander entities = new EntityExpander(this);
    private final SectionNodes sections = new SectionNodes(this);
    private final TapeFiller supply = new TapeFiller(this);
    int part;

    /** The count of open elements at the one being skipped, or 0. */
    private int skipDepth;

    /** Whether a node was returned, and must be cleared away before the next. */
    private boolean atNode;

    /** Whether the next node needs no more tokens. */
    boolean due;

    // Set by markup in content, and cleared by the validation, which alone reads them.
    boolean characterReferred;
    boolean entityReferred;
    boolean cdataPassed;

    private final @Nullable IndentationFilter blanks;

    /** Whether the options change where text ends, which rules out the short cuts for it. */
    private final boolean reshapesText;

    private @Nullable ValidatorChain validation;
    private @Nullable Exception failure;

    public Engine(XmlOptions options) {
        super(options);
        this.maxDepth = options.limit(XmlLimit.DEPTH);
        this.maxName = options.limit(XmlLimit.NAME_LENGTH);
        this.blanks = options.blanksDropped() ? new IndentationFilter(this) : null;
        this.reshapesText = options.blanksDropped() || options.cdataMerged();
    }

    /** Starts on a new document. The last one must have been closed. */
    public void open(Chunks document) {
        inputs.open(document);
        prolog.reset();
        expansion.reset();
        namespaces.restore(0);
        elements.clear();
        attributes.clear();
        text.clear();
        partialName.clear();
        skippedInTag.clear();
        tag.skippedInDefaults.clear();
        part = CONTENT;
        skipDepth = 0;
        kind = NONE;
        atNode = false;
        due = false;
        continues = false;
        failure = null;
        cdataPassed = false;
        validation = ValidatorChain.of(this);
    }

    /** For the document that has just been opened. */
    public void follow(DtdPolicy policy) {
        prolog.policy = policy;
    }

    /** Checks the document that has just been opened against its DTD, whatever the options say. */
    public void validate(Consumer<XmlValidityException> errors) {
        validation = new ValidatorChain(this, true, errors);
    }

    /** Closes the document and any entities that are open, and lets go of their arrays. Positions are lost. */
    public void close() throws IOException {
        text.clear();
        partialName.clear();
        attributes.clear();
        validation = null;
        releaseChunk();
        inputs.close();
    }

    /** If the document's current chunk lies in this array, goes on with a copy of it. */
    public void detachFrom(byte[] array) {
        if (inputs.document().bytes == array) {
            releaseChunk();
            inputs.document().detach();
        }
    }

    void releaseChunk() {
        text.release();
        partialName.release();
        attributes.release();
    }

    /**
     * Moves to the next node, or returns false if a pushed input has run dry. After the end it stays at {@code
     * END_DOCUMENT}, and after an error it throws that again.
     */
    public boolean advance() throws IOException {
        return blanks == null ? nextChecked() : nextKept(blanks);
    }

    private boolean nextChecked() throws IOException {
        return validation == null ? nextNode() : nextValidated(validation);
    }

    private boolean nextKept(IndentationFilter layout) throws IOException {
        boolean found;
        do {
            found = nextChecked();
        } while (found && layout.drops());
        return found;
    }

    private boolean nextValidated(ValidatorChain checks) throws IOException {
        if (!nextNode()) {
            return false;
        }
        try {
            checks.checkNode();
            return true;
        } catch (RuntimeException error) {
            failure = error;
            atNode = false;
            throw error;
        }
    }

    private boolean nextNode() throws IOException {
        try {
            if (atNode && (leaveNode() || commonNode())) {
                return true;
            } else if (failure == null) {
                atNode = assemble();
                return atNode;
            }
        } catch (MalformedException malformed) {
            failure = inputs.errorAtStart(malformed);
        } catch (IOException | RuntimeException error) {
            failure = error;
        }
        atNode = false;
        throw rethrown(failure);
    }

    private static RuntimeException rethrown(Exception error) throws IOException {
        if (error instanceof IOException unreadable) {
            throw unreadable;
        }
        return (RuntimeException) error;
    }

    /**
     * From a start tag, moves to its end tag, checking all that lies between. If a pushed input runs dry it returns false,
     * and must be called again.
     */
    public boolean skipElement() throws IOException {
        if (skipDepth == 0) {
            skipDepth = elements.depth();
        }
        while (advance()) {
            if (kind == END_ELEMENT && elements.depth() == skipDepth) {
                skipDepth = 0;
                return true;
            }
        }
        return false;
    }

    /** As {@link #advance}, for a caller that has no use for the text ahead. It may be given some all the same. */
    public boolean advancePastText() throws IOException {
        EntityInput input = inputs.current;
        if (atNode
                && !due
                && kind <= END_ELEMENT
                && elements.depth() > 1
                && validation == null
                && !reshapesText
                && input.tape.isAtWholeText()) {
            input.passTo(input.tape.next + 1);
        }
        return advance();
    }

    /** Clears the current node away, and says whether the next one is there already. */
    private boolean leaveNode() {
        if (due) {
            return nextWithoutTokens();
        }
        if (kind == END_ELEMENT) {
            namespaces.restore(elements.top().outerDeclarations);
            elements.pop();
        }
        kind = NONE;
        continues = false;
        text.clear();
        inputs.nodeStart = inputs.located.index();
        return false;
    }

    private boolean nextWithoutTokens() {
        if (kind == START_ELEMENT) {
            kind = END_ELEMENT;
            due = false;
        } else if (kind != END_DOCUMENT) {
            announceStart();
        }
        return true;
    }

    /**
     * A head start for the three commonest nodes, when the last node left nothing half done and their tokens are all on the
     * tape. Whatever it leaves, {@link #assemble} carries on with.
     */
    private boolean commonNode() {
        EntityInput input = inputs.current;
        if (part != CONTENT || elements.depth() == 0 || partialName.length() > 0) {
            return false;
        }
        if (skipDepth > 0 && validation == null && prolog.dtd == Dtd.NONE && elements.depth() < maxDepth) {
            tag.passPlainContent(input, elements.top().name);
            inputs.nodeStart = input.index();
        }
        Tape tape = input.tape;
        long[] tokens = tape.tokens;
        long token = tokens[tape.next];
        if (tape.isAtWholeText() && !reshapesText) {
            input.pass(Token.end(token));
            text.set(input.bytes, Token.start(token), Token.length(token));
            return found(TEXT);
        } else if (Token.kind(token) == Token.ELEMENT_NAME && Token.length(token) <= maxName) {
            input.pass(Token.end(token));
            forgetNamesIfCrowded();
            startTag(input, symbols.inside(elements.top().name, token, input.bytes, input.chunkEnd));
        } else if (Token.kind(token) == Token.END_NAME
                && elements.depth() > input.baseDepth
                && elements.top().name.isAt(token, input.bytes, input.chunkEnd)) {
            input.pass(Token.end(token));
            part = END_TAG;
        } else {
            return false;
        }
        long last = tokens[tape.next];
        if (Token.kind(last) != Token.TAG_END && Token.kind(last) != Token.EMPTY_TAG_END) {
            return false;
        }
        input.pass(Token.end(last));
        return endOfTag(Token.kind(last) == Token.EMPTY_TAG_END);
    }

    private boolean assemble() throws IOException {
        do {
            EntityInput input = inputs.current;
            Tape tape = input.tape;
            while (tape.next < tape.size) {
                long next = tape.tokens[tape.next];
                int token = Token.kind(next);
                if (token > Token.ENTITY_NAME && part == CONTENT && text.length() > 0) {
                    if (token == Token.PART_OF_NAME && blanks != null) {
                        // Whether blanks are dropped depends on the kind of tag, which only its whole name tells.
                        partOfReference(input, Token.start(next), Token.end(next));
                        continue;
                    } else if (token != Token.CDATA || !options.cdataMerged()) {
                        return found(TEXT);
                    }
                }
                if (take(input, next)) {
                    return true;
                } else if (token == Token.ENTITY_NAME) {
                    break;
                } else if (token == Token.CHARACTER && part == CONTENT) {
                    texts.takePlain(input);
                }
            }
        } while (inputs.current.tape.next < inputs.current.tape.size || supply.refill());
        return kind != NONE;
    }

    boolean found(int node) {
        kind = node;
        return true;
    }

    /** Takes the token off the tape, unless it ends a node without being part of it. Says whether there is a node. */
    private boolean take(EntityInput input, long next) throws IOException {
        int token = Token.kind(next);
        int start = Token.start(next);
        int end = Token.end(next);
        if (token <= Token.LINE_END && part != START_TAG) {
            return texts.take(input, next);
        } else if (token == Token.ENTITY_NAME || token == Token.PART_OF_ENTITY_NAME) {
            return token == Token.ENTITY_NAME
                    ? entities.reference(input, start, end)
                    : partOfReference(input, start, end);
        }
        input.pass(end);
        switch (token) {
            case Token.TEXT -> tag.value(input.bytes, start, end);
            case Token.ATTRIBUTE_NAME -> tag.attribute(symbols.asTagName(name(input, start, end)));
            case Token.ELEMENT_NAME -> {
                forgetNamesIfCrowded();
                Symbol name = symbols.asTagName(name(input, start, end));
                if (elements.depth() == 0) {
                    beginRoot(name);
                }
                startTag(input, name);
            }
            case Token.END_NAME -> endTag(input, start, end);
            case Token.TAG_END, Token.EMPTY_TAG_END -> {
                return endOfTag(token == Token.EMPTY_TAG_END);
            }
            default -> {
                return takeRare(input, next, start, end);
            }
        }
        return false;
    }

    private boolean takeRare(EntityInput input, long token, int start, int end) throws IOException {
        switch (Token.kind(token)) {
            case Token.CHARACTER -> tag.value(Token.character(token));
            case Token.LINE_END -> {
                tag.value(' ');
                if (Token.character(token) != 0 && input != inputs.located) {
                    tag.value(' ');
                }
            }
            case Token.PART_OF_NAME -> gatherName(input, start, end);
            case Token.COMMENT -> part = COMMENT;
            case Token.CDATA -> {
                if (elements.depth() == 0) {
                    throw new MalformedException("a CDATA section must be inside the root element");
                }
                part = CDATA;
                if (blanks != null) {
                    blanks.noteCdata();
                }
            }
            case Token.TARGET -> {
                forgetNamesIfCrowded();
                otherName = symbols.asPlainName(name(input, start, end), "an instruction's target").text;
                part = INSTRUCTION;
            }
            case Token.SECTION_END -> {
                return sections.end();
            }
            default -> {
                return sections.doctype(input, start, end, Token.kind(token) == Token.DOCTYPE);
            }
        }
        return false;
    }

    private Symbol name(EntityInput input, int start, int end) {
        if (partialName.length() == 0 && end - start <= maxName) {
            return symbols.of(input.bytes, start, end, input.chunkEnd);
        }
        gatherName(input, start, end);
        return gatheredName();
    }

    private Symbol gatheredName() {
        int to = partialName.arrayOffset() + partialName.length();
        Symbol name = symbols.of(partialName.array(), partialName.arrayOffset(), to, to);
        partialName.clear();
        return name;
    }

    void gatherName(EntityInput input, int start, int end) {
        if ((long) partialName.length() + end - start > maxName) {
            throw MalformedException.beyond(XmlLimit.NAME_LENGTH, options);
        }
        partialName.add(input.bytes, start, end);
    }

    /** Only between tags. */
    void forgetNamesIfCrowded() {
        if (symbols.isCrowded()) {
            symbols.forget(IntStream.range(0, elements.depth()).mapToObj(level -> elements.get(level).name));
        }
    }

    private void beginRoot(Symbol name) throws IOException {
        if (prolog.rootSeen) {
            throw new MalformedException("<" + name.text + "> is a second root element; a document has only one");
        }
        prolog.beginRoot(name.text, inputs, options, expansion);
    }

    private void startTag(EntityInput input, Symbol name) {
        if (elements.depth() >= maxDepth) {
            throw MalformedException.beyond(XmlLimit.DEPTH, options);
        }
        ElementStack.Element element = elements.push(name);
        element.index = inputs.nodeStart;
        if (inputs.located.isBehind(inputs.nodeStart)) {
            element.placeAt(inputs.start());
        }
        tag.begin();
        part = START_TAG;
        tag.takePlainAttributes(input, name);
    }

    private void endTag(EntityInput input, int start, int end) {
        part = END_TAG;
        boolean closable = elements.depth() > input.baseDepth;

        Symbol name = name(input, start, end);
        if (!closable) {
            throw new MalformedException(
                    "</" + name.text + "> has no start tag" + (inputs.inEntity() ? " in this entity" : ""));
        } else if (!Arrays.equals(name.bytes, elements.top().name.bytes)) {
            throw new MalformedException("</" + name.text + "> does not match " + innermost());
        }
    }

    String innermost() {
        elements.locate(inputs.located);
        return "<" + elements.top().name.text + ">, which was opened on line " + elements.top().line;
    }

    private boolean endOfTag(boolean isEmpty) {
        boolean ends = part == END_TAG;
        part = CONTENT;
        empty = isEmpty;
        if (ends) {
            return found(END_ELEMENT);
        }
        tag.complete(elements.top(), elements.depth() - 1, prolog.dtd);
        if (!tag.skippedInDefaults.isEmpty()) {
            tag.skippedInDefaults.forEach(this::skipInTag);
            tag.skippedInDefaults.clear();
        }
        announceStart();
        return true;
    }

    void skipInTag(Skipped skipped) {
        admitGap(skipped.entity(), prolog.dtd.gapOfUndeclared());
        skippedInTag.add(skipped);
    }

    /** Refuses a reference whose text is unknown, unless the application has asked for such, or will not miss the text. */
    void admitGap(String entity, UnreadReason gap) {
        boolean isReportedAsInvalid = options.dtdValidation() && validation != null && validation.knowsDtd();
        if (!(options.skippedEntities() || prolog.policy.skips().test(gap) || skipDepth > 0 || isReportedAsInvalid)) {
            throw prolog.dtd.refusal(entity, gap);
        }
    }

    /** A reference whose text an attribute's value lacks. */
    record Skipped(String entity, String attribute) {}

    private void announceStart() {
        if (skippedInTag.isEmpty()) {
            kind = START_ELEMENT;
            due = empty;
        } else {
            Skipped skipped = skippedInTag.remove();
            otherName = skipped.entity();
            skippedFrom = skipped.attribute();
            kind = SKIPPED_IN_TAG;
            due = true;
        }
    }

    /** The cursor stays before the reference, where the text may yet end and another node start. */
    private boolean partOfReference(EntityInput input, int start, int end) {
        input.tape.next++;
        gatherName(input, start, end);
        return false;
    }
}
