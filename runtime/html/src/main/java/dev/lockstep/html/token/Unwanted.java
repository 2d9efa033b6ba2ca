package dev.lockstep.html.token;

import dev.lockstep.Verdict;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/** The Java face of the grammar that finds the characters which the input stream should not have. */
@Grammar(file = "input-stream.lockstep")
interface Unwanted {
    enum Kind {
        CONTROL,
        NONCHARACTER,
        SURROGATE
    }

    Kind kind();

    int length();

    @Hooks
    interface Events {
        Verdict character();
    }
}
