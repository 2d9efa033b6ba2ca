package dev.lockstep.dynamic.load;

import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.OutputHandle;
import dev.lockstep.dynamic.bind.OutputTypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves the output handles of one grammar. They are records, whose fields the JIT folds when a handle is a constant. */
final class Readers {
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final DynamicGrammar grammar;

    Readers(DynamicGrammar grammar, Declarations declared) {
        this.grammar = grammar;
        int variables = 0;
        int buffers = 0;
        for (Output output : declared.outputs()) {
            slots.put(output.name(), new Slot(grammar, output, output instanceof Variable ? variables++ : buffers++));
        }
        declared.locals().forEach(slots::remove);
    }

    List<OutputHandle> all() {
        return slots.values().stream().map(slot -> natural(slot.output())).toList();
    }

    private OutputHandle natural(Output output) {
        Class<?> type = OutputTypes.holders(output).get(0);
        if (type == Bytes.class) {
            return ofBytes(output.name());
        } else if (type == String.class) {
            return ofNames(output.name());
        } else if (isReal(output)) {
            return type == float.class ? ofFloat(output.name()) : ofDouble(output.name());
        }
        return type == boolean.class ? ofBoolean(output.name()) : ofLong(output.name());
    }

    OutputHandle.OfBoolean ofBoolean(String name) {
        return new BooleanReader(slot(name, boolean.class));
    }

    OutputHandle.OfInt ofInt(String name) {
        return new IntReader(slot(name, int.class));
    }

    OutputHandle.OfLong ofLong(String name) {
        Slot slot = slot(name, long.class);
        return new LongReader(slot, OutputTypes.isUnsignedInt(slot.output()) ? 0xffff_ffffL : -1);
    }

    private static boolean isReal(Output output) {
        return output instanceof Variable variable && variable.storage() instanceof Storage.Real;
    }

    OutputHandle.OfFloat ofFloat(String name) {
        return new FloatReader(slot(name, float.class));
    }

    OutputHandle.OfDouble ofDouble(String name) {
        Slot slot = slot(name, double.class);
        return new DoubleReader(slot, OutputTypes.holders(slot.output()).contains(float.class));
    }

    OutputHandle.OfBytes ofBytes(String name) {
        return new BytesReader(slot(name, Bytes.class));
    }

    OutputHandle.OfEnum<String> ofNames(String name) {
        Slot slot = slot(name, String.class);
        return new EnumReader<>(slot, List.copyOf(OutputTypes.values(slot.output())));
    }

    <E> OutputHandle.OfEnum<E> ofConstants(String name, Class<E> type) {
        Slot slot = slot(name, String.class);
        List<String> values = OutputTypes.values(slot.output());
        List<String> missing = OutputTypes.missingFrom(type, values);
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(type.getName() + " has no constant for these values of the output '"
                    + name + "': " + String.join(", ", missing) + ".");
        }
        return new EnumReader<>(slot, OutputTypes.constants(type, values));
    }

    private Slot slot(String name, Class<?> wanted) {
        Slot slot = slots.get(name);
        if (slot == null) {
            String known = slots.isEmpty() ? "It has no outputs." : "It has " + String.join(", ", slots.keySet()) + ".";
            throw new IllegalArgumentException(grammar.name() + " has no output '" + name + "'. "
                    + Suggestions.remedy(name, slots.keySet(), known));
        }
        // An integer has handles of its own, even if a float could hold it.
        List<Class<?>> holders = OutputTypes.holders(slot.output()).stream()
                .filter(type -> isReal(slot.output()) || (type != float.class && type != double.class))
                .toList();
        if (!holders.contains(wanted)) {
            String fitting = Stream.<Class<?>>of(
                            boolean.class, int.class, long.class, float.class, double.class, Bytes.class, String.class)
                    .filter(holders::contains)
                    .map(Readers::resolver)
                    .collect(Collectors.joining(" or "));
            throw new IllegalArgumentException(
                    "The output '" + name + "' of " + grammar.name() + " is " + OutputTypes.spell(slot.output())
                            + ", which " + resolver(wanted) + " cannot give. Use " + fitting + ".");
        }
        return slot;
    }

    private static String resolver(Class<?> type) {
        return (type == String.class ? "enum" : type.getSimpleName().toLowerCase(Locale.ROOT)) + "Output";
    }

    private record Slot(DynamicGrammar grammar, Output output, int index) {
        long number(DynamicParser parser) {
            return own(parser).number(index);
        }

        LoadedParser own(DynamicParser parser) {
            if (parser instanceof LoadedParser loaded && loaded.grammar() == grammar) {
                return loaded;
            }
            throw foreign(parser);
        }

        private IllegalArgumentException foreign(DynamicParser parser) {
            String other = parser.grammar().name();
            return new IllegalArgumentException("This handle reads '" + output.name() + "' of " + grammar.name()
                    + ", but the parser is of " + (other.equals(grammar.name()) ? "another compilation of it" : other)
                    + ". Resolve the handle on the parser's own grammar.");
        }

        @Override
        public String toString() {
            return OutputTypes.spell(output) + " " + output.name();
        }
    }

    private interface Reader extends OutputHandle {
        Slot slot();

        @Override
        default String name() {
            return slot().output().name();
        }

        @Override
        default String type() {
            return OutputTypes.spell(slot().output());
        }
    }

    private record BooleanReader(Slot slot) implements Reader, OutputHandle.OfBoolean {
        @Override
        public boolean get(DynamicParser parser) {
            return slot.number(parser) != 0;
        }
    }

    private record IntReader(Slot slot) implements Reader, OutputHandle.OfInt {
        @Override
        public int get(DynamicParser parser) {
            return (int) slot.number(parser);
        }
    }

    private record LongReader(Slot slot, long mask) implements Reader, OutputHandle.OfLong {
        @Override
        public long get(DynamicParser parser) {
            return slot.number(parser) & mask;
        }

        @Override
        public boolean isUnsigned() {
            return !((Storage.Int) ((Variable) slot.output()).storage()).signed();
        }
    }

    private record FloatReader(Slot slot) implements Reader, OutputHandle.OfFloat {
        @Override
        public float get(DynamicParser parser) {
            return Float.intBitsToFloat((int) slot.number(parser));
        }
    }

    private record DoubleReader(Slot slot, boolean widens) implements Reader, OutputHandle.OfDouble {
        @Override
        public double get(DynamicParser parser) {
            long bits = slot.number(parser);
            return widens ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }
    }

    private record BytesReader(Slot slot) implements Reader, OutputHandle.OfBytes {
        @Override
        public Bytes get(DynamicParser parser) {
            return slot.own(parser).bytes(slot.index());
        }
    }

    private record EnumReader<T>(Slot slot, List<T> values) implements Reader, OutputHandle.OfEnum<T> {
        @Override
        public T get(DynamicParser parser) {
            return values.get((int) slot.number(parser));
        }
    }
}
