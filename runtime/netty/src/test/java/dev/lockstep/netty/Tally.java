package dev.lockstep.netty;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Grammar;

/** The end of input completes it. */
@Grammar("\"#\"; digits += /[0-9]+/;")
interface Tally {
    @Capacity(32)
    Bytes digits();
}
