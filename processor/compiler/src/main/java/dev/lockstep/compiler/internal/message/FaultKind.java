package dev.lockstep.compiler.internal.message;

/** Why a message is not read or not written. The run time of each target has the same kinds, in this order. */
public enum FaultKind {
    /** The input ends inside the message. */
    TRUNCATED,
    /** A field passes the end of its block. */
    OVERRUN,
    /** A block has bytes that no field takes. */
    LEFT_OVER,
    /** The bytes are not the constant, pattern or digits that the layout has there. */
    MISMATCH,
    CHECKSUM,
    /** No alternative or enum constant has the tag. */
    UNKNOWN_TAG,
    /** A number does not fit, a size is negative, or a {@code check} fails. */
    RANGE,
    /** More bytes or items than a field has room for. */
    CAPACITY,
    /** The message passes its greatest size. */
    TOO_LONG,
    TOO_DEEP,
    /** Text that is not UTF-8. */
    ENCODING,
    STUFFING,
    /** For a writer only: a field is missing, or disagrees with one that governs it. */
    INCONSISTENT
}
