package dev.lockstep.examples.stuffing;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

/**
 * A frame of asynchronous HDLC, as PPP has it in RFC 1662 once the peers have agreed to escape no control characters. It
 * stands between flags, and two frames may share one. The CRC is of the bytes before stuffing, and is itself stuffed.
 */
@Message("""
        fill "7e"b;
        stuffed hdlc {
            checksum u16le = crc(width 16, poly 0x1021, init 0xffff, refin, refout, xorout 0xffff) {
                address: u8;
                control: u8;
                information: bytes;
            }
        }
        """)
@EmitC("hdlc")
public record Hdlc(int address, int control, @Capacity(1502) Bytes information) {}
