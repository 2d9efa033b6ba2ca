package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Makes nodes of comments, CDATA sections, instructions and the DOCTYPE. */
final class SectionNodes {
    private static final byte[] DOCTYPE_START = "<!DOCTYPE".getBytes(StandardCharsets.US_ASCII);

    private final Engine engine;
    private final XmlOptions options;
    private final InputStack inputs;
    private final TokenBytes text;
    private final Prolog prolog;
    private final ExpansionBudget expansion;

    SectionNodes(Engine engine) {
        this.engine = engine;
        this.options = engine.options;
        this.inputs = engine.inputs;
        this.text = engine.text;
        this.prolog = engine.prolog;
        this.expansion = engine.expansion;
    }

    boolean end() {
        int section = engine.part;
        engine.part = Engine.CONTENT;
        if (section == Engine.CDATA && options.cdataMerged()) {
            engine.cdataPassed = true;
            if (text.length() == 0) {
                inputs.nodeStart = inputs.located.index();
            }
            return false;
        } else if (section != Engine.INSTRUCTION) {
            return engine.found(section == Engine.CDATA ? Engine.CDATA_SECTION : Engine.COMMENT_NODE);
        } else if (!engine.otherName.equalsIgnoreCase("xml")) {
            return engine.found(Engine.PROCESSING_INSTRUCTION);
        }
        prolog.declare(engine.otherName, text, inputs);
        if (inputs.inEntity()) {
            text.clear();
            inputs.nodeStart = inputs.located.index();
            return false;
        }
        engine.prologs.learn(inputs.current);
        return engine.found(Engine.XML_DECLARATION);
    }

    boolean doctype(EntityInput input, int start, int end, boolean complete) throws IOException {
        if (engine.part != Engine.DOCTYPE) {
            prolog.checkDoctypeIsAllowed();
            engine.part = Engine.DOCTYPE;
            text.add(DOCTYPE_START, 0, DOCTYPE_START.length);
        }
        if ((long) text.length() + end - start > options.limit(XmlLimit.VALUE_LENGTH)) {
            throw MalformedException.beyond(XmlLimit.VALUE_LENGTH, options);
        }
        text.add(input.bytes, start, end);
        if (!complete) {
            return false;
        }
        engine.part = Engine.CONTENT;
        prolog.readDoctype(text, inputs, expansion);
        engine.otherName = prolog.doctype.rootName();
        return engine.found(Engine.DOCTYPE_NODE);
    }
}
