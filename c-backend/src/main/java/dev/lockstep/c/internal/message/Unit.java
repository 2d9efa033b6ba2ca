package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.plan.Plan;

/** What the printers of one message share. */
record Unit(Codec codec, COptions options, Names names, Helpers helpers, Texts texts, Rooms rooms) {
    static Unit of(Codec codec, COptions options) {
        Names names = new Names(codec, options.name());
        Helpers helpers = new Helpers(names, options.shape() == Plan.Shape.THREADED, trail(codec));
        return new Unit(codec, options, names, helpers, new Texts(codec), new Rooms(codec, names));
    }

    /** C has no empty arrays. */
    static int trail(Codec codec) {
        return Math.max(codec.trail(), 1);
    }

    boolean isFast() {
        return options.shape() == Plan.Shape.THREADED;
    }

    /** The bytes that a writer sends before each message. */
    String idleBytes() {
        return codec.layout().idle().isWritten() ? codec.layout().idle().bytes() : "";
    }

    /** What the templates ask with {@code @if}. */
    boolean holds(String condition) {
        return switch (condition) {
            case "fast" -> isFast();
            case "boundary" -> codec.layout().boundary().isPresent();
            case "idle" -> !codec.layout().idle().bytes().isEmpty();
            case "inputs" -> !codec.inputs().isEmpty();
            case "skim" -> codec.skim().isPresent();
            case "refuses" -> helpers.uses("REFUSE");
            default -> throw new IllegalStateException("no condition is called " + condition);
        };
    }
}
