package dev.lockstep.netty;

import dev.lockstep.Verdict;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

@Grammar("begin(); \"ab\"; seen(); finish;")
interface Paused {
    @Hooks
    interface Events {
        Verdict begin();

        Verdict seen();
    }
}
