package dev.lockstep.xml.stax;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.jaxp.Encodings;
import dev.lockstep.xml.jaxp.SystemIds;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * What a reader reads.
 *
 * @param opened a stream that was opened for it; StAX never closes the application's own
 */
public record StaxSource(
        XmlInput input,
        @Nullable String publicId,
        @Nullable String systemId,
        @Nullable Closeable opened) {
    public static StaxSource of(XmlInput input) {
        return new StaxSource(input, null, ((dev.lockstep.xml.input.InputSpec) input).systemId(), null);
    }

    public static StaxSource of(XmlInput input, @Nullable String systemId) {
        return named(input, null, systemId, null);
    }

    public static StaxSource of(InputStream stream, @Nullable String encoding) throws XMLStreamException {
        try {
            XmlInput input = XmlInput.of(stream);
            return of(encoding == null ? input : input.withEncoding(Encodings.named(encoding)), null);
        } catch (IOException unknown) {
            throw StaxErrors.of(unknown);
        }
    }

    public static StaxSource of(Source any) throws XMLStreamException {
        if (!(any instanceof StreamSource source)) {
            throw new UnsupportedOperationException("Lockstep's StAX reader takes a StreamSource, not a "
                    + any.getClass().getName());
        } else if (source.getReader() != null) {
            return named(XmlInput.of(source.getReader()), source.getPublicId(), source.getSystemId(), null);
        } else if (source.getInputStream() != null) {
            return named(XmlInput.of(source.getInputStream()), source.getPublicId(), source.getSystemId(), null);
        } else if (source.getSystemId() == null) {
            throw new XMLStreamException("The StreamSource has no reader, stream or system id");
        }
        try {
            InputStream stream = SystemIds.open(source.getSystemId());
            return named(XmlInput.of(stream), source.getPublicId(), source.getSystemId(), stream);
        } catch (IOException unreadable) {
            throw StaxErrors.of(unreadable);
        }
    }

    private static StaxSource named(
            XmlInput input, @Nullable String publicId, @Nullable String systemId, @Nullable Closeable opened) {
        if (systemId == null) {
            return new StaxSource(input, publicId, null, opened);
        }
        String absolute = SystemIds.absolute(systemId);
        return new StaxSource(input.withSystemId(absolute), publicId, absolute, opened);
    }

    /** A position in the document, or in an external entity if the system id is another. */
    FixedLocation place(@Nullable String inside, long line, long column, long offset) {
        return new FixedLocation(line, column, offset, Objects.equals(inside, systemId) ? publicId : null, inside);
    }
}
