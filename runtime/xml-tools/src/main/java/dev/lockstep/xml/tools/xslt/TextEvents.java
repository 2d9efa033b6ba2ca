package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The parser of {@code parse-xml()} and {@code parse-xml-fragment()}. It reads only the characters that it is handed. */
final class TextEvents extends InputEvents {
    private final XmlOptions limits;

    TextEvents(XmlOptions limits) {
        super(XmlInput.ofText(""), limits);
        this.limits = limits;
    }

    @Override
    public void parse(InputSource source) throws SAXException, IOException {
        try {
            read(textOf(source), limits.withResolver(this::fragment));
        } catch (XmlException malformed) {
            throw new SAXException(malformed.getMessage()); // So that xsl:catch can take it.
        }
    }

    /** Saxon gives a fragment as an entity. */
    private Optional<XmlInput> fragment(XmlResolver.Request request) throws IOException {
        try {
            InputSource source = resolveEntity(request.publicId(), request.systemId());
            return source == null ? Optional.empty() : Optional.of(textOf(source));
        } catch (SAXException refused) {
            return Optional.empty();
        }
    }

    private static XmlInput textOf(InputSource source) throws SAXException, IOException {
        if (source.getCharacterStream() == null) {
            throw new SAXException("it is not allowed to open '" + source.getSystemId() + "' in this way");
        }
        StringWriter text = new StringWriter();
        source.getCharacterStream().transferTo(text);
        return XmlInput.ofText(text.toString());
    }
}
