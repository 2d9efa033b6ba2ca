package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.plan.VectorScan;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints the functions that test a vector of input. They use the vector types of gcc and clang, so one text serves SSE2,
 * AVX2 and NEON, and x86 needs no header.
 */
record Vectors(Unit unit) {
    static final List<Integer> WIDTHS = List.of(32, 16);

    private static final String DETECTION = """
            // How many bytes a run can be tested at a time, and whether the processor can shuffle them.
            #if defined(LOCKSTEP_NO_VECTORS) || !defined(__GNUC__) || !__STDC_HOSTED__
            #define $VECTOR 0
            #elif defined(__AVX2__)
            #define $VECTOR 32
            #elif defined(__SSE2__)
            #define $VECTOR 16
            #elif defined(__ARM_NEON) && defined(__AARCH64EL__)
            #include <arm_neon.h>
            #define $VECTOR 16
            #else
            #define $VECTOR 0
            #endif
            #if defined(__SSSE3__) || defined(__ARM_NEON)
            #define $SHUFFLE $VECTOR
            #else
            #define $SHUFFLE 0
            #endif
            """;

    private static final String TYPE = """
            typedef uint8_t NAME __attribute__((vector_size(@)));
            """;

    private static final String WITHIN = """
            // Adding moves the range to the top of the signed bytes, where one comparison finds it.
            __attribute__((unused)) static inline $BYTES NAME($BYTES v, int first, int last) {
                typedef signed char lanes __attribute__((vector_size(@)));
                return ($BYTES)((lanes)(v + (uint8_t)(127 - last)) > (signed char)(126 - ((last - first) & 255)));
            }
            """;

    private static final String MARKS = """
            // For each lane that is true, or else for each that is false: a bit on x86, and four on ARM.
            __attribute__((unused)) static inline uint64_t NAME($BYTES v, bool wanted) {
            #if defined(__SSE2__)
                typedef char lanes __attribute__((vector_size(@)));
                return (uint32_t)__builtin_ia32_pmovmskb$BITS((lanes)v) ^ (wanted ? 0u : $ALL);
            #else
                uint64_t marks = vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16((uint16x8_t)v, 4)), 0);
                return wanted ? marks : ~marks;
            #endif
            }
            """;

    private static final String LOOK_UP = """
            __attribute__((unused)) static inline $BYTES NAME($BYTES table, $BYTES indices) {
            #if defined(__SSE2__)
                typedef char lanes __attribute__((vector_size(@)));
                return ($BYTES)__builtin_ia32_pshufb$BITS((lanes)table, (lanes)indices);
            #else
                return ($BYTES)vqtbl1q_u8((uint8x16_t)table, (uint8x16_t)indices);
            #endif
            }
            """;

    private static final String FIRST_LANE = """
            __attribute__((unused)) static inline size_t NAME(uint64_t marks) {
            #if defined(__SSE2__)
                return (unsigned)__builtin_ctz((unsigned)marks);
            #else
                return (unsigned)__builtin_ctzll(marks) / 4;
            #endif
            }
            """;

    /** The preprocessor's condition for scanning at this width. */
    String available(VectorScan scan, int width) {
        return atLeast(scan.comparisons().isPresent() ? "VECTOR" : "SHUFFLE", width);
    }

    private String type(int width) {
        return helper("bytes", "VECTOR", width, TYPE);
    }

    /** The statements that put the bytes at the cursor into {@code v}. */
    List<String> load(int width) {
        return List.of(type(width) + " v;", "__builtin_memcpy(&v, p, sizeof v);");
    }

    /** A function that gives the index of the first lane that is marked. */
    String firstLane() {
        return guarded("first_lane", atLeast("VECTOR", 16), FIRST_LANE);
    }

    /** A function of a vector, which marks the lanes that do not belong to a run. */
    String stops(String run, VectorScan scan, int width) {
        return unit.support().use(List.of(scan, width), "stops" + width + "_" + run, (name, out) -> {
            out.directive("#if " + available(scan, width));
            out.open("static inline uint64_t " + name + "(" + type(width) + " v)");
            boolean both = scan.nibbles().isPresent() && scan.comparisons().isPresent();
            if (both) {
                out.directive("#if " + macro("SHUFFLE"));
            }
            scan.nibbles().ifPresent(nibbles -> shuffle(nibbles, width, out));
            if (both) {
                out.directive("#else");
            }
            scan.comparisons().ifPresent(comparisons -> compare(comparisons, width, out));
            if (both) {
                out.directive("#endif");
            }
            out.close().directive("#endif");
        });
    }

    private void shuffle(VectorScan.Nibbles nibbles, int width, CWriter out) {
        String lookUp = helper("look_up", "SHUFFLE", width, LOOK_UP);
        table("low", nibbles.low(), width, out);
        table("high", nibbles.high(), width, out);
        out.line(type(width) + " common = " + lookUp + "(low, v & 15) & " + lookUp + "(high, v >> 4);");
        out.line("return " + marks(width) + "((" + type(width) + ")(common == 0), true);");
    }

    /** AVX2 shuffles each half of a vector apart, so each half has the table. */
    private void table(String name, List<Integer> entries, int width, CWriter out) {
        List<String> words = new ArrayList<>(List.of("const " + type(width) + " " + name + " = {"));
        for (int i = 0; i < width; i++) {
            words.add(entries.get(i % entries.size()) + (i < width - 1 ? "," : " };"));
        }
        out.filled(words);
    }

    private void compare(VectorScan.Comparisons comparisons, int width, CWriter out) {
        String assignment = type(width) + " found = ";
        for (VectorScan.Term term : comparisons.terms()) {
            Code bytes = term.mask() == 0 ? Code.of("v") : Code.of("v").then("|", Code.of(byteConstant(term.mask())));
            String first = CLiterals.character(term.first());
            String test = term.first() == term.last()
                    ? "(" + type(width) + ")(" + bytes.operand() + " == " + first + ")"
                    : helper("within", "VECTOR", width, WITHIN) + "(" + bytes.text() + ", " + first + ", "
                            + CLiterals.character(term.last()) + ")";
            out.line(assignment + test + ";");
            assignment = "found |= ";
        }
        out.line("return " + marks(width) + "(found, " + !comparisons.matchMembers() + ");");
    }

    private static String byteConstant(int value) {
        return "0x" + Integer.toHexString(value);
    }

    private String marks(int width) {
        return helper("marks", "VECTOR", width, MARKS);
    }

    private String helper(String stem, String need, int width, String template) {
        String text = template.replace("@", String.valueOf(width))
                .replace("$BITS", String.valueOf(8 * width))
                .replace("$ALL", CLiterals.hex((1L << width) - 1));
        if (width > 16) { // Only x86 has such vectors.
            text = text.replaceAll("(?s)#if .*?\n(.*)#else.*#endif\n", "$1");
        }
        return guarded(
                stem + width,
                atLeast(need, width),
                text.contains("$BYTES") ? text.replace("$BYTES", type(width)) : text);
    }

    private String guarded(String stem, String condition, String text) {
        return unit.support()
                .use(
                        stem,
                        (name, out) -> out.directive("#if " + condition)
                                .verbatim(text.replace("NAME", name))
                                .directive("#endif"));
    }

    private String atLeast(String macro, int width) {
        return macro(macro) + " >= " + width;
    }

    private String macro(String stem) {
        String vector = unit.support().macro("VECTOR");
        String shuffle = unit.support().macro("SHUFFLE");
        unit.support()
                .include("\n" + DETECTION.strip().replace("$VECTOR", vector).replace("$SHUFFLE", shuffle));
        return unit.support().macro(stem);
    }
}
