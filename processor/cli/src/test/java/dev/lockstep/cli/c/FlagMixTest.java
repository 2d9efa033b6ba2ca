package dev.lockstep.cli.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One grammar does the same under seeded mixes of every flag that shapes the C. */
class FlagMixTest {
    private static final String GRAMMAR = """
            out str[6] name = "none";
            out unterminated str[4] text;
            out int{unsigned, size 2} sum = 0;
            out enum{PLAIN, LONG} form;
            out raw{tag_t} tag;
            hook reply;
            finishcode BYE;
            macro number(out into) { foreach { /\\d+/; } do { into = [into * 10 + ($last - '0')]; } }
            parser {
                loop {
                    form = PLAIN;
                    case {
                        "at+"i -> { name = ""; name += /[A-Z]+/; "="; number(sum); "\\r"; }
                        "'" -> {
                            delete text;
                            try { text += /[^']*/; "'"; } catch (outofspace) { form = LONG; wait "'"; }
                            sum = [text[0]];
                        }
                        "#" -> { tag += /../; }
                        "." -> { finish BYE; }
                    }
                    reply();
                }
            }
            """;

    private static final List<List<String>> CHOICES = List.of(
            List.of("-O0", "-O1", "-O2", "-O3", "-Os", "-O0 --code fast", "-O3 --code small"),
            List.of(
                    "",
                    "-fallocate-str-space-dynamic",
                    "-fallocate-str-space-dynamic-on-demand",
                    "-fallocate-str-space-dynamic-on-demand --allocator take --deallocator give"),
            List.of("", "--collapsed-range-length 0", "--collapsed-range-length 300"),
            List.of("", "--max-shortcircuit-fallthrough 0", "--max-shortcircuit-action-penalty 999999999"));

    /** These would change the signatures that the driver relies on, or contradict a choice above. */
    private static final Pattern FIXED = Pattern.compile("zero-outputs|hook-global|allocate-.*|dynamic-memory");

    private static final String PRELUDE = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            void *take(void *data, size_t size) { (void)data; return malloc(size); }
            void give(void *data, void *memory) { (void)data; free(memory); }
            """;

    private static final String DRIVER = """
            #include "p_.c"
            void p__reply_hook(p__state_t *s, uint8_t last) {
                (void)last;
                printf("%.*s,%d,%d,%d ", s->name_counter, (const char *)s->c.name, s->text_counter, s->c.sum, s->c.form);
            }
            static void p_(void) {
                static const uint8_t in[] = "'hi'At+BAUD=7\\r'too long'#ok.";
                p__state_t st;
                memset(&st, 0, sizeof st);
                SET_HOOK
                p__result_t r = p__start(&st);
                for (size_t i = 0; !r && i < sizeof in - 1; i += 4) {
                    const uint8_t *at = in + i;
                    r = p__feed(CURSOR, at + 4, &st);
                }
                printf("%c%c %d\\n", st.c.tag.first, st.c.tag.second, r);
                p__free(&st);
            }
            """;

    @Test
    void everyMixParsesAlike(@TempDir Path folder) throws IOException {
        Desk desk = new Desk(folder);
        desk.write("tag.h", "#pragma once\ntypedef struct { char first, second; } tag_t;\n");
        Random random = new Random(3);
        StringBuilder program = new StringBuilder(PRELUDE);
        StringBuilder calls = new StringBuilder();
        int mixes = 24;
        for (int i = 0; i < mixes; i++) {
            String flags = mix(random);
            desk.compile(GRAMMAR, "g.nmfu -op" + i + " --include tag.h -fdynamic-memory " + flags);
            boolean indirect = flags.contains("-findirect") || flags.contains("-fyield");
            program.append(
                    DRIVER.replace("SET_HOOK", flags.contains("-fhook-per") ? "st.reply_hook = p__reply_hook;" : "")
                            .replace("CURSOR, at", (indirect ? "&at" : "at") + ", in + i")
                            .replaceAll("\\bp_", "p" + i));
            calls.append("p" + i + "();");
        }
        assertThat(desk.execute(program + "int main(void) { " + calls + " }\n"))
                .hasSize(mixes)
                .containsOnly("none,2,104,0 BAUD,2,1047,0 BAUD,4,116,1 BAUD,4,116,0 ok 3");
    }

    private static String mix(Random random) {
        List<String> words = new ArrayList<>();
        CHOICES.forEach(choice -> words.add(choice.get(random.nextInt(choice.size()))));
        for (Flag flag : Flag.values()) {
            if (!FIXED.matcher(flag.spelling()).matches()) {
                words.add(List.of("", "-f" + flag.spelling(), "-fno-" + flag.spelling())
                        .get(random.nextInt(3)));
            }
        }
        return String.join(" ", words);
    }
}
