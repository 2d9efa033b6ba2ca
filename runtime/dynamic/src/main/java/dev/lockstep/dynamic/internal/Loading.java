package dev.lockstep.dynamic.internal;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.load.LoadedGrammar;
import dev.lockstep.dynamic.message.GenericMessage;

/** Lets the command line run a grammar or a message whose Java types it has only as source. */
public final class Loading {
    private Loading() {}

    public static DynamicMessage message(String name, Layout layout) {
        return new GenericMessage(name, layout);
    }

    public static DynamicGrammar grammar(String name, Program program) {
        return LoadedGrammar.of(name, program, Options.ALL);
    }
}
