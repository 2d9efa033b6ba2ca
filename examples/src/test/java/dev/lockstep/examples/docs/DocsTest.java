package dev.lockstep.examples.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.testing.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the code in README.md and docs/ true. A block fenced as {@code java} or {@code lockstep} either quotes whole
 * lines of a source file or a test, or is compiled here. To be compiled, a {@code lockstep} block must be a whole
 * grammar. A {@code java} block holds types or statements; it may leave out common imports, and use its page's types.
 * One that imports the annotations is there to be copied, and gets no help. Each {@code Type.member} in backticks must be a public member of a real type.
 */
class DocsTest {
    private static final String IMPORTS = Stream.of(
                    "dev.lockstep", "dev.lockstep.annotations", "java.io", "java.nio.charset", "java.util")
            .map(name -> "import " + name + ".*; ")
            .collect(joining());
    private static final Pattern TYPE_NAME = Pattern.compile("(?m)^(?:\\w+ )*(?:class|interface|enum|record) (\\w+)");
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");
    private static final Pattern MODULE = Pattern.compile("<module>(.*)</module>");

    private static String sources;
    private static KnownTypes types;

    @TempDir
    Path folder;

    @BeforeAll
    static void readSources() throws IOException {
        StringBuilder text = new StringBuilder();
        List<Path> named = new ArrayList<>();
        for (String top : List.of("annotations", "benchmarks", "c-backend", "examples", "processor", "runtime")) {
            try (Stream<Path> files =
                    Files.find(Outside.root().resolve(top), 20, (file, attributes) -> isSource(file))) {
                for (Path file : files.toList()) {
                    text.append(Block.normalised(Files.readString(file)));
                    named.add(file);
                }
            }
        }
        try (Stream<Path> generated = Files.walk(Outside.root().resolve("examples/target/generated-sources"))) {
            generated.forEach(named::add);
        }
        sources = text.toString();
        types = new KnownTypes(named.stream()
                .filter(file -> file.toString().endsWith(".java"))
                .filter(file -> !Outside.root().relativize(file).toString().contains("/src/test/"))
                .toList());
    }

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Outside.root().resolve("docs"))) {
            Stream<String> names = docs.map(page -> "docs/" + page.getFileName());
            return Stream.concat(
                            Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md"),
                            names.filter(name -> name.endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void codeIsQuotedOrCompilesAndNamesExist(String page) throws IOException {
        assertThat(problems(page, Files.readString(Outside.root().resolve(page))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(String page) throws IOException {
        Path file = Outside.root().resolve(page);
        assertThat(LINK.matcher(Files.readString(file)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("headings of %s", target).contains(link.group(2));
            }
        });
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Outside.root().resolve("README.md"));
        assertThat(pages().stream().skip(1))
                .allSatisfy(page -> assertThat(readme).contains("](" + page + ") |"));
    }

    @Test
    void theArchitecturePageListsEveryModule() throws IOException {
        String page = Files.readString(Outside.root().resolve("docs/architecture.md"));
        String pom = Files.readString(Outside.root().resolve("pom.xml"));
        assertThat(MODULE.matcher(pom).results().map(module -> module.group(1)))
                .isNotEmpty()
                .allSatisfy(folder -> assertThat(page).contains("| `" + folder + "` |"));
    }

    @Test
    void wrongCodeIsFound() throws IOException {
        assertThat(problems("page", "```lockstep\nparser { /a+/; \"a\"; }\n```\n"))
                .startsWith("page:1");
        assertThat(problems("page", "\n```java\nparser.feed(nothing);\n```\n")).contains("page_2.java");
        assertThat(problems("page", "```java\n@Grammar(\"x = 1;\")\ninterface Wrong {}\n```\n"))
                .contains("Wrong.java");
        assertThat(problems("page", "```java\n@Grammar(\"/a/;\")\ninterface Right {}\n```\n"))
                .isEmpty();
    }

    @Test
    void wrongNamesAreFound() throws IOException {
        List<String> wrong = List.of(
                "XmlFormat.toString",
                "XmlPath.of",
                "NoSuchType.of",
                "Math.rounded",
                "XmlOptions.defaults().withNothing(true)",
                "List.of(Status.OVER)",
                "Workloads.NONE");
        for (String name : wrong) {
            assertThat(problems("page", "`" + name + "`")).as(name).startsWith("page:1: ");
        }
        assertThat(problems("page", "| `Bytes.` | Does |\n| `copy()`, `clone()` | `other` |"))
                .isEqualTo("page:2: Bytes.clone does not exist");
        assertThat(problems("page", "`Status.DONE`, `PacketWire::toBytes`, `Math.round(x)` and `Main.java`"))
                .isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }

    private static boolean isSource(Path file) {
        return Outside.root().relativize(file).toString().matches(".*/src/(main|test)/.*\\.(java|lockstep)");
    }

    private String problems(String page, String markdown) throws IOException {
        List<String> problems = new ArrayList<>();
        List<String> javaFiles = new ArrayList<>();
        for (Block block : Block.in(page, markdown)) {
            if (block.isQuotedFrom(sources)) {
                continue;
            }
            if (block.language().equals("lockstep")) {
                problems.add(grammarProblems(block));
            } else {
                javaFiles.add(writeJava(block).toString());
            }
        }
        if (!javaFiles.isEmpty()) {
            problems.add(javaProblems(javaFiles));
        }
        problems.addAll(nameProblems(page, markdown));
        return problems.stream().filter(problem -> !problem.isEmpty()).collect(joining("\n"));
    }

    private List<String> nameProblems(String page, String markdown) throws IOException {
        URL[] compiled = {folder.toUri().toURL()};
        try (var pageTypes = new URLClassLoader(compiled, getClass().getClassLoader())) {
            return Mention.in(page, markdown).stream()
                    .filter(mention -> !types.have(mention, pageTypes))
                    .map(mention -> mention + " does not exist")
                    .toList();
        }
    }

    private Path writeJava(Block block) throws IOException {
        Matcher type = TYPE_NAME.matcher(block.code());
        if (type.find()) {
            boolean showsItsImports = block.code().contains("import dev.lockstep.annotations.");
            String code = block.code().replaceFirst("^(package .*;)?", showsItsImports ? "$1" : "$1" + IMPORTS);
            return Files.writeString(folder.resolve(type.group(1) + ".java"), code);
        }
        String name = block.place().replaceAll("\\W", "_");
        String code = IMPORTS + "class " + name + " { void run() throws Exception { " + block.code() + "} }";
        return Files.writeString(folder.resolve(name + ".java"), code);
    }

    private static String grammarProblems(Block block) {
        try {
            Source source = new Source(block.place(), block.code());
            Compiler.plan(Frontend.check(source, GrammarSettings.standalone()), Options.jvm(Options.ALL));
            return "";
        } catch (GrammarException e) {
            return block.place() + ": " + e.getMessage();
        }
    }

    private String javaProblems(List<String> files) {
        List<String> arguments = new ArrayList<>(files);
        arguments.addAll(List.of("--processor-path=" + System.getProperty("java.class.path"), "-d", folder.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        return status == 0 ? "" : messages.toString();
    }
}
