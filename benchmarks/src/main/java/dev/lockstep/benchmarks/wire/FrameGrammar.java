package dev.lockstep.benchmarks.wire;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/** A {@link Frame}, as a grammar reads it. */
@Grammar("""
        local int{unsigned, size 2} computed;
        local int{unsigned, size 2} stated;
        local int length;
        loop {
            wait "fd"b;
            checksum computed = crc(width 16, poly 0x1021, init 0xffff, refin, refout) {
                length = read u8;
                within [length] {
                    time = read u32le; lat = read i32le; lon = read i32le; alt = read i32le; rel = read i32le;
                    vx = read i16le; vy = read i16le; vz = read i16le; hdg = read u16le;
                }
            }
            stated = read u16le;
            if stated == computed { frame(); }
        }
        """)
public interface FrameGrammar extends Position {
    @Hooks
    interface Events {
        void frame(FrameGrammar frame);
    }
}
