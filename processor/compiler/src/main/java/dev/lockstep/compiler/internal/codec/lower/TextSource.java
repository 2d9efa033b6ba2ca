package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.inspect;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Tags;
import java.util.List;
import java.util.stream.LongStream;

/** Bytes that a writer is to send. */
sealed interface TextSource {
    /** An INT. */
    Ranged length();

    void copyTo(RoutineBuilder code, Operand.Local out, Operand at);

    /** Those of a value. */
    record Held(Place.Handle handle, Ranged length) implements TextSource {
        static Held of(RoutineBuilder code, Place.Handle handle) {
            return new Held(
                    handle, code.keep("length", Ranged.upTo(inspect(Operand.Query.LENGTH, handle), Integer.MAX_VALUE)));
        }

        @Override
        public void copyTo(RoutineBuilder code, Operand.Local out, Operand at) {
            code.add(new Instruction.CopyOut(handle, out, at));
        }
    }

    /** The first tag of one of some rows, from a table of them all. */
    record Word(Operand.Table letters, Operand from, Ranged length) implements TextSource {
        static Word of(CodecBuilder codec, RoutineBuilder code, List<Tags> rows, Operand index) {
            List<String> words = rows.stream()
                    .map(tags -> tags.words().isEmpty() ? "" : tags.words().get(0))
                    .toList();
            long[] starts = new long[words.size()];
            for (int row = 1; row < starts.length; row++) {
                starts[row] = starts[row - 1] + words.get(row - 1).length();
            }
            // A last letter keeps the table from being empty.
            Operand.Table letters =
                    codec.table("words", (String.join("", words) + "\0").chars().asLongStream());
            if (index instanceof Operand.Literal row) {
                return new Word(
                        letters,
                        integer(starts[(int) row.value()]),
                        Ranged.of(words.get((int) row.value()).length()));
            }
            Interval lengths = words.stream()
                    .map(word -> Interval.of(word.length(), word.length()))
                    .reduce(Interval::or)
                    .orElseThrow();
            Operand length = codec.lookUp("word_lengths", words.stream().mapToLong(String::length), index);
            return new Word(
                    letters,
                    code.let("word", codec.lookUp("word_starts", LongStream.of(starts), index)),
                    code.keep("length", new Ranged(length, lengths)));
        }

        Operand letter(Operand index) {
            return new Operand.Lookup(letters, plus(from, index));
        }

        @Override
        public void copyTo(RoutineBuilder code, Operand.Local out, Operand at) {
            code.count("i", length.operand(), i -> code.putByte(out, plus(at, convert(Sort.INDEX, i)), letter(i)));
        }
    }
}
