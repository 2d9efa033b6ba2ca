package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Routine;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells the paths and reasons of faults, and finds how much room the longest takes. Routines come in the codec's order. */
final class Texts {
    /** No list has 100 million items. */
    private static final int INDEX_DIGITS = 8;

    private static final int VALUE_DIGITS = String.valueOf(Long.MIN_VALUE).length();

    /** The longest of one side. */
    private static final class Longest {
        private int reason;
        private int pathPerEntry;
        private boolean isRecursive;
    }

    private final Codec codec;
    private final Map<Routine.Side, Longest> sides = new EnumMap<>(Routine.Side.class);
    private final Map<String, Integer> paths = new HashMap<>();
    private int ownPath;

    Texts(Codec codec) {
        this.codec = codec;
    }

    Code path(Routine.Side side, String path) {
        int indexes = path.split("\\[]", -1).length - 1;
        int length = utf8(path).length() + indexes * INDEX_DIGITS + 1;
        Longest longest = longest(side);
        longest.pathPerEntry = Math.max(longest.pathPerEntry, (length + indexes) / (indexes + 1));
        ownPath = Math.max(ownPath, length);
        return literal(path.replace("%", "%%").replace("[]", "[%d]"));
    }

    Code reason(Routine.Side side, String reason, boolean hasValue) {
        String escaped = reason.replace("%", "%%");
        int values = hasValue ? reason.split("\\{}", -1).length - 1 : 0;
        Longest longest = longest(side);
        longest.reason = Math.max(longest.reason, utf8(reason).length() + values * VALUE_DIGITS);
        return literal(hasValue ? escaped.replace("{}", "%d") : escaped);
    }

    /** All the texts of a routine have been spelled. */
    void finish(Routine routine, List<String> callees) {
        longest(routine.side()).isRecursive |= !paths.keySet().containsAll(callees);
        int inner = callees.stream()
                .mapToInt(callee -> paths.getOrDefault(callee, 0))
                .max()
                .orElse(0);
        paths.put(routine.name(), ownPath + inner);
        ownPath = 0;
    }

    /** With its terminator, as the next has too. */
    long pathSize(Routine outermost) {
        Longest longest = longest(outermost.side());
        long byTrail = (long) codec.trail() * longest.pathPerEntry;
        return 1 + (longest.isRecursive ? byTrail : paths.getOrDefault(outermost.name(), 0));
    }

    int reasonSize(Routine.Side side) {
        return 1 + longest(side).reason;
    }

    private Longest longest(Routine.Side side) {
        return sides.computeIfAbsent(side, unused -> new Longest());
    }

    private static Code literal(String text) {
        return Code.of(CLiterals.string(utf8(text)));
    }

    private static String utf8(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
