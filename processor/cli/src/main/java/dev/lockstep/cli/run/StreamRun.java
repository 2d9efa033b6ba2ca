package dev.lockstep.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.Status;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.internal.Tracing;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Consumer;

/** One parse of one stream. */
public final class StreamRun {
    public static final int DEFAULT_CHUNK = 1 << 16;
    public static final int MAX_CHUNK = 1 << 24;

    private final DynamicGrammar grammar;
    private final String inputName;
    private final InputWindow input;
    private final EventPrinter events;
    private final PrintWriter err;

    /** The chunk is the most bytes that one feed has. */
    public StreamRun(
            DynamicGrammar grammar, String inputName, InputStream in, int chunk, OutputStream out, PrintWriter err) {
        this.grammar = grammar;
        this.inputName = inputName;
        this.input = new InputWindow(in, chunk);
        this.events = new EventPrinter(grammar.outputs(), new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
        this.err = err;
    }

    /**
     * Whether the parser accepts the input.
     *
     * @param prepare is given the parser before any input
     * @throws IOException if the input cannot be read
     * @throws UncheckedIOException if the output cannot be written
     */
    public boolean parse(boolean traced, Consumer<DynamicParser> prepare) throws IOException {
        DynamicParser parser = traced ? Tracing.newParser(grammar, events, this::trace) : grammar.newParser(events);
        prepare.accept(parser);
        Status status = parser.lastStatus();
        while (!status.isFinal()) {
            if (status == Status.YIELDED) {
                events.yielded(parser);
            } else if (!input.hasEnded() && !input.holds(parser.offset())) {
                events.flush();
                input.read();
            }
            status = input.hasEnded() ? parser.end() : input.feed(parser);
        }
        if (status == Status.DONE) {
            events.done(parser);
        } else {
            events.failed(parser);
        }
        events.flush();
        explain(parser);
        return status == Status.DONE;
    }

    private void explain(DynamicParser parser) throws IOException {
        input.lookAhead();
        if (parser.lastStatus() == Status.FAILED) {
            err.println(inputName + ": " + parser.failure().message());
            err.println(input.excerpt(parser.failure().offset()));
        } else if (input.holds(parser.offset())) {
            err.println(inputName + ": the grammar finished at offset " + parser.offset() + ", and input is left over");
            err.println(input.excerpt(parser.offset()));
        }
    }

    private void trace(Tracing.State state, long offset) {
        // On a terminal, each event then stands after the state that caused it.
        events.flush();
        err.printf(
                Locale.ROOT,
                "%6d  %-6s %s, line %d: %s%n",
                offset,
                input.describe(offset),
                state.name(),
                state.line(),
                state.text());
    }
}
