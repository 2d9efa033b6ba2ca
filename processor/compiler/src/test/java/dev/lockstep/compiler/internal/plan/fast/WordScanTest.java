package dev.lockstep.compiler.internal.plan.fast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Scanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordScanTest {
    /** Most of the risk is in carries between neighbours, so bytes are drawn from around the edges of the ranges. */
    @Test
    void findsTheFirstStopWhateverFollowsIt() {
        Random random = new Random(1);
        int scanned = 0;
        for (int round = 0; round < 3000; round++) {
            List<Integer> edges = new ArrayList<>(List.of(0, 1, 0x7f, 0x80, 0x81, 0xff));
            Symbols stops = random.nextInt(3) == 0 ? Symbols.range(0x80, 0xff) : Symbols.NONE;
            for (int ranges = 1 + random.nextInt(4); ranges > 0; ranges--) {
                int first = random.nextInt(4) == 0 ? edges.get(random.nextInt(6)) : random.nextInt(256);
                int last = random.nextBoolean() ? first : Math.min(255, first + random.nextInt(70));
                stops = stops.or(Symbols.range(first, last));
                if (first == last && random.nextBoolean()) {
                    int twin = first ^ 1 << random.nextInt(8);
                    stops = stops.or(Symbols.range(twin, twin));
                    edges.addAll(List.of(twin - 1, twin, twin + 1, twin ^ 0x80));
                }
                edges.addAll(List.of(first - 1, first, first + 1, last - 1, last, last + 1, first ^ 0x80));
            }
            Optional<Expr> formula = WordScan.stops(stops.otherBytes());
            if (formula.isPresent()) {
                scanned++;
                for (int word = 0; word < 100; word++) {
                    check(
                            formula.get(),
                            stops,
                            random.ints(8, 0, edges.size())
                                    .map(i -> edges.get(i) & 0xff)
                                    .toArray());
                }
            }
        }
        assertThat(scanned).isGreaterThan(2000);
    }

    private static void check(Expr formula, Symbols stops, int[] bytes) {
        long word = 0;
        int firstStop = 8;
        for (int i = 7; i >= 0; i--) {
            word = word << 8 | bytes[i];
            firstStop = stops.contains(bytes[i]) ? i : firstStop;
        }
        Expr folded = Exprs.replace(formula, new Expr.Load(Scanner.WORD), Exprs.constant(Type.U64, word));
        assertThat(Long.numberOfTrailingZeros(((Expr.Constant) folded).value()) / 8)
                .as(() -> "stops " + stops + " in " + Arrays.toString(bytes))
                .isEqualTo(firstStop);
    }
}
