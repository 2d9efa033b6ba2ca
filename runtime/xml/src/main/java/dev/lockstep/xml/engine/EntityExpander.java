package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.dtd.Entity;
import dev.lockstep.xml.dtd.UnreadReason;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.input.ExternalEntities;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Follows references into entities, and comes back out of them. */
final class EntityExpander {
    private final Engine engine;
    private final XmlOptions options;
    private final InputStack inputs;
    private final ElementStack elements;
    private final TokenBytes text;
    private final Prolog prolog;
    private final SymbolTable symbols;
    private final ExpansionBudget expansion;
    private final StartTag tag;
    private final TokenBytes partialName;
    private final Consumer<String> skip;

    EntityExpander(Engine engine) {
        this.engine = engine;
        this.options = engine.options;
        this.inputs = engine.inputs;
        this.elements = engine.elements;
        this.text = engine.text;
        this.prolog = engine.prolog;
        this.symbols = engine.symbols;
        this.expansion = engine.expansion;
        this.tag = engine.tag;
        this.partialName = engine.partialName;
        this.skip = name -> {
            tag.skipped(name);
            engine.skipInTag(new Engine.Skipped(name, tag.attributes.name(tag.attributes.count() - 1).symbol.text));
        };
    }

    /** The token stays on the tape while the text before it is reported, so nothing here may change until it is passed. */
    boolean reference(EntityInput input, int start, int end) throws IOException {
        if (partialName.length() > 0 || end - start > engine.maxName) {
            engine.gatherName(input, start, end);
            input.tape.replaceNext(Token.ENTITY_NAME, 0);
        }
        boolean whole = partialName.length() == 0;
        byte[] array = whole ? input.bytes : partialName.array();
        int from = whole ? start : partialName.arrayOffset();
        int to = (whole ? end : from + partialName.length()) - 1;
        int readable = whole ? input.chunkEnd : to;
        int predefined = EntityReferences.predefined(SymbolTable.head(array, from, to, readable));
        if (predefined != 0) {
            partialName.clear();
            input.tape.replaceNext(Token.CHARACTER, predefined);
            return false;
        }
        if (engine.part == Engine.CONTENT) {
            engine.forgetNamesIfCrowded();
        }
        Symbol name = symbols.of(array, from, to, readable);
        try {
            return namedReference(input, name, end);
        } catch (MalformedException malformed) {
            input.cursor = end;
            throw inputs.errorBefore(malformed, "&" + name.text + ";");
        }
    }

    private boolean namedReference(EntityInput input, Symbol symbol, int end) throws IOException {
        String name = symbols.asPlainName(symbol, "an entity's name").text;
        if (elements.depth() == 0) {
            throw new MalformedException("a reference is not allowed outside the root element");
        }
        Entity entity = engine.part == Engine.START_TAG || !prolog.policy.expands() ? null : prolog.dtd.entity(name);
        boolean seamless = entity instanceof Entity.Internal && !options.entityBoundaries();
        if (!seamless && engine.part == Engine.CONTENT && text.length() > 0) {
            return engine.found(Engine.TEXT);
        }
        partialName.clear();
        input.pass(end);
        if (engine.part == Engine.START_TAG) {
            tag.value(prolog.dtd, name, skip);
            return false;
        }
        engine.otherName = name;
        engine.entityReferred = true;
        if (entity == null || !enter(entity)) {
            if (prolog.policy.expands()) {
                engine.admitGap(name, entity == null ? prolog.dtd.gapOfUndeclared() : UnreadReason.UNREAD_ENTITY);
            }
            return engine.found(Engine.SKIPPED_ENTITY);
        }
        return options.entityBoundaries() && engine.found(Engine.START_ENTITY);
    }

    private boolean enter(Entity entity) throws IOException {
        inputs.admit(entity);
        if (entity instanceof Entity.Internal internal) {
            expansion.countExpansion();
            expansion.charge(internal.text().length);
            inputs.push(internal, elements.depth());
            return true;
        }
        Entity.External external = (Entity.External) entity;
        expansion.countExpansion();
        expansion.charge(ExpansionBudget.COST_OF_OPENING);
        Optional<Chunks> source = ExternalEntities.open(external.request(), options, prolog.rules());
        if (source.isPresent()) {
            elements.locate(inputs.located);
            inputs.push(external, source.get(), elements.depth());
        }
        return source.isPresent();
    }

    boolean leave(EntityInput input) throws IOException {
        boolean external = input == inputs.located;
        if ((external || options.entityBoundaries()) && text.length() > 0) {
            return !engine.found(Engine.TEXT);
        } else if (external) {
            expansion.chargeRereading(String.valueOf(input.source.systemId()), input.index());
        }
        engine.otherName = Objects.requireNonNull(input.entity).name();
        inputs.pop();
        if (text.length() == 0) {
            inputs.nodeStart = inputs.located.index();
        }
        return !(options.entityBoundaries() && engine.found(Engine.END_ENTITY));
    }
}
