package dev.lockstep.fuzz;

import java.util.Arrays;
import java.util.List;

/** Compares two accounts of one input. It is far cheaper than an assertion library, which counts in a fuzzer's loop. */
final class Same {
    private Same() {}

    static void lines(String what, List<String> expected, List<String> actual) {
        int first = Arrays.mismatch(expected.toArray(), actual.toArray());
        if (first >= 0) {
            throw new AssertionError(what + ", item " + first + "\n  expected: " + item(expected, first)
                    + "\n   but was: " + item(actual, first));
        }
    }

    static void text(String what, String expected, String actual) {
        if (!expected.equals(actual)) {
            lines(what, List.of(expected.split("\n", -1)), List.of(actual.split("\n", -1)));
        }
    }

    private static String item(List<String> items, int index) {
        return index < items.size() ? items.get(index) : "(nothing)";
    }
}
