package dev.lockstep.benchmarks.head;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.GrammarCompiler;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Goes from a grammar's text to its first parsed request, in a JVM that has loaded grammars before. Nothing is reused. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 50)
@Measurement(iterations = 50)
@Fork(2)
public class LoadBenchmark {
    private static final String BUILT_IN = "built-in";
    private static final byte[] REQUEST = HeadWorkload.BUILT_IN_REQUEST.getBytes(ISO_8859_1);

    /** A grammar for the head of a request, whose outputs and hooks may be any: {@code -p grammar=FILE}. */
    @Param(BUILT_IN)
    public String grammar = BUILT_IN;

    private int hooks;

    /** Gives the number of hooks that fired. */
    @Benchmark
    public int load() {
        GrammarCompiler compiler = GrammarCompiler.create();
        DynamicGrammar loaded = grammar.equals(BUILT_IN)
                ? compiler.compile(RequestHead.class, MethodHandles.lookup())
                : compiler.compile(Path.of(grammar));
        hooks = 0;
        var parser = loaded.newParser((name, from) -> hooks++);
        parser.feed(REQUEST);
        if (parser.offset() != REQUEST.length) {
            throw new IllegalStateException(
                    loaded.name() + " read " + parser.offset() + " of the request's " + REQUEST.length + " bytes");
        }
        return hooks;
    }
}
