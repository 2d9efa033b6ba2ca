package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.model.Storage;

/**
 * The helpers that move the bits of a {@code float} or a {@code double}. They copy bytes: a cast pointer would break the
 * rules of aliasing, and a value that passes through an x87 register can lose a signalling NaN.
 */
record Reals(Unit unit) {
    /** A function of a member's address and the bits to put there. */
    String writer(Storage.Real storage) {
        return helper("set_", storage, """
                static inline void NAME(REAL *to, BITS bits) {
                    COPY(to, (const uint8_t *)&bits);
                }
                """);
    }

    /** A function of a member's address, which gives its bits. */
    String reader(Storage.Real storage) {
        return helper("bits_of_", storage, """
                static inline BITS NAME(const REAL *from) {
                    BITS bits;
                    COPY(&bits, (const uint8_t *)from);
                    return bits;
                }
                """);
    }

    private String helper(String stem, Storage.Real storage, String template) {
        String typed = template.replace("REAL", storage.keyword()).replace("BITS", CLiterals.type(storage.bits()));
        String copier = new MemoryHelpers(unit).blockCopier(storage.bytes());
        // The parser's own name may hold either word, so both are replaced in one pass.
        return unit.support()
                .use(
                        stem + storage.keyword(),
                        (name, out) -> out.verbatim(typed.replace("NAME", "%1$s")
                                .replace("COPY", "%2$s")
                                .formatted(name, copier)));
    }
}
