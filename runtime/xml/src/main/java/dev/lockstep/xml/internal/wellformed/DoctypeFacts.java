package dev.lockstep.xml.internal.wellformed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.dtd.AttributeList;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.dtd.Entity;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What a DOCTYPE means for whether the content after it is well-formed. */
public final class DoctypeFacts {
    public static final DoctypeFacts NONE = new DoctypeFacts(Dtd.NONE);

    /** How the parser takes a reference to an entity. */
    public enum Reference {
        DECLARED,
        /** Content may refer to it, but no attribute. */
        EXTERNAL,
        /** It may be declared in a part of the DTD that was not read. */
        UNREAD,
        REFUSED
    }

    private final Dtd dtd;

    private DoctypeFacts(Dtd dtd) {
        this.dtd = dtd;
    }

    /** Throws {@link XmlException} if the DOCTYPE is not well-formed. */
    public static DoctypeFacts read(String doctype, Origin at, String version, boolean standalone, XmlOptions options)
            throws IOException {
        byte[] bytes = doctype.getBytes(UTF_8);
        Dtd.Context context = new Dtd.Context(
                options,
                new ExpansionBudget(options, () -> at.offset() + bytes.length),
                standalone,
                version,
                at.systemId(),
                at.line(),
                at.column(),
                at.offset(),
                Characters::utf8Width);
        try {
            return new DoctypeFacts(Dtd.parse(bytes, context));
        } catch (MalformedException malformed) {
            throw at.error(malformed.reason());
        }
    }

    /** Not for the five predefined entities. */
    public Reference reference(String name) {
        try {
            Entity entity = dtd.entity(name);
            if (entity == null) {
                return Reference.UNREAD;
            }
            return entity instanceof Entity.Internal ? Reference.DECLARED : Reference.EXTERNAL;
        } catch (MalformedException refused) {
            return Reference.REFUSED;
        }
    }

    /** An attribute's value as the parser will report it. Empty if an entity in it is broken or passes a limit. */
    public Optional<String> value(String element, String attribute, String written) {
        try {
            return Optional.of(dtd.normalised(element, attribute, written));
        } catch (MalformedException refused) {
            return Optional.empty();
        }
    }

    /** The default values of an element's attributes, by name. */
    public Map<String, String> defaults(String element) {
        Map<String, String> defaults = new LinkedHashMap<>();
        for (AttributeList.Attribute attribute : dtd.attributesOf(element).defaulted()) {
            defaults.put(attribute.name(), new String(attribute.defaultValue().orElseThrow(), UTF_8));
        }
        return defaults;
    }
}
