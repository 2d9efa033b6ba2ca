package dev.lockstep.benchmarks.binder;

import java.util.List;
import java.util.stream.Stream;

/**
 * An element that a binding looks at, and what it takes from it. {@code binder/steps.h} has the same for C.
 *
 * @param name as it is usually written, or {@code *}
 */
record Step(String name, boolean isRecord, List<Value> values, List<Step> children) {
    enum Kind {
        STRING,
        INTEGER,
        REAL,
        INSTANT
    }

    /**
     * A record is bad unless the value comes from {@code least} to {@code most} times, and fits its capacity.
     *
     * @param attribute its name, or nothing for all the element's text
     */
    record Value(String attribute, Kind kind, int capacity, int least, int most) {
        Value at(String name) {
            return new Value(name, kind, capacity, least, most);
        }

        Value upTo(int times) {
            return new Value(attribute, kind, capacity, 0, times);
        }

        Value optional() {
            return upTo(1);
        }
    }

    static Value string(int capacity) {
        return new Value("", Kind.STRING, capacity, 1, 1);
    }

    static Value one(Kind kind) {
        return new Value("", kind, 0, 1, 1);
    }

    static Step step(String name, Value... values) {
        return new Step(name, false, List.of(values), List.of());
    }

    Step with(Step... inner) {
        return new Step(name, isRecord, values, List.of(inner));
    }

    /** This as the record, below the elements that lead to it. */
    Step below(String... ancestors) {
        Step step = new Step(name, true, values, children);
        for (int i = ancestors.length - 1; i >= 0; i--) {
            step = step(ancestors[i]).with(step);
        }
        return step;
    }

    /** This and all below it, each after its children. */
    Stream<Step> all() {
        return Stream.concat(children.stream().flatMap(Step::all), Stream.of(this));
    }
}
