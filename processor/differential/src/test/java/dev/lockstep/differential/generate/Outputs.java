package dev.lockstep.differential.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The declarations of one random grammar. Some names are ones that generated code would like for itself. */
record Outputs(
        List<Whole> numbers, List<Text> strings, List<String> buffers, List<String> inputs, String declarations) {
    /** Holds the counts of takes and blocks. */
    static final String LENGTH = "extent";

    static final List<String> SPANS = List.of("body", "part");
    static final String FLOAT = "ratio";
    static final String DOUBLE = "real";
    static final String FLAG = "flag";
    static final String CHOICE = "mode";
    static final List<String> CHOICES = List.of("RED", "GREEN", "BLUE");

    record Text(String name, int capacity) {}

    record Whole(String name, int bytes, boolean signed) {}

    List<String> integers() {
        return numbers.stream().map(Whole::name).toList();
    }

    static Outputs random(Dice dice, Patterns patterns) {
        StringBuilder text = new StringBuilder("%warning unused off\n");
        List<Whole> numbers = new ArrayList<>();
        for (String name :
                List.of("n", dice.pick("m", "state", "p"), dice.pick("k", "in", "count", "word", "take", "stack"))) {
            boolean plain = dice.percent(15);
            Whole number = plain ? new Whole(name, 4, true) : new Whole(name, 1 << dice.below(4), dice.percent(50));
            numbers.add(number);
            text.append("%s int%s %s%s;\n"
                    .formatted(
                            visibility(dice),
                            plain
                                    ? ""
                                    : "{" + (number.signed() ? "signed" : "unsigned") + ", size " + number.bytes()
                                            + "}",
                            name,
                            dice.pick("", "", " = 1", " = 100", " = 'a'")));
        }
        text.append(visibility(dice) + " int " + LENGTH + ";\n");
        List<Text> strings = new ArrayList<>();
        for (String name : List.of("s", dice.pick("t", "data", "limit"))) {
            int capacity = dice.pick(List.of(1, 2, 3, 4, 7, 8, 16, 33, 64, 100, 255, 256, 300));
            boolean terminated = dice.percent(60);
            strings.add(new Text(name, capacity));
            text.append("%s %sstr[%d] %s%s;\n"
                    .formatted(
                            visibility(dice),
                            terminated ? "" : "unterminated ",
                            terminated ? capacity + 1 : capacity,
                            name,
                            dice.percent(20) ? " = \"" + patterns.escapes(1, Math.min(capacity, 5)) + '"' : ""));
        }
        List<String> buffers = new ArrayList<>(strings.stream().map(Text::name).toList());
        if (dice.percent(25)) {
            buffers.add("r");
            text.append("out raw{")
                    .append(dice.pick("uint8_t", "uint16_t", "int32_t", "uint64_t"))
                    .append("} r;\n");
        }
        text.append("out bool " + FLAG + dice.pick("", " = true", " = false") + ";\n");
        text.append("out enum{" + String.join(", ", CHOICES) + "} " + CHOICE + ";\n");
        text.append("hook h; " + dice.pick("", "pausable ")
                + "hook g; span body; span part; finishcode F, G; yieldcode Y, Z;\n");
        text.append(visibility(dice) + " float " + FLOAT + dice.pick("", " = -3") + ";\n");
        text.append(visibility(dice) + " double " + DOUBLE + dice.pick("", " = 9007199254740992") + ";\n");
        List<String> inputs = dice.percent(25) ? List.of("knob", "inputs") : List.of();
        for (String name : inputs) {
            text.append("in %s %s%s;\n".formatted(integerType(dice), name, dice.pick("", "", " = 2")));
        }
        if (!inputs.isEmpty()) {
            text.append(
                    "in bool strict" + dice.pick("", " = true", " = false") + "; in enum{OLD, NEW, NEXT} dialect;\n");
        }
        return new Outputs(numbers, strings, buffers, inputs, text.toString());
    }

    private static String integerType(Dice dice) {
        return "int{" + dice.pick("signed", "unsigned") + ", size " + (1 << dice.below(4)) + "}";
    }

    /** Declarations that hide some of the outputs within a rule, so that any statement may come to use them. */
    String locals(Dice dice) {
        List<String> locals = new ArrayList<>();
        for (Whole number : numbers) {
            locals.add("int{%s, size %d} %s%s"
                    .formatted(
                            number.signed() ? "signed" : "unsigned",
                            number.bytes(),
                            number.name(),
                            dice.pick("", " = 7")));
        }
        strings.stream()
                .filter(string -> string.capacity() <= 16)
                .forEach(string ->
                        locals.add(dice.pick("unterminated str[" + string.capacity(), "str[" + (string.capacity() + 1))
                                + "] " + string.name() + dice.pick("", " = \"q\"")));
        locals.addAll(List.of(
                "int " + LENGTH,
                "bool " + FLAG,
                "enum{" + String.join(", ", CHOICES) + "} " + CHOICE,
                "float " + FLOAT,
                "double " + DOUBLE));
        return locals.stream()
                .filter(any -> dice.percent(40))
                .map(local -> "local " + local + "; ")
                .collect(Collectors.joining());
    }

    private static String visibility(Dice dice) {
        return dice.percent(15) ? "local" : "out";
    }
}
