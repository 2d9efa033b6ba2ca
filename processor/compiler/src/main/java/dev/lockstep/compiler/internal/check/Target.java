package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Step;
import java.math.BigInteger;

/** An integer output, which must be able to hold the number or the checksum that is stored in it. */
final class Target {
    private static final int VARINT_BITS = 7;

    private final Variable variable;
    private final Storage.Int storage;
    private final Location at;

    private Target(Variable variable, Storage.Int storage, Location at) {
        this.variable = variable;
        this.storage = storage;
        this.at = at;
    }

    static Target integer(Output output, String keyword, Location at) {
        if (output instanceof Variable variable && variable.storage() instanceof Storage.Int storage) {
            return new Target(variable, storage, at);
        }
        throw new GrammarException(
                Problem.TYPE,
                at,
                "'" + output.name() + "' is not an integer, and '" + keyword + "' needs one",
                "Name an integer here. For scratch space, declare one: local int name;");
    }

    /** The statement that reads a number of any format into an output. */
    static Statement reading(Output output, NumberFormat format, Location name, Location statement) {
        if (format instanceof NumberFormat.Ieee ieee) {
            return new Statement.ReadNumber(real(output, new Storage.Real(ieee.bytes()), name), format, statement);
        } else if (output instanceof Variable variable && variable.storage() instanceof Storage.Real real) {
            int bits = real.bytes() * Byte.SIZE;
            throw new GrammarException(
                    Problem.TYPE,
                    name,
                    "'" + output.name() + "' is a " + real.keyword() + ", and this format gives an integer",
                    "Read f" + bits + "le or f" + bits
                            + "be, or name an integer here. For decimal text, 'fixed N' keeps N places.");
        }
        return integer(output, "read", name).reading(format, statement);
    }

    private static Variable real(Output output, Storage.Real needed, Location at) {
        if (output instanceof Variable variable
                && variable.storage() instanceof Storage.Real real
                && real.bytes() >= needed.bytes()) {
            return variable;
        }
        throw new GrammarException(
                Problem.TYPE,
                at,
                "'" + output.name() + "' cannot hold every floating-point number of " + needed.bytes() * Byte.SIZE
                        + " bits",
                "Make it a " + needed.keyword() + ", or in an interface: "
                        + InterfaceCheck.asJava(Variable.output(output.name(), needed)));
    }

    Variable holding(Checksum checksum) {
        if (checksum.bits() > bits()) {
            throw tooSmall("a checksum of " + checksum.bits() + " bits", checksum.bits(), storage.signed());
        }
        return variable;
    }

    private Statement reading(NumberFormat format, Location statement) {
        if (format instanceof NumberFormat.Varint varint) {
            return new Statement.ReadNumber(variable, bounded(varint), statement);
        } else if (format instanceof NumberFormat.Binary binary) {
            holdAll(binary);
        } else if (format instanceof NumberFormat.Digits digits) {
            holdSign(digits.signed());
            digits.fraction().ifPresent(this::holdScale);
        }
        return new Statement.ReadNumber(variable, format, statement);
    }

    private void holdAll(NumberFormat.Binary format) {
        int bits = format.bytes() * Byte.SIZE;
        boolean fits = format.signed() == storage.signed() ? bits <= bits() : storage.signed() && bits < bits();
        if (!fits) {
            throw tooSmall(
                    "every " + (format.signed() ? "signed " : "unsigned ") + bits + "-bit value",
                    bits,
                    format.signed());
        }
    }

    private NumberFormat bounded(NumberFormat.Varint format) {
        holdSign(format.zigzag());
        int most = (bits() + VARINT_BITS - 1) / VARINT_BITS;
        if (format.maxBytes() > most) {
            throw new GrammarException(
                    Problem.VALUE,
                    at,
                    "a varint that fits '" + variable.name() + "' has at most " + most + " bytes, not "
                            + format.maxBytes(),
                    "Write plain 'varint', or read into a wider integer.");
        }
        return format.maxBytes() == Step.Read.AS_MANY_AS_FIT ? new NumberFormat.Varint(format.zigzag(), most) : format;
    }

    private void holdSign(boolean signed) {
        if (signed && !storage.signed()) {
            throw tooSmall("a negative number", bits(), true);
        }
    }

    private void holdScale(NumberFormat.Fraction fraction) {
        int needed = BigInteger.TEN.pow(fraction.places()).bitLength() + (storage.signed() ? 1 : 0);
        if (needed > bits()) {
            throw new GrammarException(
                    Problem.TYPE,
                    at,
                    "'" + variable.name() + "' is " + InterfaceCheck.shape(variable) + ", and cannot hold 1 with "
                            + fraction.places() + " decimal places",
                    bits() < Long.SIZE ? "Keep fewer places, or read into a wider integer." : "Keep fewer places.");
        }
    }

    private int bits() {
        return storage.bytes() * Byte.SIZE;
    }

    private GrammarException tooSmall(String what, int bits, boolean signed) {
        int bytes = 1;
        while (bytes * Byte.SIZE < bits) {
            bytes *= 2;
        }
        return new GrammarException(
                Problem.TYPE,
                at,
                "'" + variable.name() + "' is " + InterfaceCheck.shape(variable) + ", and cannot hold " + what,
                "Make it an int{" + (signed ? "" : "unsigned, ") + "size " + bytes + "}, or in an interface: "
                        + InterfaceCheck.asJava(Variable.output(variable.name(), new Storage.Int(bytes, signed))));
    }
}
