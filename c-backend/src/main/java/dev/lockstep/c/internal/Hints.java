package dev.lockstep.c.internal;

import dev.lockstep.compiler.internal.plan.Plan;

/** Tells gcc and clang which way a condition goes, so that the usual path of fast code is a straight line. */
record Hints(Unit unit) {
    String usually(String condition) {
        return expect(condition, true);
    }

    String seldom(String condition) {
        return expect(condition, false);
    }

    private String expect(String condition, boolean value) {
        if (unit.options().shape() != Plan.Shape.THREADED) {
            return condition;
        }
        String name = unit.support().macro(value ? "USUALLY" : "SELDOM");
        unit.support().include("""

                #if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__)
                #define NAME(condition) __builtin_expect(condition, VALUE)
                #else
                #define NAME(condition) (condition)
                #endif""".replace("VALUE", value ? "1" : "0").replace("NAME", name));
        return name + "(" + condition + ")";
    }
}
