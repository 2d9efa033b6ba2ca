package dev.lockstep.xml.sax;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.jaxp.ResolverException;
import dev.lockstep.xml.jaxp.SystemIds;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.EntityResolver2;

/** Asks the application's resolver for external entities. Unlike in other parsers, a null answer leaves the entity unread. */
final class SaxResolver implements XmlResolver, Dtd.Subsets {
    private final SaxSettings settings;
    private final Handlers handlers;
    private final Map<String, String> publicIds = new HashMap<>();
    private final @Nullable String documentId;

    /** The document and the entities that came as characters, by system id. */
    private final Map<@Nullable String, InputSource> decoded = new HashMap<>();

    /** The answer of getExternalSubset, which is read without being resolved again. */
    private @Nullable InputSource supplied;

    SaxResolver(SaxSettings settings, Handlers handlers, InputSource document, @Nullable String documentId) {
        this.documentId = documentId;
        this.settings = settings;
        this.handlers = handlers;
        remember(documentId, document);
    }

    /** Characters have no encoding but the one that their InputSource names. */
    @Nullable
    String encodingOf(@Nullable String systemId, String detected) {
        InputSource characters = decoded.get(systemId);
        return characters == null ? detected : characters.getEncoding();
    }

    private void remember(@Nullable String systemId, InputSource source) {
        if (source.getCharacterStream() != null) {
            decoded.put(systemId, source);
        }
    }

    /** That of an entity which has been opened, or else the fallback. */
    @Nullable
    String publicIdOf(@Nullable String systemId, @Nullable String fallback) {
        return publicIds.getOrDefault(systemId, fallback);
    }

    @Override
    public Optional<Request> subsetFor(String rootName) throws IOException {
        if (!(handlers.resolver instanceof EntityResolver2 resolver)
                || !settings.has(Feature.USE_ENTITY_RESOLVER2)
                || !isWanted(Declaration.EXTERNAL_SUBSET)) {
            return Optional.empty();
        }
        try {
            supplied = resolver.getExternalSubset(rootName, documentId);
        } catch (SAXException fromResolver) {
            throw new ResolverException(fromResolver);
        }
        return Optional.ofNullable(supplied)
                .map(source -> new Request(
                        Declaration.EXTERNAL_SUBSET,
                        source.getPublicId(),
                        Objects.requireNonNullElse(source.getSystemId(), ""),
                        documentId));
    }

    /** The system id to report for the external subset. A supplied one need not have any. */
    @Nullable
    String subsetId(Dtd dtd) {
        return supplied == null ? dtd.systemId() : supplied.getSystemId();
    }

    @Override
    public Optional<XmlInput> resolve(Request request) throws IOException {
        if (handlers.resolver == null || !isWanted(request.name())) {
            return Optional.empty();
        }
        try {
            String absolute = SystemIds.resolve(request.baseUri(), request.systemId());
            if (supplied != null && request.name().equals(Declaration.EXTERNAL_SUBSET)) {
                return Optional.of(open(supplied, request.publicId(), null));
            }
            InputSource answer = ask(request.name(), request.publicId(), request.baseUri(), request.systemId());
            return answer == null ? Optional.empty() : Optional.of(open(answer, request.publicId(), absolute));
        } catch (SAXException fromResolver) {
            throw new ResolverException(fromResolver);
        }
    }

    /** A schema has no name. */
    @Nullable
    InputSource ask(@Nullable String name, @Nullable String publicId, @Nullable String base, String systemId)
            throws IOException, SAXException {
        EntityResolver resolver = handlers.resolver;
        if (resolver instanceof EntityResolver2 extended && settings.has(Feature.USE_ENTITY_RESOLVER2)) {
            return extended.resolveEntity(name, publicId, base, systemId);
        }
        return resolver == null ? null : resolver.resolveEntity(publicId, SystemIds.resolve(base, systemId));
    }

    private boolean isWanted(String name) {
        if (settings.has(Feature.DISALLOW_DOCTYPE)) {
            return false;
        } else if (name.equals(Declaration.EXTERNAL_SUBSET)) {
            return settings.loadsExternalDtd() && settings.has(Feature.EXTERNAL_PARAMETER_ENTITIES);
        }
        return settings.has(
                name.startsWith("%") ? Feature.EXTERNAL_PARAMETER_ENTITIES : Feature.EXTERNAL_GENERAL_ENTITIES);
    }

    private XmlInput open(InputSource answer, @Nullable String publicId, @Nullable String systemId)
            throws IOException, SAXException {
        if (answer.getByteStream() == null && answer.getCharacterStream() == null && answer.getSystemId() != null) {
            String refusal = settings.refusal(answer.getSystemId(), XMLConstants.ACCESS_EXTERNAL_DTD);
            if (refusal != null) {
                throw new MalformedException(refusal);
            }
        }
        OpenedSource entity = OpenedSource.of(answer, systemId);
        if (entity.systemId() != null) {
            remember(entity.systemId(), answer);
            publicIds.put(entity.systemId(), answer.getPublicId() == null ? publicId : answer.getPublicId());
        }
        return entity.input();
    }
}
