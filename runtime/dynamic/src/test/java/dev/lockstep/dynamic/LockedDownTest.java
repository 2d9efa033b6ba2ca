package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockedDownTest {
    /** A busy machine must not change which limit is met. */
    private static final GrammarLimits DEFAULTS = GrammarLimits.defaults().withMaxCompileTime(Duration.ofMinutes(1));

    @TempDir
    Path folder;

    @Test
    void eachLimitRefusesByNameAndCanBeSet() {
        refuses("text", DEFAULTS.withMaxText(10), "/a/; // a comment");
        refuses("nesting", DEFAULTS.withMaxNesting(2), "optional { /a/; optional { /b/; optional { /c/; } } }");
        refuses("expansion", DEFAULTS.withMaxExpansion(5), "macro m() { /a/; /b/; } m(); m();");
        refuses("declarations", DEFAULTS.withMaxDeclarations(2), "out int n; hook h; finishcode F; /a/;");
        refuses("states", DEFAULTS.withMaxStates(5), "\"abc\"; \"def\";");
        refuses("states", DEFAULTS.withMaxStates(5), "/[ab]*a[ab]{4}c/;");
        refuses(
                "parserMemory",
                DEFAULTS.withMaxParserMemory(100),
                "out str[60] a; local str[60] b; a += /a/; b += /b/;");
        refuses(
                "parserMemory",
                DEFAULTS.withMaxParserMemory(100),
                "stack 99; rule r { /a/; optional { r(); } /b/; } r();");
        refuses("stepsPerByte", DEFAULTS.withMaxStepsPerByte(100), HostileGrammars.doubling("h();", 4));
        refuses(
                "stepsPerByte",
                DEFAULTS.withMaxStepsPerByte(500),
                "stack 500; rule r { /a/; optional { r(); } } r(); /b/;");
        refuses("compilerMemory", DEFAULTS.withMaxCompilerMemory(10_000), "/a{200}/;");
        refuses("compileTime", DEFAULTS.withMaxCompileTime(Duration.ofNanos(1)), "/a/;");
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxStates(0));
    }

    @Test
    void theStandardModuleCanBeListed() {
        GrammarLimits limits = GrammarLimits.defaults().withMaxStates(2_000);
        GrammarCompiler compiler = GrammarCompiler.create().lockedDown(limits, Set.of("lockstep.std"));
        assertThatThrownBy(() -> compiler.compile("t", "%requires lockstep.std\nblanks(); /a{3000}/;"))
                .hasMessageContaining("2000 states");
    }

    @Test
    void aRuleMayNotRecurseOnOneByte() {
        String text = "stack 60; rule r { case { /a/ -> { } else -> { try { r(); } catch { } r(); } } } r();";
        assertThatThrownBy(() -> locked(DEFAULTS).compile("t", text))
                .hasMessageContaining("without consuming anything");
    }

    @Test
    void theLimitsEndWithTheCompilation() {
        assertThatThrownBy(() -> locked(DEFAULTS.withMaxText(1)).compile("t", "/a/;"))
                .isInstanceOf(InvalidGrammarException.class);
        assertThat(GrammarCompiler.create().compile("t", "/a/;").name()).isEqualTo("t");
    }

    @Test
    void onlyListedModulesAreRead() throws IOException {
        Path library = Files.createDirectory(folder.resolve("library"));
        Files.writeString(library.resolve("outer.lockstep"), "%module outer 1\n%requires inner\n%include \"part\"");
        Files.writeString(library.resolve("part"), "public macro outer() { inner(); }");
        Files.writeString(library.resolve("inner.lockstep"), "%module inner 1\npublic macro inner() { /a/; }");
        Files.writeString(folder.resolve("beside.lockstep"), "%module beside 1");
        GrammarCompiler open = GrammarCompiler.create().withSearchPath(List.of(library));
        GrammarCompiler compiler =
                open.lockedDown(DEFAULTS, Set.of("outer", "beside")).withDefines("X");

        assertThat(compiler.compile("t", "%requires outer\n%requires optional inner\n%ifndef inner\nouter();\n%endif")
                        .name())
                .isEqualTo("t");
        assertThatThrownBy(() -> compiler.compile("t", "%requires inner\ninner();"))
                .hasMessageContaining("may not require inner");
        assertThatThrownBy(() -> compiler.compile("t", "%include \"part\"")).hasMessageContaining("no access to files");

        Path file = Files.writeString(folder.resolve("g.nmfu"), "%requires beside\n/a/;");
        assertThat(open.compile(file).outputs()).isEmpty();
        assertThatThrownBy(() -> compiler.compile(file)).hasMessageContaining("cannot find the module beside");
        Files.writeString(file, "%include \"beside.lockstep\"");
        assertThatThrownBy(() -> compiler.compile(file)).hasMessageContaining("no access to files");
        Files.write(file, new byte[2 << 20]);
        assertThatThrownBy(() -> compiler.compile(file)).hasMessageContaining("limit 'text'");
    }

    @Test
    void modulesComeFromAClassLoaderAndKeepTheirLocalsToThemselves() throws IOException {
        Path acme = Files.createDirectory(folder.resolve("acme"));
        Files.writeString(acme.resolve("net.lockstep"), "%module acme.net 1\n%include \"../acme/part\"");
        Files.writeString(acme.resolve("part"), "%requires public lockstep.std");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            DynamicGrammar grammar = GrammarCompiler.create()
                    .lockedDown(DEFAULTS, Set.of("acme.net"))
                    .withClassLoader(loader)
                    .compile("t", "%requires acme.net\nout int address; ipv4(address);");
            assertThat(grammar.outputs()).extracting(OutputHandle::name).containsExactly("address");
        }
    }

    @Test
    void hostileGrammarsFitASmallHeap() throws Exception {
        assertThat(inSmallJvm(HostileGrammars.class))
                .filteredOn(line -> line.matches("[a-z ]+: (compiled|refused) .*"))
                .hasSize(HostileGrammars.all().size())
                .noneMatch(line -> line.contains("[syntax]"))
                .anyMatch(line -> line.startsWith("doubling rules behind else: refused [limit]"));
    }

    @Test
    void aListedModuleMayComeFromTheEnvironmentsPath() throws Exception {
        Files.writeString(folder.resolve("far.lockstep"), "%module far 1\npublic rule far { /a/; }");
        assertThat(inSmallJvm(Requirer.class)).contains("found");
    }

    static final class Requirer {
        private Requirer() {}

        public static void main(String[] arguments) {
            GrammarCompiler compiler = GrammarCompiler.create()
                    .lockedDown(GrammarLimits.defaults().withMaxCompileTime(Duration.ofMinutes(1)), Set.of("far"));
            System.out.println(
                    compiler.compile("found", "%requires far\nfar();").name());
        }
    }

    /** What a program prints, with the folder on its path for modules. */
    private List<String> inSmallJvm(Class<?> program) throws Exception {
        Path log = folder.resolve("log");
        String classPath = String.join(
                File.pathSeparator,
                Path.of(getClass()
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString(),
                System.getProperty("java.class.path"),
                System.getProperty("jdk.module.path", ""));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        classPath,
                        program.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("LOCKSTEP_PATH", folder.resolve("none") + File.pathSeparator + folder);
        Process child = command.start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(child.exitValue()).as(Files.readString(log)).isZero();
        return Files.readAllLines(log);
    }

    private static void refuses(String limit, GrammarLimits limits, String text) {
        assertThat(locked(DEFAULTS).compile("t", text).name()).isEqualTo("t");
        assertThatThrownBy(() -> locked(limits).compile("t", text))
                .isInstanceOf(InvalidGrammarException.class)
                .hasMessageStartingWith("[limit]")
                .hasMessageContaining("limit '" + limit + "'");
    }

    private static GrammarCompiler locked(GrammarLimits limits) {
        return GrammarCompiler.create().lockedDown(limits, Set.of());
    }
}
