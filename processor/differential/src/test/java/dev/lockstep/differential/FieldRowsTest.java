package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.differential.targets.Cpu;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.differential.targets.Target;
import dev.lockstep.workbench.tools.Dice;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Rows of fixed-width numbers and long runs, under checksums of every kind of register. */
class FieldRowsTest {
    private static final List<String> CHECKSUMS = List.of(
            "crc(width 3, poly 3, init 5)",
            "crc(width 5, poly 5, init 31, refin, refout, xorout 31)",
            "crc(width 15, poly 0x4599)",
            "crc(width 16, poly 0x1021, init 0xffff, refin, refout)",
            "crc(width 24, poly 0x864cfb, init 0xb704ce)",
            "crc(width 32, poly 0x04c11db7, init 0xffffffff, refin, refout, xorout 0xffffffff)",
            "crc(width 40, poly 0x4820009, refout)",
            "crc(width 64, poly 0x42f0e1eba9ea3693, init 1, refin, refout)",
            "crc(width 64, poly 0x42f0e1eba9ea3693)",
            "fletcher");

    /** The block ends before, inside, at the end of or after the row, and its handler takes the rest. */
    private static final String GRAMMAR = """
            out int{unsigned, size SIZE} sum; out int{unsigned, size 1} inner; out int n;
            out int{size 8} a; out int{size 8} b; out int c; out int d; out int{size 2} e; out float f;
            out str[300] text; hook h;
            parser { loop {
                n = read u8;
                try {
                    checksum sum = ALGORITHM {
                        within [n] {
                            a = read i64be; b = read u32le; c = read i24be;
                            checksum inner = crc(width 8, poly 7) { d = read i16le; e = read i16be; f = read f32be; }
                        }
                    }
                } catch { d = -1; }
                h();
                checksum sum = ALGORITHM { a = read i64le; b = read u32be; n = read u8; take [n]; }
                h();
                delete text;
                checksum sum = ALGORITHM { try { text += /[^;]*/; } catch (outofspace) { /[^;]*/; } ";"; }
                h();
            } }
            """;

    @Test
    void everyTargetDoesWhatTheInterpreterDoes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        Comparison comparison = new Comparison();
        long seed = Long.getLong("lockstep.seed", 0);
        for (String checksum : CHECKSUMS) {
            comparison.add(subject(checksum), List.of(input(new Random(seed++))), new Dice(seed));
        }
        comparison.assertAgree(Target.all(), folder);
    }

    @Test
    void theFastPathsAreThere() {
        List<Op> steps =
                Compiler.plan(
                                subject(CHECKSUMS.get(3)).program(),
                                Target.fastC(Cpu.HOST).options(0))
                        .feed()
                        .blocks()
                        .stream()
                        .flatMap(block -> Ops.flatten(block.ops()).stream())
                        .toList();
        assertThat(steps.stream().flatMap(op -> Ops.exprs(op).stream()))
                .contains(new Expr.Available(23), new Expr.Ahead(0, 8, true), new Expr.Ahead(8, 4, false));
        assertThat(steps.stream()
                        .filter(op -> op instanceof Op.Run run && run.stride().isPresent()))
                .hasSizeGreaterThanOrEqualTo(2);
    }

    private static Subject subject(String checksum) {
        String size = checksum.matches(".*width (40|64).*") ? "8" : "4";
        return Subject.of(checksum, GRAMMAR.replace("ALGORITHM", checksum).replace("SIZE", size));
    }

    private static byte[] input(Random random) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int block : List.of(23, 0, 23, 1, 8, 22, 23, 23, 24)) {
            out.write(block);
            random.ints(block + 12).forEach(out::write);
            int taken = random.nextInt(40);
            out.write(taken);
            random.ints(taken).forEach(out::write);
            random.ints(random.nextInt(40), '<', 256).forEach(out::write);
            out.write(';');
        }
        return out.toByteArray();
    }
}
