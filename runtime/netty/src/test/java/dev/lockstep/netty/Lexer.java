package dev.lockstep.netty;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.YieldCodes;

@Grammar("""
        loop {
            delete text;
            case {
                /[a-z]/ -> { text += [$last]; text += /[a-z]*/; yield WORD; }
                " " -> { }
                end -> { yield LAST; finish; }
            }
        }
        """)
interface Lexer {
    @Capacity(32)
    Bytes text();

    @YieldCodes
    enum Token {
        WORD,
        LAST
    }
}
