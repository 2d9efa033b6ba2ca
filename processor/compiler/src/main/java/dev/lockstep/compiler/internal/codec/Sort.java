package dev.lockstep.compiler.internal.codec;

/** The type of an operand. Nothing is converted implicitly. */
public enum Sort {
    BOOLEAN,
    /** 32 bits with a sign. Arithmetic wraps around. */
    INT,
    LONG,
    /** A position or a size in bytes, with a sign. It stays within four windows of the first position, so it never wraps. */
    INDEX,
    /** An array that is only read. */
    BYTES,
    /** An array that is written too. It can stand for BYTES. */
    ROOM
}
