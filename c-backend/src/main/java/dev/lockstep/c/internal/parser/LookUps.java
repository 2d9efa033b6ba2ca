package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.plan.Lexicon;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.VectorScan;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Prints the functions that measure a word and find it among the keywords. */
record LookUps(Unit unit) {
    private static final String VALUE = "keyword";

    /** Opens a block that has consumed the word at the cursor, and gives the name of its value there. */
    String open(String begins, Op.LookUp lookUp, CWriter out) {
        out.comment("A whole word at once");
        out.open("")
                .line("size_t length = (" + begins + ") ? " + measurer(lookUp.letters(), lookUp.scan())
                        + "(p, end) : 0;");
        out.open("if (length != 0)");
        out.line("uint16_t " + VALUE + " = " + finder(lookUp.lexicon()) + "(p, length);");
        out.line("p += length;");
        return VALUE;
    }

    void close(CWriter out) {
        out.close().close();
    }

    private String measurer(Symbols letters, VectorScan scan) {
        return unit.support().use(List.of("measure", letters), "measure_word", (name, out) -> {
            Vectors vectors = new Vectors(unit);

            out.comment("The length of a word of " + letters + ", or 0 unless one vector shows its end.");
            out.open("static inline size_t " + name + "(const uint8_t *p, const uint8_t *end)");
            out.directive("#if " + vectors.available(scan, Lexicon.WIDTH));
            out.open("if (" + unit.hints().usually("end - p >= " + Lexicon.WIDTH) + ")");
            vectors.load(Lexicon.WIDTH).forEach(out::line);
            out.line("uint64_t stops = " + vectors.stops("word", scan, Lexicon.WIDTH) + "(v);");
            out.line("if (stops != 0) return " + vectors.firstLane() + "(stops);");
            out.close().directive("#else").line("(void)p;").line("(void)end;").directive("#endif");
            out.line("return 0;").close();
        });
    }

    private String finder(Lexicon lexicon) {
        return unit.support().use(lexicon, "find_keyword", (name, out) -> {
            String load = new Words(unit).loader(Long.BYTES);
            String ones = table(LongStream.range(0, 2L * Lexicon.WIDTH).mapToObj(i -> i < Lexicon.WIDTH ? 0xffL : 0L));
            String slots = table(lexicon.slots().stream().map(Long::valueOf));
            String values = table(lexicon.entries().stream().map(entry -> (long) entry.value()));
            List<Long> halves = lexicon.entries().stream()
                    .flatMap(entry -> Stream.of(entry.low(), entry.high()))
                    .toList();
            String keys = unit.support().newTable(new Storage.Int(Long.BYTES, false), halves);
            String mask = lexicon.mask() == 0 ? "" : " | " + CLiterals.hex(0x0101_0101_0101_0101L * lexicon.mask());
            out.comment("Looks a word up by a perfect hash, without a branch. It reads 16 bytes.");
            out.open("static inline uint16_t " + name + "(const uint8_t *p, size_t length)");
            out.line("uint64_t low = (" + load + "(p)" + mask + ") & " + load + "(" + ones + " + 16 - length);");
            out.line("uint64_t high = (" + load + "(p + 8)" + mask + ") & " + load + "(" + ones + " + 24 - length);");
            out.line("size_t entry = " + slots + "[(low * " + CLiterals.hex(lexicon.lowFactor()) + " + high * "
                    + CLiterals.hex(lexicon.highFactor()) + ") >> " + lexicon.shift() + "];");
            out.line("uint64_t difference = (low ^ " + keys + "[2 * entry]) | (high ^ " + keys + "[2 * entry + 1]);");
            out.line("return " + values + "[entry & ((size_t)0 - (size_t)(difference == 0))];")
                    .close();
        });
    }

    private String table(Stream<Long> values) {
        List<Long> all = values.toList();
        return unit.support().newTable(Storage.Int.holding(Collections.max(all)), all);
    }
}
