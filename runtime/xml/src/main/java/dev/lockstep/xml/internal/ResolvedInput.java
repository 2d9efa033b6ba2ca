package dev.lockstep.xml.internal;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.input.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** A document from a resolver. Unlike a user's own, its stream is closed by whoever asked for it. */
public final class ResolvedInput implements Closeable {
    private final Source source;

    /** The URI names the input, unless the resolver has. */
    public ResolvedInput(XmlInput input, String uri) {
        Source given = (Source) input;
        this.source = given.systemId() == null ? given.withSystemId(uri) : given;
    }

    /** The name of any input. */
    public static Optional<String> systemId(XmlInput input) {
        return Optional.ofNullable(((Source) input).systemId());
    }

    public XmlInput input() {
        return source;
    }

    @Override
    public void close() throws IOException {
        if (source.content() instanceof Source.InStream bytes) {
            bytes.stream().close();
        } else if (source.content() instanceof Source.InReader characters) {
            characters.reader().close();
        }
    }
}
