package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextMessageTest {
    private static final String FRAME = """
            message Frame {
                unit: u8;
                reply: choice u8 { 3 -> Registers; 0x83 -> Refusal; }
            }
            message Registers { size: u8; within [size] { registers: repeat u16be; } }
            message Refusal { code: u8 { 1 -> FUNCTION; 2 -> ADDRESS; } }
            """;
    private static final GrammarCompiler LOCKED =
            GrammarCompiler.create().lockedDown(GrammarLimits.defaults(), Set.of());

    private static DynamicMessage compile(String text) {
        return GrammarCompiler.create().compileMessage("text", text);
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    @Test
    void readsBuildsAndWritesByName() {
        byte[] bytes = hex("110304002affff");

        DynamicMessage modbus = GrammarCompiler.create().compileMessage("modbus", FRAME);
        MessageValue frame = modbus.codec().read(bytes);
        MessageValue reply = frame.getMessage("reply");
        if (reply.type().name().equals("Registers")) {
            List<Long> registers = reply.getList("registers", Long.class);
            assertThat(registers).containsExactly(42L, 65535L);
        }
        MessageValue refusal = frame.toBuilder()
                .set("reply", modbus.type("Refusal").builder().set("code", "ADDRESS"))
                .build();
        byte[] answer = modbus.codec().toBytes(refusal);

        assertThat(frame).hasToString("Frame[unit=17, reply=Registers[registers=[42, 65535]]]");
        assertThat(answer).isEqualTo(hex("118302"));
        assertThat(modbus.codec().read(answer))
                .isEqualTo(refusal)
                .hasSameHashCodeAs(refusal)
                .isNotEqualTo(frame);
        assertThat(frame.toBuilder().build()).isEqualTo(frame);
    }

    @Test
    void describesItsFieldsInWireOrder() {
        DynamicMessage message = compile("""
                message M {
                    in bool wide;
                    z: u64be; n: u8; y: repeat [n] repeat [2] f32le; if wide { x: u32be; } a: text u8;
                }
                """);
        assertThat(message.inputs()).containsExactly("wide");
        assertThat(message.type().fields())
                .map(Object::toString)
                .containsExactly("z: UNSIGNED_LONG", "y: list of list of FLOAT", "x: optional INTEGER", "a: STRING");
        MessageValue value = message.codec().withInput("wide", true).read(hex("ffffffffffffffff00fffffffe0161"));
        assertThat(value.get("z")).isEqualTo(new BigInteger("18446744073709551615"));
        assertThat(value.getLong("z")).isEqualTo(-1);
        assertThat(value.getLong("x")).isEqualTo(0xfffffffeL);
        assertThat(value.toBuilder().build()).isEqualTo(value);
        MessageValue without = value.toBuilder().clear("x").build();
        assertThat(without.find("x")).isEmpty();
        assertThatThrownBy(() -> without.getLong("x")).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(() -> value.getDouble("a")).hasMessage("M.a is STRING, not DOUBLE.");
        assertThatThrownBy(() -> value.get("n")).hasMessage("M has no field called n. It has z, y, x, a.");
        assertThatThrownBy(() -> message.codec().toBytes(value)).hasMessageStartingWith("cannot write M: x");
    }

    @Test
    void aBuilderRefusesWhatAFieldCannotHold() {
        DynamicMessage modbus = compile(FRAME);
        MessageValue.Builder frame = modbus.type().builder();
        assertThatThrownBy(() -> frame.set("unit", 256)).hasMessage("unit: 256 is out of range");
        assertThatThrownBy(() -> frame.set("unit", 1.5)).hasMessage("unit: expected an integer, found Double");
        assertThatThrownBy(() -> modbus.type("Registers").builder().set("registers", List.of(1, -1)))
                .hasMessage("registers[1]: -1 is out of range");
        assertThatThrownBy(() -> modbus.type("Refusal").builder().set("code", "OTHER"))
                .hasMessage("code: OTHER is none of FUNCTION, ADDRESS");
        assertThatThrownBy(frame::build).hasMessage("Frame needs a value for unit, reply.");
        assertThatThrownBy(() -> frame.set("reply", modbus.codec().read(hex("118302"))))
                .hasMessageContaining("has no alternative called Frame");
    }

    @Test
    void aRegistryReloadsAMessage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("ping.lockstep"), "message Ping { id: u8; }");
        GrammarRegistry registry = GrammarRegistry.create(GrammarCompiler.create());
        List<String> heard = new ArrayList<>();
        registry.addListener(new RegistryListener() {
            @Override
            public void messageLoaded(String name, DynamicMessage message) {
                heard.add("loaded " + name);
            }

            @Override
            public void messageUnloaded(String name, DynamicMessage message) {
                heard.add("unloaded " + name);
            }

            @Override
            public void failed(String name, InvalidGrammarException reason) {
                heard.add(reason.errors().get(0).tag());
            }
        });
        registry.watch(folder).close();
        LiveBinding<MessageCodec<MessageValue>> codec = registry.bindMessage("ping", DynamicMessage::codec);
        registry.bindMessage("ping", message -> message.type().field("id"));
        MessageValue old = codec.get().read(hex("07"));

        Files.writeString(file, "message Ping { id: u16be; }");
        registry.reloadMessage("ping");
        assertThat(codec.get().toBytes(old)).isEqualTo(hex("0007"));

        Files.writeString(file, "message Ping { other: u8; }");
        assertThatThrownBy(() -> registry.reloadMessage("ping")).hasMessageContaining("no field called id");
        Files.writeString(file, "parser { \"a\"; }");
        assertThatThrownBy(() -> registry.reloadMessage("ping")).hasMessageContaining("is a grammar, not a message");
        assertThat(codec.get().read(hex("0102")).getLong("id")).isEqualTo(258);
        assertThat(registry.find("ping")).isEmpty();
        assertThat(registry.findMessage("ping")).isPresent();
        registry.unload("ping");
        assertThat(heard).containsExactly("loaded ping", "loaded ping", "binding", "file", "unloaded ping");
    }

    @Test
    void aReplacedVersionIsLetGo() {
        GrammarRegistry registry = GrammarRegistry.create(LOCKED);
        WeakReference<?> first = typeInUse(registry);
        registry.loadMessage("frame", FRAME);
        DynamicMessageTest.assertCollected(first);
        assertThat(registry.names()).containsExactly("frame");
    }

    /** The class of the routines holds the type, so that goes only once the class can. */
    private static WeakReference<?> typeInUse(GrammarRegistry registry) {
        DynamicMessage message = registry.loadMessage("frame", FRAME);
        assertThat(message.codec().toBytes(message.codec().read(hex("118302")))).hasSize(3);
        return new WeakReference<>(message.type());
    }

    @Test
    void aLockedDownCompilerBoundsAMessage() {
        Map.of(
                        "message M { limit 200000; x: bytes u32be; }", "messageSize",
                        "message M { depth 65; x: u8; if x { m: message M; } }", "messageDepth",
                        "message M { \"a\"; x: repeat message N; } message N { a: text u8; }", "messageMemory",
                        "message M { n: u8; x: repeat [n] repeat [n] repeat [n] repeat [n] bytes [0]; }",
                                "messageMemory",
                        "message M { \"a\"; x: repeat message N; } message N { n: u8; within [n] { trimmed { a: bytes [60000]; } } }",
                                "messageMemory")
                .forEach((text, limit) -> assertThatThrownBy(() -> LOCKED.compileMessage("text", text), text)
                        .isInstanceOf(InvalidGrammarException.class)
                        .hasMessageContaining("'" + limit + "'"));
        assertThatThrownBy(() -> LOCKED.compileMessage("text", "%include \"other\"\n" + FRAME))
                .isInstanceOf(InvalidGrammarException.class);
        assertThatThrownBy(() -> GrammarCompiler.create()
                        .lockedDown(GrammarLimits.defaults().withMaxCompileTime(Duration.ofNanos(1)), Set.of())
                        .compileMessage("text", FRAME))
                .hasMessageContaining("'compileTime'");
        String tables = IntStream.range(0, 100)
                .mapToObj(i -> "checksum u64le = crc(width 64, poly " + (2 * i + 1) + ", init 0) { a" + i + ": u8; }")
                .collect(Collectors.joining(" ", "message M { ", " }"));
        assertThatThrownBy(() -> GrammarCompiler.create()
                        .lockedDown(GrammarLimits.defaults().withMaxCompilerMemory(1 << 20), Set.of())
                        .compileMessage("text", tables))
                .hasMessageContaining("'compilerMemory'");

        MessageCodec<MessageValue> codec =
                LOCKED.compileMessage("text", "message M { x: bytes u32be; }").codec();
        assertThat(codec.maxSize()).isEqualTo(128 << 10);
        assertThatThrownBy(() -> codec.read(hex("00100000")))
                .isInstanceOfSatisfying(
                        MessageException.class,
                        error -> assertThat(error.kind()).isEqualTo(MessageException.Kind.TOO_LONG));
    }
}
