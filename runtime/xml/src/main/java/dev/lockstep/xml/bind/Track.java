package dev.lockstep.xml.bind;

import dev.lockstep.xml.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A path with tests that an automaton leaves out: words, positions and children.
 *
 * @param waits whether what the field gets is held until tests on children are decided
 */
@SuppressWarnings("ArrayRecordComponent") // They are indexed for every tag, and never compared.
record Track(int field, boolean waits, Step[] steps) {
    /** Passes if the probe gives a digit, or if it gives none and that is wanted. */
    record AttributeTest(AttributeProbe probe, boolean wanted) {
        /** The index is negative if the tag lacks the attribute. Throws as {@link AttributeProbe#digit} does. */
        boolean passes(Engine tag, int index) {
            return wanted == (index >= 0 && probe.digit(tag, index) != 0);
        }
    }

    /** Passes if some element at the end of the steps has this text, which is UTF-8, or any if that is null. */
    record ChildTest(Step[] steps, byte @Nullable [] text) {}

    /** Tests whose order does not matter. */
    record Tests(AttributeTest[] attributes, ChildTest[] children) {}

    /**
     * @param counted the tests before the position, or all if there is none
     * @param position from 1, or 0 for any
     */
    record Step(boolean anyDepth, NamePattern name, Tests counted, int position, Tests later) {}

    /** Reads the tracks that follow the states of an automaton. */
    static Track[] parse(ModelLines lines, Function<List<String>, AttributeProbe> probes) {
        return lines.each(
                        "track",
                        words -> new Track(
                                Integer.parseInt(words.get(0)),
                                Boolean.parseBoolean(words.get(1)),
                                steps(lines, probes)))
                .toArray(Track[]::new);
    }

    private static Step[] steps(ModelLines lines, Function<List<String>, AttributeProbe> probes) {
        List<Step> steps = lines.each("step", words -> {
            Tests counted = tests(lines, probes);
            int position = lines.at("position")
                    ? Integer.parseInt(lines.take("position").get(0))
                    : 0;
            NamePattern name = NamePattern.of(words.get(1), words.get(2));
            return new Step(Boolean.parseBoolean(words.get(0)), name, counted, position, tests(lines, probes));
        });
        lines.take("end");
        return steps.toArray(Step[]::new);
    }

    private static Tests tests(ModelLines lines, Function<List<String>, AttributeProbe> probes) {
        List<AttributeTest> attributes = new ArrayList<>();
        List<ChildTest> children = new ArrayList<>();
        while (lines.at("test")) {
            List<String> words = lines.take("test");
            if (words.get(0).equals("child")) {
                children.add(
                        new ChildTest(steps(lines, probes), words.size() > 1 ? ModelParser.utf8(words.get(1)) : null));
            } else {
                AttributeProbe probe = probes.apply(lines.take("probe"));
                attributes.add(new AttributeTest(
                        words.get(0).equals("WORD")
                                ? new AttributeProbe.OfWord(probe.attribute(), ModelParser.utf8(words.get(1)))
                                : probe,
                        !words.get(0).equals("ABSENT")));
            }
        }
        return new Tests(attributes.toArray(AttributeTest[]::new), children.toArray(ChildTest[]::new));
    }
}
