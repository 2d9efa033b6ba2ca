package dev.lockstep.compiler.internal.model;

import java.util.OptionalLong;

/**
 * An integer, floating-point number, boolean or enum.
 *
 * @param initial its default
 * @param hidden whether the compiler made it for its own use; such a one may share its name with an output
 */
public record Variable(String name, Storage storage, OptionalLong initial, boolean hidden) implements Output {
    public static Variable output(String name, Storage storage) {
        return new Variable(name, storage, OptionalLong.empty(), false);
    }

    public static Variable hidden(String name, Storage storage) {
        return new Variable(name, storage, OptionalLong.empty(), true);
    }
}
