package dev.lockstep.xml;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document is not well-formed, or passes a limit. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public class XmlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final @Nullable String systemId;
    private final long line;
    private final long column;
    private final long offset;

    /** The message is the position and then the reason. */
    public XmlException(String reason, @Nullable String systemId, long line, long column, long offset) {
        super((systemId == null ? "" : systemId + ": ") + "line " + line + ", column " + column + ": " + reason);
        this.reason = reason;
        this.systemId = systemId;
        this.line = line;
        this.column = column;
        this.offset = offset;
    }

    /** The cause in words, without the position. */
    public String reason() {
        return reason;
    }

    /** The document or external entity that the position is in, if it has a name. */
    public Optional<String> systemId() {
        return Optional.ofNullable(systemId);
    }

    /** Counted from 1. */
    public long line() {
        return line;
    }

    /** Counted in characters, from 1. */
    public long column() {
        return column;
    }

    /** Counted in bytes of the input, from 0. */
    public long offset() {
        return offset;
    }
}
