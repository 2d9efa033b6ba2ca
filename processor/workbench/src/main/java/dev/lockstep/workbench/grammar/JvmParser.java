package dev.lockstep.workbench.grammar;

import dev.lockstep.Piece;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What differs between the back ends that run on the JVM. */
interface JvmParser {
    StreamParser stream();

    void listen(Consumer<String> hooks, Supplier<Verdict> verdicts, BiConsumer<String, Piece> pieces);

    /** Empty after a plain finish. */
    String finishCode();

    String yieldCode();

    Map<String, String> outputs();
}
