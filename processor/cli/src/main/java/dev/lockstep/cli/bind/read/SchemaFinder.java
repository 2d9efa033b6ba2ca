package dev.lockstep.cli.bind.read;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import dev.lockstep.cli.xml.LocalFiles;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the files that a schema refers to. Each comes through the resolver, so all are local and permitted. */
public final class SchemaFinder {
    private final List<Path> named;
    private final LocalFiles files;
    private final XmlResolver resolver;
    private @Nullable Map<String, Set<Path>> byNamespace;

    public SchemaFinder(List<Path> named, LocalFiles files, List<Path> catalogs) throws IOException {
        this.named = named;
        this.files = files;
        XmlResolver all = request -> Optional.empty();
        for (Path catalog : catalogs) {
            all = all.or(XmlResolver.catalog(catalog));
        }
        all = all.or(files.allowed());
        for (Path schema : named) {
            all = all.or(files.beside(schema.toString()));
        }
        this.resolver = all;
    }

    List<Path> named() {
        return named;
    }

    Optional<Path> at(String location, @Nullable String base) throws IOException {
        try {
            Optional<XmlInput> input = resolver.resolve(request(location, base));
            if (input.isEmpty()) {
                return Optional.empty();
            }
            try (XmlReader reader = new XmlReader().open(input.get())) {
                reader.next();
                return Optional.of(
                        Path.of(URI.create(reader.systemId().orElseThrow())).toRealPath());
            }
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        }
    }

    /** Why {@link #at} gave nothing, and what would help. */
    String advice(String location, String base) throws IOException {
        XmlResolver.Request request = request(location, base);
        try {
            resolver.resolve(request);
        } catch (NoSuchFileException missing) {
            return "there is no such file";
        }
        return files.advice(request.uri(), true);
    }

    /** What a catalog gives for a namespace, or else the schemas for it beside those named and in the allowed folders. */
    List<Path> of(String namespace) throws IOException {
        Optional<Path> listed = namespace.contains(":") ? at(namespace, null) : Optional.empty();
        if (listed.isPresent()) {
            return List.of(listed.get());
        }
        if (byNamespace == null) {
            byNamespace = new HashMap<>();
            for (Path schema : named) {
                survey(Objects.requireNonNull(schema.toAbsolutePath().getParent()), 1, byNamespace);
            }
            for (Path folder : files.folders()) {
                survey(folder, Integer.MAX_VALUE, byNamespace);
            }
        }
        return List.copyOf(byNamespace.getOrDefault(namespace, Set.of()));
    }

    private void survey(Path folder, int depth, Map<String, Set<Path>> found) throws IOException {
        List<Path> schemas = new ArrayList<>();
        Files.walkFileTree(folder.toRealPath(), Set.of(), depth, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".xsd") && Files.isRegularFile(file) && Files.isReadable(file)) {
                    schemas.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        for (Path schema : schemas) {
            Optional<XmlInput> input = resolver.resolve(request(schema.toUri().toString(), null));
            Optional<String> namespace = input.isPresent() ? targetNamespace(input.get()) : Optional.empty();
            if (namespace.isPresent()) {
                found.computeIfAbsent(namespace.get(), unused -> new TreeSet<>())
                        .add(schema.toRealPath());
            }
        }
    }

    private static Optional<String> targetNamespace(XmlInput input) throws IOException {
        try (XmlReader reader = new XmlReader().open(input)) {
            while (reader.next() != XmlNode.Kind.START_ELEMENT) {
                // The prolog says nothing of it.
            }
            return reader.attribute("targetNamespace")
                    .filter(unused -> reader.namespace().equals(W3C_XML_SCHEMA_NS_URI));
        } catch (XmlException notASchema) {
            return Optional.empty();
        }
    }

    private static XmlResolver.Request request(String location, @Nullable String base) {
        return new XmlResolver.Request("[schema]", null, location, base);
    }
}
