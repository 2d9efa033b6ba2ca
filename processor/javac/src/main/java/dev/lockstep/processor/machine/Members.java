package dev.lockstep.processor.machine;

import com.palantir.javapoet.NameAllocator;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.Scanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The Java name of everything in a plan. */
final class Members {
    /** Parameters, locals and inherited fields, and the types and packages that a field of the same name would hide. */
    private static final List<String> RESERVED = List.of(
            "in",
            "p",
            "end",
            "c",
            "block",
            "from",
            "stop",
            "word",
            "stops",
            "state",
            "NO_CODE",
            "dev",
            "java",
            "Integer",
            "Long",
            "Arithmetic",
            "Buffer",
            "Failure",
            "Keywords",
            "Tables",
            "Words");

    /** Each named block takes room in the class's constant pool. Past this many, they go by number. */
    private static final int MAX_NAMED_BLOCKS = 2000;

    private final NameAllocator allocator;
    private final Map<Object, String> names = new HashMap<>();
    private final List<String> blocks = new ArrayList<>();

    Members(Plan plan, NameAllocator allocator) {
        this.allocator = allocator;
        RESERVED.forEach(allocator::newName);
        plan.declarations().outputs().forEach(this::of);
        List<Plan.Block> all = Stream.of(plan.feed(), plan.end(), plan.start())
                .flatMap(routine -> routine.blocks().stream())
                .toList();
        if (all.size() <= MAX_NAMED_BLOCKS) {
            all.forEach(block -> blocks.add(allocator.newName(block.name())));
        }
    }

    String of(Output output) {
        return output.equals(Scanner.WORD) ? "word" : name(output, output.name());
    }

    String of(Slots slots) {
        return name(slots, slots.name());
    }

    String of(Table table) {
        return constant(table.name());
    }

    String of(Scanner scanner) {
        StringBuilder name = new StringBuilder("scan");
        for (String word : scanner.name().split("_", -1)) {
            name.append(
                    word.isEmpty() ? "_" : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT));
        }
        return name(scanner, name.toString());
    }

    String constant(String suggestion) {
        return name(suggestion, suggestion);
    }

    /** The constants for blocks, by number; none if there are too many. */
    List<String> blockNames() {
        return blocks;
    }

    String block(int id) {
        return blocks.isEmpty() ? Integer.toString(id) : blocks.get(id);
    }

    private String name(Object thing, String suggestion) {
        return names.computeIfAbsent(thing, unused -> allocator.newName(suggestion));
    }
}
