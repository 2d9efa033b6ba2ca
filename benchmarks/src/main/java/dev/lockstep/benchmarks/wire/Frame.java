package dev.lockstep.benchmarks.wire;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

/** Nine numbers under a CRC, in 32 bytes. */
@Message("""
        "fd"b;
        checksum u16le = crc(width 16, poly 0x1021, init 0xffff, refin, refout) {
            length: u8;
            within [length] {
                time: u32le; lat: i32le; lon: i32le; alt: i32le; rel: i32le;
                vx: i16le; vy: i16le; vz: i16le; hdg: u16le;
            }
        }
        """)
@EmitC("frame")
public interface Frame extends Position {}
