package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlValidator;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.valid.DtdValidation;
import dev.lockstep.xml.valid.LexicalFacts;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows the nodes of one document to the DTD's checks and the application's validator. */
final class ValidatorChain implements LexicalFacts {
    private final Engine engine;
    private final boolean againstDtd;
    private final Consumer<XmlValidityException> errors;

    private XmlValidator.@Nullable Check schema;
    private @Nullable DtdValidation dtd;
    private boolean started;
    private boolean dtdSeen;
    private boolean ended;

    ValidatorChain(Engine engine, boolean againstDtd, Consumer<XmlValidityException> errors) {
        this.engine = engine;
        this.againstDtd = againstDtd;
        this.errors = errors;
    }

    /** Null if the options ask for none. */
    static @Nullable ValidatorChain of(Engine engine) {
        XmlOptions options = engine.options;
        return options.dtdValidation() || options.validator().isPresent()
                ? new ValidatorChain(engine, options.dtdValidation(), options.validityHandler())
                : null;
    }

    /** Whether the content is checked against a DTD that was read in full. */
    boolean knowsDtd() {
        return dtd != null;
    }

    /** Each document of a sequence is checked by itself, and ends with its root. */
    void checkNode() {
        if (!engine.options.sequence()) {
            check();
        } else if (engine.kind == NodeCursor.END_ELEMENT && engine.elements.depth() == 1) {
            check();
            engine.kind = NodeCursor.END_DOCUMENT;
            check();
            engine.kind = NodeCursor.END_ELEMENT;
            dtd = null;
            started = false;
            dtdSeen = false;
            ended = false;
        } else if (engine.kind != NodeCursor.END_DOCUMENT) {
            check();
        }
    }

    private void check() {
        if (ended) {
            return;
        } else if (!started) {
            started = true;
            schema = engine.options
                    .validator()
                    .map(validator -> validator.begin(errors))
                    .orElse(null);
        }
        ended = engine.kind == NodeCursor.END_DOCUMENT;
        boolean inStartTag = engine.kind == NodeCursor.SKIPPED_IN_TAG;
        if (!dtdSeen
                && (engine.kind == NodeCursor.DOCTYPE_NODE || engine.kind == NodeCursor.START_ELEMENT || inStartTag)) {
            dtdSeen = true;
            adopt(engine.dtd());
        }
        if (dtd != null) {
            dtd.check(inStartTag);
        }
        if (schema != null) {
            schema.node(engine);
        }
        engine.characterReferred = false;
        engine.entityReferred = false;
        engine.cdataPassed = false;
        if (!inStartTag) {
            engine.tag.collapsed.clear();
        }
    }

    private void adopt(Dtd read) {
        if (againstDtd) {
            dtd = DtdValidation.begin(read, engine, this, engine.options.namespaces(), errors);
        }
        for (Declaration declaration : read.declarations()) {
            if (schema != null && declaration instanceof Declaration.UnparsedEntity entity) {
                schema.unparsedEntity(entity.name());
            }
        }
    }

    @Override
    public boolean hadCharacterReference() {
        return engine.characterReferred;
    }

    @Override
    public boolean hadMergedCdata() {
        return engine.cdataPassed;
    }

    @Override
    public boolean hadEntityReference() {
        return engine.entityReferred;
    }

    @Override
    public List<String> collapsedAttributes() {
        return engine.tag.collapsed;
    }

    @Override
    public boolean isDeclarationSpecified(int index) {
        return engine.isDeclarationSpecified(index);
    }

    @Override
    public boolean isStandalone() {
        return engine.declaration().standalone().orElse(false);
    }
}
