package dev.lockstep.xml.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PythonTest {
    /** The same as VALUES in peer.py. */
    private static List<Object> values() {
        byte[] bytes = new byte[256];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) i;
        }
        return Arrays.asList(
                Integer.MIN_VALUE,
                Integer.MAX_VALUE,
                true,
                false,
                1e300,
                -Double.MIN_VALUE,
                0.1,
                "",
                " <&]]> é😀\n",
                bytes,
                LocalDateTime.of(1998, 7, 17, 14, 8, 55),
                null,
                List.of(),
                Map.of(),
                Map.of("a", List.of(1, Collections.singletonMap("", null))));
    }

    @Test
    void weCallPython() throws Exception {
        Process python = python("serve");
        try {
            URI uri = URI.create("http://127.0.0.1:" + python.inputReader().readLine() + "/RPC2");
            XmlRpcClient client = XmlRpcClient.of(uri);
            Object sum = client.call("add", 2, 3);
            CompletableFuture<Object> later = client.callAsync("add", "a", "b");
            assertThat(sum).isEqualTo(5);
            assertThat(later.get()).isEqualTo("ab");

            // Python sends a reply of this length as gzip.
            assertThat(((List<?>) client.call("add", values(), values()))
                            .subList(0, 15)
                            .toArray())
                    .isEqualTo(values().toArray());
            assertThat(((List<?>) client.call("values")).toArray()).isEqualTo(values().toArray());
            assertThat(client.call("same", values())).isEqualTo(true);
            assertThat(client.call(
                            "extensions", Long.MAX_VALUE, BigInteger.TEN.pow(30), new BigDecimal("1.10"), "a\r\nb"))
                    .isEqualTo(true);
            assertThat(client.call("system.multicall", List.of(Map.of("methodName", "add", "params", List.of(1, 2)))))
                    .isEqualTo(List.of(List.of(3)));
            assertThatThrownBy(() -> client.call("fail")).hasMessage("fault 4: Too many <parameters>");
            assertThatThrownBy(() -> client.callAsync("fail").get()).cause().isInstanceOf(XmlRpcFault.class);
            for (int i = 0; i < 100; i++) {
                assertThat(client.call("add", i, 1)).isEqualTo(i + 1);
            }
        } finally {
            python.destroy();
        }
    }

    @Test
    void pythonCallsUs() throws Exception {
        XmlRpcHandler methods = call -> switch (call.method()) {
            case "echo" -> call.params();
            case "values" -> values();
            default -> throw new XmlRpcFault(XmlRpcFault.METHOD_NOT_FOUND, "no method " + call.method());
        };
        try (Loopback server = Loopback.http(Loopback.serving(methods))) {
            assertThat(output(python("call", server.uri().toString())))
                    .containsExactly("True True []", "-32601 no method missing");
        }
    }

    @Test
    void aRealReplyReadsAsInPython() throws Exception {
        Path sample = Outside.data("samples/xml/xmlrpc-gandi-images.xml");
        try (InputStream body = Files.newInputStream(sample)) {
            List<?> images = (List<?>) XmlRpc.defaults().readReply(body);
            assertThat(images).hasSize(12);
            assertThat(output(python("read", sample.toString()))).containsExactly(describe(images));
        }
    }

    private static String describe(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(PythonTest::describe).collect(joining(",", "[", "]"));
        } else if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> member.getKey() + "=" + describe(member.getValue()))
                    .collect(joining(",", "{", "}"));
        } else if (value instanceof LocalDateTime date) {
            return "datetime:"
                    + DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").format(date);
        }
        return value instanceof Integer ? "int:" + value : "str:" + (String) value;
    }

    private static Process python(String... arguments) throws Exception {
        Path script = Path.of(PythonTest.class.getResource("/peer.py").toURI());
        List<String> command =
                new ArrayList<>(List.of(Outside.tool("python3").toString(), "-Xutf8", script.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static List<String> output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }
}
