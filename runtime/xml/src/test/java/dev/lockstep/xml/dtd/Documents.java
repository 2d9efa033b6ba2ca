package dev.lockstep.xml.dtd;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.input.Decoding;
import dev.lockstep.xml.syntax.Uris;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads documents whose external entities are in memory. */
final class Documents {
    static final String BASE = "mem:/";

    final List<String> requested = new ArrayList<>();
    Dtd dtd = Dtd.NONE;

    private final Map<String, byte[]> files = new HashMap<>();
    private XmlOptions options = XmlOptions.defaults().withSkippedEntities(true);

    Documents with(String path, String text) {
        return with(path, text.getBytes(StandardCharsets.UTF_8));
    }

    Documents with(String path, byte[] bytes) {
        files.put(BASE + path, bytes);
        options = options.withResolver(request -> {
            String uri = Uris.resolve(request.baseUri(), request.systemId());
            requested.add(uri);
            return Optional.ofNullable(files.get(uri))
                    .map(file -> XmlInput.of(file).withSystemId(uri));
        });
        return this;
    }

    Documents with(XmlLimit limit, int value) {
        options = options.withLimit(limit, value);
        return this;
    }

    Documents withoutNamespaces() {
        options = options.withNamespaces(false);
        return this;
    }

    /** Start tags and text, unescaped, with {@code {name}} for a skipped entity. */
    String read(String document) throws IOException {
        return read(document.getBytes(StandardCharsets.UTF_8));
    }

    String read(byte[] document) throws IOException {
        Engine engine = open(document);
        StringBuilder seen = new StringBuilder();
        while (engine.advance() && engine.kind() != XmlNode.Kind.END_DOCUMENT) {
            switch (engine.kind()) {
                case START_ELEMENT -> {
                    seen.append('<').append(engine.name());
                    for (int i = 0; i < engine.attributeCount(); i++) {
                        seen.append(" " + engine.attributeName(i) + "=[" + engine.attributeValue(i) + "]");
                    }
                    seen.append('>');
                }
                case TEXT -> seen.append(engine.text().toString());
                case SKIPPED_ENTITY -> seen.append("{" + engine.name() + "}");
                default -> dtd = engine.dtd();
            }
        }
        engine.close();
        return seen.toString();
    }

    Engine open(byte[] document) throws IOException {
        Engine engine = new Engine(options);
        engine.open(new Decoding().open(XmlInput.of(document).withSystemId(BASE + "doc.xml")));
        return engine;
    }

    XmlException refuse(String document) {
        return refuse(document.getBytes(StandardCharsets.UTF_8));
    }

    XmlException refuse(byte[] document) {
        XmlException error = catchThrowableOfType(XmlException.class, () -> read(document));
        if (error == null) {
            throw new AssertionError("accepted");
        }
        return error;
    }
}
