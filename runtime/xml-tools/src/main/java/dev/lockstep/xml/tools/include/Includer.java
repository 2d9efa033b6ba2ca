package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.internal.produce.XmlSink;
import dev.lockstep.xml.internal.resolve.UnreadException;
import dev.lockstep.xml.tools.include.OpenDocument.Level;
import dev.lockstep.xml.tools.include.OpenDocument.Role;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies a document a node at a time, and turns to another at each include. The open documents are a stack. */
public final class Includer implements Producer {
    private final IncludeSettings settings;
    private final IncludeBudget budget;
    private final NodeCopier copier;
    private final List<OpenDocument> documents = new ArrayList<>();

    /** One for each depth, since a warm reader is much cheaper than a new one. */
    private final List<XmlReader> readers = new ArrayList<>();

    private @Nullable IncludedText text;

    /** Whether the next start tag is the one that a pointer selects. */
    private boolean selected;

    public Includer(XmlInput main, IncludeSettings settings) throws IOException {
        this.settings = settings;
        this.budget = new IncludeBudget(settings);
        this.copier = new NodeCopier(new RawInput(main).systemId(), settings.fixUp());
        push(main, null);
    }

    /** One node at a time, so that the parser has all that precedes an error, and never waits for more than it needs. */
    @Override
    public boolean produce(XmlSink piece) throws IOException {
        if (text != null) {
            if (!text.copy(piece, budget)) {
                text.close();
                text = null;
            }
            return true;
        }
        OpenDocument document = top();
        XmlNode.Kind kind = document.next();
        if (kind == XmlNode.Kind.END_DOCUMENT) {
            piece.from(document.here());
            pop();
            if (document.cause != null && document.search != null && !document.search.hasFound()) {
                attempt(document.cause, () -> point(Objects.requireNonNull(document.cause), document.otherParts));
            }
        } else if (kind == XmlNode.Kind.START_ELEMENT) {
            startTag(document, piece);
        } else if (kind == XmlNode.Kind.END_ELEMENT) {
            endTag(document, piece);
        } else if (hider() != null) {
            document.charge(document.reader.text().length());
        } else if (document.level().role == Role.COPIED || document.level().role == Role.FALLBACK) {
            piece.from(document.here());
            copier.other(document, piece);
        }
        return !documents.isEmpty();
    }

    private void startTag(OpenDocument document, XmlSink piece) throws IOException {
        XmlReader tag = document.reader;
        Level parent = document.level();
        boolean ours = tag.namespace().equals(Include.NAMESPACE);
        boolean wanted = selected || parent.role != Role.PASSED;
        selected = false;
        if (!wanted) {
            document.enter(Role.PASSED);
        } else if (parent.role == Role.INCLUDE) {
            childOfInclude(document, parent, ours);
        } else if (ours && tag.localName().equals("include")) {
            Search hider = hider();
            if (hider == null || hider.needsIncludes()) {
                Include include = Include.at(tag, document.here());
                document.enter(Role.INCLUDE);
                attempt(include, () -> open(include));
            } else {
                document.enter(Role.PASSED);
            }
        } else if (ours && tag.localName().equals("fallback")) {
            throw document.here().error("<" + tag.name() + "> must be a child of an include");
        } else if (!passesSearches(search -> search.start(tag))) {
            document.enter(Role.SEARCHED);
        } else {
            piece.from(document.here());
            copier.startTag(
                    document, parent.role != Role.COPIED || (document.cause != null && document.depth() == 0), piece);
            document.enter(Role.COPIED);
        }
    }

    /** Shows a node to the searches from the innermost out, for as long as it is in what they select. */
    private boolean passesSearches(Predicate<Search> selects) {
        for (int i = documents.size() - 1; i > 0; i--) {
            Search search = documents.get(i).search;
            if (search != null && !selects.test(search)) {
                return false;
            }
        }
        return true;
    }

    /** The innermost search that is outside its element, and so keeps what is read from the result. */
    private @Nullable Search hider() {
        for (int i = documents.size() - 1; i > 0; i--) {
            Search search = documents.get(i).search;
            if (search != null && !search.isInside()) {
                return search;
            }
        }
        return null;
    }

    /** A search for an ID goes past includes that fail or lead back, as they are no part of what was asked for. */
    private boolean seeksId() {
        return !passesSearches(search -> !search.seeksId());
    }

    /** An {@link IOException} says that the resource cannot be had, which calls for the fallback. */
    private interface Opening {
        void run() throws IOException;
    }

    private void attempt(Include include, Opening opening) {
        Level level = top().level();
        try {
            opening.run();
        } catch (IOException unavailable) {
            level.failure = failure(include, unavailable);
        }
    }

    private static XmlException failure(Include include, IOException unavailable) {
        String failed = "cannot include '" + include.href() + "', and there is no fallback: ";
        String why = unavailable instanceof NoSuchFileException ? "there is no such file" : unavailable.getMessage();
        XmlException failure = include.place().error(failed + why);
        failure.initCause(
                unavailable.getCause() instanceof UnreadException unread
                        ? new UnreadException(failed + unread.getMessage())
                        : unavailable);
        return failure;
    }

    private static void childOfInclude(OpenDocument document, Level include, boolean ours) throws IOException {
        if (ours && (include.hasFallback || !document.reader.localName().equals("fallback"))) {
            throw document.here()
                    .error("<" + document.reader.name()
                            + "> is out of place: an include may hold one fallback, and nothing else of XInclude");
        }
        include.hasFallback |= ours;
        if (ours && include.failure != null) {
            document.enter(Role.FALLBACK);
        } else {
            document.enter(Role.PASSED);
            document.passTo(document.depth() - 1);
        }
    }

    private void endTag(OpenDocument document, XmlSink piece) {
        Level level = document.leave();
        if ((level.role == Role.COPIED || level.role == Role.SEARCHED) && passesSearches(Search::end)) {
            if (!document.reader.isEmptyElement()) {
                piece.from(document.here());
            }
            copier.endTag(document.reader, piece);
        } else if (level.failure != null && !level.hasFallback && !seeksId()) {
            throw level.failure;
        }
    }

    private void open(Include include) throws IOException {
        if (include.text()) {
            text = IncludedText.open(resolve(include, top()), include);
            if (hider() != null) {
                text.close();
                text = null;
            }
        } else if (include.xpointer() == null) {
            push(resolve(include, top()), include);
        } else {
            point(include, XPointer.parse(include.xpointer()));
        }
    }

    /** A pointer sees its own document as written, and another with its includes replaced: XInclude 1.0, 4.5 and 4.2. */
    private void point(Include include, List<XPointer> parts) throws IOException {
        OpenDocument from = top();
        for (int i = 0; i < parts.size(); i++) {
            XPointer part = parts.get(i);
            push(resolve(include, from), include);
            boolean own = include.href().isEmpty()
                    || (from.systemId() != null && fileOf(from).equals(fileOf(top())));
            // Most IDs are in the document itself, and then nothing else need be opened.
            if (own || part.steps().isEmpty()) {
                if (selectsAsWritten(part)) {
                    return;
                } else if (own) {
                    continue;
                }
                push(resolve(include, from), include);
            }
            top().search = new Search(part);
            top().otherParts = parts.subList(i + 1, parts.size());
            return;
        }
        throw new IOException("the xpointer '" + include.xpointer() + "' selects nothing");
    }

    private boolean selectsAsWritten(XPointer part) throws IOException {
        try {
            selected = part.seek(top());
        } finally {
            if (!selected) {
                pop();
            }
        }
        if (selected) {
            top().select();
        }
        return selected;
    }

    private XmlInput resolve(Include include, OpenDocument from) throws IOException {
        budget.chargeOpening(include.place());
        boolean same = include.href().isEmpty();
        RawInput own = new RawInput(from.input);
        if (same && own.given() == null && !own.isProduced()) {
            return from.input;
        }
        String href = same ? own.systemId() : include.href();
        if (href == null) {
            throw new IOException(
                    "the document would have to be read again, but it is a stream with no system identifier");
        }
        XmlResolver.Request request = new XmlResolver.Request("[xinclude]", null, href, same ? null : include.base());
        XmlInput input = settings.resolver()
                .resolve(request)
                .orElseThrow(() -> new IOException(
                        "the resolver does not open " + request.uri(),
                        new UnreadException("it is not allowed to open " + request.uri())));
        return new RawInput(input).namedByDefault(request.uri());
    }

    private void push(XmlInput input, @Nullable Include cause) throws IOException {
        if (readers.size() == documents.size()) {
            // The main document keeps its DOCTYPE, so its references can be left to the parser of the result.
            readers.add(new XmlReader(settings.parsing().withSequence(false).withSkippedEntities(documents.isEmpty())));
        }
        OpenDocument document = new OpenDocument(readers.get(documents.size()), input, cause, budget);
        documents.add(document);
        try {
            if (cause != null) {
                checkChain(cause);
            }
            document.reader.open(input);
        } catch (IOException | RuntimeException failure) {
            pop();
            throw failure;
        }
    }

    private void checkChain(Include cause) throws IOException {
        List<String> chain = documents.stream().map(Includer::nameOf).toList();
        int depth = chain.size() - 1;
        if (chain.indexOf(chain.get(depth)) < depth) {
            String loop = "the includes form a loop: " + String.join(" -> ", chain);
            if (seeksId()) {
                throw new IOException(loop);
            }
            throw cause.place().error(loop);
        } else if (depth > settings.maxDepth()) {
            throw cause.place()
                    .error("more than " + settings.maxDepth()
                            + " levels of nested includes; XmlIncludes.withMaxDepth raises the limit");
        }
    }

    private static String nameOf(OpenDocument document) {
        return document.xpointer() == null ? fileOf(document) : fileOf(document) + "#" + document.xpointer();
    }

    private static String fileOf(OpenDocument document) {
        String systemId = document.systemId();
        return systemId == null ? "the document" : Locations.canonical(systemId);
    }

    private OpenDocument top() {
        return documents.get(documents.size() - 1);
    }

    private void pop() throws IOException {
        documents.remove(documents.size() - 1).close();
    }

    @Override
    public void close() throws IOException {
        List<Closeable> open = new ArrayList<>(documents);
        documents.clear();
        if (text != null) {
            open.add(text);
            text = null;
        }
        IOException failure = null;
        for (Closeable resource : open) {
            try {
                resource.close();
            } catch (IOException stuck) {
                failure = failure == null ? stuck : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
