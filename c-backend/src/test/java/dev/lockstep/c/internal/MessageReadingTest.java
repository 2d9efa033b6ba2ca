package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.MessageProgram.application;
import static dev.lockstep.c.internal.MessageProgram.bytes;
import static dev.lockstep.c.internal.MessageProgram.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.plan.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The framer and the structs, in both shapes and under the sanitizers. */
class MessageReadingTest {
    static final String REGISTERS = "010304002a7e013b9b";
    static final String STATUS = "02074112";
    static final String REFUSAL = "018302c0f1";

    /** Runs the statements for each size of chunk, and prints only what differs from the first time. */
    private static final String EACH_CHUNK = """
            static char first[4096], text[4096];
            static size_t used;
            static void put(char c) { text[used++] = c; }
            %s
            int main(void) {
                for (chunk = 1; chunk < 80; chunk++) {
                    memset(&state, 0xa5, sizeof state);
                    used = 0;
                    run();
                    put(0);
                    if (strcmp(first, text) != 0) fputs(text, stdout);
                    if (chunk == 1) strcpy(first, text);
                }
                return 0;
            }
            """;

    private final Workbench bench;

    MessageReadingTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void damageCostsNoGoodFrameWhereverTheInputIsCut(Plan.Shape shape) {
        // The second frame's length is false, and takes in all that follows it.
        String input = REGISTERS + "0103f0" + STATUS + REFUSAL + "0207ffff" + REGISTERS + "01";
        assertThat(run(sample("modbus"), shape, "", "static const uint8_t in[] = " + bytes(input) + ";", """
                        feed(in, sizeof in, chunk);
                        put_text("idle\\n");
                        assert(p_idle(&state) == 0);
                        feed(in, 9, chunk);
                        assert(state.message.unit == 1 && state.message.reply.kind == P_REPLY_REGISTERS);
                        assert(state.message.reply.as.registers.registers_count == 2);
                        assert(state.message.reply.as.registers.registers[1] == 0x7e01);
                        assert(p_feed(NULL, NULL, &state) == 0 && p_end(&state) == 0);
                        """)
                        .lines())
                .containsExactly(
                        REGISTERS,
                        "idle",
                        "9+3 TRUNCATED 12 'reply.size'",
                        STATUS,
                        REFUSAL,
                        "21+4 CHECKSUM 23 'checksum'",
                        REGISTERS,
                        "34+1 TRUNCATED 35 'reply'",
                        REGISTERS);
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void aParseStopsAtDamageWithNoHandlerOrWhenACallbackSaysSo(Plan.Shape shape) {
        String declarations = "static const uint8_t in[] = " + bytes(STATUS + "0109" + STATUS) + ";" + """
                static bool enough(const p_t *message, void *user) { put_written(message); return user == NULL; }
                static bool give_up(const lockstep_message_error_t *error, void *user) { return !on_error(error, user); }
                """;
        assertThat(run(sample("modbus"), shape, "", declarations, """
                        p_start(&state, NULL, NULL, NULL);
                        feed(in, sizeof in, chunk);
                        assert(p_end(&state) == LOCKSTEP_MESSAGE_UNKNOWN_TAG);
                        on_error(&state.error, NULL);
                        assert(strstr(state.error.reason, "9") != NULL);
                        p_start(&state, enough, on_error, &state);
                        feed(in, sizeof in, chunk);
                        assert(p_idle(&state) == LOCKSTEP_MESSAGE_STOPPED);
                        p_start(&state, on_message, give_up, NULL);
                        feed(in, sizeof in, chunk);
                        assert(p_feed(in, in + 4, &state) == LOCKSTEP_MESSAGE_STOPPED);
                        """).lines())
                .containsExactly("4+0 UNKNOWN_TAG 5 'reply'", STATUS, STATUS, "4+2 UNKNOWN_TAG 5 'reply'");
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void everyHeartbeatIsFoundAmongOtherFrames(Plan.Shape shape) {
        String trimmed = "fd010000010101000000040aca";
        String extended = "fd0b00000201010000000400000002035104030707952f";
        String attitude = "fd0100000301011e000001092d";
        String signed = "fd090100040101000000040000000203510403fe7e";
        // It begins like the longest frame, so the reader's array fills up behind it.
        String signature = "01fdff00000000000000000000";
        String declarations = "static const uint8_t in[] = "
                + bytes(trimmed + extended + attitude + signed + signature + trimmed.repeat(21)) + ";";
        List<String> expected = new ArrayList<>(List.of(
                trimmed,
                "fd0900000201010000000400000002035104034aba",
                "36+13 UNKNOWN_TAG 46 'payload'",
                signed,
                "70+13 MISMATCH 70 ''"));
        expected.addAll(Collections.nCopies(21, trimmed));
        assertThat(run(sample("heartbeat"), shape, "", declarations, "feed(in, sizeof in, chunk);")
                        .lines())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void endlessNoiseIsReportedInStretches(Plan.Shape shape) {
        String declarations =
                "static uint8_t noise[70000]; static const uint8_t in[] = " + bytes("fd010000080101000000006901") + ";";
        assertThat(run(sample("heartbeat"), shape, "", declarations, """
                        for (size_t i = 1; i < sizeof noise; i += 501) noise[i] = 0xfd;
                        feed(noise, sizeof noise, chunk % 8 == 1 ? chunk : chunk * 100);
                        feed(in, sizeof in, chunk);
                        assert(state.message.sequence == 8 && state.message.payload.version == 0);
                        """).lines())
                .containsExactly("0+65536 MISMATCH 0 ''", "65536+4464 MISMATCH 65536 ''", "fd010000080101000000006901");
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void textHasDecimalsAbsentFieldsAndIdleBytes(Plan.Shape shape) {
        String full = "2447502c2d31322e35302c2f61622f632a37320a";
        String bare = "24474e2c2a32350a";
        String declarations = "static const uint8_t full[] = " + bytes("0d0a" + full) + ", bare[] = "
                + bytes("0d 24472c 0d0a" + bare) + ";";
        assertThat(run(sample("sentence"), shape, "", declarations, """
                        const p_t *m = &state.message;
                        feed(full, sizeof full, chunk);
                        assert(strcmp(m->talker, "GP") == 0 && m->talker_length == 2);
                        assert(m->has_speed && m->speed.digits == -1250 && m->speed.scale == 2);
                        assert(m->has_notes && m->notes_count == 2 && strcmp(m->notes[1], "c") == 0);
                        assert(m->notes_length[0] == 2);
                        feed(bare, sizeof bare, chunk);
                        assert(!m->has_speed && m->speed.digits == 0 && !m->has_notes && m->notes_count == 0);
                        """).lines())
                .containsExactly(full, "23+5 MISMATCH 24 'talker'", bare);
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void aChangedInputAppliesToTheBytesThatAreHeld(Plan.Shape shape) {
        String text = "message M { in bool wide; if wide { x: u32be; } else { y: u16be; } }";
        assertThat(run(text, shape, ", state.inputs.wide", "static const uint8_t in[] = {1, 2};", """
                        state.inputs.wide = true;
                        feed(in, 1, chunk);
                        state.inputs.wide = false;
                        feed(in + 1, 1, chunk);
                        """))
                .isEqualTo("0102\n");
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void recursiveTypesArePointersIntoTheState(Plan.Shape shape) {
        String tree = "0203" + "020201010102" + "0104" + "0301" + "02" + "0108" + "0300";
        String declarations =
                "static const uint8_t in[] = " + bytes(tree) + ", deep[] = " + bytes("0201".repeat(40)) + ";" + """
                static unsigned sum(const p_value_t *items, size_t count) {
                    unsigned total = 0;
                    for (const p_value_t *item = items; item < items + count; item++) {
                        if (item->kind == P_VALUE_LEAF) {
                            total += item->as.leaf.number;
                        } else if (item->kind == P_VALUE_BRANCH) {
                            total += sum(item->as.branch.items, item->as.branch.items_count);
                        } else if (item->as.note.has_about) {
                            total += sum(item->as.note.about->items, item->as.note.about->items_count);
                        }
                    }
                    return total;
                }
                """;
        assertThat(run(sample("tree"), shape, "", declarations, """
                        p_start(&state, on_message, NULL, NULL);
                        for (int i = 0; i < 2; i++) feed(in, sizeof in, chunk);
                        assert(sum(&state.message.value, 1) == 15);
                        feed(deep, sizeof deep, chunk);
                        assert(state.error.code == LOCKSTEP_MESSAGE_TOO_DEEP);
                        put_text(state.error.path);
                        """).lines())
                .containsExactly(tree, tree, "value.items[0].items[0].items[0].items[0]");
    }

    private String run(String text, Plan.Shape shape, String inputs, String declarations, String statements) {
        bench.write(MessageProgram.generate(text, "p", shape));
        String application = application(inputs, "static size_t chunk;\n" + declarations + "\n", statements);
        return bench.runWith(EACH_CHUNK.formatted(application), "-DLOCKSTEP_MESSAGE_TEXTS=1");
    }
}
