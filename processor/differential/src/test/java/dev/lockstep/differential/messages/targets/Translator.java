package dev.lockstep.differential.messages.targets;

import dev.lockstep.differential.messages.oracle.Value;

/** Turns the oracle's values into those of a codec, and back. */
interface Translator<T> {
    T object(Value message);

    Value value(T message);
}
