package dev.lockstep.netty;

import dev.lockstep.annotations.Grammar;

@Grammar("optional { \"a\"; }")
interface Maybe {}
