package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.plan.Scanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Prints the functions that find the end of a run: after its first bytes by vectors, words and bytes, while a whole one is left. */
record Scans(Unit unit, ExprPrinter expressions) {
    /**
     * One way to test several bytes.
     *
     * @param available the preprocessor's condition, if it has one
     * @param load statements that put the bytes at the cursor into {@code v}
     * @param stops zero if they all belong
     * @param first the function of {@code stops} that gives the index of the first that does not
     */
    private record Stride(int width, Optional<String> available, List<String> load, String stops, String first) {}

    /** A function of the cursor and a bound, which gives the cursor after the run. */
    String skipper(Scanner scanner, int unrolled) {
        return unit.support().use("scan_" + scanner.name().toLowerCase(Locale.ROOT), (name, out) -> {
            out.comment("Skips " + scanner.bytes() + ".");
            out.open(unit.hints().inline() + " const uint8_t *" + name + "(const uint8_t *p, const uint8_t *stop)");
            List<Stride> strides = strides(scanner, Integer.MAX_VALUE);
            Unrolled head = head(new Unrolled(unit, scanner, Optional.empty(), unrolled), strides, out);
            for (Stride stride : strides) {
                open(stride, "", out);
                out.line("if (stops != 0) return p + " + stride.first() + "(stops);");
                close(stride, out);
            }
            out.line("while (" + continues(scanner) + ") p++;");
            head.printExit(out);
            out.line("return p;").close();
        });
    }

    /**
     * A function of the state, the cursor and a bound, which appends the run to a string in the same pass, as far as there
     * is room. It stores each vector or word before it knows how much of that belongs.
     */
    String taker(Scanner scanner, Buffer string, int unrolled) {
        String stem = "take_" + scanner.name().toLowerCase(Locale.ROOT) + "_into_" + string.name();
        return unit.support().use(stem, (name, out) -> {
            Buffers buffers = new Buffers(unit);
            int size = string.size().orElseThrow();
            String capacity = buffers.capacity(string);
            String resize = buffers.resizer(string);
            out.comment("Appends " + scanner.bytes() + ".");
            out.open(unit.hints().inline() + " const uint8_t *" + name + "(" + unit.stateParameter()
                    + ", const uint8_t *p, const uint8_t *stop)");
            buffers.openForWriting(string, out);
            List<Stride> strides = strides(scanner, size);
            Unrolled head = head(new Unrolled(unit, scanner, Optional.of(string), unrolled), strides, out);
            for (Stride stride : strides) {
                open(stride, " && length <= " + (size - stride.width()) + "u", out);
                out.line(
                        stride.available().isPresent()
                                ? "__builtin_memcpy(to + length, &v, sizeof v);"
                                : new MemoryHelpers(unit).blockCopier(stride.width()) + "(to + length, p);");
                out.open("if (stops != 0)").line("size_t rest = " + stride.first() + "(stops);");
                out.line(resize + "(state, length + rest);")
                        .line("return p + rest;")
                        .close();
                out.line("length += " + stride.width() + ";");
                close(stride, out);
            }
            if (!strides.isEmpty() && string.terminated()) {
                out.line("if (length > " + capacity + ") { p--; length--; }", "That was the terminator's place.");
            }
            out.line("while (" + continues(scanner) + " && length < " + capacity + ") to[length++] = ("
                    + unit.struct().characterType() + ")*p++;");
            head.printExit(out);
            out.line(resize + "(state, length);");
            out.line("return p;").close();
        });
    }

    /** The condition under which the byte at the cursor belongs to the run. */
    String continues(Scanner scanner) {
        Code more = new Code("p != stop", "!=");
        return (scanner.accepts().equals(Exprs.TRUE) ? more : more.then("&&", expressions.value(scanner.accepts())))
                .text();
    }

    /** Prints the test of the first bytes, which is also the main loop where there is no wider way. */
    private Unrolled head(Unrolled head, List<Stride> strides, CWriter out) {
        head.print(strides.isEmpty() ? "while" : "if", expressions, ofByte -> {}, out);
        return head;
    }

    private List<Stride> strides(Scanner scanner, int widest) {
        List<Stride> strides = new ArrayList<>();
        Vectors vectors = new Vectors(unit);
        scanner.vectors()
                .ifPresent(scan -> Vectors.WIDTHS.stream()
                        .filter(width -> width <= widest)
                        .forEach(width -> strides.add(new Stride(
                                width,
                                Optional.of(vectors.available(scan, width)),
                                vectors.load(width),
                                vectors.stops(scanner.name().toLowerCase(Locale.ROOT), scan, width) + "(v)",
                                vectors.firstLane()))));
        Words words = new Words(unit);
        scanner.stops()
                .filter(any -> Long.BYTES <= widest)
                .ifPresent(stops -> strides.add(new Stride(
                        Long.BYTES,
                        Optional.empty(),
                        List.of("uint64_t v = " + words.loader(Long.BYTES) + "(p);"),
                        expressions
                                .with(Map.of(new Expr.Load(Scanner.WORD), "v"))
                                .value(stops)
                                .text(),
                        words.firstStop())));
        return strides;
    }

    private void open(Stride stride, String room, CWriter out) {
        stride.available().ifPresent(condition -> out.directive("#if " + condition));
        String wide = stride.available().isPresent() ? "" : "sizeof(size_t) >= 8 && ";
        out.open("for (; " + wide + unit.hints().usually("stop - p >= " + stride.width() + room) + "; p += "
                + stride.width() + ")");
        stride.load().forEach(out::line);
        out.line("uint64_t stops = " + stride.stops() + ";");
    }

    private static void close(Stride stride, CWriter out) {
        out.close();
        stride.available().ifPresent(any -> out.directive("#endif"));
    }
}
