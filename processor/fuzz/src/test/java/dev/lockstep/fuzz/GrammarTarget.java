package dev.lockstep.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.Status;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.GrammarCompiler;
import dev.lockstep.dynamic.GrammarLimits;
import dev.lockstep.dynamic.InvalidGrammarException;
import dev.lockstep.dynamic.OutputHandle;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The grammar compiler, locked down, from text to a running parser. A grammar that compiles is fed what follows a form feed,
 * or else its own text.
 */
public final class GrammarTarget {
    /** Few states, since a fuzzer that waits for huge grammars tries few; much time, since instrumented code is slow. */
    private static final GrammarCompiler COMPILER = GrammarCompiler.create()
            .lockedDown(
                    GrammarLimits.defaults()
                            .withMaxStates(1000)
                            .withMaxExpansion(5000)
                            .withMaxCompileTime(Duration.ofSeconds(20)),
                    Set.of("lockstep.std"));

    private GrammarTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(input);
    }

    /** Returns the first line of the refusal, or how the parse ended. */
    static String check(byte[] input) {
        String[] parts = new String(input, UTF_8).split("\f", 2);
        DynamicGrammar grammar;
        try {
            grammar = COMPILER.compile("fuzzed", parts[0]);
        } catch (InvalidGrammarException refused) {
            return refused.getMessage().lines().findFirst().orElseThrow();
        }
        byte[] fed = parts[parts.length - 1].getBytes(UTF_8);
        List<String> whole = run(grammar, List.of(fed));
        Same.lines("fed in chunks", whole, run(grammar, Chunks.of(fed)));
        return whole.get(whole.size() - 1);
    }

    private static List<String> run(DynamicGrammar grammar, List<byte[]> chunks) {
        List<String> events = new ArrayList<>();
        DynamicParser parser = grammar.newParser((hook, at) -> events.add(hook + describe(at)));
        for (byte[] chunk : chunks) {
            ByteBuffer rest = ByteBuffer.wrap(chunk);
            while (parser.feed(rest) == Status.YIELDED) {
                events.add(parser.yieldCode() + describe(parser));
            }
        }
        while (parser.end() == Status.YIELDED) {
            events.add(parser.yieldCode() + describe(parser));
        }
        String ending = parser.lastStatus() == Status.FAILED ? parser.failure().message() : "done";
        events.add(ending + describe(parser));
        return events;
    }

    private static String describe(DynamicParser parser) {
        var line = new StringBuilder(" @" + parser.offset());
        for (OutputHandle output : parser.grammar().outputs()) {
            line.append(' ').append(output.name()).append('=').append(value(output, parser));
        }
        return line.toString();
    }

    private static Object value(OutputHandle output, DynamicParser parser) {
        if (output instanceof OutputHandle.OfBoolean flag) {
            return flag.get(parser);
        } else if (output instanceof OutputHandle.OfInt number) {
            return number.get(parser);
        } else if (output instanceof OutputHandle.OfLong number) {
            return number.get(parser);
        } else if (output instanceof OutputHandle.OfFloat number) {
            return Float.floatToRawIntBits(number.get(parser));
        } else if (output instanceof OutputHandle.OfDouble number) {
            return Double.doubleToRawLongBits(number.get(parser));
        } else if (output instanceof OutputHandle.OfBytes bytes) {
            return bytes.get(parser);
        }
        return ((OutputHandle.OfEnum<?>) output).get(parser);
    }
}
