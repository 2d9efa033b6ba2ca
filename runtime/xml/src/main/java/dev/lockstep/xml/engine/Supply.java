package dev.lockstep.xml.engine;

import dev.lockstep.Status;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.Expansion;
import dev.lockstep.xml.syntax.Malformed;
import java.io.IOException;
import java.util.List;

/** Keeps the tape filled, and judges the end of an input. */
final class Supply {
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
    private final Inputs inputs;
    private final Elements elements;
    private final Gathered text;
    private final Prolog prolog;
    private final Expansion expansion;

    Supply(Engine engine) {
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
        Input input = inputs.current;
        if (input.status != Status.NEED_MORE) {
            return stopped(input);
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
        } catch (Malformed undecodable) {
            throw inputs.errorAt(undecodable.reason(), input.chunkEnd, 0);
        }
        if (outcome == Chunks.Outcome.ENDED) {
            input.tokenizeEnd();
        }
        return outcome != Chunks.Outcome.STARVED;
    }

    /** The tokenizer has come to the end of its input, or to an error. */
    private boolean stopped(Input input) throws IOException {
        if (!input.ended) {
            Explanations.Explanation why = Explanations.of(input);
            throw inputs.errorAt(why.reason(), input.tape.index(), why.back());
        }
        String what = inputs.inEntity() ? "the entity" : "the document";
        if (input.status == Status.FAILED || input.tape.tokenizer.finishCode() != null) {
            int cut = Explanations.unfinishedBytes(input, input.indexOf(input.chunkEnd));
            if (engine.part == Engine.DOCTYPE && cut == 0) {
                // A stray quote or bracket hides the end of a DOCTYPE, and only its reader can point to that.
                prolog.readDoctype(text, inputs, options, expansion);
            }
            // In content the node may be text that came before the unfinished markup.
            Spot began = engine.part == Engine.CONTENT ? inputs.end() : inputs.start();
            String inside = cut > 0 ? "a character" : PARTS.get(engine.part) + " that began on line " + began.line;
            throw inputs.errorAt(what + " ends inside " + inside, input.chunkEnd, cut);
        } else if (elements.depth() > input.baseDepth) {
            throw inputs.errorAt(what + " ends before the end tag of " + engine.innermost(), input.chunkEnd, 0);
        } else if (inputs.inEntity()) {
            return engine.entities.leave(input);
        } else if (!prolog.rootSeen) {
            String reason =
                    input.indexOf(input.chunkEnd) == 0 ? "the document is empty" : "the document has no root element";
            throw inputs.errorAt(reason, input.chunkEnd, 0);
        }
        engine.due = true;
        return !engine.found(Engine.END_DOCUMENT);
    }
}
