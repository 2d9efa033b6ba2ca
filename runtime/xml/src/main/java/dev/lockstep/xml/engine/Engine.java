package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.UnreadReason;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves to one node for each call of {@link #advance}. All its state is in fields, so it can run out of input anywhere and go
 * on later: the pull reader and the push parser are both this.
 *
 * <p>A node is recalled if its markup has been met before ({@link RecallingCursor}), and otherwise tokenized
 * and assembled ({@link TokenAssembler}).
 */
public final class Engine extends RecallingCursor {

    // What the tokens are part of. Ints, because storing a reference costs a write barrier.
    static final int CONTENT = 0;
    static final int START_TAG = 1;
    static final int END_TAG = 2;
    static final int CDATA = 3;
    static final int COMMENT = 4;
    static final int INSTRUCTION = 5;
    static final int DOCTYPE = 6;

    final int maxName;
    final TokenBytes partialName = new TokenBytes();
    final EntityExpander entities = new EntityExpander(this);
    private final Deque<Skipped> skippedInTag = new ArrayDeque<>();
    private final TokenAssembler tokens = new TokenAssembler(this);
    int part;

    /** The count of open elements at the one being skipped, or 0. */
    private int skipDepth;

    /** Whether a node was returned, and must be cleared away before the next. */
    private boolean atNode;

    // Set by markup in content, and cleared by the validation, which alone reads them.
    boolean entityReferred;
    boolean cdataPassed;

    private final @Nullable IndentationFilter blanks;

    private @Nullable ValidatorChain validation;
    private @Nullable Exception failure;

    public Engine(XmlOptions options) {
        super(options);
        this.maxName = options.limit(XmlLimit.NAME_LENGTH);
        this.blanks = options.blanksDropped() ? new IndentationFilter(this) : null;
    }

    /** Starts on a new document. The last one must have been closed. */
    public void open(Chunks document) {
        endRecall();
        inputs.open(document);
        prolog.policy = DtdPolicy.STANDARD;
        nextDocument();
        expansion.reset();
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

    /** The budget for expansion is the whole input's, or each short document of a sequence could spend the allowance. */
    private void nextDocument() {
        prolog.nextDocument();
        symbols.forgetDtd();
        expansion.forgetWhatWasRead();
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
        endRecall();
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
            endRecall();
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
            fail(error);
            throw error;
        }
    }

    private boolean nextNode() throws IOException {
        try {
            return recalling ? recallNext() || afterMiss() : (atNode && leaveNode()) || assembled();
        } catch (MalformedException malformed) {
            throw rethrown(fail(inputs.errorAtStart(malformed)));
        } catch (IOException | RuntimeException error) {
            throw rethrown(fail(error));
        }
    }

    private Exception fail(Exception error) {
        endRecall();
        atNode = false;
        failure = error;
        return error;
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

    /** Clears the current node away, and says whether the next one is there already. */
    private boolean leaveNode() {
        if (due) {
            return nextWithoutTokens();
        }
        if (kind == END_ELEMENT) {
            elements.pop();
            if (elements.depth() == 0 && options.sequence()) {
                nextDocument();
            }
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

    private boolean afterMiss() throws IOException {
        endRecall();
        kind = NONE;
        return assembled();
    }

    private boolean assembled() throws IOException {
        if (failure != null) {
            throw rethrown(failure);
        }
        atNode = tokens.next();
        return atNode;
    }

    /** Recall knows neither the line ends of internal entities, nor limits on names that refuse a predefined entity. */
    boolean mayRecall(EntityInput input) {
        return input.restsBetweenTokens()
                && part == CONTENT
                && input == inputs.located
                && maxName >= EntityReferences.LONGEST;
    }

    @Override
    void noteCdata() {
        if (blanks != null) {
            blanks.noteCdata();
        }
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
            elements.forgetMarkup();
            element = new ElementType(element.name);
            symbols.forget(IntStream.range(0, elements.depth())
                    .mapToObj(level -> elements.get(level).name()));
        }
    }

    String innermost() {
        elements.locate(inputs.located);
        return "<" + elements.top().name().text + ">, which was opened on line " + elements.top().line;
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

    void announceStart() {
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
}
