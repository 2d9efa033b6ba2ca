package dev.lockstep.xml.input;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.syntax.Uris;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** Resolves through OASIS catalogs. The JDK would fetch any catalog that one names, so those are checked first. */
public final class CatalogFiles implements XmlResolver {
    private final CatalogResolver catalogs;

    public CatalogFiles(Path first, Path... others) throws IOException {
        List<Path> files = new ArrayList<>(List.of(others));
        files.add(0, first);
        Set<Path> checked = new HashSet<>();
        for (Path file : files) {
            checkLinks(file, checked);
        }
        CatalogFeatures features = CatalogFeatures.builder()
                .with(CatalogFeatures.Feature.RESOLVE, "continue")
                .build();
        try {
            this.catalogs = CatalogManager.catalogResolver(
                    features, files.stream().map(Path::toUri).toArray(URI[]::new));
        } catch (CatalogException | IllegalArgumentException | NullPointerException invalid) {
            // The JDK reports an entry that lacks an attribute with the last of these.
            throw new IOException("the catalog " + first + " is not valid: " + invalid.getMessage(), invalid);
        }
    }

    @Override
    public Optional<XmlInput> resolve(Request request) throws IOException {
        String target = lookUp(null, request.uri());
        target = target == null ? lookUp(request.publicId(), request.systemId()) : target;
        if (target == null) {
            return Optional.empty();
        }
        return Optional.of(XmlInput.of(local(target, "the catalog maps " + request.systemId() + " to ")));
    }

    /** The JDK's catalogs keep the state of a search in themselves. */
    private synchronized @Nullable String lookUp(@Nullable String publicId, String systemId) throws IOException {
        try {
            InputSource found = catalogs.resolveEntity(publicId, systemId);
            return found == null ? null : found.getSystemId();
        } catch (CatalogException | IllegalArgumentException invalid) {
            throw new IOException("the catalog cannot look up " + systemId + ": " + invalid.getMessage(), invalid);
        }
    }

    private static void checkLinks(Path catalog, Set<Path> checked) throws IOException {
        if (!checked.add(catalog.toRealPath())) {
            return;
        }
        try (XmlReader reader = new XmlReader().open(XmlInput.of(catalog))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                Optional<String> link = reader.attribute("catalog");
                if (link.isPresent()) {
                    String uri = Uris.resolve(reader.baseUri().orElse(null), link.get());
                    Path next = local(uri, catalog + ", line " + reader.line() + ", leads on to ");
                    if (Files.exists(next)) { // The standard says to pass over a catalog that is missing.
                        checkLinks(next, checked);
                    }
                }
            }
        } catch (XmlException malformed) {
            throw new IOException(malformed.getMessage(), malformed);
        }
    }

    private static Path local(String uri, String context) throws IOException {
        return Uris.localFile(uri).orElseThrow(() -> new IOException(context + uri + ", which is not a local file"));
    }
}
