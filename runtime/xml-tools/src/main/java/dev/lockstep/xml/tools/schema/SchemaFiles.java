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
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    SchemaFile root(XmlInput input) throws IOException {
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
                file = open(request, from);
                byUri.put(request.uri(), file);
            }
            return file;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private SchemaFile open(XmlResolver.Request request, SchemaFile from) throws IOException {
        XmlResolver resolver = options.resolver().orElse(declined -> Optional.empty());
        XmlInput input = resolver.resolve(request)
                .orElseThrow(() -> UnreadException.error(
                        "the schema '" + request.systemId() + "' was not read",
                        "; give a resolver that opens it",
                        from.referenceTo(request.systemId())::error));
        RawInput raw = new RawInput(input);
        try {
            String systemId = Objects.requireNonNullElseGet(raw.systemId(), request::uri);
            SchemaFile known = byUri.get(normalised(systemId));
            return known == null ? root(input.withSystemId(systemId)) : known;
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

    void forgetErrors() {
        errors.clear();
    }

    void throwAnyError() {
        Iterator<XmlException> all = errors.values().iterator();
        if (all.hasNext()) {
            XmlException first = all.next();
            all.forEachRemaining(first::addSuppressed);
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

    private SchemaFile file(@Nullable String alias) {
        return byAlias.getOrDefault(alias, Objects.requireNonNull(byAlias.get(ALIAS + 0)));
    }

    private static String normalised(String uri) {
        return new XmlResolver.Request("", null, uri, null).uri();
    }
}
