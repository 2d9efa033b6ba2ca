package dev.lockstep.xml.engine;

import static dev.lockstep.xml.engine.Engine.CDATA;
import static dev.lockstep.xml.engine.Engine.COMMENT;
import static dev.lockstep.xml.engine.Engine.CONTENT;
import static dev.lockstep.xml.engine.Engine.END_TAG;
import static dev.lockstep.xml.engine.Engine.INSTRUCTION;
import static dev.lockstep.xml.engine.Engine.START_TAG;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.Arrays;

/** Makes nodes of the tokens on the tape, and finds every fault that the tokenizer cannot. */
final class TokenAssembler {
    private final Engine engine;
    private final XmlOptions options;
    private final InputStack inputs;
    private final ElementStack elements;
    private final SymbolTable symbols;
    private final StartTag tag;
    private final TokenBytes partialName;
    private final MarkupMemory memory;
    private final TextCollector texts;
    private final SectionNodes sections;
    private final int maxDepth;

    TokenAssembler(Engine engine) {
        this.engine = engine;
        this.options = engine.options;
        this.inputs = engine.inputs;
        this.elements = engine.elements;
        this.symbols = engine.symbols;
        this.tag = engine.tag;
        this.partialName = engine.partialName;
        this.memory = engine.memory;
        this.texts = new TextCollector(engine);
        this.sections = new SectionNodes(engine);
        this.maxDepth = options.limit(XmlLimit.DEPTH);
    }

    /** Takes tokens until there is a node, and says so, or until the tape is used up. */
    boolean next() throws IOException {
        for (EntityInput input = inputs.current; input.tape.hasNext(); input = inputs.current) {
            long next = input.tape.peek();
            int token = Token.kind(next);
            if (token > Token.ENTITY_NAME && engine.part == CONTENT && engine.text.length() > 0) {
                if (token == Token.PART_OF_NAME && options.blanksDropped()) {
                    // Whether blanks are dropped depends on the kind of tag, which only its whole name tells.
                    gatherAhead(input, Token.start(next), Token.end(next));
                    continue;
                } else if (token != Token.CDATA || !options.cdataMerged()) {
                    return engine.found(Engine.TEXT);
                }
            }
            if (take(input, next)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the token off the tape, unless it ends a node without being part of it. Says whether there is a node. */
    private boolean take(EntityInput input, long next) throws IOException {
        int token = Token.kind(next);
        int start = Token.start(next);
        int end = Token.end(next);
        if (token <= Token.LINE_END && engine.part != START_TAG) {
            return texts.take(input, next);
        } else if (token == Token.ENTITY_NAME) {
            return engine.entities.reference(input, start, end);
        } else if (token == Token.PART_OF_ENTITY_NAME) {
            gatherAhead(input, start, end);
            return false;
        }
        input.pass(end);
        switch (token) {
            case Token.TEXT -> tag.value(input.bytes, start, end);
            case Token.ATTRIBUTE_NAME -> tag.attribute(symbols.asTagName(name(input, start, end)));
            case Token.ELEMENT_NAME -> startTag(input, start, end);
            case Token.END_NAME -> endTag(input, start, end);
            case Token.TAG_END, Token.EMPTY_TAG_END -> {
                endOfTag(input, end, token == Token.EMPTY_TAG_END);
                return true;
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
            case Token.PART_OF_NAME -> engine.gatherName(input, start, end);
            case Token.COMMENT -> engine.part = COMMENT;
            case Token.CDATA -> {
                if (elements.depth() == 0) {
                    throw new MalformedException("a CDATA section must be inside the root element");
                }
                engine.part = CDATA;
                engine.noteCdata();
            }
            case Token.TARGET -> {
                engine.forgetNamesIfCrowded();
                engine.otherName = symbols.asPlainName(name(input, start, end), "an instruction's target").text;
                engine.part = INSTRUCTION;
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
        if (partialName.length() == 0 && end - start <= engine.maxName) {
            return symbols.of(input.bytes, start, end, input.chunkEnd);
        }
        engine.gatherName(input, start, end);
        int to = partialName.arrayOffset() + partialName.length();
        Symbol name = symbols.of(partialName.array(), partialName.arrayOffset(), to, to);
        partialName.clear();
        return name;
    }

    /** The cursor stays before the name, where the text may yet end and another node start. */
    private void gatherAhead(EntityInput input, int start, int end) {
        input.tape.next++;
        engine.gatherName(input, start, end);
    }

    private void startTag(EntityInput input, int start, int end) throws IOException {
        engine.forgetNamesIfCrowded();
        Symbol name = symbols.asTagName(name(input, start, end));
        if (elements.depth() == 0) {
            if (engine.prolog.rootSeen) {
                throw new MalformedException("<" + name.text + "> is a second root element; a document has only one");
            }
            engine.prolog.beginRoot(name.text, inputs, options, engine.expansion);
        }
        if (elements.depth() >= maxDepth) {
            throw MalformedException.beyond(XmlLimit.DEPTH, options);
        }
        elements.push(name, inputs);
        tag.begin();
        engine.part = START_TAG;
    }

    private void endTag(EntityInput input, int start, int end) {
        engine.part = END_TAG;
        Symbol name = name(input, start, end);
        if (elements.depth() <= input.baseDepth) {
            throw new MalformedException(
                    "</" + name.text + "> has no start tag" + (inputs.inEntity() ? " in this entity" : ""));
        } else if (name != elements.top().name()
                && !Arrays.equals(name.bytes, elements.top().name().bytes)) {
            throw new MalformedException("</" + name.text + "> does not match " + engine.innermost());
        }
    }

    private void endOfTag(EntityInput input, int end, boolean isEmpty) {
        boolean ends = engine.part == END_TAG;
        engine.part = CONTENT;
        engine.empty = isEmpty;
        engine.element = elements.top().type;
        if (ends) {
            engine.found(Engine.END_ELEMENT);
            return;
        }
        tag.complete(engine.dtd());
        if (!tag.skippedInDefaults.isEmpty()) {
            tag.skippedInDefaults.forEach(engine::skipInTag);
            tag.skippedInDefaults.clear();
        }
        engine.announceStart();
        long start = inputs.nodeStart;
        if (engine.kind == Engine.START_ELEMENT && input == inputs.located && !input.isBehind(start)) {
            memory.learn(input.bytes, end - (int) (input.index() - start), end);
        }
    }
}
