package dev.lockstep;

/** Some bytes are not a message of the layout. Offsets count from the start of the input. */
public final class MessageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong. Later releases may add kinds. */
    public enum Kind {
        /** The input ends inside the message. */
        TRUNCATED,
        /** A field passes the end of its block. */
        OVERRUN,
        /** A block has bytes that no field takes, or more follows the one message that was asked for. */
        LEFT_OVER,
        /** The bytes are not the constant, pattern or digits that the layout has there. */
        MISMATCH,
        CHECKSUM,
        /** No alternative or enum constant has the tag. */
        UNKNOWN_TAG,
        /** A number does not fit, a size is negative, a {@code check} fails, or a record's constructor throws. */
        RANGE,
        /** More bytes or items than a field has room for. */
        CAPACITY,
        /** The message passes its greatest size. */
        TOO_LONG,
        /** Types are nested beyond the declared depth. */
        TOO_DEEP,
        /** Text that is not UTF-8. */
        ENCODING,
        /** Bytes that the layout's byte stuffing does not allow. */
        STUFFING,
        /** A field is missing, or disagrees with one that governs it. Only a writer finds this. */
        INCONSISTENT
    }

    private final Kind kind;
    private final long offset;
    private final String path;
    private final String reason;
    private final long start;
    private final long length;

    public MessageException(Kind kind, long offset, String path, String reason, long start, long length) {
        super("at offset " + offset + ": " + (path.isEmpty() ? "" : path + ": ") + reason);
        this.kind = kind;
        this.offset = offset;
        this.path = path;
        this.reason = reason;
        this.start = start;
        this.length = length;
    }

    public Kind kind() {
        return kind;
    }

    /** Where the fault was found. */
    public long offset() {
        return offset;
    }

    /** The field at fault, such as {@code reply.registers[3]}. Empty if the fault is in none. */
    public String path() {
        return path;
    }

    /** The cause, without the offset and the path. */
    public String reason() {
        return reason;
    }

    /** The offset of the first byte of the message that has the fault. A stretch of damage begins there. */
    public long start() {
        return start;
    }

    /** How many bytes were passed over from {@link #start} on. It is 0 if there is no handler, since the parse has ended. */
    public long length() {
        return length;
    }
}
