package dev.lockstep.netty;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;

@XmlBinding("/r/i")
interface Item {
    @At("@n")
    int number();
}
