package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.resolve.UnreadException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXParseException;

/**
 * The files of one schema, and the errors in them. A library knows each file only by an alias, which it could not open by
 * itself.
 */
final class SchemaFiles implements ErrorHandler {
    private static final String ALIAS = "lockstep-schema:/";
    private static final Pattern ALIASES = Pattern.compile(ALIAS + "\\d+");

    private final Language language;
    private final XmlOptions options;
    private final Map<String, SchemaFile> byAlias = new HashMap<>();
    private final Map<String, SchemaFile> byUri = new HashMap<>();
    private final IdentityHashMap<SchemaFile, String> aliases = new IdentityHashMap<>();
    private final Map<String, XmlException> errors = new LinkedHashMap<>();
    private final List<Exception> unusableImports = new ArrayList<>();

    SchemaFiles(Language language, XmlOptions given) {
        this.language = language;
        // The rest of the options, validation above all, is meant for documents.
        XmlOptions reading =
                given.resolver().map(XmlOptions.defaults()::withResolver).orElse(XmlOptions.defaults());
        for (XmlLimit limit : XmlLimit.values()) {
            reading = reading.withLimit(limit, given.limit(limit));
        }
        this.options = reading;
    }

    /** One that the application gives. A file that comes twice is one file. */
    SchemaFile given(XmlInput input) throws IOException {
        String systemId = new RawInput(input).systemId();
        SchemaFile known = systemId == null ? null : byUri.get(normalised(systemId));
        return known == null ? read(input) : known;
    }

    /** An XML Schema that consists of others. Given them side by side, the JDK would take only one for each namespace. */
    SchemaFile joining(List<SchemaFile> parts) throws IOException {
        StringBuilder text = new StringBuilder("<schema xmlns='" + XMLConstants.W3C_XML_SCHEMA_NS_URI + "'>");
        for (SchemaFile part : parts) {
            String namespace =
                    part instanceof MarkupFile markup ? markup.links().targetNamespace() : "";
            text.append(namespace.isEmpty() ? "<include" : "<import");
            if (!namespace.isEmpty()) {
                MarkupFile.attribute("namespace", namespace, text);
            }
            MarkupFile.attribute("schemaLocation", alias(part), text);
            text.append("/>");
            byUri.put(normalised(alias(part)), part);
        }
        return read(XmlInput.ofText(text + "</schema>"));
    }

    /** What the resolver gives for a namespace's name, as catalogs do. It is no error if that is nothing, or no such schema. */
    Optional<SchemaFile> ofNamespace(String namespace, SchemaFile from) {
        try {
            return open(new XmlResolver.Request("[schema]", null, namespace, from.systemId()))
                    .filter(file -> file instanceof MarkupFile markup
                            && markup.links().targetNamespace().equals(namespace));
        } catch (IOException | XmlException unusable) {
            // A namespace's name need not lead to a schema. If the import was needed, this explains the errors.
            unusableImports.add(unusable);
            return Optional.empty();
        }
    }

    private SchemaFile read(XmlInput input) throws IOException {
        String systemId = new RawInput(input).systemId();
        SchemaFile file = language == Language.RELAX_NG_COMPACT
                ? new CompactFile(systemId, SchemaText.read(new RawInput(input)))
                : MarkupFile.read(input, systemId, options);
        aliases.put(file, ALIAS + byAlias.size());
        byAlias.put(alias(file), file);
        if (systemId != null) {
            byUri.put(normalised(systemId), file);
        }
        return file;
    }

    String alias(SchemaFile file) {
        return Objects.requireNonNull(aliases.get(file));
    }

    /** The file that another one names, from the application's resolver. */
    SchemaFile referredTo(String location, @Nullable String fromAlias) {
        SchemaFile from = file(fromAlias);
        XmlResolver.Request request = new XmlResolver.Request("[schema]", null, location, from.systemId());
        try {
            SchemaFile file = byUri.get(request.uri());
            if (file == null) {
                file = open(request)
                        .orElseThrow(() -> UnreadException.error(
                                "the schema '" + location + "' was not read",
                                "; give a resolver that opens it",
                                from.referenceTo(location)::error));
                byUri.put(request.uri(), file);
            }
            return file;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private Optional<SchemaFile> open(XmlResolver.Request request) throws IOException {
        XmlResolver resolver = options.resolver().orElse(declined -> Optional.empty());
        XmlInput input = resolver.resolve(request).orElse(null);
        if (input == null) {
            return Optional.empty();
        }
        RawInput raw = new RawInput(input);
        try {
            return Optional.of(given(input.withSystemId(Objects.requireNonNullElseGet(raw.systemId(), request::uri))));
        } finally {
            raw.closeGiven();
        }
    }

    XmlException located(SAXParseException error) {
        String reason = ALIASES.matcher(String.valueOf(error.getMessage()))
                .replaceAll(alias -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(file(alias.group()).systemId(), "the schema")));
        return file(error.getSystemId())
                .at(error.getLineNumber(), error.getColumnNumber())
                .error(reason);
    }

    Stream<String> texts() {
        return byAlias.values().stream().map(SchemaFile::text);
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    void forgetErrors() {
        errors.clear();
    }

    void throwAnyError() {
        Iterator<XmlException> all = errors.values().iterator();
        if (all.hasNext()) {
            XmlException first = all.next();
            all.forEachRemaining(first::addSuppressed);
            unusableImports.forEach(first::addSuppressed);
            throw first;
        }
    }

    @Override
    public void warning(SAXParseException warning) {
        // The schema means the same with or without what is warned of.
    }

    @Override
    public void error(SAXParseException error) {
        XmlException placed = located(error);
        errors.putIfAbsent(String.valueOf(placed.getMessage()), placed);
    }

    @Override
    public void fatalError(SAXParseException error) throws SAXParseException {
        error(error);
        throw error;
    }

    SchemaFile file(@Nullable String alias) {
        return byAlias.getOrDefault(alias, Objects.requireNonNull(byAlias.get(ALIAS + 0)));
    }

    private static String normalised(String uri) {
        return new XmlResolver.Request("", null, uri, null).uri();
    }
}
