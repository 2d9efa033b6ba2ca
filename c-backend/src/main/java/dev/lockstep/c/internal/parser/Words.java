package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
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
