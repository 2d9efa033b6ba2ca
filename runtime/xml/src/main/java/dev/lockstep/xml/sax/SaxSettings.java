package dev.lockstep.xml.sax;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.jaxp.LimitProperties;
import dev.lockstep.xml.jaxp.SystemIds;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** The features and properties that stay fixed during a parse. */
public final class SaxSettings {
    private static final Set<String> ACCESS_PROPERTIES = Set.of(
            XMLConstants.ACCESS_EXTERNAL_DTD,
            XMLConstants.ACCESS_EXTERNAL_SCHEMA,
            XMLConstants.ACCESS_EXTERNAL_STYLESHEET);

    private final Set<Feature> enabled = EnumSet.noneOf(Feature.class);
    private final Map<String, String> access = new HashMap<>();
    private LimitProperties limits = LimitProperties.DEFAULTS;
    private final @Nullable Schema schema;

    /** Not copied, since only a parser has properties, and a copy is made of its factory's settings. */
    private final SchemaRequest schemaRequest = new SchemaRequest();

    public SaxSettings(boolean namespaceAware, boolean validating, @Nullable Schema schema) {
        this.schema = schema;
        for (Feature feature : Feature.values()) {
            set(feature, feature.initial);
        }
        set(Feature.NAMESPACES, namespaceAware);
        set(Feature.NAMESPACE_PREFIXES, !namespaceAware);
        set(Feature.VALIDATION, validating);
    }

    SaxSettings(SaxSettings other) {
        enabled.addAll(other.enabled);
        access.putAll(other.access);
        limits = other.limits;
        schema = other.schema;
    }

    public boolean getFeature(String name) throws SAXNotRecognizedException {
        return has(Feature.named(name));
    }

    public void setFeature(String name, boolean value) throws SAXNotRecognizedException, SAXNotSupportedException {
        Feature feature = Feature.named(name);
        if (feature.fixedBecause != null && value != feature.initial) {
            throw new SAXNotSupportedException(
                    "Lockstep's SAX parser " + feature.fixedBecause + ", so " + name + " cannot be " + value);
        }
        set(feature, value);
    }

    boolean has(Feature feature) {
        return enabled.contains(feature);
    }

    boolean loadsExternalDtd() {
        return has(Feature.LOAD_EXTERNAL_DTD) || has(Feature.VALIDATION);
    }

    @Nullable
    Object getProperty(String name) throws SAXNotRecognizedException {
        if (SchemaRequest.knows(name)) {
            return schemaRequest.get(name);
        }
        return ACCESS_PROPERTIES.contains(name)
                ? access.getOrDefault(name, SystemIds.ALL_PROTOCOLS)
                : limits.get(limit(name));
    }

    void setProperty(String name, @Nullable Object value) throws SAXNotRecognizedException, SAXNotSupportedException {
        if (SchemaRequest.knows(name)) {
            if (schema != null) {
                throw new SAXNotSupportedException(name + " cannot be set, since the factory has a Schema");
            }
            schemaRequest.set(name, value);
        } else if (!ACCESS_PROPERTIES.contains(name)) {
            try {
                limits = limits.with(limit(name), LimitProperties.translated(name, value));
            } catch (IllegalArgumentException notANumber) {
                throw new SAXNotSupportedException(Objects.requireNonNull(notANumber.getMessage()));
            }
        } else if (value instanceof String protocols) {
            access.put(name, protocols);
        } else {
            throw new SAXNotSupportedException(name + " must be a string of protocols, not " + value);
        }
    }

    @Nullable
    Schema schema() {
        return schema;
    }

    SchemaRequest schemaRequest() {
        return schemaRequest;
    }

    /** Whether validation is against XML Schema, as the properties or the feature may ask. */
    boolean wantsXmlSchema() {
        return schema == null
                && has(Feature.VALIDATION)
                && (schemaRequest.hasLanguage() || schemaRequest.hasSource() || has(Feature.SCHEMA_VALIDATION));
    }

    /** Why one of the {@code accessExternal} properties forbids opening the identifier, or null if it does not. */
    @Nullable
    String refusal(String systemId, String property) {
        return SystemIds.refusal(systemId, property, access.getOrDefault(property, SystemIds.ALL_PROTOCOLS));
    }

    /** Entity boundaries are always on, since a lexical handler may be set at any moment. */
    EngineLease.Shape shape() {
        return new EngineLease.Shape(has(Feature.NAMESPACES), true, limits);
    }

    private void set(Feature feature, boolean value) {
        if (value) {
            enabled.add(feature);
        } else {
            enabled.remove(feature);
        }
        if (feature == Feature.SECURE_PROCESSING) {
            limits = limits.withSecure(value);
        }
    }

    private static XmlLimit limit(String name) throws SAXNotRecognizedException {
        return LimitProperties.named(name)
                .orElseThrow(() -> new SAXNotRecognizedException("Lockstep's SAX parser has no property " + name));
    }
}
