package dev.lockstep.cli.c;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.cli.grammar.DirectiveOptions;
import dev.lockstep.compiler.internal.DiagramFormat;
import dev.lockstep.compiler.internal.options.Options.Tuning;
import dev.lockstep.compiler.internal.plan.Plan;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads NMFU's command line. A short option has its value joined to it, and a long one takes the next word. */
final class Arguments {
    private final Deque<String> words;
    private final Switches switches = new Switches();
    private final List<String> files = new ArrayList<>();
    private final List<String> includes = new ArrayList<>();
    private final DirectiveOptions directives =
            new DirectiveOptions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final Set<Dumps.Stage> stages = EnumSet.noneOf(Dumps.Stage.class);
    private @Nullable String stem;
    private @Nullable String dumpPrefix;
    private @Nullable String allocator;
    private @Nullable String deallocator;
    private String graphFormat = "dot";
    private int maxRanges = DiagramFormat.DEFAULT_MAX_RANGES;
    private int rangeLength = Tuning.DEFAULT.rangeLength();
    private int shortcutBudget = Tuning.DEFAULT.shortcutBudget();
    private int actionPenalty = Tuning.DEFAULT.actionPenalty();
    private boolean dryRun;
    private Optional<String> type = Optional.empty();
    private boolean shapesCode;

    private Arguments(List<String> words) {
        this.words = new ArrayDeque<>(words);
    }

    static Request parse(List<String> words) throws UsageException {
        return new Arguments(words).read();
    }

    private Request read() throws UsageException {
        while (!words.isEmpty()) {
            String word = words.remove();
            shapesCode |= word.matches("-[Of].*|--(flag|code|include|(de)?allocator|collapsed-.*|max-.*)");
            if (word.equals("-h") || word.equals("--help") || word.equals("--help-all")) {
                return new Request.Print(Help.usage(word.equals("--help-all")));
            } else if (word.equals("--version")) {
                return new Request.Print(Help.version());
            } else if (word.equals("-t") || word.equals("--dry-run")) {
                dryRun = true;
            } else if (word.startsWith("--")) {
                longOption(word);
            } else if (word.startsWith("-") && word.length() > 1) {
                shortOption(word);
            } else if (!word.isEmpty()) { // An unset variable in a Makefile can leave an empty word.
                files.add(word);
            }
        }
        return compilation();
    }

    private void shortOption(String word) throws UsageException {
        switch (word.charAt(1)) {
            case 'O' -> switches.set(Level.named(word));
            case 'o' -> stem = joined(word, "NAME");
            case 'd' -> dump(joined(word, "STAGE"));
            case 'I' -> directives.searchPath().add(word.length() > 2 ? word.substring(2) : value(word));
            case 'D' -> directives.defines().add(word.length() > 2 ? word.substring(2) : value(word));
            case 'W' -> directives.warnings().add(joined(word, "NAME"));
            case 'f' -> {
                String name = joined(word, "FLAG");
                boolean off = Flag.normalised(name).startsWith("no-");
                switches.set(Flag.named(off ? name.substring("no-".length()) : name), !off);
            }
            default -> throw unknown(word);
        }
    }

    private void longOption(String word) throws UsageException {
        switch (word) {
            case "--output" -> stem = value(word);
            case "--type" -> type = Optional.of(value(word));
            case "--flag" -> flag(value(word));
            case "--code" -> switches.set(shape(value(word)));
            case "--include" -> includes.add(value(word));
            case "--allocator" -> allocator = value(word);
            case "--deallocator" -> deallocator = value(word);
            case "--dump" -> dump(value(word));
            case "--dump-prefix" -> dumpPrefix = value(word);
            case "--debug-graph-dump-format" -> graphFormat = format(value(word));
            case "--debug-dfa-hide-threshold" -> maxRanges = number(word);
            case "--collapsed-range-length" -> rangeLength = number(word);
            case "--max-shortcircuit-fallthrough" -> shortcutBudget = number(word);
            case "--max-shortcircuit-action-penalty" -> actionPenalty = number(word);
            default -> throw unknown(word);
        }
    }

    private static UsageException unknown(String word) {
        boolean joined = word.startsWith("--") && word.contains("=");
        return new UsageException("unknown option '" + word + "'. "
                + (joined ? "A long option takes its value as the next word." : "--help lists them."));
    }

    private static String joined(String word, String what) throws UsageException {
        if (word.length() == 2) {
            throw new UsageException(word + " takes its value with no space between: " + word + what);
        }
        return word.substring(2);
    }

    private String value(String option) throws UsageException {
        String value = words.poll();
        if (value == null || value.isEmpty()) {
            throw new UsageException(option + " needs a value");
        }
        return value;
    }

    private int number(String option) throws UsageException {
        String value = value(option);
        if (!value.matches("[0-9]{1,9}")) {
            throw new UsageException(option + " takes a number from 0 to 999999999, not '" + value + "'");
        }
        return Integer.parseInt(value);
    }

    private static Plan.Shape shape(String name) throws UsageException {
        return switch (name) {
            case "small" -> Plan.Shape.LOOP;
            case "fast" -> Plan.Shape.THREADED;
            default -> throw new UsageException("--code takes small or fast, not '" + name + "'");
        };
    }

    private static String format(String name) throws UsageException {
        if (!name.matches("[a-z0-9_-]+")) {
            throw new UsageException("'" + name + "' is not a graph format: try dot, mermaid, svg or pdf");
        }
        return name;
    }

    private void flag(String setting) throws UsageException {
        String[] parts = setting.split("=", 2);
        boolean on =
                switch (parts.length == 1 ? "yes" : parts[1].toLowerCase(Locale.ROOT)) {
                    case "yes", "on", "true", "1" -> true;
                    case "no", "off", "false", "0" -> false;
                    default ->
                        throw new UsageException("--flag " + parts[0] + " takes yes or no, not '" + parts[1] + "'");
                };
        switches.set(Flag.named(parts[0]), on);
    }

    private void dump(String names) throws UsageException {
        for (String name : names.split(",", -1)) {
            stages.add(Dumps.Stage.named(name));
        }
    }

    private Request compilation() throws UsageException {
        if (files.size() != 1) {
            throw new UsageException(
                    files.isEmpty()
                            ? "no grammar is given. --help shows how."
                            : "it takes one grammar, and was given " + String.join(", ", files));
        }
        String grammar = files.get(0);
        String path = stem == null ? identifier(lastComponent(grammar)) : stem;
        Dumps.Settings dumps =
                new Dumps.Settings(stages, dumpPrefix == null ? path : dumpPrefix, graphFormat, maxRanges);
        return new Request.Compile(
                grammar,
                type,
                path,
                stem != null,
                shapesCode,
                options(lastComponent(path)),
                switches,
                dryRun,
                dumps,
                directives);
    }

    private COptions options(String name) throws UsageException {
        if (name.isEmpty() || name.contains(".")) {
            throw new UsageException("the output must end in a name with no extension, as in -ogen/http");
        }
        try {
            COptions.Builder options =
                    COptions.builder(name).tuning(new Tuning(rangeLength, shortcutBudget, actionPenalty));
            switches.applyTo(options);
            for (String header : includes) {
                options.include(header);
            }
            if (allocator != null && deallocator != null) {
                options.allocator(allocator, deallocator);
            } else if (allocator != null || deallocator != null) {
                throw new UsageException("--allocator and --deallocator go together");
            }
            return options.build();
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()));
        }
    }

    private static String lastComponent(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    /** The name is empty only for a folder, which is refused when it is read. */
    private static String identifier(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return (dot > 0 ? fileName.substring(0, dot) : fileName).replaceAll("^[0-9]|\\W|^$", "_");
    }
}
