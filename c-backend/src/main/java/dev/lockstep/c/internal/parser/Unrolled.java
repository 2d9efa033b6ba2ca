package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.plan.Scanner;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Prints the part of a run's function that tests a row of bytes one by one, after a single test for input and room.
 *
 * @param string one that the run is appended to, through the locals {@code to} and {@code length}
 * @param width the length of the row; if it is 0, nothing is printed
 */
record Unrolled(Unit unit, Scanner scanner, Optional<Buffer> string, int width) {
    /** The keyword is {@code if} or {@code while}. The work is printed for each byte, with that byte as the current one. */
    void print(String keyword, ExprPrinter expressions, Consumer<ExprPrinter> work, CWriter out) {
        if (width == 0) {
            return;
        }
        String room = string.map(buffer -> " && length <= " + (buffer.capacity().orElseThrow() - width) + "u")
                .orElse("");
        out.line("size_t count = 0;");
        out.open(keyword + " (sizeof(size_t) >= 8 && " + unit.hints().usually("stop - p >= " + width + room) + ")");
        string.ifPresent(any -> out.line(new MemoryHelpers(unit).blockCopier(width) + "(to + length, p);"));
        Expr stops = Exprs.not(scanner.acceptsInOneBranch());
        for (int i = 0; i < width; i++) {
            ExprPrinter ofByte = expressions.with(Map.of(Expr.Input.CURRENT, "p[" + i + "]"));
            out.line("if (" + ofByte.value(stops).text() + ") { count = " + i + "; goto stopped; }");
            work.accept(ofByte);
        }
        advance(String.valueOf(width), out);
        out.close();
    }

    /** Comes after the function's other loops. */
    void printExit(CWriter out) {
        if (width > 0) {
            advance("count", out.label("stopped"));
        }
    }

    private void advance(String count, CWriter out) {
        out.line("p += " + count + ";");
        string.ifPresent(any -> out.line("length += " + count + ";"));
    }
}
