package dev.lockstep.xml.stax;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.jaxp.LimitProperties;
import dev.lockstep.xml.jaxp.SystemIds;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLReporter;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.util.XMLEventAllocator;
import org.jspecify.annotations.Nullable;

/** A factory's properties at one moment. Immutable. */
public final class Configuration {
    /** The JDK's name for it. Without it a CDATA section is CHARACTERS, which is what code written for the JDK expects. */
    static final String REPORT_CDATA = "http://java.sun.com/xml/stream/properties/report-cdata-event";

    private record Property(Class<?> type, @Nullable Object initial) {}

    private static final Property ON = new Property(Boolean.class, true);
    private static final Property OFF = new Property(Boolean.class, false);
    private static final Property PROTOCOLS = new Property(String.class, SystemIds.ALL_PROTOCOLS);
    private static final Map<String, Property> PROPERTIES = Map.ofEntries(
            Map.entry(XMLInputFactory.IS_NAMESPACE_AWARE, ON),
            Map.entry(XMLInputFactory.IS_VALIDATING, OFF),
            Map.entry(XMLInputFactory.IS_COALESCING, OFF),
            Map.entry(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, ON),
            Map.entry(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, ON),
            Map.entry(XMLInputFactory.SUPPORT_DTD, ON),
            Map.entry(XMLInputFactory.RESOLVER, new Property(XMLResolver.class, null)),
            Map.entry(XMLInputFactory.REPORTER, new Property(XMLReporter.class, null)),
            Map.entry(XMLInputFactory.ALLOCATOR, new Property(XMLEventAllocator.class, null)),
            Map.entry(XMLConstants.FEATURE_SECURE_PROCESSING, ON),
            Map.entry(XMLConstants.USE_CATALOG, OFF),
            Map.entry(XMLConstants.ACCESS_EXTERNAL_DTD, PROTOCOLS),
            Map.entry(XMLConstants.ACCESS_EXTERNAL_SCHEMA, PROTOCOLS),
            Map.entry(REPORT_CDATA, OFF));

    /** Why each of these cannot be true. */
    private static final Map<String, String> REFUSED =
            Map.of(XMLConstants.USE_CATALOG, "uses a catalog only as an XMLResolver");

    public static final Configuration DEFAULTS = new Configuration(Map.of(), LimitProperties.DEFAULTS);

    private final Map<String, Object> values;
    private final LimitProperties limits;

    private Configuration(Map<String, Object> values, LimitProperties limits) {
        this.values = values;
        this.limits = limits;
    }

    public static boolean supports(@Nullable String name) {
        return name != null
                && (PROPERTIES.containsKey(name) || LimitProperties.named(name).isPresent());
    }

    public @Nullable Object get(String name) {
        Property property = PROPERTIES.get(name);
        if (property == null) {
            return limits.get(LimitProperties.named(name).orElseThrow(() -> unknown(name)));
        }
        return values.getOrDefault(name, property.initial());
    }

    public Configuration with(String name, @Nullable Object value) {
        Optional<XmlLimit> limit = LimitProperties.named(name);
        Property property = PROPERTIES.get(name);
        if (limit.isPresent()) {
            return new Configuration(values, limits.with(limit.get(), LimitProperties.translated(name, value)));
        } else if (property == null) {
            throw unknown(name);
        } else if (value == null ? property.initial() != null : !property.type().isInstance(value)) {
            throw new IllegalArgumentException(
                    name + " must be a " + property.type().getName() + ", not " + value);
        }
        boolean on = value instanceof Boolean flag && flag;
        if (on && REFUSED.containsKey(name)) {
            throw new IllegalArgumentException(
                    "Lockstep's StAX reader " + REFUSED.get(name) + ", so " + name + " cannot be true");
        }
        Map<String, Object> changed = new HashMap<>(values);
        changed.compute(name, (key, old) -> value);
        return new Configuration(
                changed, name.equals(XMLConstants.FEATURE_SECURE_PROCESSING) ? limits.withSecure(on) : limits);
    }

    public @Nullable XMLResolver resolver() {
        return (XMLResolver) values.get(XMLInputFactory.RESOLVER);
    }

    public @Nullable XMLReporter reporter() {
        return (XMLReporter) values.get(XMLInputFactory.REPORTER);
    }

    public XMLEventAllocator allocator() {
        return values.get(XMLInputFactory.ALLOCATOR) instanceof XMLEventAllocator given ? given : new EventAllocator();
    }

    boolean isOn(String name) {
        return get(name) instanceof Boolean flag && flag;
    }

    String allowedProtocols() {
        return Objects.toString(get(XMLConstants.ACCESS_EXTERNAL_DTD));
    }

    EngineLease.Shape shape() {
        return new EngineLease.Shape(isOn(XMLInputFactory.IS_NAMESPACE_AWARE), false, limits);
    }

    private static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException("Lockstep's StAX reader has no property " + name);
    }
}
