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
public record Origin(String name, Location at, Symbols likely, Symbols favoured, Symbols wrong) {
    static Origin named(String name, Location at) {
        return new Origin(name, at, Symbols.NONE, Symbols.NONE, Symbols.NONE);
    }

    Origin renamed(String words) {
        return new Origin(words, at, likely, favoured, wrong);
    }

    Origin expecting(Symbols symbols) {
        return new Origin(name, at, symbols, favoured, wrong);
    }

    Origin favouring(Symbols symbols) {
        return new Origin(name, at, likely, symbols, wrong);
    }

    public Origin alsoRefusing(Symbols symbols) {
        return new Origin(name, at, likely, favoured, wrong.or(symbols));
    }
}
