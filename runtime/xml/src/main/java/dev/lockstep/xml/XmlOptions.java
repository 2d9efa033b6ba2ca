package dev.lockstep.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to parse. Immutable: each {@code with} method returns a changed copy. */
public final class XmlOptions {
    private static final XmlOptions DEFAULTS = new XmlOptions(
            Map.of(), null, new Syntax(true, false, false), Validity.NONE, new Texts(false, false, false));

    private final Map<XmlLimit, Integer> limits;
    private final @Nullable XmlResolver resolver;
    private final Syntax syntax;
    private final Validity validity;
    private final Texts texts;

    private record Syntax(boolean namespaces, boolean entityBoundaries, boolean sequence) {}

    private record Texts(boolean blanksDropped, boolean cdataMerged, boolean skippedEntities) {}

    private record Validity(boolean dtd, @Nullable XmlValidator validator, Consumer<XmlValidityException> handler) {
        static final Validity NONE = new Validity(false, null, error -> {
            throw error;
        });
    }

    private XmlOptions(
            Map<XmlLimit, Integer> limits,
            @Nullable XmlResolver resolver,
            Syntax syntax,
            Validity validity,
            Texts texts) {
        this.texts = texts;
        this.validity = validity;
        this.limits = limits;
        this.resolver = resolver;
        this.syntax = syntax;
    }

    /** With namespaces, the default limits, and no resolver. */
    public static XmlOptions defaults() {
        return DEFAULTS;
    }

    /** Sets one limit, to a value that is not negative. */
    public XmlOptions withLimit(XmlLimit limit, int value) {
        if (value < 0) {
            throw new IllegalArgumentException("The limit " + limit + " cannot be negative: " + value);
        }
        Map<XmlLimit, Integer> changed = new HashMap<>(limits);
        changed.put(limit, value);
        return new XmlOptions(Map.copyOf(changed), resolver, syntax, validity, texts);
    }

    /** Opens external DTDs and entities, which are otherwise left unread. */
    public XmlOptions withResolver(XmlResolver newResolver) {
        return new XmlOptions(limits, Objects.requireNonNull(newResolver), syntax, validity, texts);
    }

    /** Without namespaces, a colon is a letter like any other, and {@code xmlns} an ordinary attribute. */
    public XmlOptions withNamespaces(boolean on) {
        return with(new Syntax(on, syntax.entityBoundaries, syntax.sequence));
    }

    /** Whether to report where the text of each entity in content starts and ends. Otherwise text runs on across them. */
    public XmlOptions withEntityBoundaries(boolean on) {
        return with(new Syntax(syntax.namespaces, on, syntax.sequence));
    }

    /**
     * Whether the input holds any number of documents, one after another. Each ends with its root's end tag, and {@link
     * XmlNode.Kind#END_DOCUMENT} comes only at the end of the input. All must have the same encoding.
     */
    public XmlOptions withSequence(boolean on) {
        return with(new Syntax(syntax.namespaces, syntax.entityBoundaries, on));
    }

    private XmlOptions with(Syntax changed) {
        return new XmlOptions(limits, resolver, changed, validity, texts);
    }

    /**
     * Whether to pass over white space that only lays out the markup. In an element that the DTD declares, that is all
     * blank text if it may hold only elements, and none otherwise. In any other, it is blank text that has a line end, is not
     * the element's whole content, and follows no other text in the element or its ancestors. Nothing is dropped under {@code
     * xml:space="preserve"}.
     */
    public XmlOptions withBlanksDropped(boolean on) {
        return with(new Texts(on, texts.cdataMerged, texts.skippedEntities));
    }

    /** Whether to report a CDATA section as text, in one node with the text around it. */
    public XmlOptions withCdataMerged(boolean on) {
        return with(new Texts(texts.blanksDropped, on, texts.skippedEntities));
    }

    /**
     * Whether a reference whose text is unknown gives a {@link XmlNode.Kind#SKIPPED_ENTITY} node, and is left out of the
     * text or the attribute that it is in. Otherwise it is an error.
     */
    public XmlOptions withSkippedEntities(boolean on) {
        return with(new Texts(texts.blanksDropped, texts.cdataMerged, on));
    }

    private XmlOptions with(Texts changed) {
        return new XmlOptions(limits, resolver, syntax, validity, changed);
    }

    /** Whether to check each document against its DTD. An external DTD needs a {@linkplain #withResolver resolver}. */
    public XmlOptions withDtdValidation(boolean on) {
        return with(new Validity(on, validity.validator, validity.handler));
    }

    /** Checks each document against a schema, or other rules, as it is parsed. */
    public XmlOptions withValidator(XmlValidator validator) {
        return with(new Validity(validity.dtd, Objects.requireNonNull(validator), validity.handler));
    }

    /** Takes each validity error, after which the parse goes on. Without a handler, the first one is thrown. */
    public XmlOptions withValidityHandler(Consumer<? super XmlValidityException> handler) {
        return with(new Validity(validity.dtd, validity.validator, handler::accept));
    }

    private XmlOptions with(Validity changed) {
        return new XmlOptions(limits, resolver, syntax, changed, texts);
    }

    public boolean dtdValidation() {
        return validity.dtd;
    }

    public Optional<XmlValidator> validator() {
        return Optional.ofNullable(validity.validator);
    }

    /** The one that was given, or else one that throws. */
    public Consumer<XmlValidityException> validityHandler() {
        return validity.handler;
    }

    /** The value that was set, or else the default. */
    public int limit(XmlLimit limit) {
        return limits.getOrDefault(limit, limit.defaultValue());
    }

    public Optional<XmlResolver> resolver() {
        return Optional.ofNullable(resolver);
    }

    public boolean blanksDropped() {
        return texts.blanksDropped;
    }

    public boolean cdataMerged() {
        return texts.cdataMerged;
    }

    public boolean skippedEntities() {
        return texts.skippedEntities;
    }

    public boolean namespaces() {
        return syntax.namespaces;
    }

    public boolean entityBoundaries() {
        return syntax.entityBoundaries;
    }

    public boolean sequence() {
        return syntax.sequence;
    }
}
