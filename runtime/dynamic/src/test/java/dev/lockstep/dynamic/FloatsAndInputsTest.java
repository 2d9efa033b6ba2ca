package dev.lockstep.dynamic;

import static dev.lockstep.dynamic.Feeding.compile;
import static dev.lockstep.dynamic.Feeding.feed;
import static java.lang.invoke.MethodHandles.lookup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Unsigned;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatsAndInputsTest {
    private static final String SIGNALLING = "\177\200\0\1";
    private static final String PI = "\100\11\41\373\124\104\55\30";

    enum Mode {
        LOUD,
        PLAIN
    }

    @Grammar("""
            in enum{PLAIN, LOUD} mode; in int{unsigned, size 1} size = 1;
            take [size]; ratio = read f32be; if mode == LOUD && strict { ratio = -1; }
            """)
    interface Tuned extends StreamParser {
        float ratio();

        Mode mode();

        void setMode(Mode mode);

        @Unsigned
        void setSize(byte size);

        void setStrict(boolean strict);
    }

    private static final class Gauge {
        int single;
        double wide;
        long limit;

        @OnHook("got")
        void note(@FromOutput("f") float f, @FromOutput("d") double d, @FromOutput("limit") long most) {
            single = Float.floatToRawIntBits(f);
            wide = d;
            limit = most;
        }
    }

    private static final DynamicGrammar GAUGE = compile("""
            out float f; out double d; out int{size 2} n; in int{unsigned} limit = 4000000000; in bool on; hook got;
            loop { f = read f32be; d = read f64be; if on && limit > 0 { n = 1; } got(); }
            """);

    @Test
    void hooksAndHandlesGetTheBitsAndAllocateNothing() {
        Gauge gauge = new Gauge();
        DynamicParser parser = GAUGE.bind(Gauge.class, lookup()).newParser(gauge);
        byte[] frame = (SIGNALLING + PI).getBytes(StandardCharsets.ISO_8859_1);

        assertThat(Feeding.allocatedBy(() -> parser.feed(frame))).isZero();
        assertThat(gauge.single).isEqualTo(0x7f80_0001);
        assertThat(gauge.wide).isEqualTo(Math.PI);
        assertThat(gauge.limit).isEqualTo(4_000_000_000L);
        assertThat(Float.floatToRawIntBits(GAUGE.floatOutput("f").get(parser))).isEqualTo(0x7f80_0001);
        assertThat(GAUGE.doubleOutput("d").get(parser)).isEqualTo(Math.PI);
        assertThat(GAUGE.doubleOutput("f").get(parser)).isNaN();
        assertThat(GAUGE.outputs()).extracting(OutputHandle::type).containsExactly("float", "double", "int{size 2}");
        assertThat(GAUGE.inputs()).extracting(OutputHandle::name).containsExactly("limit", "on");
    }

    @Test
    void whatDoesNotFitIsRefused() {
        DynamicParser parser = GAUGE.newParser();

        assertThatThrownBy(() -> GAUGE.floatOutput("d")).hasMessageEndingWith("Use doubleOutput.");
        assertThatThrownBy(() -> GAUGE.longOutput("f")).hasMessageEndingWith("Use floatOutput or doubleOutput.");
        assertThatThrownBy(() -> GAUGE.floatOutput("n")).hasMessageEndingWith("Use intOutput or longOutput.");
        assertThatThrownBy(() -> parser.setInput("limt", 1)).hasMessageContaining("Did you mean 'limit'?");
        assertThatThrownBy(() -> parser.setInput("n", 1)).hasMessageContaining("has no input 'n'");
        assertThatThrownBy(() -> parser.setInput("limit", -1)).hasMessageEndingWith("from 0 to 4294967295.");
        assertThatThrownBy(() -> parser.setInput("limit", "0x100000000")).hasMessageEndingWith("from 0 to 4294967295.");
        assertThatThrownBy(() -> parser.setInput("limit", true)).hasMessageContaining("cannot be true");
        assertThatThrownBy(() -> parser.setInput("on", 1)).hasMessageEndingWith("one of false, true.");
    }

    @Test
    void anInterfaceSetsInputsThatOutlastAReset() {
        Tuned tuned = GrammarCompiler.create()
                .compile(Tuned.class, lookup())
                .newParser()
                .as(Tuned.class);
        String input = "x".repeat(200) + "\101\254\0\0";
        assertThat(tuned.mode()).isEqualTo(Mode.PLAIN);

        tuned.setSize((byte) 200);
        assertThat(feed(tuned, input)).isEqualTo(Status.DONE);
        assertThat(tuned.ratio()).isEqualTo(21.5f);

        tuned.setMode(Mode.LOUD);
        tuned.setStrict(true);
        tuned.reset();
        feed(tuned, input);
        assertThat(tuned.offset()).isEqualTo(204);
        assertThat(tuned.ratio()).isEqualTo(-1f);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in int limit;          | void setLimit(int limit);
            in float ratio;        | an input is an integer, a bool or an enum
            in int size;           | void setSize(int size);
            out bool strict;       | Declare it with 'in'
            local bool strict;     | Declare it with 'in'
            strict = true;         | only the application sets
            """)
    void theTextMustAgreeWithTheSetters(String text, String message) {
        assertThatThrownBy(() -> GrammarCompiler.create().compile(Tuned.class, lookup(), "g", text + " /a/;"))
                .isInstanceOf(InvalidGrammarException.class)
                .hasMessageContaining(message);
    }
}
