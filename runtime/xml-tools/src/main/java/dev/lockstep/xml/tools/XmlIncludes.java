package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.tools.include.IncludeSettings;
import dev.lockstep.xml.tools.include.Includer;
import java.util.Objects;

/** XInclude 1.0, applied while a document is read. Immutable: each {@code with} method returns a changed copy. */
public final class XmlIncludes {
    private final XmlResolver resolver;
    private final XmlOptions options;
    private final boolean fixUp;
    private final int maxDepth;
    private final long maxCount;
    private final long maxSize;

    private XmlIncludes(
            XmlResolver resolver, XmlOptions options, boolean fixUp, int maxDepth, long maxCount, long maxSize) {
        if (maxDepth < 0 || maxCount < 0 || maxSize < 0) {
            throw new IllegalArgumentException("A limit cannot be negative.");
        }
        this.resolver = Objects.requireNonNull(resolver);
        this.options = Objects.requireNonNull(options);
        this.fixUp = fixUp;
        this.maxDepth = maxDepth;
        this.maxCount = maxCount;
        this.maxSize = maxSize;
    }

    /** The resolver is asked for each resource, under the name {@code [xinclude]}. Nothing is opened in any other way. */
    public static XmlIncludes through(XmlResolver resolver) {
        return new XmlIncludes(resolver, XmlOptions.defaults(), true, 40, 50_000, 256L << 20);
    }

    /**
     * Each document is parsed within the limits of these options. Their resolver, if they have one, opens DTDs and
     * entities; otherwise the one for includes does. The other options belong to the parser of the result.
     */
    public XmlIncludes withOptions(XmlOptions newOptions) {
        return new XmlIncludes(resolver, newOptions, fixUp, maxDepth, maxCount, maxSize);
    }

    /** Whether included elements get the {@code xml:base} and {@code xml:lang} that keep their meaning. On by default. */
    public XmlIncludes withFixUp(boolean on) {
        return new XmlIncludes(resolver, options, on, maxDepth, maxCount, maxSize);
    }

    /** How deep includes may nest: 40 by default. */
    public XmlIncludes withMaxDepth(int levels) {
        return new XmlIncludes(resolver, options, fixUp, levels, maxCount, maxSize);
    }

    /** How many resources one reading may ask for, repeats included: 50,000 by default. */
    public XmlIncludes withMaxCount(long includes) {
        return new XmlIncludes(resolver, options, fixUp, maxDepth, includes, maxSize);
    }

    /** How much one reading may include, or pass over to find it, in characters: 2<sup>28</sup> by default. */
    public XmlIncludes withMaxSize(long characters) {
        return new XmlIncludes(resolver, options, fixUp, maxDepth, maxCount, characters);
    }

    /** The document with its includes replaced, each node at its place in its own file. Nothing is read until it is opened. */
    public XmlInput expand(XmlInput document) {
        IncludeSettings settings = new IncludeSettings(resolver, parsing(), fixUp, maxDepth, maxCount, maxSize);
        XmlInput expanded = RawInput.producedBy(() -> new Includer(document, settings));
        String systemId = new RawInput(document).systemId();
        return systemId == null ? expanded : expanded.withSystemId(systemId);
    }

    private XmlOptions parsing() {
        XmlOptions parsing =
                XmlOptions.defaults().withResolver(options.resolver().orElse(resolver));
        for (XmlLimit limit : XmlLimit.values()) {
            parsing = parsing.withLimit(limit, options.limit(limit));
        }
        return parsing;
    }
}
