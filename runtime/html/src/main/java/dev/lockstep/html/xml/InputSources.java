package dev.lockstep.html.xml;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlError;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlLimitException;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Parses what SAX names as an input. As SAX asks, a stream is closed once it is read. */
public record InputSources(HtmlOptions options) implements TreeReader.Trees {
    /** One letter would be a drive. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");

    @Override
    public HtmlNode of(InputSource source, ErrorHandler errors) throws IOException, SAXException {
        try {
            HtmlDocument document = parse(source);
            for (HtmlError error : document.errors()) {
                errors.warning(at(source, error.code().toString(), error.line(), error.column()));
            }
            return document;
        } catch (HtmlLimitException limit) {
            SAXParseException fatal = at(source, limit.reason(), limit.line(), limit.column());
            errors.fatalError(fatal);
            throw fatal;
        }
    }

    private static SAXParseException at(InputSource source, String message, long line, long column) {
        return new SAXParseException(message, source.getPublicId(), source.getSystemId(), (int) line, (int) column);
    }

    private HtmlDocument parse(InputSource source) throws IOException {
        HtmlParser parser = new HtmlParser(options);
        if (source.getCharacterStream() != null) {
            try (Reader reader = source.getCharacterStream()) {
                return parser.parse(HtmlInput.of(reader));
            }
        }
        try (InputStream in = source.getByteStream() != null ? source.getByteStream() : open(source)) {
            return parser.parse(encoded(HtmlInput.of(in), source));
        }
    }

    private static HtmlInput encoded(HtmlInput input, InputSource source) throws UnsupportedEncodingException {
        try {
            return source.getEncoding() == null ? input : input.withEncoding(source.getEncoding());
        } catch (IllegalArgumentException unknown) {
            throw new UnsupportedEncodingException(unknown.getMessage());
        }
    }

    private static InputStream open(InputSource source) throws IOException {
        String name = source.getSystemId();
        if (name == null) {
            throw new IOException("The InputSource has no stream and no system identifier");
        }
        boolean isUri = SCHEME.matcher(name).lookingAt();
        if (isUri && !name.regionMatches(true, 0, "file:", 0, "file:".length())) {
            throw new IOException(name + " is not a local file: fetch it, and give the InputSource its stream");
        }
        try {
            return Files.newInputStream(isUri ? Path.of(URI.create(name.replace(" ", "%20"))) : Path.of(name));
        } catch (IllegalArgumentException malformed) {
            throw new IOException(name + " does not name a file: " + malformed.getMessage(), malformed);
        }
    }
}
