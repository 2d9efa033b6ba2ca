package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.resolve.UnreadException;
import dev.lockstep.xml.tools.XmlTrees;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.ResourceRequest;
import net.sf.saxon.lib.StandardUnparsedTextResolver;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** Opens what a stylesheet asks for, through the user's resolver. It never gives null, at which Saxon would look further. */
record Resources(XmlOptions options, XsltErrors problems) {
    /** The base of an input that has no name. Saxon would take the working folder. */
    static final String UNNAMED = "unnamed:/";

    @FunctionalInterface
    private interface Reading<T> {
        T read(XmlInput input) throws IOException, XPathException;
    }

    Document tree(ResourceRequest request, String kind) throws XPathException {
        String href = Objects.requireNonNullElse(request.relativeUri, request.uri);
        return open(href, request.baseUri, kind, input -> XmlTrees.load(input, options));
    }

    Reader text(URI uri, @Nullable String encoding, Configuration configuration) throws XPathException {
        return open(uri.toString(), null, "[document]", input -> {
            RawInput raw = new RawInput(input);
            try (Reader characters = raw.characters()) {
                if (characters != null) {
                    StringWriter text = new StringWriter();
                    characters.transferTo(text);
                    return new StringReader(text.toString());
                }
            }
            try (var bytes = raw.bytes()) {
                Charset known = raw.encoding();
                StreamSource source = new StreamSource(new ByteArrayInputStream(bytes.readAllBytes()), uri.toString());
                return StandardUnparsedTextResolver.getReaderFromStreamSource(
                        source, known == null ? encoding : known.name(), configuration, false);
            }
        });
    }

    private <T> T open(String href, @Nullable String base, String kind, Reading<T> reading) throws XPathException {
        XmlResolver.Request request = new XmlResolver.Request(
                kind,
                null,
                href.startsWith(UNNAMED) ? href.substring(UNNAMED.length()) : href,
                base == null || base.isEmpty() || base.startsWith(UNNAMED) ? null : base);
        try {
            Optional<XmlResolver> resolver = options.resolver();
            Optional<XmlInput> input = resolver.isPresent() ? resolver.get().resolve(request) : Optional.empty();
            if (input.isEmpty()) {
                throw problems.refuse(origin -> UnreadException.error(
                        "cannot open '" + request.systemId() + "'",
                        resolver.isPresent() ? ": the resolver declined it" : ": no resolver is installed",
                        origin::error));
            }
            RawInput resolved = new RawInput(input.get());
            Closeable given = resolved.given();
            try (given) {
                return reading.read(resolved.namedByDefault(request.uri()));
            }
        } catch (IOException | RuntimeException failure) {
            throw problems.refuse(origin -> failure);
        }
    }
}
