package dev.lockstep.xml.sax;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.jaxp.Encodings;
import dev.lockstep.xml.jaxp.SystemIds;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An InputSource as the engine's input, with the stream that SAX has the parser close. */
record OpenedSource(XmlInput input, @Nullable String systemId, Closeable stream) implements Closeable {
    /** The input has the fallback for its name if the source gives none. The fallback is never opened. */
    static OpenedSource of(InputSource source, @Nullable String fallbackId) throws IOException, SAXException {
        String systemId = source.getSystemId() == null ? fallbackId : SystemIds.absolute(source.getSystemId());
        Reader characters = source.getCharacterStream();
        if (characters != null) {
            return named(XmlInput.of(characters), systemId, characters);
        } else if (source.getByteStream() == null && source.getSystemId() == null) {
            throw new SAXException("The InputSource has no character stream, byte stream or system id");
        }
        Charset encoding = source.getEncoding() == null ? null : Encodings.named(source.getEncoding());
        InputStream bytes =
                source.getByteStream() == null ? SystemIds.open(source.getSystemId()) : source.getByteStream();
        XmlInput input = XmlInput.of(bytes);
        return named(encoding == null ? input : input.withEncoding(encoding), systemId, bytes);
    }

    private static OpenedSource named(XmlInput input, @Nullable String systemId, Closeable stream) {
        return new OpenedSource(systemId == null ? input : input.withSystemId(systemId), systemId, stream);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
