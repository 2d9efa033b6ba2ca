package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One source file, while it is being made up. */
final class Unit {
    private final Dice dice;
    private final boolean isForC;
    private final boolean isDaring;
    private final StringBuilder members = new StringBuilder();
    private final int recordPercent;
    private int types;
    private int budget;

    /** @param isDaring whether to leave out some of what keeps a layout unambiguous, so that the checker must judge */
    Unit(Dice dice, boolean isForC, boolean isDaring) {
        this.dice = dice;
        this.isForC = isForC;
        this.isDaring = isDaring;
        this.budget = isDaring ? dice.between(2, 6) : dice.between(4, 16);
        this.recordPercent = budget < 7 ? 100 : 30;
    }

    /** The small layouts have only records, which are read by code of their own. */
    int recordPercent() {
        return recordPercent;
    }

    Dice dice() {
        return dice;
    }

    boolean dares() {
        return isDaring && dice.percent(35);
    }

    /** Whether there is room for another statement that holds others. */
    boolean spend() {
        return budget-- > 0;
    }

    /** A capacity, which only C needs. */
    int room(int most) {
        return isForC || dice.percent(40) ? most : 0;
    }

    String typeName(String stem) {
        return stem + ++types;
    }

    void declare(String member) {
        members.append(member);
    }

    String members() {
        return members.toString().indent(4);
    }

    /** Declares an enum, with a constant for each argument of {@code @Tag}. */
    String enumeration(List<String> tags) {
        String name = typeName("Enum");
        declare(IntStream.range(0, tags.size())
                .mapToObj(i -> "@Tag(" + tags.get(i) + ") K" + i)
                .collect(Collectors.joining(", ", "public enum " + name + " { ", " }\n")));
        return name;
    }
}
