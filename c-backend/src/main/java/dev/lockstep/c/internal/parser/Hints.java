package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.plan.Plan;

/** Tells gcc and clang which way conditions go and what to inline, so that the usual path of fast code is a straight line. */
final class Hints {
    private static final String FOR_SPEED = "defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)";

    private final Support support;
    private final boolean fast;
    private final boolean inlinesAll;

    Hints(Plan plan, COptions options, Support support) {
        this.support = support;
        this.fast = options.shape() == Plan.Shape.THREADED;
        this.inlinesAll = fast && plan.hints().inlinesAll();
    }

    boolean areWanted() {
        return fast;
    }

    /** What begins the definition of a function on the hot path, which a compiler might think too large to inline. */
    String inline() {
        return inlinesAll ? define("INLINE", "", "static inline __attribute__((always_inline))", "static") : "static";
    }

    String usually(String condition) {
        return expect(condition, true);
    }

    String seldom(String condition) {
        return expect(condition, false);
    }

    private String expect(String condition, boolean value) {
        if (!fast) {
            return condition;
        }
        String hint = "__builtin_expect(condition, " + (value ? 1 : 0) + ")";
        return define(value ? "USUALLY" : "SELDOM", "(condition)", hint, "(condition)") + "(" + condition + ")";
    }

    private String define(String stem, String parameters, String hint, String otherwise) {
        String name = support.macro(stem);
        String head = "#define " + name + parameters + " ";
        support.include(String.join("\n", "", "#if " + FOR_SPEED, head + hint, "#else", head + otherwise, "#endif"));
        return name;
    }
}
