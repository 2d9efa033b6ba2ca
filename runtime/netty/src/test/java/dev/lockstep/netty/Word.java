package dev.lockstep.netty;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Grammar;

@Grammar("text += /[a-z]+/; \";\";")
interface Word {
    @Capacity(32)
    Bytes text();
}
