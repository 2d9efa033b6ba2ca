package dev.lockstep.xml;

import dev.lockstep.xml.input.CatalogFiles;
import dev.lockstep.xml.input.FolderFiles;
import dev.lockstep.xml.syntax.Uris;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Opens what a document refers to. A parser that has none opens nothing outside the document. None of the ready-made ones
 * uses the network.
 */
@FunctionalInterface
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface XmlResolver {
    /**
     * An external DTD or entity.
     *
     * @param name the entity's, with {@code %} before a parameter entity's, or {@code [dtd]} for the external subset
     * @param systemId as written
     * @param baseUri of the entity that holds the declaration, if it is known
     * @param declarations whether it must hold whole declarations, as must the external subset and a parameter entity
     *     that stands between declarations. Any other resource can be text of any kind, and may end up in the document
     */
    record Request(
            String name,
            @Nullable String publicId,
            String systemId,
            @Nullable String baseUri,
            boolean declarations) {
        /** For a resource that is not read as declarations. */
        public Request(String name, @Nullable String publicId, String systemId, @Nullable String baseUri) {
            this(name, publicId, systemId, baseUri, false);
        }

        /** The system identifier resolved against the base, with each {@code .} and {@code ..} applied. */
        public String uri() {
            return Uris.normalize(Uris.resolve(baseUri, systemId));
        }
    }

    /** The input, which the parser closes; or nothing, to leave it unread. */
    Optional<XmlInput> resolve(Request request) throws IOException;

    /**
     * Opens the files in a folder and its subfolders. It declines anything else, also where {@code ..} or a symbolic link
     * leads out. A document without a system identifier counts as lying in the folder.
     */
    static XmlResolver filesUnder(Path folder) throws IOException {
        return new FolderFiles(folder);
    }

    /**
     * Opens the local files that OASIS catalogs give, through {@code javax.xml.catalog}, and declines what they do not list.
     *
     * @throws IOException if a catalog cannot be read, or leads on to a catalog that is not a local file
     */
    static XmlResolver catalog(Path first, Path... others) throws IOException {
        return new CatalogFiles(first, others);
    }

    /** Asks a resolver only for URIs of one scheme, such as {@code https}, in either case. */
    static XmlResolver forScheme(String scheme, XmlResolver resolver) {
        if (!scheme.matches("[A-Za-z][A-Za-z0-9+.-]*")) {
            throw new IllegalArgumentException(
                    "'" + scheme + "' is not a scheme; give one such as https, with no colon");
        }
        Objects.requireNonNull(resolver);
        return request -> request.uri().regionMatches(true, 0, scheme + ":", 0, scheme.length() + 1)
                ? resolver.resolve(request)
                : Optional.empty();
    }

    /** Asks a resolver only where {@link Request#uri} starts with a prefix. End a host or a folder with its slash. */
    static XmlResolver forPrefix(String prefix, XmlResolver resolver) {
        Objects.requireNonNull(prefix);
        Objects.requireNonNull(resolver);
        return request -> request.uri().startsWith(prefix) ? resolver.resolve(request) : Optional.empty();
    }

    /** Asks another resolver for what this one declines. */
    default XmlResolver or(XmlResolver next) {
        Objects.requireNonNull(next);
        return request -> {
            Optional<XmlInput> input = resolve(request);
            return input.isPresent() ? input : next.resolve(request);
        };
    }
}
