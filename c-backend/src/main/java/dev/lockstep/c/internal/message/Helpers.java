package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.codec.Operand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The functions, macros and tables that the routines and the framer call on. Each is printed when it is first named. */
final class Helpers {
    private final Names names;
    private final boolean isFast;
    private final int trail;
    private final Set<String> printed = new HashSet<>();
    private final CWriter out = new CWriter(0);

    Helpers(Names names, boolean isFast, int trail) {
        this.names = names;
        this.isFast = isFast;
        this.trail = trail;
    }

    /** Each comes after those that it names. */
    CWriter definitions() {
        return out;
    }

    boolean uses(String stem) {
        return printed.contains(names.symbol(stem));
    }

    /** The name of a symbol, which is defined now if it is a helper. */
    String use(String stem) {
        if (stem.equals("TEXT") || stem.equals("FETCH")) {
            use("FLASH");
        } else if (Templates.HELPERS.has(stem)) {
            define(
                    names.symbol(stem),
                    text -> Templates.HELPERS.print(stem, fast -> isFast, this::use, Map.of("trail", trail), text));
        }
        return names.symbol(stem);
    }

    Code call(String stem, Code... arguments) {
        return Code.call(use(stem), arguments);
    }

    /** Of 2 to 8 bytes, with no sign. Compilers make one load of the shifts, where the processor has one. */
    String load(int bytes, boolean bigEndian) {
        String name = names.symbol("load_" + format(bytes, bigEndian));
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < bytes; i++) {
            int shift = Byte.SIZE * (bigEndian ? bytes - 1 - i : i);
            terms.add("(" + word(bytes) + ")at[" + i + "]" + (shift == 0 ? "" : " << " + shift));
        }
        return define(
                name,
                text -> text.open("static inline " + word(bytes) + " " + name + "(const uint8_t *at)")
                        .line("return " + String.join(" | ", terms) + ";")
                        .close());
    }

    String store(int bytes, boolean bigEndian) {
        String name = names.symbol("store_" + format(bytes, bigEndian));
        return define(name, text -> {
            text.open("static inline void " + name + "(uint8_t *at, " + word(bytes) + " word)");
            for (int i = 0; i < bytes; i++) {
                int shift = Byte.SIZE * (bigEndian ? bytes - 1 - i : i);
                text.line("at[" + i + "] = (uint8_t)" + (shift == 0 ? "word" : "(word >> " + shift + ")") + ";");
                if (!isFast && (i == bytes - 1 || i == Integer.BYTES - 1)) {
                    text.line(use("NO_LIBRARY") + ";");
                }
            }
            text.close();
        });
    }

    Code lookUp(Operand.Table table, Code index) {
        String name = names.table(table.name());
        int bits = Byte.SIZE * table.bytes();
        define(
                name,
                text -> text.open("static const uint" + bits + "_t " + name + "["
                                + table.entries().size() + "] " + use("FLASH") + " =")
                        .filled(table.entries().stream()
                                .map(entry -> CLiterals.hex(entry & (-1L >>> (Long.SIZE - bits))) + ",")
                                .toList())
                        .close("};"));
        Code entry = Code.of("&" + name + "[" + index.text() + "]");
        return switch (table.bytes()) {
            case 1 -> call("FETCH", Code.of("byte"), entry);
            case 2 -> call("FETCH", Code.of("word"), entry);
            case 4 -> call("FETCH", Code.of("dword"), entry);
            default -> call("fetch_64", entry);
        };
    }

    private String define(String name, Consumer<CWriter> definition) {
        if (printed.add(name)) {
            CWriter text = new CWriter(0);
            definition.accept(text);
            out.append(text).blank();
        }
        return name;
    }

    private static String format(int bytes, boolean bigEndian) {
        return "u" + Byte.SIZE * bytes + (bytes == 1 ? "" : bigEndian ? "be" : "le");
    }

    private static String word(int bytes) {
        return bytes > Integer.BYTES ? "uint64_t" : "uint32_t";
    }
}
