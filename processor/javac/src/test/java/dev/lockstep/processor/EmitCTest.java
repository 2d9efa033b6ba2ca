package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmitCTest extends ProjectTest {
    private static final String WORDS = """
            @Grammar(\"""
                loop { case { /[a-z]/ -> { word += [$last]; } " " -> { n = [n + 1]; yield GAP; } end -> { seen(); finish OVER; } } }
                \""")
            @EmitC(%s)
            interface Words {
                @Capacity(8) Bytes word();
                @Unsigned short n();
                @YieldCodes enum Token { GAP }
                @FinishCodes enum Ending { OVER }
                @Hooks interface Events { void seen(Words words); }
            }
            """;

    @Test
    void theCReadsInputAsTheJavaDoes() throws Exception {
        project.type("demo.Words", WORDS.formatted("\"words\"")).main("""
                var parser = new WordsParser(words -> show(words.word(), words.n()));
                show(feed(parser, "ab c"), feed(parser, "c"), parser.end());
                """);
        assertThat(project.compile().run()).isEqualTo("abc 1 YIELDED NEED_MORE DONE");

        project.file("generated/c/main.c", """
                #include <stdio.h>
                #include <string.h>
                #include "words.h"
                void words_seen_hook(words_state_t *s, uint8_t b) { (void) b; printf("%s %d", s->c.word, s->c.n); }
                int main(void) {
                    const uint8_t *p = (const uint8_t *) "ab c", *end = p + 4;
                    words_state_t s;
                    memset(&s, 0x55, sizeof s);
                    return !(words_start(&s) == WORDS_OK && words_feed(&p, end, &s) == WORDS_YIELD_GAP
                        && words_feed(&p, end, &s) == WORDS_OK && words_end(&s) == WORDS_FINISH_OVER);
                }
                """.getBytes(StandardCharsets.UTF_8));
        Path c = project.generatedFolder().resolve("c");
        execute(c, Outside.tool("cc").toString(), "-std=c99", "-Wall", "-Werror", "main.c", "words.c", "-o", "main");
        assertThat(execute(c, c.resolve("main").toString())).isEqualTo("abc 1");
    }

    @Test
    void theOptionsReachTheHeader() throws IOException {
        project.type("demo.Words", WORDS.formatted("""
                value = "w", userPointer = true, hooks = EmitC.HookBinding.PER_STATE, strings = EmitC.Strings.DYNAMIC,
                stringsAsU8 = true, pragmaOnce = true, cplusplusGuard = false, packedEnums = true, includes = "<mine.h>",
                allocator = "take", deallocator = "give", shape = EmitC.Shape.SMALL, without = EmitC.Optimisation.WORDS
                """));
        assertThat(project.compile().generated("c/w.h"))
                .contains(
                        "userptr",
                        "w_hook_t seen_hook",
                        "uint8_t *word",
                        "#pragma once",
                        "packed",
                        "<mine.h>",
                        "w_free")
                .doesNotContain("extern \"C\"");
        assertThat(project.generated("c/w.c")).contains("take(", "give(");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "my-parser"                    | 'my-parser' cannot name a C parser
            value = "w", allocator = "get" | each need a name
            value = "w", rangeLength = -1  | cannot be negative
            """)
    void aBadOptionIsAnErrorOnTheAnnotation(String members, String message) throws IOException {
        project.type("demo.Words", WORDS.formatted(members)).assertSays("Words.java", 4, "error: [c]", message);
    }

    @Test
    void aMessageIsWrittenAlikeByItsJavaAndItsC() throws Exception {
        project.type("demo.Ping", """
                @Message("unsigned: u8; tags: optional repeat until \\"00\\"b bytes [2];")
                @EmitC(value = "ping", shape = EmitC.Shape.SMALL, pragmaOnce = true, packedEnums = true)
                record Ping(int unsigned, @MaxItems(3) java.util.Optional<java.util.List<String>> tags) {}
                """).main("""
                var ping = new Ping(65, java.util.Optional.of(java.util.List.of("bc")));
                show(java.util.HexFormat.of().formatHex(PingWire.toBytes(ping)));
                """);
        assertThat(project.compile().run()).isEqualTo("41626300");
        assertThat(project.generated("c/ping.h")).contains("#pragma once");

        project.file("generated/c/main.c", """
                #include <stdio.h>
                #include "ping.h"
                int main(void) {
                    ping_t ping = {.unsigned_ = 65, .has_tags = true, .tags = {"bc"}, .tags_length = {2}, .tags_count = 1};
                    uint8_t bytes[PING_MAX_SIZE];
                    size_t length = ping_write(bytes, sizeof bytes, &ping).length;
                    for (size_t i = 0; i < length; i++) printf("%02x", bytes[i]);
                    return PING_TEXTS;
                }
                """.getBytes(StandardCharsets.UTF_8));
        Path c = project.generatedFolder().resolve("c");
        execute(c, Outside.tool("cc").toString(), "-std=c99", "-Wall", "-Werror", "main.c", "ping.c", "-o", "main");
        assertThat(execute(c, c.resolve("main").toString())).isEqualTo("41626300");
    }

    @Test
    void aMessageTakesNoOptionThatIsForGrammars() throws IOException {
        project.type("demo.A", "@Message(\"x: u8;\")\n@EmitC(value = \"a\", userPointer = true) record A(int x) {}")
                .assertSays("A.java", 2, "error: [c]", "userPointer is for grammars, and means nothing for a message");
    }

    @Test
    void twoInterfacesCannotShareAName() throws IOException {
        project.type("demo.B", "@Grammar(\"/a/;\")\n@EmitC(\"Same\") interface B {}")
                .type("demo.A", "@Grammar(\"/a/;\")\n@EmitC(\"same\") interface A {}")
                .assertSays("B.java", 2, "'Same' is already taken by demo.A");
    }

    @Test
    void theAnnotationOffersEveryChoiceOfTheBackEnd() {
        assertThat(Arrays.toString(EmitC.Optimisation.values()))
                .isEqualTo(Arrays.toString(Options.Optimisation.values()));
        assertThat(Arrays.toString(EmitC.HookBinding.values())).isEqualTo(Arrays.toString(COptions.Hooks.values()));
        assertThat(Arrays.toString(EmitC.Strings.values())).isEqualTo(Arrays.toString(COptions.Strings.values()));
    }

    private static String execute(Path folder, String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
