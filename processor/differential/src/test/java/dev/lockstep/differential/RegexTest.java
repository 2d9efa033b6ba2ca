package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.differential.generate.Regexes;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.grammar.Inputs;
import dev.lockstep.workbench.tools.Dice;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Starts from the text of a regex, so it also checks the front end, which the oracle takes on trust. */
class RegexTest {
    private static final int COUNT = 1_000;
    private static final int LONGEST_INPUT = 48;

    private final Differences differences = new Differences();
    private int matches;
    private int mismatches;

    @Test
    void regexesMatchWhatJavaUtilRegexMatches() {
        Seeds.stream(COUNT).forEach(this::compare);

        differences.assertNone();
        if (Seeds.areEnough(COUNT)) {
            assertThat(matches).isGreaterThan(3 * COUNT);
            assertThat(mismatches).isGreaterThan(3 * COUNT);
        }
    }

    @Test
    void regexesOverCodePointsMatchTheSameOnceDecoded() {
        Seeds.stream(COUNT / 4).forEach(this::compareDecoded);

        differences.assertNone();
        if (Seeds.areEnough(COUNT)) {
            assertThat(matches).isGreaterThan(COUNT / 2);
            assertThat(mismatches).isGreaterThan(COUNT / 2);
        }
    }

    private void compareDecoded(long seed) {
        Dice dice = new Dice(seed);
        Regexes.Spelt regex = Regexes.overCodePoints(dice, 0);
        Subject subject = Subject.of("seed " + seed, "parser { " + regex.grammar() + "; end; }\n");
        Interpreter interpreter = new Interpreter(Compiler.reference(subject.program(), Options.jvm(Set.of())));
        Pattern peer = Pattern.compile(regex.java(), Pattern.DOTALL);
        for (byte[] input : Inputs.of(subject.program(), dice, 30, LONGEST_INPUT)) {
            String text = new String(input, StandardCharsets.UTF_8);
            boolean wellFormed = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), input);
            boolean expected = wellFormed && peer.matcher(text).matches();
            matches += expected ? 1 : 0;
            mismatches += expected ? 0 : 1;
            differences.compare(
                    subject,
                    input,
                    () -> "against " + peer,
                    List.of(expected ? Event.Kind.DONE : Event.Kind.FAIL),
                    List.of(interpreter.run(input).get(0).kind()));
        }
    }

    private void compare(long seed) {
        Dice dice = new Dice(seed);
        Regexes.Spelt regex = Regexes.next(dice, dice.between(0, 2), 15);
        Subject subject = Subject.of("seed " + seed, "parser { " + regex.grammar() + "; end; }\n");
        Interpreter interpreter;
        try {
            interpreter = new Interpreter(Compiler.reference(subject.program(), Options.jvm(Set.of())));
        } catch (GrammarException e) {
            assertThat(e.errors()).as("%s", subject).allMatch(error -> error.problem() == Problem.LIMIT);
            return;
        }
        Pattern peer = Pattern.compile(regex.java(), Pattern.DOTALL);
        for (byte[] input : Inputs.of(subject.program(), dice, 20, LONGEST_INPUT)) {
            Event result = interpreter.run(input).get(0);
            verdict(peer, new String(input, StandardCharsets.ISO_8859_1))
                    .ifPresent(expected -> differences.compare(
                            subject,
                            input,
                            () -> "against " + peer,
                            List.of(expected),
                            List.of(result.kind() + " at " + result.offset())));
        }
    }

    /** A failure is at the first byte that leaves no match possible. Empty if the peer backtracks for too long. */
    private Optional<String> verdict(Pattern peer, String text) {
        try {
            Matcher matcher = peer.matcher(new Rationed(text));
            if (matcher.matches()) {
                matches++;
                return Optional.of("DONE at " + text.length());
            }
            int viable = 0;
            while (viable < text.length() && (matcher.region(0, viable + 1).matches() || matcher.hitEnd())) {
                viable++;
            }
            mismatches++;
            return Optional.of("FAIL at " + viable);
        } catch (NoSuchElementException tooLong) {
            return Optional.empty();
        }
    }

    /** Text that can be read only so many times. */
    private static final class Rationed implements CharSequence {
        private final String text;
        private int reads = 100_000;

        Rationed(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (--reads < 0) {
                throw new NoSuchElementException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }
    }
}
