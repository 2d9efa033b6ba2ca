package dev.lockstep.workbench.twins;

import dev.lockstep.compiler.internal.source.Location;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Says which lines have a statement that no input came to. */
public final class Lines {
    /** A line of a file, as the user would look for it. */
    public record Line(String file, int number) {}

    /** The same in every copy that a macro or an include makes. */
    private record Spot(String source, int start) {
        static Spot of(Location at) {
            return new Spot(at.source().name(), at.start());
        }
    }

    private Lines() {}

    public static Twins.Reach reach(
            Collection<Location> all, Collection<Location> reached, Function<Location, Line> lines) {
        Set<Spot> seen = reached.stream().map(Spot::of).collect(Collectors.toSet());
        Map<Line, List<Location>> byLine = all.stream()
                .sorted(Comparator.comparingInt(Location::start))
                .collect(Collectors.groupingBy(
                        lines,
                        () -> new TreeMap<>(Comparator.comparing(Line::file).thenComparingInt(Line::number)),
                        Collectors.toList()));
        List<String> missed = byLine.entrySet().stream()
                .flatMap(line -> line.getValue().stream()
                        .filter(at -> !seen.contains(Spot.of(at)))
                        .limit(1)
                        .map(at -> line.getKey().file() + ":" + line.getKey().number() + ": " + restOfLine(at)))
                .toList();
        return new Twins.Reach("lines", byLine.size(), missed);
    }

    private static String restOfLine(Location at) {
        return at.source()
                .line(at.line())
                .substring(at.start() - at.source().startOfLine(at.line()))
                .strip();
    }
}
