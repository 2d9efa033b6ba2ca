package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.Reserved;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.StructLayout;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Every name in a message's C. The functions and types that users call on come first, then the structs, then the rest. */
public final class Names {
    private static final List<String> PUBLIC = words("""
            H MAX_SIZE TEXTS state_t on_message_t on_error_t inputs_t fault_t write_result_t start feed idle end write
            """);

    /** What a local must not hide, or be taken for. */
    private static final List<String> STANDARD = words("""
            size_t ptrdiff_t wchar_t errno stdin stdout stderr i386 mips sparc AVR EOF
            lockstep_message_code_t lockstep_message_error_t lockstep_message_decimal_t
            """);

    /** The parameters and locals of the function that writes, which takes the inputs too. */
    private static final List<String> OF_WRITE = words("buffer capacity message result writer size out path reason i");

    private final String name;
    private final StructLayout values;
    private final Set<String> taken;
    private final Map<String, String> symbols = new HashMap<>();
    private final List<String> inputs;

    public Names(Codec codec, String name) {
        if (!name.matches("[A-Za-z]\\w*") || name.toLowerCase(Locale.ROOT).matches("lockstep(_(message|xml).*)?")) {
            throw new IllegalArgumentException("'" + name + "' cannot name a message in C: start with a letter, and"
                    + " leave 'lockstep', 'lockstep_message' and 'lockstep_xml' to what is shared");
        }
        this.name = name;
        PUBLIC.forEach(stem -> symbols.put(stem, prefixed(stem)));
        Set<String> declared = new HashSet<>(symbols.values());
        declared.addAll(List.of("size_t", "ptrdiff_t", "wchar_t"));
        this.values = new StructLayout(
                codec.structs(),
                name,
                new StructLayout.Format(
                        declared,
                        Set.of(),
                        "LOCKSTEP_",
                        Map.of(Scalar.Plain.BIG_DECIMAL, "lockstep_message_decimal_t")),
                codec.pools().stream()
                        .map(pool -> new StructLayout.FieldIndex(pool.struct(), pool.field()))
                        .collect(Collectors.toSet()));
        this.taken = new HashSet<>(values.symbols());
        taken.addAll(STANDARD);
        taken.addAll(OF_WRITE);
        this.inputs = codec.inputs().stream()
                .map(Variable::name)
                .map(input -> values.memberName(input, taken))
                .toList();
        // A private macro would replace a member of its name.
        for (CStruct struct : values.structs().values()) {
            struct.members().forEach(member -> taken.add(member.name()));
        }
    }

    public StructLayout values() {
        return values;
    }

    CStruct struct(int index) {
        return Objects.requireNonNull(values.structs().get(index));
    }

    /** As members of the state, and as parameters of the function that writes. */
    public List<String> inputs() {
        return inputs;
    }

    /** For what is written by hand. A stem in capitals is a macro's. */
    String symbol(String stem) {
        return symbol(stem, stem);
    }

    String routine(String stem) {
        return symbol("routine " + stem, stem);
    }

    String table(String stem) {
        return symbol("table " + stem, stem);
    }

    /** A name that hides no symbol, even one that is yet to be chosen. It is added to those of its function. */
    String local(String wanted, Set<String> others) {
        String plain = values.memberName(wanted, new HashSet<>());
        boolean isLikeSymbol = (plain + "_").toLowerCase(Locale.ROOT).startsWith(name.toLowerCase(Locale.ROOT) + "_")
                && plain.length() > name.length() + 1;
        String free = isLikeSymbol ? (name.regionMatches(true, 0, "m", 0, 1) ? "our_" : "my_") + plain : plain;
        while (STANDARD.contains(free) || Reserved.contains(free) || !others.add(free)) {
            free += "_";
        }
        return free;
    }

    private String symbol(String key, String stem) {
        return symbols.computeIfAbsent(key, unused -> values.memberName(prefixed(stem), taken));
    }

    private String prefixed(String stem) {
        return (Character.isUpperCase(stem.charAt(0)) ? name.toUpperCase(Locale.ROOT) : name) + "_" + stem;
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
