package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Turns the declaration of an output into its model. A faulty one still gives an output, so that checking goes on. */
final class Outputs {
    private static final Map<String, Integer> FIXED_WIDTH = Map.of(
            "char",
            1,
            "int8_t",
            1,
            "uint8_t",
            1,
            "int16_t",
            2,
            "uint16_t",
            2,
            "int32_t",
            4,
            "uint32_t",
            4,
            "float",
            4,
            "int64_t",
            8,
            "uint64_t",
            8);

    /** The types whose length C counts in one byte. */
    private static final String STANDARD_SCALARS = "u?int((_least)?(8|16|32|64)|max|ptr)_t|size_t|ptrdiff_t"
            + "|bool|_Bool|char|short|int|long|signed|unsigned|float|double";

    private final Report report;

    Outputs(Report report) {
        this.report = report;
    }

    Output declare(Declaration.Out out) {
        String name = out.name().text();
        if (out.role() == Declaration.Role.IN && !canBeInput(out.type())) {
            report.error(
                    Problem.TYPE,
                    out.name().at(),
                    "an input is an integer, a bool or an enum, and '" + name + "' is none of those",
                    "Change its type. To test other values, store what was read in an output and call a pausable hook.");
        }
        if (out.type() instanceof Declaration.StrType type) {
            Buffer empty = new Buffer(name, text(type), Optional.empty());
            return new Buffer(
                    name,
                    empty.layout(),
                    report.attempt(() -> out.initial().map(term -> bytes(empty, term)), Optional.empty()));
        } else if (out.type() instanceof Declaration.RawType type) {
            out.initial()
                    .ifPresent(term ->
                            report.error(Problem.TYPE, term.at(), "a raw output takes no default", "Remove it."));
            Integer size = FIXED_WIDTH.get(type.cType().text());
            return new Buffer(
                    name,
                    new Buffer.Raw(type.cType().text(), size == null ? OptionalInt.empty() : OptionalInt.of(size)),
                    Optional.empty());
        }
        Storage storage = storage(out.type());
        OptionalLong initial = out.initial()
                .map(term -> report.attempt(() -> OptionalLong.of(number(name, storage, term)), OptionalLong.empty()))
                .orElse(OptionalLong.empty());
        return new Variable(name, storage, initial, false);
    }

    private static boolean canBeInput(Declaration.OutType type) {
        return type instanceof Declaration.IntType
                || type instanceof Declaration.BoolType
                || type instanceof Declaration.EnumType;
    }

    private Buffer.Text text(Declaration.StrType type) {
        BigInteger size = type.size().value();
        if (size.signum() <= 0) {
            report.error(
                    Problem.VALUE,
                    type.size().at(),
                    "a string needs at least one byte",
                    "Give it a size of 1 or more.");
            return new Buffer.Text(Limit.BUFFER.most(), type.terminated());
        }
        long bytes = size.bitLength() < Long.SIZE ? size.longValue() : Long.MAX_VALUE;
        Limit.BUFFER.check(type.terminated() ? bytes - 1 : bytes, type.size().at());
        return new Buffer.Text((int) bytes, type.terminated());
    }

    private Storage storage(Declaration.OutType type) {
        if (type instanceof Declaration.IntType integer) {
            return new Storage.Int(integer.size().map(this::width).orElse(Integer.BYTES), integer.signed());
        } else if (type instanceof Declaration.RealType real) {
            return new Storage.Real(real.bytes());
        } else if (type instanceof Declaration.EnumType choice) {
            report.distinct("value", choice.values());
            return new Storage.Choice(
                    choice.values().stream().map(Term.Name::text).toList());
        }
        return new Storage.Bool();
    }

    private int width(Term.Numeral size) {
        int bytes = size.value().bitLength() < Byte.SIZE ? size.value().intValue() : 0;
        if (List.of(1, 2, 4, 8).contains(bytes)) {
            return bytes;
        }
        report.error(
                Problem.VALUE,
                size.at(),
                "an integer has 1, 2, 4 or 8 bytes, not " + size.value(),
                List.of(16, 32, 64).contains(bytes)
                        ? "The size is in bytes: for " + bytes + " bits write 'size " + bytes / Byte.SIZE + "'."
                        : "Choose one of those sizes.");
        return Integer.BYTES;
    }

    private static long number(String output, Storage storage, Term term) {
        if (storage instanceof Storage.Choice) {
            throw new GrammarException(
                    Problem.TYPE,
                    term.at(),
                    "an enum takes no default",
                    "Assign the value at the start of the parser.");
        } else if (storage instanceof Storage.Real real) {
            if (term instanceof Term.Numeral numeral) {
                return ConstantRanges.bits(numeral.value(), real, term.at());
            }
            throw new GrammarException(
                    Problem.TYPE, term.at(), "this default does not suit a " + real.keyword(), "Write a whole number.");
        } else if (term instanceof Term.Name name && ValueChecker.isBoolean(name)) {
            return name.text().equals("true") ? 1 : 0;
        } else if (term instanceof Term.Numeral numeral && storage instanceof Storage.Int integer) {
            return ConstantRanges.fitted(numeral.value(), integer, "'" + output + "'", term.at());
        }
        throw new GrammarException(
                Problem.TYPE,
                term.at(),
                "this default does not suit " + (storage instanceof Storage.Int ? "an integer" : "a bool"),
                storage instanceof Storage.Int ? "Write a number or a character constant." : "Write true or false.");
    }

    private static String bytes(Buffer buffer, Term term) {
        if (term instanceof Term.Quoted string && string.suffix() != Term.Suffix.IGNORE_CASE) {
            return fitted(buffer, string.bytes(), term.at());
        }
        throw new GrammarException(
                Problem.TYPE, term.at(), "this default does not suit a string", "Write a plain or a binary string.");
    }

    /** The type that C promotes a buffer's counter to. */
    static Type lengthType(Buffer buffer) {
        if (buffer.layout() instanceof Buffer.Raw raw) {
            return raw.cType().matches(STANDARD_SCALARS) ? Type.I32 : Type.U32;
        }
        return Storage.Int.holding(buffer.size().orElseThrow()).type();
    }

    /** The bytes, if they fit in a string. */
    static String fitted(Buffer buffer, String bytes, Location at) {
        int capacity = buffer.capacity().orElseThrow();
        if (bytes.length() > capacity) {
            throw new GrammarException(
                    Problem.VALUE,
                    at,
                    "this string has " + bytes.length() + " bytes, but '" + buffer.name() + "' holds at most "
                            + capacity,
                    "Shorten it, or make room for " + (bytes.length() - capacity) + " more.");
        }
        return bytes;
    }
}
