package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One Java type with a layout, while it is being made up. */
final class Draft {
    /** Names that generated code might want for itself, or that C keeps. */
    private static final List<String> AWKWARD = List.of(
            "p",
            "i",
            "at",
            "value",
            "state",
            "size",
            "count",
            "index",
            "length",
            "register",
            "bits",
            "kind",
            "start",
            "message",
            "sum",
            "item",
            "offset",
            "unsigned");

    private record Getter(String annotations, String type, String name) {}

    private final Dice dice;
    private final int recordPercent;
    private final String name;
    private final List<Getter> getters = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> settings = new TreeSet<>();

    Draft(Dice dice, int recordPercent, String name) {
        this.dice = dice;
        this.recordPercent = recordPercent;
        this.name = name;
    }

    String name() {
        return name;
    }

    String fresh() {
        String wanted = dice.percent(15) ? dice.pick(AWKWARD) : "f" + names.size();
        return names.add(wanted) ? wanted : fresh();
    }

    /** Whether the name was free. */
    boolean claim(String wanted) {
        return names.add(wanted);
    }

    boolean has(String taken) {
        return names.contains(taken);
    }

    /** Adds a statement that stands at the head of the layout, unless it is there. */
    void set(String setting) {
        settings.add(setting);
    }

    void getter(String field, Item item, boolean isOptional) {
        String type = item.type();
        if (isOptional) {
            boolean isPrimitive = List.of("int", "long", "double").contains(type) && dice.percent(50);
            type = isPrimitive ? "Optional" + Item.capitalised(type) : "Optional<" + item.boxed() + ">";
        }
        getters.add(new Getter(item.annotations(), type, field));
    }

    /** @param parent the sealed type that it is an alternative of, or nothing */
    String declare(String annotations, String layout, String parent, String members) {
        String text = (String.join(" ", settings) + " " + layout).strip();
        String head = annotations + "@Message(\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")\n";
        if (dice.percent(recordPercent)) {
            return head + "public record " + name + "("
                    + getters.stream()
                            .map(getter -> getter.annotations() + getter.type() + " " + getter.name())
                            .collect(Collectors.joining(", "))
                    + ")" + (parent.isEmpty() ? "" : " implements " + parent) + " {\n" + members + "}\n";
        }
        return head
                + (parent.isEmpty()
                        ? "public interface " + name
                        : "public non-sealed interface " + name + " extends " + parent)
                + " {\n"
                + getters.stream()
                        .map(getter -> "    " + getter.annotations() + getter.type() + " " + getter.name() + "();\n")
                        .collect(Collectors.joining())
                + members + "}\n";
    }
}
