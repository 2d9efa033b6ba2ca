package dev.lockstep.dynamic;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One compilation of a registered grammar or message.
 *
 * @param files every path that the compiler looked at, as it was then. A file that appears at one can change the result
 * @param bound what each binding made of it
 */
record Version(
        String name, Origin origin, Compiled compiled, Map<Path, FileStamp> files, Map<LiveBinding<?>, Object> bound) {
    Version rebound(Consumer<Map<LiveBinding<?>, Object>> change) {
        Map<LiveBinding<?>, Object> changed = new HashMap<>(bound);
        change.accept(changed);
        return new Version(name, origin, compiled, files, Map.copyOf(changed));
    }
}
