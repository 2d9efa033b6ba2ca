package dev.lockstep.benchmarks.lexer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.benchmarks.work.Answers;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import java.util.List;

/** The answer mixes the kind and the length of each token, comments included. */
public final class LexerWorkload implements Workload {
    @Override
    public String name() {
        return "lexer";
    }

    /** Adds a token to an answer. */
    @SuppressWarnings("EnumOrdinal") // The contestants in C number the kinds alike.
    public static long add(long answer, JavaTokens.Kind kind, int length) {
        return Answers.mix(answer, (length << 8) + kind.ordinal());
    }

    @Override
    public byte[] generate(int size) {
        return GeneratedSource.of(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return fileName.endsWith(".java");
    }

    @Override
    public long expected(byte[] input) {
        return PlainLexer.answer(new String(input, ISO_8859_1));
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep", LockstepLexer::new),
                new Contestant.GeneratedJava("jflex", tools -> tools.jflex("lexer/JflexLexer.flex")),
                new Contestant.InC("lockstep-c", tools -> tools.lockstep("lexer/lockstep.c")),
                new Contestant.InC("re2c", tools -> tools.re2c("lexer/re2c_lexer.re")),
                new Contestant.InC("ragel-c", tools -> tools.ragelC("lexer/ragel_lexer.rl")));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Ahead("lockstep", "jflex"),
                new Goal.Times("lockstep-c", 1, "re2c"),
                new Goal.Times("lockstep-c", 1, "ragel-c"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep", "lockstep-c");
    }
}
