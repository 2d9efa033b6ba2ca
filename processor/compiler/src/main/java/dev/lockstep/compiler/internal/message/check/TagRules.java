package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.source.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds the tags of a choice or an enum to their format, and keeps them apart. */
final class TagRules {
    private record Claim(Interval numbers, MessageType.Tagged owner) {}

    private TagRules() {}

    /** A character may be given for a word of one byte, and the other way round. */
    static List<Tags> numbers(List<MessageType.Tagged> rows, Interval range, String format, boolean isChoice) {
        requireSome(rows, isChoice);
        List<Tags> all = new ArrayList<>();
        List<Claim> claims = new ArrayList<>();
        for (MessageType.Tagged row : rows) {
            List<Interval> numbers = new ArrayList<>(row.tags().numbers());
            for (String word : row.tags().words()) {
                if (word.length() != 1) {
                    throw row.blame()
                            .fault(
                                    Problem.TYPE,
                                    "the tag of " + row.name() + " is text, but the layout has " + format,
                                    "Give it a number, or read the tag as text, as in bytes [3] or /[A-Z]+/.");
                }
                numbers.add(Interval.of(word.charAt(0), word.charAt(0)));
            }
            for (Interval tag : numbers) {
                if (tag.least().compareTo(tag.most()) > 0 || !range.wrapped().contains(tag)) {
                    throw row.blame()
                            .fault(
                                    Problem.VALUE,
                                    "the tag " + (tag.isConstant() ? tag.least() : tag) + " of " + row.name()
                                            + " does not fit " + format,
                                    "Give it one from " + range
                                            + ". Write a high bit as in 0x80000000L, since an int would be negative.");
                }
                claims.add(new Claim(tag, row));
            }
            all.add(new Tags(List.copyOf(numbers), List.of(), row.tags().isOther()));
        }
        claims.sort(Comparator.comparing(claim -> claim.numbers().least()));
        for (int i = 1; i < claims.size(); i++) {
            BigInteger first = claims.get(i).numbers().least();
            if (claims.get(i - 1).numbers().contains(first)) {
                throw shared(claims.get(i - 1).owner(), claims.get(i).owner(), "the tag " + first);
            }
        }
        return List.copyOf(all);
    }

    static List<Tags> words(List<MessageType.Tagged> rows, Extent extent, String format, boolean isChoice) {
        requireSome(rows, isChoice);
        List<Tags> all = new ArrayList<>();
        Map<String, MessageType.Tagged> claims = new HashMap<>();
        for (MessageType.Tagged row : rows) {
            List<String> words = new ArrayList<>(row.tags().words());
            for (Interval number : row.tags().numbers()) {
                if (!number.isConstant() || !Interval.of(0, 0xff).contains(number)) {
                    throw row.blame()
                            .fault(
                                    Problem.TYPE,
                                    "the tag of " + row.name() + " is a number, but the layout has text",
                                    "Give it a word, as in @Tag(text = \"GGA\").");
                }
                words.add(Character.toString(number.least().intValue()));
            }
            for (String word : words) {
                String tag = "the tag " + Spelling.READABLE.of(word);
                MessageType.Tagged earlier = claims.put(word, row);
                if (earlier != null) {
                    throw shared(earlier, row, tag);
                } else if (!fits(word, extent)) {
                    throw row.blame()
                            .fault(
                                    Problem.VALUE,
                                    tag + " of " + row.name() + " does not fit " + format,
                                    "Change the one or the other.");
                }
            }
            all.add(new Tags(List.of(), List.copyOf(words), row.tags().isOther()));
        }
        return List.copyOf(all);
    }

    private static void requireSome(List<MessageType.Tagged> rows, boolean isChoice) {
        MessageType.Tagged other = null;
        for (MessageType.Tagged row : rows) {
            Tags tags = row.tags();
            if (tags.isOther() == (!tags.numbers().isEmpty() || !tags.words().isEmpty())) {
                throw row.blame()
                        .fault(
                                Problem.VALUE,
                                row.name()
                                        + (tags.isOther()
                                                ? " has tags of its own, and takes all others"
                                                : " has no tag"),
                                "Give it either some tags or other = true.");
            } else if (tags.isOther() && !isChoice) {
                throw row.blame()
                        .fault(
                                Problem.VALUE,
                                "an enum constant cannot keep a tag that it does not know",
                                "Make the field an integer, or a choice.");
            } else if (tags.isOther() && other != null) {
                throw shared(other, row, "all other tags");
            }
            other = tags.isOther() ? row : other;
        }
    }

    private static RuntimeException shared(MessageType.Tagged first, MessageType.Tagged second, String what) {
        return second.blame()
                .fault(
                        Problem.DUPLICATE,
                        first.equals(second)
                                ? first.name() + " has " + what + " twice"
                                : first.name() + " and " + second.name() + " both have " + what
                                        + ", so a reader could not tell them apart",
                        "Give each a tag of its own.");
    }

    private static boolean fits(String word, Extent extent) {
        if (extent instanceof Extent.Counted counted) {
            return counted.count().formula().range().contains(BigInteger.valueOf(word.length()));
        } else if (extent instanceof Extent.Prefixed prefixed) {
            return prefixed.count().raw().contains(BigInteger.valueOf(word.length()));
        } else if (extent instanceof Extent.Padded padded) {
            int filler = word.lastIndexOf(padded.filler());
            return padded.count().formula().range().most().compareTo(BigInteger.valueOf(word.length())) >= 0
                    && (filler < 0 || (padded.filler() != 0 && filler < word.length() - 1));
        } else if (extent instanceof Extent.Until until) {
            return (word + until.mark()).indexOf(until.mark()) == word.length();
        }
        return !(extent instanceof Extent.Matched matched) || matches(word, matched.automaton());
    }

    private static boolean matches(String word, Dfa automaton) {
        Optional<Dfa.State> state = Optional.of(automaton.state(0));
        for (int symbol : word.chars().toArray()) {
            state = state.stream()
                    .flatMap(from -> from.edges().stream())
                    .filter(edge -> edge.on().contains(symbol))
                    .map(edge -> automaton.state(edge.target()))
                    .findFirst();
        }
        return state.filter(Dfa.State::accepts).isPresent();
    }
}
