package dev.lockstep.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the programs of the recipes page from the page itself, and holds them to the output that it shows. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecipesTest {
    private static final Pattern TYPE = Pattern.compile("(?m)^public (?:\\w+ )+(\\w+)");

    private static Workspace project;

    private final List<Process> started = new ArrayList<>();

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        project = new Workspace(folder, Jdk.CURRENT).withCommand();
        for (String code : Page.RECIPES.blocks("java")) {
            if (!code.contains("jackson")) {
                save(code);
            }
        }
        assertThat(project.shell(Page.RECIPES.block("sh", "javac"))).isEmpty();
    }

    @AfterEach
    void stopThePrograms() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void aSerialLineInJava() throws Exception {
        try (ServerSocket gateway = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = gateway.getInetAddress().getHostAddress() + " " + gateway.getLocalPort();
            Process program = start("java -cp out:lockstep.jar Note " + address);
            try (Socket line = gateway.accept()) {
                recoversFromACutFrame(program, line.getOutputStream());
            }
        }
    }

    @Test
    void aSerialLineInC() throws Exception {
        Outside.tool("cc");
        project.write("serial.c", Page.RECIPES.block("c", "note_idle"))
                .shell("cc -Wall -Wextra -Werror -Iout/c -o serial serial.c out/c/note.c");
        Process program = start("./serial");
        recoversFromACutFrame(program, program.getOutputStream());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Level", "Stock", "Items"})
    void stuffingAndCountedRecords(String program) throws Exception {
        project.follow(Page.RECIPES.block("console", "lockstep.jar " + program));
    }

    @Test
    void anEndlessXmlStream() throws Exception {
        Process program = start("java -cp out:lockstep.jar Event");
        send(
                program.getOutputStream(),
                Page.RECIPES.block("xml", "<feed").strip().getBytes(UTF_8));
        prints(program, Page.RECIPES.block("text", "Opened["));
    }

    @Test
    void soapOnADevice() throws Exception {
        Outside.tool("cc");
        project.write("device.c", Page.RECIPES.block("c", "lamp_write"))
                .write("request.xml", Page.RECIPES.block("xml", "Envelope"))
                .follow(Page.RECIPES.block("console", "./device"));
    }

    @Test
    void valuesToJson() throws Exception {
        for (Class<?> type : List.of(ObjectMapper.class, JsonParser.class, JsonProperty.class)) {
            Path jar = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            project.with(jar, "lib/" + jar.getFileName());
        }
        save(Page.RECIPES.block("java", "jackson"));
        project.follow(Page.RECIPES.block("console", "Sample.java"));
    }

    @Test
    @Tag("conda")
    void kotlin() throws Exception {
        Outside.tool("kapt");
        project.write("Probe.kt", Page.RECIPES.block("kotlin", "fun main"))
                .follow(Page.RECIPES.block("console", "kotlinc"));
    }

    /** The line stays open until the output has come, so only the time-out can have caused it. */
    private static void recoversFromACutFrame(Process program, OutputStream line) throws Exception {
        send(line, HexFormat.of().parseHex("406865"));
        Thread.sleep(200);
        send(line, HexFormat.of().parseHex("02686903"));
        prints(program, Page.RECIPES.block("text", "lost 3 bytes"));
        line.close();
        assertThat(program.waitFor()).isZero();
    }

    private static void save(String java) throws IOException {
        Matcher type = TYPE.matcher(java);
        assertThat(type.find()).as(java).isTrue();
        project.write(type.group(1) + ".java", java);
    }

    private Process start(String command) throws IOException {
        Process program = project.start(command);
        started.add(program);
        return program;
    }

    private static void send(OutputStream out, byte[] bytes) throws IOException {
        out.write(bytes);
        out.flush();
    }

    private static void prints(Process program, String expected) {
        assertThat(program.inputReader()
                        .lines()
                        .filter(line -> !line.startsWith("Picked up JAVA_TOOL_OPTIONS"))
                        .limit(expected.lines().count()))
                .containsExactlyElementsOf(expected.lines().toList());
    }
}
