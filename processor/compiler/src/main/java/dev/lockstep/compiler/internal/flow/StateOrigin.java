package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Location;

/**
 * Where in the grammar a state comes from. It has no bearing on behaviour.
 *
 * @param name a few words for generated code to call it by
 * @param likely the bytes that the author expects here, if the grammar says
 * @param favoured a hint at the commonest among them
 * @param wrong the bytes that raise an error here
 */
public record StateOrigin(String name, Location at, Symbols likely, Symbols favoured, Symbols wrong) {
    static StateOrigin named(String name, Location at) {
        return new StateOrigin(name, at, Symbols.NONE, Symbols.NONE, Symbols.NONE);
    }

    StateOrigin renamed(String words) {
        return new StateOrigin(words, at, likely, favoured, wrong);
    }

    StateOrigin expecting(Symbols symbols) {
        return new StateOrigin(name, at, symbols, favoured, wrong);
    }

    StateOrigin favouring(Symbols symbols) {
        return new StateOrigin(name, at, likely, symbols, wrong);
    }

    public StateOrigin alsoRefusing(Symbols symbols) {
        return new StateOrigin(name, at, likely, favoured, wrong.or(symbols));
    }
}
