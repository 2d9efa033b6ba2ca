package dev.lockstep.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to parse. Immutable: each {@code with} method returns a changed copy. */
public final class XmlOptions {
    private static final XmlOptions DEFAULTS = new XmlOptions(Map.of(), null, true, false, Validity.NONE);

    private final Map<XmlLimit, Integer> limits;
    private final @Nullable XmlResolver resolver;
    private final boolean namespaces;
    private final boolean entityBoundaries;
    private final Validity validity;

    private record Validity(boolean dtd, @Nullable XmlValidator validator, Consumer<XmlValidityException> handler) {
        static final Validity NONE = new Validity(false, null, error -> {
            throw error;
        });
    }

    private XmlOptions(
            Map<XmlLimit, Integer> limits,
            @Nullable XmlResolver resolver,
            boolean namespaces,
            boolean entityBoundaries,
            Validity validity) {
        this.validity = validity;
        this.limits = limits;
        this.resolver = resolver;
        this.namespaces = namespaces;
        this.entityBoundaries = entityBoundaries;
    }

    /** With namespaces, the default limits, and no resolver. */
    public static XmlOptions defaults() {
        return DEFAULTS;
    }

    public XmlOptions withLimit(XmlLimit limit, int value) {
        if (value < 0) {
            throw new IllegalArgumentException("The limit " + limit + " cannot be negative: " + value);
        }
        Map<XmlLimit, Integer> changed = new HashMap<>(limits);
        changed.put(limit, value);
        return new XmlOptions(Map.copyOf(changed), resolver, namespaces, entityBoundaries, validity);
    }

    public XmlOptions withResolver(XmlResolver newResolver) {
        return new XmlOptions(limits, Objects.requireNonNull(newResolver), namespaces, entityBoundaries, validity);
    }

    /** Without namespaces, a colon is a letter like any other, and {@code xmlns} an ordinary attribute. */
    public XmlOptions withNamespaces(boolean on) {
        return new XmlOptions(limits, resolver, on, entityBoundaries, validity);
    }

    /** Whether to report where the text of each entity in content starts and ends. Otherwise text runs on across them. */
    public XmlOptions withEntityBoundaries(boolean on) {
        return new XmlOptions(limits, resolver, namespaces, on, validity);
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
        return new XmlOptions(limits, resolver, namespaces, entityBoundaries, changed);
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

    public int limit(XmlLimit limit) {
        return limits.getOrDefault(limit, limit.defaultValue());
    }

    public Optional<XmlResolver> resolver() {
        return Optional.ofNullable(resolver);
    }

    public boolean namespaces() {
        return namespaces;
    }

    public boolean entityBoundaries() {
        return entityBoundaries;
    }
}
