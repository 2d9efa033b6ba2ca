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
import dev.lockstep.xml.syntax.XmlVersion;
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
    private final TapeFiller supply;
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
        this.supply = new TapeFiller(engine);
        this.texts = new TextCollector(engine);
        this.sections = new SectionNodes(engine);
        this.maxDepth = options.limit(XmlLimit.DEPTH);
    }

    /**
     * Takes tokens until there is a node, and offers recall its turn whenever the tape is used up. It says no if a pushed input
     * has run dry. It is one method so that it is too long for HotSpot to inline into the application's loop.
     */
    boolean next() throws IOException {
        while (inputs.current.tape.hasNext() || supply.refill()) {
            boolean found = false;
            for (EntityInput input = inputs.current; !found && input.tape.hasNext(); input = inputs.current) {
                long token = input.tape.peek();
                int kind = Token.kind(token);
                int start = Token.start(token);
                int end = Token.end(token);
                if (kind <= Token.LINE_END && engine.part != START_TAG) {
                    found = texts.take(input, token);
                } else if (kind == Token.ENTITY_NAME) {
                    found = engine.entities.reference(input, start, end);
                } else if (kind == Token.PART_OF_ENTITY_NAME) {
                    // The cursor stays before it, where the text may yet end and another node start.
                    input.tape.next++;
                    engine.gatherName(input, start, end);
                } else if (kind == Token.CONTROL) {
                    admitControl(input, token);
                } else if (endsText(kind)) {
                    found = engine.found(Engine.TEXT);
                } else {
                    input.pass(end);
                    switch (kind) {
                        case Token.TEXT -> tag.value(input.bytes, start, end);
                        case Token.ATTRIBUTE_NAME -> attribute(input, start, end);
                        case Token.ELEMENT_NAME -> startTag(input, start, end);
                        case Token.END_NAME -> endTag(input, start, end);
                        case Token.TAG_END, Token.EMPTY_TAG_END -> found = endOfTag(input, kind == Token.EMPTY_TAG_END);
                        default -> found = takeRare(input, token, start, end);
                    }
                }
            }
            if (allowsRecall(inputs.current)) {
                engine.beginRecall();
            }
            if (found || (engine.recalling && engine.recallRest())) {
                return true;
            }
            engine.endRecall();
        }
        return engine.kind != Engine.NONE;
    }

    /** Whether the token is markup after text. It then stays on the tape, as it is no part of that node. */
    private boolean endsText(int kind) {
        return engine.part == CONTENT && engine.text.length() > 0 && (kind != Token.CDATA || !options.cdataMerged());
    }

    private void admitControl(EntityInput input, long token) {
        XmlVersion rules = engine.prolog.rules();
        int c = Token.character(token);
        if (!rules.carries(c)) {
            throw inputs.errorAt(rules.refusalOfReference(c), Token.end(token), 1);
        }
        input.tape.replaceNext(Token.CHARACTER, c);
    }

    private boolean allowsRecall(EntityInput input) {
        return engine.mayRecall(input)
                && engine.kind != Engine.SKIPPED_IN_TAG
                && elements.depth() > (engine.due || engine.kind == Engine.END_ELEMENT ? 1 : 0);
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
            case Token.PART_OF_NAME, Token.PART_OF_END_NAME -> engine.gatherName(input, start, end);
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

    private void startTag(EntityInput input, int start, int end) throws IOException {
        engine.forgetNamesIfCrowded();
        Symbol name = symbols.asTagName(name(input, start, end));
        if (elements.depth() == 0) {
            if (engine.prolog.rootSeen) {
                throw new MalformedException(
                        "<" + name.text + "> is a second root element; a document has only one" + Prolog.SEQUENCE_HINT);
            }
            engine.prolog.beginRoot(inputs);
            engine.prolog.supplyDtd(name.text, inputs, engine.expansion);
        }
        if (elements.depth() >= maxDepth) {
            throw MalformedException.beyond(XmlLimit.DEPTH, options);
        }
        elements.push(name, inputs);
        tag.begin();
        engine.part = START_TAG;
    }

    /** The first of its value nearly always follows, and is taken with it. */
    private void attribute(EntityInput input, int start, int end) {
        tag.attribute(symbols.asTagName(name(input, start, end)));
        if (input.tape.hasNext() && Token.kind(input.tape.peek()) == Token.TEXT) {
            long value = input.tape.peek();
            input.pass(Token.end(value));
            tag.value(input.bytes, Token.start(value), Token.end(value));
        }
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

    private boolean endOfTag(EntityInput input, boolean isEmpty) {
        boolean ends = engine.part == END_TAG;
        engine.part = CONTENT;
        engine.empty = isEmpty;
        engine.element = elements.top().type;
        if (ends) {
            return engine.found(Engine.END_ELEMENT);
        }
        tag.complete(engine.dtd());
        if (!tag.skippedInDefaults.isEmpty()) {
            tag.skippedInDefaults.forEach(engine::skipInTag);
            tag.skippedInDefaults.clear();
        }
        engine.announceStart();
        long start = inputs.nodeStart;
        if (engine.kind == Engine.START_ELEMENT && input == inputs.located && !input.isBehind(start)) {
            memory.learn(input.bytes, (int) (start - input.indexOf(0)), (int) input.cursor);
        }
        return true;
    }
}
