package dev.lockstep.compiler.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.model.Manifest;
import dev.lockstep.compiler.internal.model.ModuleHeader;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.FolderIncludes;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts a bar stands for a line end. */
class ModulesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeModules() throws IOException {
        write(
                "acme/base",
                "%module acme.base 1.2 \"The \\\"base\\\"\" // a comment|%define MARK \"b\"|%include \"inner.lockstep\"|"
                        + "local int n; out int own; hook told; public macro base() { inner(); } public rule twice { base(); base(); }"
                        + "public macro count(out x) { n = read decimal{1}; x = [n + 1]; } parser { base(); own = 1; told(); }");
        write("acme/inner", "rule inner { MARK; }");
        write(
                "left",
                "%module left 1|%requires public acme.base >= 1|macro inner() { \"l\"; } public macro left() { inner(); base(); }");
        write("right", "%module right 2.0.1|%requires acme.base < 2|public macro right() { \"r\"; base(); }");
        write("rival", "%module rival 3|public macro base() { \"x\"; }");
        write("newer", "%module newer 1|%requires acme.base >= 2");
        write("ping", "%module ping 1|%requires pong");
        write("pong", "%module pong 2|%requires ping");
        write("looping", "%module looping 1|public macro each(macro m) { loop outer { \"e\"; m(); break; } }");
        write("leaky", "%module leaky 1|hook h; public macro leak() { \"a\"; h(); } public macro peek() { mine(); }");
        write("plain", "macro m() { }");
        write("misnamed", "%module other 1");
        write("broken", "%module broken 1|macro {");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
        %requires left|%requires right|left(); right(); twice();                  :: lbrbbb
        %requires left|rule inner { "i"; } inner(); left(); base();               :: ilbb
        %requires acme.base|macro base() { "m"; twice(); } base();                :: mbb
        %requires acme.base|hook base; "a"; base(); "c";                          :: ac
        %requires acme.base|%requires rival|macro base() { "m"; } base();         :: m
        %define MARK "u"|%define inner nothing|%requires acme.base|MARK; base();  :: ub
        %requires acme.base|%ifdef MARK|"no";|%endif|base();                      :: b
        %requires optional absent >= 1|%ifdef absent|"yes";|%else|"no";|%endif    :: no
        %requires optional right|%ifdef right|right();|%endif                     :: rb
        %requires left|%ifndef acme.base|"no";|%endif|base();                     :: b
        %requires right|%ifdef acme.base|"no";|%endif|right();                    :: rb
        %requires looping|macro m() { break outer; } loop outer { each(m); "x"; } "z"; :: ez
        """)
    void accepts(String text, String input) {
        Event last = run(check(text), input);
        assertThat(last.kind()).isEqualTo(Event.Kind.DONE);
        assertThat(last.offset()).isEqualTo(input.length());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
        %requires acme.base|inner();            :: 'inner' is private to the module acme.base 1.2 (acme/base.lockstep)
        %requires acme.base|"a"; n = 1;         :: 'n' is private to the module acme.base
        %requires acme.base|"a"; told();        :: 'told' is private to the module acme.base
        %requires right|base();                 :: Add the line: %requires acme.base
        %requires left|%requires rival|left();  :: by both acme.base 1.2 (acme/base.lockstep) and rival 3 (rival.lockstep)
        %requires left|%requires newer|left();  :: newer.lockstep requires acme.base >= 2, but the search found acme.base 1.2 (
        %requires optional right < 2|"a";       :: found right 2.0.1
        %requires ping|"a";                     :: ping 1 (ping.lockstep) -> pong 2 (pong.lockstep) -> ping
        %module ping 5|%requires pong|"a";      :: ping 5 (test) -> pong 2 (pong.lockstep) -> ping
        %requires leaky|hook h; leak();         :: 'h' belongs to the parser of the module leaky
        %requires leaky|macro mine() { "a"; } peek(); :: no macro or hook named 'mine'
        %requires a.b|"a";                      :: Looked for a/b.lockstep
        %requires lockstep.nothing|"a";         :: kept for Lockstep's own
        %requires plain|"a";                    :: plain.lockstep is not a module
        %requires misnamed|"a";                 :: should hold the module misnamed, but holds other 1
        %requires broken|"a";                   :: test:1:11: required here
        %requires left ~ 1|"a";                 :: this %requires is malformed
        %requires left >= 12345678901|"a";      :: this %requires is malformed
        %requires ../left|"a";                  :: this %requires is malformed
        %module m|"a";                          :: this %module is malformed
        "a";|%module m 1                        :: must come first
        %include "left.lockstep"                :: a module cannot be included
        public macro m() { } "a";               :: only a module has public names
        %module m 1|public out int n; "a";      :: exports only those
        """)
    void refuses(String text, String cause) {
        assertThatThrownBy(() -> check(text))
                .isInstanceOf(GrammarException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "== 1.2.0, true", "== 1, false", ">= 1.2, true", ">= 1.10, false", "> 1.1.9, true", "> 1.2, false",
        "<= 1.2.0.0, true", "<=1, false", "< 1.2.1, true", "< 1.2, false", "'>= 1, < 2', true", "'>= 1, < 1.1', false"
    })
    void comparesVersions(String condition, boolean met) {
        String text = "%requires acme.base " + condition + "|base();";
        if (met) {
            assertThat(check(text).manifest().modules()).hasSize(1);
        } else {
            refuses(text, "but the search found");
        }
    }

    @Test
    void aModulesLocalsAreItsOwn() {
        Program program = check("%requires acme.base|out int n = 7; out int acme_base_n = 8; out int x; count(x);");
        assertThat(run(program, "4").outputs())
                .contains(Map.entry("n", "7"), Map.entry("acme_base_n", "8"), Map.entry("x", "5"));
        assertThat(check("%requires acme.base|base();").declarations().outputs())
                .isEmpty();
    }

    @Test
    void theManifestListsAllThatWasReadOnce() {
        Program program = check(
                "%module top 4 \"Top\"|%requires left|%requires right|%requires optional gone|public rule spare { \"s\"; } left();");
        Manifest manifest = program.manifest();
        assertThat(program.warnings()).isEmpty();
        assertThat(manifest.header().orElseThrow().label()).isEqualTo("top 4 (test)");
        assertThat(manifest.modules()).extracting(ModuleHeader::name).containsExactly("acme.base", "left", "right");
        assertThat(manifest.modules().get(0).description()).isEqualTo("The \"base\"");
        assertThat(manifest.absent()).containsExactly("gone");
        assertThat(manifest.files())
                .containsExactlyInAnyOrderElementsOf(Stream.of("left", "right", "acme/base", "acme/inner")
                        .map(name -> folder.resolve(name + ".lockstep"))
                        .toList());
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name + ".lockstep");
        Files.createDirectories(file.getParent());
        Files.writeString(file, text.replace("|", "\r\n"));
    }

    private static Source source(String text) {
        return new Source("test", text.replace('|', '\n'));
    }

    private GrammarSettings settings() {
        return GrammarSettings.standalone()
                .withEnvironment(
                        Environment.of(new FolderIncludes(folder, Path.of("test"), List.of()), List.of(), List.of())
                                .withModules(ModulePath.ofFolders(folder, List.of(Path.of("")))));
    }

    private Program check(String text) {
        return Frontend.check(source(text), settings());
    }

    private static Event run(Program program, String input) {
        List<Event> events = new Interpreter(Compiler.optimised(program, Options.jvm(Options.ALL)))
                .run(input.getBytes(StandardCharsets.UTF_8));
        return events.get(events.size() - 1);
    }
}
