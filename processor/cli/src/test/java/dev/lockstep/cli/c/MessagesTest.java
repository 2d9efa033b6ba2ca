package dev.lockstep.cli.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lockstep c} on a file that holds messages. */
class MessagesTest {
    private final Desk desk;

    MessagesTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void itWritesAReaderAndAWriterInEitherShape() throws IOException {
        desk.write("pong.nmfu", "message Pong { id: FORMAT; }");
        String text = "message Ping { \"P\"; pong: message Pong; }\n%include \"pong.nmfu\"\n";
        desk.compile(text, "-DFORMAT=u16be -oping g.nmfu");
        desk.compile(text, "-DFORMAT=u16le -O2 -fuse-pragma-once -oquick g.nmfu");
        assertThat(desk.files()).containsExactly("g.nmfu", "ping.c", "ping.h", "pong.nmfu", "quick.c", "quick.h");
        assertThat(desk.execute("""
                #include <stdio.h>
                #include "ping.c"
                #include "quick.c"
                static bool show(const quick_t *message, void *user) { return printf("%x\\n", message->pong.id) && !user; }
                int main(void) {
                    uint8_t bytes[PING_MAX_SIZE];
                    quick_state_t state;
                    size_t length = ping_write(bytes, sizeof bytes, &(ping_t){.pong.id = 0x1234}).length;
                    printf("%d %d\\n", PING_TEXTS, QUICK_TEXTS);
                    quick_start(&state, show, NULL, NULL);
                    return (int)quick_feed(bytes, bytes + length, &state);
                }
                """)).containsExactly("0 1", "3412");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x: u8; | -fyield-support | 1 | holds a message, and -fyield-support is for grammars",
                "x: u8; | -dplan | 1 | holds a message, and a dump",
                "x: u8; | -olockstep_message | 4 | cannot name a message in C",
                "x: message N; | -t | 4 | there is no message named 'N'"
            })
    void whatCannotBeDoneIsExplained(String body, String option, int status, String error) throws IOException {
        Desk.Result result = desk.run("message M { " + body + " }", option + " g.nmfu");
        assertThat(result.err()).contains(error);
        assertThat(result.status()).isEqualTo(status);
        assertThat(desk.files()).containsExactly("g.nmfu");
    }
}
