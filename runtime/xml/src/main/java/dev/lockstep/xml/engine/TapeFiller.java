package dev.lockstep.xml.engine;

import dev.lockstep.Status;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.List;

/** Keeps the tape filled, and judges the end of an input. */
final class TapeFiller {
    /** By the value of {@link Engine#part}. */
    private static final List<String> PARTS = List.of(
            "markup or a reference",
            "a start tag",
            "an end tag",
            "a CDATA section",
            "a comment",
            "a processing instruction",
            "the DOCTYPE");

    private final Engine engine;
    private final XmlOptions options;
    private final InputStack inputs;
    private final ElementStack elements;
    private final TokenBytes text;
    private final Prolog prolog;
    private final ExpansionBudget expansion;

    TapeFiller(Engine engine) {
        this.engine = engine;
        this.options = engine.options;
        this.inputs = engine.inputs;
        this.elements = engine.elements;
        this.text = engine.text;
        this.prolog = engine.prolog;
        this.expansion = engine.expansion;
    }

    /** Puts more tokens on the tape and returns true, or returns false with a node or with the input starved. */
    boolean refill() throws IOException {
        EntityInput input = inputs.current;
        if (input.status != Status.NEED_MORE) {
            return stopped(input);
        } else if (recallsProlog(input)) {
            return false;
        } else if (input.tokenize()) {
            return true;
        }
        if (input.chunkEnd > 0 && !input.source.isLast()) {
            engine.releaseChunk();
            elements.locate(input);
            inputs.leaveChunk();
        }
        Chunks.Outcome outcome;
        try {
            outcome = input.nextChunk();
        } catch (MalformedException undecodable) {
            throw inputs.errorAt(undecodable.reason(), input.chunkEnd, 0);
        }
        if (outcome == Chunks.Outcome.ENDED) {
            input.tokenizeEnd();
        }
        return outcome != Chunks.Outcome.STARVED;
    }

    private boolean recallsProlog(EntityInput input) {
        if (prolog.rootSeen
                || engine.part != Engine.CONTENT
                || input.fed == input.chunkEnd
                || !engine.mayRecall(input)) {
            return false;
        }
        return (input.index() == 0 && engine.prologs.declaration(input)) || engine.prologs.root(input);
    }

    /** The tokenizer has come to the end of its input, or to an error. */
    private boolean stopped(EntityInput input) throws IOException {
        if (!input.ended) {
            FailureMessages.Explanation why =
                    FailureMessages.of(input, prolog.rules(), prolog.rootSeen && elements.depth() == 0);
            throw inputs.errorAt(why.reason(), input.tape.index(), why.back());
        }
        String what = inputs.inEntity() ? "the entity" : "the document";
        if (input.status == Status.FAILED || input.tape.tokenizer.finishCode() != null) {
            int cut = FailureMessages.unfinishedBytes(input, input.indexOf(input.chunkEnd));
            if (engine.part == Engine.DOCTYPE && cut == 0) {
                // A stray quote or bracket hides the end of a DOCTYPE, and only its reader can point to that.
                prolog.readDoctype(text, inputs, expansion);
            }
            // In content the node may be text that came before the unfinished markup.
            EntityPosition began = engine.part == Engine.CONTENT ? inputs.end() : inputs.start();
            String inside = cut > 0 ? "a character" : PARTS.get(engine.part) + " that began on line " + began.line;
            throw inputs.errorAt(what + " ends inside " + inside, input.chunkEnd, cut);
        } else if (elements.depth() > input.baseDepth) {
            throw inputs.errorAt(what + " ends before the end tag of " + engine.innermost(), input.chunkEnd, 0);
        } else if (inputs.inEntity()) {
            return engine.entities.leave(input);
        } else if (!prolog.rootSeen && (!options.sequence() || prolog.hasBegun())) {
            String reason =
                    input.indexOf(input.chunkEnd) == 0 ? "the document is empty" : "the document has no root element";
            throw inputs.errorAt(reason, input.chunkEnd, 0);
        }
        engine.due = true;
        return !engine.found(Engine.END_DOCUMENT);
    }
}
