package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An XML document that is being read: the main one, or an included one. */
final class OpenDocument implements Closeable {
    /** What becomes of an element's content. */
    enum Role {
        COPIED,
        /** Outside what a pointer selects. */
        PASSED,
        /** Outside it too, but shown to a search, with its includes replaced. */
        SEARCHED,
        INCLUDE,
        FALLBACK
    }

    /** Declarations on elements that are not written, innermost first. */
    record Unwritten(
            String prefix, String namespace, @Nullable Unwritten outer) {}

    /** An open element. */
    static final class Level {
        final Role role;
        final @Nullable Unwritten unwritten;

        /** For an include whose resource cannot be had: the error, unless a fallback comes. */
        @Nullable
        XmlException failure;

        boolean hasFallback;

        Level(Role role, @Nullable Unwritten unwritten) {
            this.role = role;
            this.unwritten = unwritten;
        }
    }

    final XmlReader reader;
    final XmlInput input;

    /** Null for the main document. */
    final @Nullable Include cause;

    /** For a pointer that sees the document with its includes replaced. */
    @Nullable
    Search search;

    /** The parts of the pointer to try if the search finds nothing. */
    List<XPointer> otherParts = List.of();

    private final IncludeBudget budget;
    private final Deque<Level> levels = new ArrayDeque<>();

    /** Whether the reader is at the start tag that a pointer selects, which has yet to be handled. */
    private boolean atSelected;

    // What it costs is the greater of these, so that neither entities nor what is passed over are free.
    private long read;
    private long written;

    OpenDocument(XmlReader reader, XmlInput input, @Nullable Include cause, IncludeBudget budget) {
        this.reader = reader;
        this.input = input;
        this.cause = cause;
        this.budget = budget;
    }

    @Nullable
    String systemId() {
        return new RawInput(input).systemId();
    }

    @Nullable
    String xpointer() {
        return cause == null ? null : cause.xpointer();
    }

    Origin here() {
        return Origin.of(reader);
    }

    int depth() {
        return levels.size();
    }

    /** The innermost open element, or the document itself. */
    Level level() {
        Level level = levels.peek();
        return level != null
                ? level
                : new Level(xpointer() == null || search != null ? Role.COPIED : Role.PASSED, null);
    }

    Level enter(Role role) {
        Unwritten unwritten = null;
        if (role != Role.COPIED) {
            unwritten = level().unwritten;
            for (int i = 0; i < reader.declarationCount(); i++) {
                unwritten = new Unwritten(reader.declaredPrefix(i), reader.declaredNamespace(i), unwritten);
            }
        }
        levels.push(new Level(role, unwritten));
        return levels.element();
    }

    Level leave() {
        return levels.pop();
    }

    XmlNode.Kind next() throws IOException {
        if (atSelected) {
            atSelected = false;
            return XmlNode.Kind.START_ELEMENT;
        }
        XmlNode.Kind kind = reader.next();
        if (cause != null) {
            account(Math.max(read + 1, reader.offset()), written, cause);
        }
        return kind;
    }

    /** Moves on over a node that is not wanted. */
    XmlNode.Kind pass() throws IOException {
        XmlNode.Kind kind = next();
        if (kind == XmlNode.Kind.START_ELEMENT) {
            enter(Role.PASSED);
        } else if (kind == XmlNode.Kind.END_ELEMENT) {
            leave();
        }
        charge(reader.text().length());
        return kind;
    }

    /** Takes back the start tag that has just been passed, for {@link #next} to give. */
    void select() {
        leave();
        atSelected = true;
    }

    /** Passes nodes until only so many elements are open. */
    void passTo(int depth) throws IOException {
        while (depth() > depth) {
            pass();
        }
    }

    void charge(long characters) {
        if (cause != null) {
            account(read, written + characters, cause);
        }
    }

    private void account(long newRead, long newWritten, Include include) {
        budget.charge(Math.max(newRead, newWritten) - Math.max(read, written), include.place());
        read = newRead;
        written = newWritten;
    }

    @Override
    public void close() throws IOException {
        Closeable given = cause == null ? null : new RawInput(input).given();
        try (given) {
            reader.close();
        }
    }
}
