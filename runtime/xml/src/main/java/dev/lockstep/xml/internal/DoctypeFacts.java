package dev.lockstep.xml.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.dtd.AttributeList;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.Expansion;
import dev.lockstep.xml.syntax.Malformed;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a DOCTYPE means for whether the content after it is well-formed. */
public final class DoctypeFacts {
    public static final DoctypeFacts NONE = new DoctypeFacts(Dtd.NONE);

    /** How the parser takes a reference to an entity. */
    public enum Reference {
        DECLARED,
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
                new Expansion(options, () -> at.offset() + bytes.length),
                standalone,
                version,
                at.systemId(),
                at.line(),
                at.column(),
                at.offset(),
                Characters::utf8Width);
        try {
            return new DoctypeFacts(Dtd.parse(bytes, context));
        } catch (Malformed malformed) {
            throw new XmlException(malformed.reason(), at.systemId(), at.line(), at.column(), at.offset());
        }
    }

    /** Not for the five predefined entities. */
    public Reference reference(String name) {
        try {
            return dtd.entity(name) == null ? Reference.UNREAD : Reference.DECLARED;
        } catch (Malformed refused) {
            return Reference.REFUSED;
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
