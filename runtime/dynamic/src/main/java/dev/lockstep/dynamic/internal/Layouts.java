package dev.lockstep.dynamic.internal;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.message.GenericMessage;

/** Lets the command line read and write a message whose Java types it has only as source. */
public final class Layouts {
    private Layouts() {}

    public static DynamicMessage load(String name, Layout layout) {
        return new GenericMessage(name, layout);
    }
}
