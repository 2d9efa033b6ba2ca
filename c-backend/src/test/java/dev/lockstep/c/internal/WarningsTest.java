package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.plan.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grammars that invite a compiler's warnings get none. */
class WarningsTest {
    private static final String PROVOKING = """
            out int{unsigned, size 1} u; out int{size 2} n; out int{unsigned} w; out int{size 8} big; out bool b;
            out enum{on, off} e; out str[1] none; out unterminated str[3] s; out raw{uint32_t} r;
            out str[5000] long = "%s";
            out int p_out_e_t; out int new; out int unix; out int INT8_MAX; out int uint8_t;
            out enum{START, OTHER} at; out int P_VECTOR;
            hook h; hook unused; finishcode F; yieldcode Y;
            parser {
                /a*/; "*/ /* ??/"; /[?]\\\\/;
                n = [n]; b = [b == b]; e = off; big = [-9223372036854775807 - 1]; u = 255; w = [w | n];
                if u < 0 || u > 255 || w >= 0 && n == n || (u & 1) == 2 || (u | 4) == 0 { h(); }
                if n == 1 && n == 2 || u < 3 && u > 9 || b && n == 4 && n == 5 { h(); }
                if n != 1 || n != 2 { h(); } elif e == on && e == off { h(); } elif s.len < 0 { h(); }
                if (n < u) == (u > n) || w * 0 > w || (u ^ -1) == 0 || s[9] == 300 || s[big] > r[-1] { h(); }
                /./;
                if $last == 'a' && $last == 'b' || $last >= 0 { h(); }
                big = [(1 << n) + (n << 40) + (w >> big) + n / 0 + big %% -1 + (2 ^ u)];
                try { none += /x+/; ";"; } catch { s = "abc"; s += [1]; }
                yield Y;
                r += /[^;]*/; ";";
                case { "one" -> { finish F; } end -> { } else -> { wait "--"; } }
            }
            """.formatted("x".repeat(4200));

    private static final List<String> GRAMMARS = List.of(
            PROVOKING,
            Samples.HEADERS,
            Samples.FRAMES,
            Samples.RECORDS,
            """
            out int kind; out int{unsigned, size 1} sum; out str[40] s; out str[16] t; yieldcode Y;
            parser {
                loop {
                    greedy case {
                        prio 1 "do", "else", "for", "if", "in", "not", "or", "while" -> { kind = 1; }
                        /[a-z_0-9]+/ -> { kind = 2; }
                        "<" -> { checksum sum = xor { s += /[^<>&]*/; } ">"; t += /[!#%-*,.3-7@CE-GKMPSX^`dgkpx~]*/; " "; }
                    }
                    yield Y;
                }
            }
            """,
            "out int n; parser { try { /ab/; } catch { n = [$offset]; } if $offset < 0 { raise nomatch \"*/ ??/\"; } }",
            "parser { finish; }",
            "out str[4] s; parser { loop { /./; } }");

    @ParameterizedTest
    @CsvSource({
        "gcc, -std=c99 -O0 -funsigned-char",
        "gcc, -std=gnu99 -O3",
        "clang, -std=c99 -O0 -ffreestanding",
        "g++, -x c++ -O1",
        "aarch64-linux-gnu-gcc, -std=c99 -fsyntax-only",
        "clang++, -x c++ -march=native -fsyntax-only",
        "clang, -std=c99 --target=msp430 -ffreestanding -fsyntax-only"
    })
    void compilesCleanly(String compiler, String flags, @TempDir Path folder) {
        Workbench bench = new Workbench(folder);
        List<CFiles> files = new ArrayList<>();
        for (String grammar : GRAMMARS) {
            Program program = Workbench.check(grammar);
            for (Plan.Shape shape : Plan.Shape.values()) {
                COptions plain = options(files.size(), shape).build();
                files.add(CBackend.generate(program, plain));
                COptions other = options(files.size(), shape)
                        .strings(COptions.Strings.ON_DEMAND)
                        .allocator("take", "give")
                        .hooks(COptions.Hooks.PER_STATE)
                        .enable(Flag.values())
                        .build();
                files.add(CBackend.print(Plans.cut(Compiler.plan(program, other.compilerOptions()), 16), other));
            }
        }
        files.forEach(bench::write);
        // One text, not includes: clang reports unused inline functions only in the main file.
        bench.write("all.c", files.stream().map(CFiles::source).collect(Collectors.joining()));
        assertThat(bench.tool(compiler, flags + " " + Workbench.STRICT + " -c all.c"))
                .isEmpty();
    }

    private static COptions.Builder options(int index, Plan.Shape shape) {
        return COptions.builder(index == 0 ? "p" : "p" + index)
                .shape(shape)
                .enable(Flag.EOF_SUPPORT, Flag.YIELD_SUPPORT);
    }
}
