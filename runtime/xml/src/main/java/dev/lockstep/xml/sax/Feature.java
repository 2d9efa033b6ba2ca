package dev.lockstep.xml.sax;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXNotRecognizedException;

/** The features that can be asked for before a parse, with their defaults. */
enum Feature {
    NAMESPACES(sax("namespaces"), true),
    NAMESPACE_PREFIXES(sax("namespace-prefixes"), false),
    XMLNS_URIS(sax("xmlns-uris"), false),
    EXTERNAL_GENERAL_ENTITIES(sax("external-general-entities"), true),
    EXTERNAL_PARAMETER_ENTITIES(sax("external-parameter-entities"), true),
    PARAMETER_ENTITY_BOUNDARIES(sax("lexical-handler/parameter-entities"), true),
    RESOLVE_DTD_URIS(sax("resolve-dtd-uris"), true),
    USE_ENTITY_RESOLVER2(sax("use-entity-resolver2"), true),
    STRING_INTERNING(sax("string-interning"), true),
    SECURE_PROCESSING(XMLConstants.FEATURE_SECURE_PROCESSING, true),
    DISALLOW_DOCTYPE(xerces("disallow-doctype-decl"), false),
    LOAD_EXTERNAL_DTD(xerces("nonvalidating/load-external-dtd"), true),
    USE_ATTRIBUTES2(sax("use-attributes2"), true, "always gives Attributes2"),
    USE_LOCATOR2(sax("use-locator2"), true, "always gives a Locator2"),
    VALIDATION(sax("validation"), false),
    SCHEMA_VALIDATION(xerces("validation/schema"), false),
    SCHEMA_FULL_CHECKING(xerces("validation/schema-full-checking"), false),
    /** As in the JDK, the internal subset applies either way, which XML requires. */
    LOAD_DTD_GRAMMAR(xerces("nonvalidating/load-dtd-grammar"), true),
    XINCLUDE(xerces("xinclude"), false, "does not process XInclude"),
    USE_CATALOG(XMLConstants.USE_CATALOG, false, "uses a catalog only as an EntityResolver"),
    NORMALIZATION_CHECKING(sax("unicode-normalization-checking"), false, "does not check Unicode normalization"),
    XML_1_1(sax("xml-1.1"), true, "reads XML 1.1");

    private static final Map<String, Feature> BY_URI =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(feature -> feature.uri, feature -> feature));

    final String uri;
    final boolean initial;

    /** What the parser does that keeps the feature from being changed. */
    final @Nullable String fixedBecause;

    Feature(String uri, boolean initial) {
        this(uri, initial, null);
    }

    Feature(String uri, boolean initial, @Nullable String fixedBecause) {
        this.uri = uri;
        this.initial = initial;
        this.fixedBecause = fixedBecause;
    }

    static Feature named(String uri) throws SAXNotRecognizedException {
        Feature feature = BY_URI.get(Objects.requireNonNull(uri, "the feature's name"));
        if (feature == null) {
            throw new SAXNotRecognizedException("Lockstep's SAX parser has no feature " + uri);
        }
        return feature;
    }

    private static String sax(String name) {
        return "http://xml.org/sax/features/" + name;
    }

    private static String xerces(String name) {
        return "http://apache.org/xml/features/" + name;
    }
}
