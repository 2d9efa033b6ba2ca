package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.differential.targets.Javac;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.GrammarCompiler;
import dev.lockstep.workbench.tools.Dice;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.introspection.FieldSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HotSpot never compiles a method of 8,000 bytes or more, and says nothing about it. */
class MethodSizeTest {
    private static final Pattern INSTRUCTION = Pattern.compile("^ +(\\d+): [a-z]", Pattern.MULTILINE);
    private static final int LONGEST_LAST_INSTRUCTION = 5;

    private final Dice dice = new Dice(0);
    private final List<String> words =
            Stream.generate(() -> word(dice)).distinct().limit(3_000).toList();

    // Clauses that assigned constants would be one look-up, and need few methods.
    private final String grammar = IntStream.range(0, words.size())
            .mapToObj(i -> "\"" + words.get(i) + ";\" -> { keyword = [keyword + " + i + "]; }")
            .collect(Collectors.joining("\n", "out int keyword = 0; parser { case {\n", "\n} }"));

    @Test
    void thousandsOfKeywordsAreCutIntoMethodsThatGetCompiled(@TempDir Path folder) throws Exception {
        Javac javac = new Javac(folder);
        javac.add("Keywords", Subject.of("keywords", grammar));

        try (URLClassLoader loader = javac.compile(true)) {
            Class<?> type = loader.loadClass("subjects.KeywordsParser");
            StreamParser parser = (StreamParser) type.getConstructor().newInstance();
            for (int i = 0; i < words.size(); i++) {
                parser.reset();
                assertThat(parser.feed((words.get(i) + ";").getBytes(StandardCharsets.US_ASCII)))
                        .isEqualTo(Status.DONE);
                assertThat(type.getMethod("keyword").invoke(parser)).isEqualTo(i);
            }
        }
        assertThat(highestInstructionOffset(folder.resolve("subjects")))
                .isBetween(500, 7_999 - LONGEST_LAST_INSTRUCTION);
    }

    @Test
    void theyNeedMoreMethodsThanOneChoosesAmong() {
        Plan plan = Compiler.plan(Subject.of("keywords", grammar).program(), Options.jvm(Options.ALL));

        assertThat(plan.feed().parts()).hasSizeGreaterThan(64);
    }

    @Test
    void theirBytecodeIsCutToo(@TempDir Path folder) throws IOException {
        DynamicGrammar loaded = GrammarCompiler.create().compile("keywords", grammar);
        DynamicParser parser = loaded.newParser();
        for (int i = 0; i < words.size(); i++) {
            parser.reset();
            assertThat(parser.feed((words.get(i) + ";").getBytes(StandardCharsets.US_ASCII)))
                    .isEqualTo(Status.DONE);
            assertThat(loaded.intOutput("keyword").get(parser)).isEqualTo(i);
        }
        // A hidden class has no class file to ask for.
        Files.write(
                folder.resolve("Parser.class"),
                FieldSupport.extraction().fieldValue("template.bytes", byte[].class, loaded));
        assertThat(highestInstructionOffset(folder)).isBetween(500, 7_999 - LONGEST_LAST_INSTRUCTION);
    }

    private static String word(Dice dice) {
        return Stream.generate(() -> Character.toString(dice.between('a', 'z')))
                .limit(dice.between(3, 12))
                .collect(Collectors.joining());
    }

    private static int highestInstructionOffset(Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
        try (Stream<Path> files = Files.list(classes)) {
            files.map(Path::toString).filter(file -> file.endsWith(".class")).forEach(arguments::add);
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .isZero();
        return INSTRUCTION
                .matcher(listing.toString())
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElseThrow();
    }
}
