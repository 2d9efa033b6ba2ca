package dev.lockstep.cli.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.declared.Declared;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.workbench.twins.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where a line of a grammar stands in the Java file. One from elsewhere goes by its own text's name and numbers. */
public final class SourceLines implements Function<Location, Lines.Line> {
    private final String file;
    private final List<String> lines;
    private final Map<Source, Optional<Integer>> starts = new HashMap<>();

    public SourceLines(Declared declared) throws IOException {
        Optional<Path> java = declared.type().map(type -> type.sources().get(0));
        this.file = java.map(Path::toString).orElse("");
        this.lines = java.isEmpty()
                ? List.of()
                : new String(Files.readAllBytes(java.get()), UTF_8).lines().toList();
    }

    @Override
    public Lines.Line apply(Location at) {
        return starts.computeIfAbsent(at.source(), this::startOf)
                .map(start -> new Lines.Line(file, start + at.line()))
                .orElseGet(() -> new Lines.Line(at.source().name(), at.line()));
    }

    /** The index of the text's first line. Types may have the same text, so it is the last before the type's name. */
    private Optional<Integer> startOf(Source source) {
        List<String> text = source.text().lines().map(SourceLines::essence).toList();
        String simpleName = source.name().substring(source.name().lastIndexOf('.') + 1);
        Pattern declaration = Pattern.compile("\\b(interface|record)\\s+" + Pattern.quote(simpleName) + "\\b");
        return IntStream.range(0, source.isJavaString() ? lines.size() : 0)
                .filter(index -> declaration.matcher(lines.get(index)).find())
                .flatMap(index -> IntStream.iterate(index - text.size() + 1, start -> start >= 0, start -> start - 1))
                .filter(start -> IntStream.range(0, text.size())
                        .allMatch(i -> essence(lines.get(start + i)).contains(text.get(i))))
                .boxed()
                .findFirst();
    }

    /** What a Java string's escapes and indentation leave alike. */
    private static String essence(String line) {
        return line.replaceAll("[\\\\\\s]", "");
    }
}
