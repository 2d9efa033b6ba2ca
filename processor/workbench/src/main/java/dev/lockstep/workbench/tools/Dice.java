package dev.lockstep.workbench.tools;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices. Neighbouring seeds give unrelated sequences. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends included. */
    public int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    public long bits() {
        return random.nextLong();
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public String pick(String... choices) {
        return choices[below(choices.length)];
    }

    public char character(String choices) {
        return choices.charAt(below(choices.length()));
    }

    public String repeat(int low, int high, String separator, Supplier<String> item) {
        return Stream.generate(item).limit(between(low, high)).collect(Collectors.joining(separator));
    }

    /** Runs one of the rules, each as often as its weight says. */
    public String apply(Rule... rules) {
        int roll = below(Arrays.stream(rules).mapToInt(Rule::weight).sum());
        int index = 0;
        while (roll >= rules[index].weight()) {
            roll -= rules[index++].weight();
        }
        return rules[index].text().get();
    }

    /** One way to write a construct. A weight of 0 turns it off. */
    public record Rule(int weight, Supplier<String> text) {}

    public static Rule rule(int weight, Supplier<String> text) {
        return new Rule(weight, text);
    }
}
