package dev.lockstep.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.grammar.oracle.Settings;
import dev.lockstep.workbench.tools.Dice;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Floats, the locals of rules and inputs, by example. The interpreter gives the known values, and every target must agree. */
class VariablesTest {
    private static final String RESP = """
            out int number; out int size; hook integer; hook array;
            stack 4;
            rule value {
                local int count;
                local int left;
                case {
                    ":" -> { number = read signed decimal; "\\r\\n"; integer(); }
                    "*" -> {
                        count = read decimal; "\\r\\n";
                        left = [count];
                        loop { if left == 0 { break; } left = [left - 1]; value(); }
                        size = [count];
                        array();
                    }
                }
            }
            value();
            """;

    /** Each level counts its children and keeps its tag, whatever goes wrong below it. */
    private static final String TAGS = """
            out int children; out int{size 8} sum; hook closed; hook skipped;
            stack 3;
            rule element {
                local str[9] tag; local int i; local int count; local int{size 8} big = -5000000000;
                "<"; tag += /[a-z]+/; ">";
                loop {
                    case {
                        "+" -> {
                            count = [count + 1]; big = [big * 2];
                            try { element(); } catch { skipped(); wait ";"; }
                        }
                        "/" -> { break; }
                    }
                }
                foreach { /[a-z]+/; } do { if i == tag.len || tag[i] != $last { raise nomatch; } i = [i + 1]; }
                ";"; children = [count]; sum = [big]; closed();
            }
            element();
            """;

    private static final String REALS = """
            out float single; out float copy; out double widened; out double wide; hook got;
            loop { single = read f32le; copy = [single]; widened = read f32be; wide = read f64be; got(); }
            """;

    private static final String INPUTS = """
            in int{unsigned, size 1} knob; in int size = 2; out str[8] head; out int seen; hook got;
            head += take [size]; seen = [knob]; got();
            """;

    private final Comparison comparison = new Comparison();

    @Test
    void everyTargetGivesTheKnownValues(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        nestedArrays();
        errorsThatLeaveRules();
        bitPatterns();
        assertThat(run(INPUTS, List.of("head", "seen"), "abc")).containsExactly("got 6162 131, DONE");

        comparison.assertTargetsAgree(folder);
    }

    private void nestedArrays() {
        List<String> traces = run(
                RESP,
                List.of("number", "size"),
                "*3\r\n*2\r\n:1\r\n:2\r\n*0\r\n:-3\r\n",
                "*1\r\n*1\r\n*1\r\n*1\r\n:1\r\n",
                "*2\r\n*1\r\n:7\r\n:8\r\n");

        assertThat(traces)
                .containsExactly(
                        "integer 1 0, integer 2 0, array 2 2, array 2 0, integer -3 0, array -3 3, DONE",
                        "FAIL toodeep",
                        "integer 7 0, array 7 1, integer 8 1, array 8 2, DONE");
    }

    private void errorsThatLeaveRules() {
        List<String> traces = run(
                TAGS,
                List.of("children", "sum"),
                "<outermos>+<b>/b;+<inner>/wrong;+<muchtoolong;/outermos;",
                "<a>+<bb>+<ccc>+<d>/d;/ccc;/bb;/a;",
                "<a>+<b>/b;/b;");

        assertThat(traces)
                .containsExactly(
                        "closed 0 -5000000000, skipped 0 -5000000000, skipped 0 -5000000000, closed 3 -40000000000, DONE",
                        "skipped 0 0, " + "closed 1 -10000000000, ".repeat(3) + "DONE",
                        "closed 0 -5000000000, FAIL nomatch");
    }

    private void bitPatterns() {
        Map<Integer, Long> widened = new LinkedHashMap<>();
        for (float value : new float[] {0f, -0f, 21.5f, -Float.MAX_VALUE, Float.MIN_NORMAL, Float.NEGATIVE_INFINITY}) {
            widened.put(Float.floatToRawIntBits(value), Double.doubleToRawLongBits(value));
        }
        for (int subnormal = 0x7f_ffff; subnormal != 0; subnormal >>= 1) {
            widened.put(subnormal, Double.doubleToRawLongBits(Float.intBitsToFloat(subnormal)));
        }
        widened.put(0x7f80_0001, 0x7ff0_0000_2000_0000L);
        widened.put(0xffc1_2345, 0xfff8_2468_a000_0000L);
        ByteBuffer input = ByteBuffer.allocate(16 * widened.size());
        StringBuilder expected = new StringBuilder();
        widened.forEach((single, wide) -> {
            input.putInt(Integer.reverseBytes(single)).putInt(single).putLong(wide + 1);
            expected.append("got %s %s %s, "
                    .formatted(
                            Integer.toUnsignedString(single),
                            Long.toUnsignedString(wide),
                            Long.toUnsignedString(wide + 1)));
        });

        assertThat(run(REALS, List.of("copy", "widened", "wide"), new String(input.array(), ISO_8859_1)))
                .containsExactly(expected + "FAIL nomatch");
    }

    /** For each input, the hooks with some of the outputs, and then the result. */
    private List<String> run(String grammar, List<String> shown, String... texts) {
        Subject subject = Subject.of("an example", grammar);
        List<byte[]> inputs =
                Stream.of(texts).map(text -> text.getBytes(ISO_8859_1)).toList();
        comparison.add(subject, inputs, new Dice(0));
        Interpreter interpreter = new Interpreter(
                Compiler.reference(subject.program(), Options.jvm(Set.of())),
                Settings.of(subject.program().declarations()));
        return inputs.stream()
                .map(input -> interpreter.run(input).stream()
                        .map(event -> show(event, shown))
                        .collect(joining(", ")))
                .toList();
    }

    private static String show(Event event, List<String> outputs) {
        return event.kind() == Event.Kind.HOOK
                ? outputs.stream().map(event.outputs()::get).collect(joining(" ", event.name() + " ", ""))
                : (event.kind() + " " + event.name()).strip();
    }
}
