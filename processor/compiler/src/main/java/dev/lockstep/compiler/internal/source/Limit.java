package dev.lockstep.compiler.internal.source;

import java.util.Locale;
import java.util.Optional;

/** The bounds on a grammar, which keep the stack, the heap and the time of every pass bounded too. */
public enum Limit {
    INCLUDES(
            1_000,
            "files included in one grammar",
            "Include a file once, and make a macro or a rule of what is repeated."),
    MODULES(200, "modules in one grammar", "Join some of them."),
    DEFINES(2_000, "defined names", "Define fewer."),
    DEFINE_DEPTH(100, "defines one within another", "Write some of them out."),
    TEXT(1 << 24, "characters in one grammar", "Make the grammar smaller."),
    TOKENS(1_000_000, "tokens in one grammar", "Make the grammar smaller."),
    NAME(1_000, "characters in one name", "Shorten it."),
    NESTING(500, "levels of nested blocks, parentheses and macro calls", "Nest less deeply."),
    BRANCHES(1_000, "'if' and 'elif' branches one within or after another", "Use a 'case', or several 'if's."),
    STATEMENTS(200_000, "statements and arguments once macros are expanded", "Use a loop in place of copies."),
    PATTERN_NODES(
            1_000_000, "bytes, sets and groups in patterns once macros are expanded", "Use fewer or shorter patterns."),
    PARAMETERS(256, "parameters of one macro", "Split the macro."),
    STACK(65_535, "rule calls in progress at once", "Nest less deeply."),
    SAVED_STRING(
            64,
            "bytes in a string that is local to a recursive rule",
            "Make it smaller, keep a checksum of the text, or declare it outside the rule for all calls to share."),
    ENUM_VALUES(10_000, "values in one enum", "Use an integer."),
    OPERATORS(256, "operators in one expression", "Compute it in steps, with an output for the value so far."),
    OPERANDS(1_000_000, "operands and assigned bytes once macros are expanded", "Use a loop in place of copies."),
    REPEAT(1_000_000, "repeats", "Count in an output, and leave a loop when it reaches the number."),
    BUFFER(1 << 28, "bytes in one buffer", "Use a smaller buffer, and empty it from a loop with a hook."),
    STATES(30_000, "states", "Split the grammar into several parsers."),
    PATTERN_STATES(100_000, "states", "Split it into several statements, lower its repeat counts, or count in a loop."),
    MESSAGE_SIZE(1 << 28, "bytes in one message", "Read such a stream with a grammar."),
    MESSAGE_DEPTH(500, "levels of types in one message", "Nest less deeply."),
    MESSAGE_TYPES(2_000, "types in one message", "Split it into several messages."),
    MESSAGE_FIELDS(
            500, "fields, constants and blocks in the layout of one type", "Move some of them to a nested type."),
    MESSAGE_AUTOMATON(
            32_000,
            "states times classes of bytes in one pattern of a layout",
            "Lower its repeat counts, and give the field a capacity."),
    // These bind only where a budget lowers them.
    DECLARATIONS(Integer.MAX_VALUE, "outputs, locals, hooks, spans and codes", "Use fewer."),
    PARSER_MEMORY(
            Integer.MAX_VALUE,
            "bytes of outputs, locals and stack in one parser",
            "Use smaller buffers, or a smaller 'stack'."),
    MESSAGE_MEMORY(
            Integer.MAX_VALUE,
            "bytes of heap could be needed to read one message",
            "Bound its lists, as in repeat max 100, or its size, as in limit 1024;"),
    STEPS_PER_BYTE(
            Integer.MAX_VALUE,
            "steps could follow from one byte",
            "Make each rule match at least one byte, and do less between two bytes."),
    COMPILER_MEMORY(
            Integer.MAX_VALUE,
            "bytes of memory needed to compile this grammar",
            "Make the grammar smaller or simpler. A rule is smaller than a macro that is called often.");

    private final int most;
    private final String counted;
    private final String remedy;

    Limit(int most, String counted, String remedy) {
        this.most = most;
        this.counted = counted;
        this.remedy = remedy;
    }

    /** The bound in force, which the {@link Budget} may have lowered. */
    public int most() {
        return lowered().map(ceiling -> (int) ceiling.most()).orElse(most);
    }

    public String counted() {
        return counted;
    }

    /** Refuses a count above the limit, and a grammar whose time is up. */
    public void check(long count, Location at) {
        Budget.checkTime();
        if (count > most()) {
            throw new GrammarException(new Diagnostic(Problem.LIMIT, at, exceeded(), remedy()));
        }
    }

    /** A line to end a remedy with, which says who has lowered the limit; or nothing, if nobody has. */
    public String naming() {
        return lowered().map(ceiling -> Budget.naming(ceiling.name())).orElse("");
    }

    public boolean isLowered() {
        return lowered().isPresent();
    }

    /** For a pass that words its own refusal. */
    public String remedy() {
        return remedy + naming();
    }

    String exceeded() {
        return String.format(Locale.ROOT, "more than %,d %s", most(), counted);
    }

    private Optional<Budget.Ceiling> lowered() {
        return Budget.current().ceiling(this).filter(ceiling -> ceiling.most() < most);
    }
}
