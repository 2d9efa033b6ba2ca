package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import java.util.ArrayList;
import java.util.List;

/** The helpers that treat several bytes as one integer. */
record Words(Unit unit) {
    private static final String WIDE_GNU = "defined(__GNUC__) && UINTPTR_MAX > 0xffffffffu";

    String firstStop() {
        return unit.support().use("first_stop", """
                // The index of the lowest byte that is not zero.
                static inline unsigned NAME(uint64_t stops) {
                #if WIDE_GNU
                    return (unsigned)__builtin_ctzll(stops) / 8;
                #else
                    unsigned index = 0;
                    for (; (stops & 0xffu) == 0; stops >>= 8) index++;
                    return index;
                #endif
                }
                """.replace("WIDE_GNU", WIDE_GNU));
    }

    String at(Expr.Ahead word) {
        if (word.bytes() == 1) {
            return "p[" + word.offset() + "]";
        }
        String function = word.bigEndian() ? bigEndianLoader(word.bytes()) : loader(word.bytes());
        return function + (word.offset() == 0 ? "(p)" : "(p + " + word.offset() + ")");
    }

    /** Compilers know this for a load and a swap. */
    private String bigEndianLoader(int bytes) {
        String type = CLiterals.type(new Storage.Int(bytes, false));
        return unit.support().use("load" + 8 * bytes + "be", (name, out) -> {
            List<String> terms = new ArrayList<>(List.of("return (" + type + ")("));
            for (int i = 0; i < bytes - 1; i++) {
                terms.add("(" + type + ")p[" + i + "] << " + 8 * (bytes - 1 - i) + " |");
            }
            terms.add("p[" + (bytes - 1) + "]);");
            out.open("static inline " + type + " " + name + "(const uint8_t *p)");
            out.filled(terms).close();
        });
    }

    /** A function that reads a little-endian word from any address. */
    String loader(int bytes) {
        String type = CLiterals.type(new Storage.Int(bytes, false));
        return unit.support().use("load" + 8 * bytes, (name, out) -> {
            out.open("static inline " + type + " " + name + "(const uint8_t *p)");
            out.verbatim("#if " + WIDE_GNU + " && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__\n");
            out.line(type + " word;")
                    .line("__builtin_memcpy(&word, p, sizeof word);")
                    .line("return word;");
            out.verbatim("#else\n");
            List<String> terms = new ArrayList<>(List.of("return (" + type + ")(p[0]"));
            for (int i = 1; i < bytes; i++) {
                terms.add("| (" + type + ")p[" + i + "] << " + 8 * i + (i == bytes - 1 ? ");" : ""));
            }
            out.filled(terms).verbatim("#endif\n").close();
        });
    }
}
