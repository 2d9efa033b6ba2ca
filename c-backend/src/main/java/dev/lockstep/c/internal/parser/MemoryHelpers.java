package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.Optional;
import java.util.function.Function;

/** The helpers that allocate, free, copy and clear memory. */
record MemoryHelpers(Unit unit) {
    private static final String HOSTED_STRING_H = "#if __STDC_HOSTED__\n#include <string.h>\n#endif";

    /** A function of the state that gives a string its memory if it has none, and says whether it now has. */
    String reserver(Buffer buffer) {
        return unit.support().use("reserve_" + buffer.name(), (name, out) -> {
            String place = unit.struct().place(buffer);
            String size = buffer.size().orElseThrow() + "u";
            out.open("static bool " + name + "(" + unit.stateParameter() + ")");
            out.open("if (" + place + " == NULL)");
            out.line(place + " = (" + unit.struct().characterType() + " *)" + allocation(size) + ";");
            out.line("if (" + place + " == NULL) return false;");
            if (unit.plan().indexed().contains(buffer)) {
                out.line(clear(place, size));
            }
            out.close().line("return true;").close();
        });
    }

    /** A function of the state that frees a string if it has memory, and empties it. */
    String releaser(Buffer buffer) {
        return unit.support().use("release_" + buffer.name(), (name, out) -> {
            String place = unit.struct().place(buffer);
            out.open("static void " + name + "(" + unit.stateParameter() + ")");
            out.line("if (" + place + " != NULL) " + deallocation(place) + ";");
            out.line(place + " = NULL;");
            out.line(StateStruct.counter(buffer) + " = 0;").close();
        });
    }

    String clear(String address, String size) {
        String body = loop("((uint8_t *)to)[i] = 0;");
        return unit.support().use("clear", "static void NAME(void *to, size_t count) {\n" + body + "}\n") + "("
                + address + ", " + size + ");";
    }

    /** A statement that keeps a compiler from making a loop, or a row of stores, into a call of the C library. */
    String barrier() {
        String name = unit.support().macro("NO_LIBRARY");
        String define = "#define " + name;
        unit.support()
                .include(String.join(
                        "\n",
                        "",
                        "#if defined(__GNUC__)",
                        define + " __asm__(\"\")",
                        "#else",
                        define + " (void)0",
                        "#endif"));
        return name + ";";
    }

    private String loop(String statement) {
        boolean isSmall = unit.options().shape() == Plan.Shape.LOOP;
        return "    for (size_t i = 0; i < count; i++) "
                + (isSmall ? "{ " + statement + " " + barrier() + " }" : statement) + "\n";
    }

    /** A function like {@code memcpy}. Small code and freestanding code do without the library. */
    String copier() {
        String loop = loop("((uint8_t *)to)[i] = ((const uint8_t *)from)[i];");
        String body = loop;
        if (unit.options().shape() == Plan.Shape.THREADED) {
            unit.support().include(HOSTED_STRING_H);
            // Given a bound on the count, gcc expands memcpy into string instructions that are slow on short runs.
            body = "#if __STDC_HOSTED__\n    memmove(to, from, count);\n#else\n" + loop + "#endif\n";
        }
        return unit.support()
                .use("copy", "static inline void NAME(void *to, const void *from, size_t count) {\n" + body + "}\n");
    }

    /** A function that copies a fixed count of bytes, which takes a 64-bit processor an instruction or two. */
    String blockCopier(int count) {
        if (unit.options().shape() == Plan.Shape.LOOP) {
            String call = copier() + "(to, from, " + count + ");";
            return unit.support()
                    .use(
                            "copy" + count,
                            (name, out) -> out.open("static inline void " + name + "(void *to, const uint8_t *from)")
                                    .line(call)
                                    .close());
        }
        return unit.support().use("copy" + count, """
                static inline void NAME(void *to, const uint8_t *from) {
                #if defined(__GNUC__) && UINTPTR_MAX > 0xffffffffu
                    __builtin_memcpy(to, from, COUNT);
                #else
                    for (size_t i = 0; i < COUNT; i++) ((uint8_t *)to)[i] = from[i];
                #endif
                }
                """.replace("COUNT", String.valueOf(count)));
    }

    private String allocation(String size) {
        return call(COptions.Allocator::allocate, "malloc", size);
    }

    private String deallocation(String address) {
        return call(COptions.Allocator::deallocate, "free", address);
    }

    private String call(Function<COptions.Allocator, String> custom, String standard, String argument) {
        Optional<COptions.Allocator> allocator = unit.options().allocator();
        if (allocator.isPresent()) {
            return custom.apply(allocator.get()) + "(state->allocator_data, " + argument + ")";
        }
        unit.support().include("#include <stdlib.h>");
        return standard + "(" + argument + ")";
    }
}
