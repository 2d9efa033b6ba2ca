package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.testing.Outside;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Floating-point members and inputs, as a C application meets them. */
class FloatsAndInputsTest {
    private final Workbench bench;

    FloatsAndInputsTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @EnumSource(names = {"SIGNED_CHAR", "AVR", "MIPS_BIG_ENDIAN"})
    void aFloatHasItsValueAndANanItsBits(Target target) {
        bench.generate(
                "out float a; out float b; out float c = -3; a = read f32le; b = read f32be;", COptions.builder("p"));

        String output = target.run(bench, """
                static void run(void) {
                    static const uint8_t in[] = {0x00, 0x00, 0xac, 0x41, 0x7f, 0x80, 0x12, 0x34};
                    static const union { float real; uint32_t bits; } a = {21.5f}, c = {-3.0f};
                    static union { p_state_t state; uint32_t bits[3]; } s;
                    p_start(&s.state);
                    put(p_feed(in, in + sizeof in, &s.state) == P_DONE ? 'y' : 'n');
                    put(s.bits[0] == a.bits && s.bits[1] == 0x7f801234 && s.bits[2] == c.bits ? 'y' : 'n');
                    put('\\n');
                }
                """);

        assertThat(output).isEqualTo("yy\n");
    }

    @Test
    void aDoubleOf32BitsStopsTheBuild() {
        bench.generate("out double d; d = read f64le;", COptions.builder("p"));
        Outside.tool("avr-gcc");

        assertThatThrownBy(() -> bench.tool("avr-gcc", "-mmcu=atmega1284p -std=c99 -c p.c"))
                .hasMessageContaining("p_double_must_take_8_bytes");
    }

    @Test
    void aStartTakesTheInputsOrTheirDefaults() {
        bench.generate("""
                in int size = 2; in enum{PLAIN, LOUD} class; in bool register;
                out str[8] text; out double unused;
                text += take [size]; if class == LOUD && register { text += ['!']; }
                """, COptions.builder("p"));
        bench.tool("g++", "-x c++ -c p.c -o cpp.o " + Workbench.STRICT);

        String output = bench.runWith("""
                static void show(p_state_t *s) {
                    assert(p_feed(TEXT("abcdef"), s) == P_DONE);
                    printf("%s ", s->c.text);
                }
                int main(void) {
                    p_state_t s;
                    p_inputs_t loud = {1, P_CLASS_LOUD, true};
                    memset(&s, 0xa5, sizeof s);
                    p_start(&s, NULL); show(&s);
                    p_start(&s, NULL); s.in.size = 4; show(&s);
                    p_start(&s, &s.in); show(&s);
                    p_start(&s, &loud); show(&s);
                    return 0;
                }
                """);

        assertThat(output).isEqualTo("ab abcd abcd a! ");
    }
}
