package dev.lockstep.netty;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Message;

/** Only the end of input ends it. */
@Message("text: bytes;")
record Note(@Capacity(8) String text) {}
