package dev.lockstep.examples.tutorial;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.FinishCodes;
import dev.lockstep.annotations.Grammar;

/** A binary frame: a marker, a length, that many bytes, and their sum. */
@Grammar("""
        local int{unsigned, size 1} computed;
        local int{unsigned, size 1} sent;

        "b5 62"b;
        length = read u8;
        checksum computed = sum { payload += take [length]; }
        sent = read u8;
        if sent == computed { finish INTACT; } else { finish DAMAGED; }
        """)
public interface Frame {
    int length();

    @Capacity(255)
    Bytes payload();

    @FinishCodes
    enum Verdict {
        INTACT,
        DAMAGED
    }
}
