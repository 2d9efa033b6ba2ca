package dev.lockstep.xml.input;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.syntax.Uris;
import dev.lockstep.xml.syntax.XmlVersion;
import java.io.IOException;
import java.util.Optional;

/** Opens external entities, through the user's resolver and in no other way. */
public final class ExternalEntities {
    private ExternalEntities() {}

    /** Nothing if there is no resolver, or it declines. The chunks never starve, and their system id is absolute if it can be. */
    public static Optional<Chunks> open(XmlResolver.Request request, XmlOptions options, XmlVersion version)
            throws IOException {
        if (options.resolver().isEmpty()) {
            return Optional.empty();
        }
        Optional<XmlInput> resolved = options.resolver().get().resolve(request);
        if (resolved.isEmpty()) {
            return Optional.empty();
        }
        InputSpec source = (InputSpec) resolved.get();
        if (source.systemId() == null) {
            source = source.withSystemId(Uris.resolve(request.baseUri(), request.systemId()));
        }
        return Optional.of(Decoding.ofEntity(source, version));
    }
}
