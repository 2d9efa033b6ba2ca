package dev.lockstep.examples.stuffing;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

/**
 * A packet in Consistent Overhead Byte Stuffing, which ends at its only zero and grows by one byte in 254 at most. COBS
 * detects little damage: on a noisy line, put a checksum inside the block as {@link Hdlc} does.
 */
@Message("""
        ignore "00"b;
        stuffed cobs { data: bytes; }
        """)
@EmitC("cobs")
public record Cobs(@Capacity(1024) Bytes data) {}
