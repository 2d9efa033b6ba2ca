package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.MessageProgram.application;
import static dev.lockstep.c.internal.MessageProgram.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the writer of a message makes of structs that the application has filled, well or badly. */
class MessageWritingTest {
    private final Workbench bench;

    MessageWritingTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void itWritesAllOrNothing(Plan.Shape shape) {
        assertThat(run(sample("modbus"), shape, "", """
                        p_t frame = {.unit = 1, .reply = {.kind = P_REPLY_REFUSAL, .as.refusal = {P_CODE_ADDRESS, 0x83}}};
                        uint8_t bytes[5] = "....";
                        assert(p_write(NULL, 0, &frame).length == 5);
                        p_write_result_t result = p_write(bytes, 4, &frame);
                        assert(result.code == LOCKSTEP_MESSAGE_NO_ROOM && result.length == 5 && *result.path == 0);
                        put_written(&frame);
                        frame.reply.as.refusal.function = 3;
                        result = p_write(bytes, 5, &frame);
                        assert(result.code != 0 && result.length == 0 && strcmp((char *)bytes, "....") == 0);
                        """)).containsExactly(MessageReadingTest.REFUSAL);
    }

    @Test
    void kindsEnumsAndCountsOutOfRangeAreRefused() {
        assertThat(run(sample("modbus"), Plan.Shape.THREADED, "", """
                        p_t frame = {.reply = {.kind = P_REPLY_REFUSAL, .as.refusal = {(p_code_t)3, 0x83}}};
                        put_written(&frame);
                        frame.reply.kind = (p_reply_kind_t)-1;
                        put_written(&frame);
                        frame.reply.kind = P_REPLY_REGISTERS;
                        frame.reply.as.registers.registers_count = SIZE_MAX / 2 + 2;
                        put_written(&frame);
                        """))
                .satisfiesExactly(
                        line -> assertThat(line).endsWith(" at reply.code: the enum has no such constant"),
                        line -> assertThat(line).endsWith(" at reply: it has no alternative of that kind"),
                        line -> assertThat(line).startsWith("CAPACITY at reply.registers: "));
    }

    @Test
    void aStringEndsInNulAtItsLengthAndAnyByteIsAFlag() {
        assertThat(run(sample("sentence"), Plan.Shape.LOOP, "-DLOCKSTEP_MESSAGE_TEXTS=1", """
                        p_t sentence = {.talker = "GN"};
                        put_written(&sentence);
                        sentence.talker_length = 2;
                        put_written(&sentence);
                        memset(&sentence.has_notes, 0xa5, 1);
                        sentence.notes_count = 2;
                        sentence.notes[0][0] = 'a';
                        sentence.notes_length[0] = 1;
                        sentence.notes_length[1] = 9;
                        put_written(&sentence);
                        """))
                .satisfiesExactly(
                        line -> assertThat(line).endsWith(" at talker: the text has no NUL at its length"),
                        line -> assertThat(line).isEqualTo("24474e2c2a32350a"),
                        line -> assertThat(line).startsWith("CAPACITY at notes[1]: "));
    }

    @Test
    void pointersThatAreNullOrGoRoundAreRefused() {
        assertThat(run(sample("tree"), Plan.Shape.THREADED, "", """
                        p_t tree = {.value = {.kind = P_VALUE_BRANCH}};
                        put_written(&tree);
                        tree.value.as.branch.items_count = 1;
                        put_written(&tree);
                        tree.value.as.branch.items = &tree.value;
                        put_written(&tree);
                        tree.value = (p_value_t){.kind = P_VALUE_NOTE, .as.note.has_about = true};
                        put_written(&tree);
                        """))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("0200"),
                        line -> assertThat(line).endsWith(" at value.items: the pointer is NULL"),
                        line -> assertThat(line).startsWith("TOO_DEEP at value.items[0].items[0]"),
                        line -> assertThat(line).endsWith(" at value.about: the pointer is NULL"));
    }

    private List<String> run(String text, Plan.Shape shape, String flags, String statements) {
        bench.write(MessageProgram.generate(text, "p", shape));
        String main = "static void put(char c) { putchar(c); }\n" + application("", "", statements)
                + "int main(void) { run(); return 0; }\n";
        return bench.runWith(main, flags).lines().toList();
    }
}
