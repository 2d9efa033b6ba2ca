package dev.lockstep.dynamic.load;

import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the inputs of one grammar by name, and turns the application's values into what a parser holds. */
final class Inputs {
    /** Enough for every 64-bit value, with zeros in front. */
    private static final Pattern INTEGER = Pattern.compile("([-+]?)(?:0[xX](\\p{XDigit}{1,64})|(\\d{1,64}))");

    private final String grammar;
    private final List<Variable> variables;
    private final List<String> names;

    Inputs(String grammar, List<Variable> variables) {
        this.grammar = grammar;
        this.variables = variables;
        this.names = variables.stream().map(Variable::name).toList();
    }

    List<Variable> all() {
        return variables;
    }

    int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            String known = names.isEmpty()
                    ? "It has no inputs: declare one, as in 'in int limit;'."
                    : "It has " + String.join(", ", names) + ".";
            throw new IllegalArgumentException(
                    grammar + " has no input '" + name + "'. " + Suggestions.remedy(name, names, known));
        }
        return index;
    }

    long held(int index, long value) {
        if (variables.get(index).storage() instanceof Storage.Int size && size.wrap(value) == value) {
            return value;
        }
        throw unfit(index, Long.toString(value));
    }

    long held(int index, boolean value) {
        if (variables.get(index).storage() instanceof Storage.Bool) {
            return value ? 1 : 0;
        }
        throw unfit(index, Boolean.toString(value));
    }

    long held(int index, String text) {
        Storage storage = variables.get(index).storage();
        if (storage instanceof Storage.Int size) {
            Matcher number = INTEGER.matcher(text);
            if (number.matches()) {
                BigInteger value = number.group(2) != null
                        ? new BigInteger(number.group(1) + number.group(2), 16)
                        : new BigInteger(text);
                if (value.compareTo(least(size)) >= 0 && value.compareTo(greatest(size)) <= 0) {
                    return value.longValue();
                }
            }
        } else if (words(storage).contains(text)) {
            return words(storage).indexOf(text);
        }
        throw unfit(index, "'" + text + "'");
    }

    /** The values of an enum or a bool, each at the number that stands for it. */
    private static List<String> words(Storage storage) {
        return storage instanceof Storage.Choice choice ? choice.values() : List.of("false", "true");
    }

    private static BigInteger greatest(Storage.Int size) {
        return new BigInteger(Long.toUnsignedString(size.max()));
    }

    private static BigInteger least(Storage.Int size) {
        return size.signed() ? greatest(size).not() : BigInteger.ZERO;
    }

    private IllegalArgumentException unfit(int index, String value) {
        Variable input = variables.get(index);
        String takes = input.storage() instanceof Storage.Int size
                ? "an integer from " + least(size) + " to " + greatest(size)
                : "one of " + String.join(", ", words(input.storage()));
        return new IllegalArgumentException(
                "The input '" + input.name() + "' of " + grammar + " cannot be " + value + ". Give " + takes + ".");
    }
}
