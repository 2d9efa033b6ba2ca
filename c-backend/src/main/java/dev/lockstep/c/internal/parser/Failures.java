package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.plan.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Prints what {@link Flag#EXPLAIN_FAILURES} adds, and without it nothing.
 *
 * <p>The machine only notes a reason and the byte. The reason is 0 for none, or one more than an index of the plan's
 * failures. Functions of their own turn it into a kind and words, so a linker can drop the texts that nothing asks for.
 */
record Failures(Unit unit) {
    private static final String NONE = "NONE";
    private static final String END_OF_INPUT = "END_OF_INPUT";
    private static final String NO_BYTE = "NO_BYTE";

    static final List<String> KINDS = Stream.concat(
                    Stream.of(NONE), Stream.of(ErrorKind.values()).map(ErrorKind::name))
            .toList();
    static final List<String> NOT_BYTES = List.of(END_OF_INPUT, NO_BYTE);
    static final List<String> FUNCTIONS =
            List.of("failure_kind", "failure_offset", "failure_found", "failure_expected", "failure_message");

    /** The statement that fails. */
    String jump(Op.Fail fail) {
        String jump = "goto " + Exits.FAIL + ";";
        return isWanted() ? "{ state->reason = " + (fail.failure() + 1) + "; " + jump + " }" : jump;
    }

    void clear(CWriter out) {
        if (isWanted()) {
            out.line("state->reason = 0;");
        }
    }

    /** A failure between two bytes can come when the chunk is used up. Its reason says that it has no byte. */
    void noteByte(boolean seesInput, CWriter out) {
        if (isWanted()) {
            String end = constant(END_OF_INPUT);
            out.line("state->found = " + (seesInput ? "(int16_t)(p != end ? *p : (int)" + end + ")" : end) + ";");
        }
    }

    void declare(CWriter out) {
        if (!isWanted()) {
            return;
        }
        out.blank().comment("Why the parser failed, or " + unit.names().failure(NONE) + " if it has not.");
        out.line(kindHead() + ";");
        out.blank().comment("The offset of the offending byte, counted from the start. -1 if there is no failure.");
        out.line(head("int64_t ", "offset") + ";");
        out.blank().comment("The offending byte, 0 to 255, or one of these.");
        out.line("enum { " + constant(END_OF_INPUT) + " = -1, " + constant(NO_BYTE) + " = -2 };");
        out.line(head("int ", "found") + ";");
        out.blank().comment("What would have fitted, such as \"'0'-'9' or ';'\". Empty if there is no failure.");
        out.line(head("const char *", "expected") + ";");
        out.blank()
                .comment("All of it on one line. Like snprintf, it writes at most size bytes, the last of them NUL,");
        out.comment("and gives the length of the whole line.");
        out.line(messageHead() + ";");
    }

    void define(CWriter out) {
        if (!isWanted()) {
            return;
        }
        Identifiers names = unit.names();
        byReason(kindHead(), failure -> names.failure(failure.fault().name()), names.failure(NONE), out);
        out.blank().open(head("int64_t ", "offset"));
        out.line("return state->reason != 0 ? " + StateStruct.POSITION + " : -1;");
        out.close();
        byReason(
                head("int ", "found"),
                failure -> failure.betweenBytes() ? constant(NO_BYTE) : "state->found",
                constant(NO_BYTE),
                out);
        byReason(head("const char *", "expected"), failure -> CLiterals.string(failure.text()), "\"\"", out);
        message(out);
    }

    private void byReason(String head, Function<Failure, String> value, String otherwise, CWriter out) {
        Map<String, List<String>> cases = new LinkedHashMap<>();
        List<Failure> failures = unit.plan().failures();
        for (int i = 0; i < failures.size(); i++) {
            cases.computeIfAbsent(value.apply(failures.get(i)), unused -> new ArrayList<>())
                    .add("case " + (i + 1) + ":");
        }
        cases.remove(otherwise);
        out.blank().open(head).open("switch (state->reason)");
        cases.forEach((result, labels) -> {
            labels.add("return " + result + ";");
            out.filled(labels);
        });
        out.line("default: return " + otherwise + ";").close().close();
    }

    /** The words are those of {@code dev.lockstep.Failure.message()}. */
    private void message(CWriter out) {
        String add = unit.support().use("add_text", """
                // Adds what fits to a text of some length, and gives the length that all would have.
                static size_t NAME(char *text, size_t size, size_t length, const char *more) {
                    for (; *more != '\\0'; more++, length++) {
                        if (length + 1 < size) text[length] = *more;
                    }
                    if (size != 0) text[length < size ? length : size - 1] = '\\0';
                    return length;
                }
                """);
        String decimal = unit.support().use("decimal", """
                // Writes the digits at the end of the room, and gives the first.
                static const char *NAME(uint64_t value, char room[21]) {
                    char *digit = room + 20;
                    *digit = '\\0';
                    do {
                        *--digit = (char)('0' + value % 10);
                        value /= 10;
                    } while (value != 0);
                    return digit;
                }
                """);
        String spell = unit.support().use("spell", """
                static const char *NAME(int found, char room[5]) {
                    switch (found) {
                        case -1: return "end of input";
                        case '\\n': return "'\\\\n'";
                        case '\\r': return "'\\\\r'";
                        case '\\t': return "'\\\\t'";
                        case '\\'': return "'\\\\''";
                        case '\\\\': return "'\\\\\\\\'";
                        default: break;
                    }
                    bool printable = found >= ' ' && found <= '~';
                    room[0] = printable ? '\\'' : '0';
                    room[1] = (char)(printable ? found : 'x');
                    room[2] = (char)(printable ? '\\'' : "0123456789abcdef"[found >> 4]);
                    room[3] = (char)(printable ? '\\0' : "0123456789abcdef"[found & 15]);
                    room[4] = '\\0';
                    return room;
                }
                """);
        String append = "length = " + add + "(text, size, length, ";
        String stopped = unit.names().failure(ErrorKind.STOPPED.name());
        out.blank().open(messageHead());
        out.line("if (state->reason == 0) return " + add + "(text, size, 0, \"\");");
        out.line("char room[21];").line("size_t length = 0;");
        out.line("int found = " + call("found") + ";");
        out.line(append + "\"at offset \");");
        out.line(append + decimal + "((uint64_t)" + StateStruct.POSITION + ", room));");
        out.line(append + call("kind") + " == " + stopped + " ? \": \" : \": expected \");");
        out.line(append + call("expected") + ");");
        out.line("if (found == " + constant(NO_BYTE) + ") return length;");
        out.line(append + "\", found \");");
        out.line("return " + add + "(text, size, length, " + spell + "(found, room));");
        out.close();
    }

    private boolean isWanted() {
        return unit.has(Flag.EXPLAIN_FAILURES);
    }

    private String constant(String stem) {
        return unit.names().result(stem);
    }

    private String function(String part) {
        return unit.names().symbol("failure_" + part);
    }

    private String call(String part) {
        return function(part) + "(state)";
    }

    private String head(String result, String part) {
        return result + function(part) + "(const " + unit.stateParameter() + ")";
    }

    private String kindHead() {
        return head(unit.names().symbol("failure_t "), "kind");
    }

    private String messageHead() {
        return "size_t " + function("message") + "(const " + unit.stateParameter() + ", char *text, size_t size)";
    }
}
