package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.tools.Dice;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an application might set a grammar's inputs to. */
final class SettingChoices {
    private SettingChoices() {}

    /** At most so many. The first sets nothing. */
    static List<Map<String, Long>> some(Declarations declarations, Dice dice, int most) {
        return Stream.concat(Stream.of(Map.<String, Long>of()), Stream.generate(() -> any(declarations, dice)))
                .limit(4L * most)
                .distinct()
                .limit(most)
                .toList();
    }

    static Map<String, Long> any(Declarations declarations, Dice dice) {
        Map<String, Long> settings = new TreeMap<>();
        for (Variable input : declarations.inputVariables()) {
            long value = value(input.storage(), dice);
            if (value != input.initial().orElse(0) && dice.percent(70)) {
                settings.put(input.name(), value);
            }
        }
        return settings;
    }

    private static long value(Storage storage, Dice dice) {
        if (storage instanceof Storage.Int size) {
            return size.wrap(
                    dice.percent(75) ? dice.below(dice.percent(50) ? 5 : 200) : dice.bits() >> dice.below(Long.SIZE));
        }
        return dice.below(
                storage instanceof Storage.Choice choice ? choice.values().size() : 2);
    }

    static Map<Variable, Long> resolve(Declarations declarations, Map<String, Long> settings) {
        return declarations.inputVariables().stream()
                .filter(input -> settings.containsKey(input.name()))
                .collect(Collectors.toMap(input -> input, input -> settings.getOrDefault(input.name(), 0L)));
    }
}
