package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Limit;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a grammar or a message from someone else may ask for. A grammar that passes a limit is refused, with a message that names it. No
 * setting here lifts the limits that hold for every grammar. It is immutable: each {@code with} method gives a changed copy,
 * and throws {@link IllegalArgumentException} unless the value is positive.
 *
 * @see GrammarCompiler#lockedDown
 */
public final class GrammarLimits {
    /** Each setting, with its default and the compiler's limits that it lowers. */
    private enum Setting {
        TEXT("text", 256 << 10, Limit.TEXT),
        NESTING("nesting", 128, Limit.NESTING, Limit.DEFINE_DEPTH),
        EXPANSION("expansion", 50_000, Limit.STATEMENTS, Limit.PATTERN_NODES, Limit.OPERANDS),
        DECLARATIONS("declarations", 2_000, Limit.DECLARATIONS),
        STATES("states", 10_000, Limit.STATES, Limit.PATTERN_STATES),
        PARSER_MEMORY("parserMemory", 1 << 20, Limit.PARSER_MEMORY),
        STEPS_PER_BYTE("stepsPerByte", 50_000, Limit.STEPS_PER_BYTE),
        MESSAGE_SIZE("messageSize", 128 << 10, Limit.MESSAGE_SIZE),
        MESSAGE_DEPTH("messageDepth", 64, Limit.MESSAGE_DEPTH),
        MESSAGE_MEMORY("messageMemory", 16 << 20, Limit.MESSAGE_MEMORY),
        COMPILER_MEMORY("compilerMemory", 32 << 20, Limit.COMPILER_MEMORY);

        private final String label;
        private final int standard;

        @SuppressWarnings("ImmutableEnumChecker") // It is a List.of.
        private final List<Limit> lowers;

        Setting(String label, int standard, Limit... lowers) {
            this.label = label;
            this.standard = standard;
            this.lowers = List.of(lowers);
        }
    }

    private static final GrammarLimits DEFAULTS = new GrammarLimits(Map.of(), Duration.ofSeconds(5));

    private final Map<Setting, Integer> changed;
    private final Duration compileTime;

    private GrammarLimits(Map<Setting, Integer> changed, Duration compileTime) {
        this.changed = changed;
        this.compileTime = compileTime;
    }

    /** Limits that are well above what real protocols need, and within which a compilation fits a heap of 64 MiB. */
    public static GrammarLimits defaults() {
        return DEFAULTS;
    }

    /** Characters in a grammar and its modules: 262,144 by default. */
    public int maxText() {
        return of(Setting.TEXT);
    }

    public GrammarLimits withMaxText(int characters) {
        return with(Setting.TEXT, characters);
    }

    /** Levels of blocks, parentheses, macro calls or defines: 128 by default. */
    public int maxNesting() {
        return of(Setting.NESTING);
    }

    public GrammarLimits withMaxNesting(int levels) {
        return with(Setting.NESTING, levels);
    }

    /** Statements, parts of patterns and operands, each counted once macros are expanded: 50,000 by default. */
    public int maxExpansion() {
        return of(Setting.EXPANSION);
    }

    public GrammarLimits withMaxExpansion(int count) {
        return with(Setting.EXPANSION, count);
    }

    /** Outputs, locals, hooks, spans and codes together: 2,000 by default. */
    public int maxDeclarations() {
        return of(Setting.DECLARATIONS);
    }

    public GrammarLimits withMaxDeclarations(int count) {
        return with(Setting.DECLARATIONS, count);
    }

    /** States of the parser, and of any one pattern: 10,000 by default. */
    public int maxStates() {
        return of(Setting.STATES);
    }

    public GrammarLimits withMaxStates(int count) {
        return with(Setting.STATES, count);
    }

    /** Bytes in the outputs, locals and rule stack of one parser: 1 MiB by default. */
    public int maxParserMemory() {
        return of(Setting.PARSER_MEMORY);
    }

    public GrammarLimits withMaxParserMemory(int bytes) {
        return with(Setting.PARSER_MEMORY, bytes);
    }

    /** Tests, actions and operators that any one byte of input could make a parser run: 50,000 by default. */
    public int maxStepsPerByte() {
        return of(Setting.STEPS_PER_BYTE);
    }

    public GrammarLimits withMaxStepsPerByte(int steps) {
        return with(Setting.STEPS_PER_BYTE, steps);
    }

    /** Bytes in one message: 128 KiB by default. A layout that declares no limit gets this one. */
    public int maxMessageSize() {
        return of(Setting.MESSAGE_SIZE);
    }

    public GrammarLimits withMaxMessageSize(int bytes) {
        return with(Setting.MESSAGE_SIZE, bytes);
    }

    /** Levels of types in one message: 64 by default. */
    public int maxMessageDepth() {
        return of(Setting.MESSAGE_DEPTH);
    }

    public GrammarLimits withMaxMessageDepth(int levels) {
        return with(Setting.MESSAGE_DEPTH, levels);
    }

    /** Bytes of heap that any input could make one message take, by an estimate from its layout: 16 MiB by default. */
    public int maxMessageMemory() {
        return of(Setting.MESSAGE_MEMORY);
    }

    public GrammarLimits withMaxMessageMemory(int bytes) {
        return with(Setting.MESSAGE_MEMORY, bytes);
    }

    /** Bytes of heap for one compilation, by the compiler's own estimate: 32 MiB by default. */
    public int maxCompilerMemory() {
        return of(Setting.COMPILER_MEMORY);
    }

    public GrammarLimits withMaxCompilerMemory(int bytes) {
        return with(Setting.COMPILER_MEMORY, bytes);
    }

    /** Elapsed time of one compilation: 5 seconds by default. */
    public Duration maxCompileTime() {
        return compileTime;
    }

    public GrammarLimits withMaxCompileTime(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("the limit 'compileTime' must be positive, not " + time);
        }
        return new GrammarLimits(changed, time);
    }

    @Override
    public String toString() {
        return Stream.of(Setting.values())
                .map(setting -> setting.label + "=" + of(setting))
                .collect(Collectors.joining(", ", "GrammarLimits[", ", compileTime=" + compileTime + "]"));
    }

    /** Starts the clock for one grammar. */
    Budget start(String grammar) {
        Map<Limit, Budget.Ceiling> ceilings = new EnumMap<>(Limit.class);
        for (Setting setting : Setting.values()) {
            setting.lowers.forEach(limit -> ceilings.put(limit, new Budget.Ceiling(setting.label, of(setting))));
        }
        return Budget.starting(grammar, ceilings, compileTime);
    }

    private int of(Setting setting) {
        return changed.getOrDefault(setting, setting.standard);
    }

    private GrammarLimits with(Setting setting, int value) {
        if (value <= 0) {
            throw new IllegalArgumentException("the limit '" + setting.label + "' must be positive, not " + value);
        }
        Map<Setting, Integer> all = new HashMap<>(changed);
        all.put(setting, value);
        return new GrammarLimits(Map.copyOf(all), compileTime);
    }
}
