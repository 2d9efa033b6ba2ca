package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a grammar adds to javac's time: the processor's work, and compiling the parser that it writes. */
public final class JavacTime {
    private static final String SOURCE = """
            package words;

            @dev.lockstep.annotations.Grammar(file = "words.lockstep")
            public interface Words {
                int keyword();
            }
            """;

    private JavacTime() {}

    /** Runs javac once without the processor, and once for a {@code case} of each size. Gives a Markdown table. */
    public static String table(Toolchain tools, List<Integer> sizes) throws IOException {
        StringBuilder table = Report.header("Keywords in the grammar", "javac, seconds", "Added", "Lines of Java");
        double plain = seconds(tools, folder(tools, 0), List.of("-proc:none"));
        table.append(Report.row("no processor", tenths(plain), "", ""));
        for (int size : sizes) {
            Path folder = folder(tools, size);
            double seconds = seconds(tools, folder, List.of("--processor-path", tools.classPath()));
            long lines = Files.readAllLines(folder.resolve("out/words/WordsParser.java"))
                    .size();
            table.append(Report.row(
                    Report.whole(size), tenths(seconds), tenths(seconds - plain), Report.whole((double) lines)));
        }
        return table.toString();
    }

    private static Path folder(Toolchain tools, int keywords) throws IOException {
        Path folder = tools.scratch("javac-" + keywords);
        Path sources = Files.createDirectories(folder.resolve("words"));
        Files.writeString(sources.resolve("Words.java"), SOURCE);
        Files.writeString(sources.resolve("words.lockstep"), grammar(keywords));
        return folder;
    }

    private static String grammar(int keywords) {
        Random random = new Random(1);
        List<String> words =
                Stream.generate(() -> word(random)).distinct().limit(keywords).toList();
        return IntStream.range(0, keywords)
                .mapToObj(i -> "\"" + words.get(i) + "\" -> { keyword = " + i + "; }\n")
                .collect(Collectors.joining("", "loop { greedy case {\n", "} \" \"; }\n"));
    }

    private static String word(Random random) {
        return random.ints(3L + random.nextInt(8), 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static double seconds(Toolchain tools, Path folder, List<String> processing) throws IOException {
        List<String> command = new ArrayList<>(List.of(Toolchain.jdkTool("javac"), "-cp", tools.classPath()));
        command.addAll(processing);
        command.addAll(List.of(
                "-sourcepath",
                folder.toString(),
                "-d",
                Files.createDirectories(folder.resolve("out")).toString()));
        command.add(folder.resolve("words/Words.java").toString());
        long start = System.nanoTime();
        Toolchain.run(command);
        return (System.nanoTime() - start) / 1e9;
    }

    private static String tenths(double seconds) {
        return String.format(Locale.ROOT, "%.1f", seconds);
    }
}
