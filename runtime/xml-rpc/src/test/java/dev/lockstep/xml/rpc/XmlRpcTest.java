package dev.lockstep.xml.rpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlRpcTest {
    private static final XmlRpc RPC = XmlRpc.defaults();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <i4> +007 </i4>                  | Integer 7
            <ex:i1>-128</ex:i1>              | Integer -128
            <i8>-9223372036854775808</i8>    | Long -9223372036854775808
            <double>-.5e1</double>           | Double -5.0
            <double>0e-999</double>          | Double 0.0
            <boolean>true</boolean>          | Boolean true
            a<!-- -->b<![CDATA[<]]>          | String ab<
            <array/>                         | ArrayList []
            <array><data><value/><value> </value><value><ex:nil/></value></data></array> | ArrayList [,  , null]
            <struct><member><value>1</value><name>a</name></member></struct> | LinkedHashMap {a=1}
            """)
    void readsValues(String xml, String expected) throws Exception {
        Object value = read(xml);
        assertThat(value.getClass().getSimpleName() + " " + value).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            19980717T14:08:55, 1998-07-17T14:08:55
            19980717T140855Z, 1998-07-17T14:08:55Z
            1998-07-17 14:08:55, 1998-07-17T14:08:55
            1998-07-17T14:08:55.25+02:00, 1998-07-17T14:08:55.250+02:00
            19980717T14:08:55-0530, 1998-07-17T14:08:55-05:30
            19980717T14:08:55+01, 1998-07-17T14:08:55+01:00
            00000000T00:00:00Z, null
            """)
    void readsDates(String text, String expected) throws Exception {
        assertThat(String.valueOf(read("<dateTime.iso8601>" + text + "</dateTime.iso8601>")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <int>2147483648</int>         | line 1, column 39: cannot read '2147483648' as <int>: it does not fit in 32
            <i8>9223372036854775808</i8>  | 64 bits
            <int>١</int>                  | whole number
            <int/>                        | whole number
            <double>NaN</double>          | finite
            <double>1d</double>           | finite
            <double>1e999</double>        | too large
            <double>1e-999</double>       | too small
            <boolean>2</boolean>          | 0 or 1
            <base64>YQ*=</base64>         | not Base64
            <nil>x</nil>                  | must be empty
            <set/>                        | no such type
            <string>&#1;</string>         | line 1, column
            x<int>1</int>                 | both text and <int>
            <int>1</int>x                 | found text
            <int>1</int><int>2</int>      | expected </value>
            <array><value/></array>       | expected <data>
            a</value></param><param><value>b | expected </params>
            <dateTime.iso8601>20230229T00:00:00</dateTime.iso8601> | no such date
            <struct><member><name>a</name></member></struct>       | expected <value>, but found </member>
            <struct><member><name>a</name><value><nil/></value></member><member><name>a</name></member></struct> | 'a' twice
            """)
    void refusesWhatItWouldMisread(String xml, String message) {
        assertThatThrownBy(() -> read(xml)).isInstanceOf(XmlException.class).hasMessageContaining(message);
    }

    @Test
    void refusesWhatItCannotWrite() {
        List<Object> loop = new ArrayList<>();
        loop.add(loop);
        assertUnwritable(Map.of("a", List.of(1, Double.NaN)), "'call.params[0].a[1]': XML-RPC cannot carry NaN");
        assertUnwritable("a\0", "XML cannot carry");
        assertUnwritable(Map.of("\ud800", 1), "lone surrogate");
        assertUnwritable(Map.of(1, 1), "not a string");
        assertUnwritable(Map.of("a", 1, new StringBuilder("a"), 2), "two keys");
        assertUnwritable(new Object(), "no type for java.lang.Object");
        assertUnwritable(LocalDateTime.MAX, "0 to 9999");
        assertUnwritable(loop, "contains itself");
    }

    @Test
    void valuesComeBackExactly() throws Exception {
        List<Object> values = new ArrayList<>(List.of(
                -0.0,
                Double.MAX_VALUE,
                1L,
                "\r\n" + "é😀".repeat(40_000),
                LocalDateTime.of(1, 1, 1, 0, 0, 0, 1),
                OffsetDateTime.parse("2020-02-29T23:59:59-03:30")));
        new Random(1)
                .longs(500)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(values::add);
        XmlRpcCall call = new XmlRpcCall("a.b", values);
        assertThat(RPC.readCall(stream(RPC.writeCall(call)))).isEqualTo(call);
        assertThat(new String(RPC.writeReply(new Object[] {1e21, new short[] {1}, Instant.EPOCH}), UTF_8))
                .contains("<double>1000000000000000000000<", "<data><value><int>1<", ">19700101T00:00:00Z<");
    }

    @Test
    void faultsKeepAllThatTheServerSaid() {
        String fault = new String(RPC.writeFault(new XmlRpcFault(7, "why", Map.of("more", 1))), UTF_8);
        assertThatThrownBy(() -> RPC.readReply(stream(fault.replace("<int>7</int>", "7"))))
                .hasMessage("fault 7: why")
                .isInstanceOfSatisfying(
                        XmlRpcFault.class, e -> assertThat(e.details()).isEqualTo(Map.of("more", 1)));
        assertThatThrownBy(() -> RPC.readReply(stream(fault.replace("<int>7</int>", "Denied"))))
                .hasMessageContaining("but has 'Denied' and 'why'");
        assertThatThrownBy(() -> RPC.readReply(stream(fault + "<more/>"))).isInstanceOf(XmlException.class);
    }

    @Test
    void theCharsetComesFromTheMarkOrElseTheHeader() throws Exception {
        String latin = "text/xml; charset=\"ISO-8859-1\"";
        assertThat(RPC.readReply(stream(reply("é").getBytes(ISO_8859_1)), latin))
                .isEqualTo("é");
        assertThat(RPC.readReply(stream(reply("é").getBytes(UTF_16)), latin)).isEqualTo("é");
        assertThatThrownBy(() -> RPC.readReply(stream(reply("")), "text/xml; charset=none"))
                .hasMessageContaining("unknown charset 'none'");
    }

    @Test
    void limitsHold() throws Exception {
        String deep = "<array><data><value>".repeat(500) + "</value></data></array>".repeat(500);
        assertThatThrownBy(() -> read(deep)).hasMessageContaining("more than 100 deep");
        XmlRpc deepest = RPC.withMaxDepth(500);
        Object nest = deepest.readReply(stream(reply(deep)));
        assertThat(deepest.readReply(stream(deepest.writeReply(nest)))).isEqualTo(nest);
        assertThatThrownBy(() -> read("<biginteger>" + "1".repeat(10_001) + "</biginteger>"))
                .hasMessageContaining("at most 10000");

        byte[] body = RPC.writeReply("x".repeat(5000));
        for (byte[] sent : List.of(body, gzip(body))) {
            assertThat(RPC.withMaxBytes(body.length).readReply(stream(sent))).isEqualTo("x".repeat(5000));
            assertThatThrownBy(() -> RPC.withMaxBytes(body.length - 1).readReply(stream(sent)))
                    .hasMessageContaining("withMaxBytes");
        }
        assertThatThrownBy(() -> RPC.readReply(stream(gzip(gzip(body))))).hasMessageContaining("twice");
        assertThatThrownBy(() -> RPC.readReply(stream(Arrays.copyOf(gzip(body), 30))))
                .hasMessageContaining("cut short");
    }

    @Test
    void aServerAlwaysHasAnAnswer() {
        String call = "<methodCall><methodName>m</methodName></methodCall>";
        assertFault("", unused -> 1, "fault -32700: line 1");
        assertFault("<!DOCTYPE a>" + call, unused -> 1, "fault -32700: line 1, column 1: expected <methodCall>");
        assertFault(call.replace(">m<", "> <"), unused -> 1, "fault -32700");
        assertFault(call + " ".repeat(1000), unused -> 1, "fault -32700: the message has more than 1,000 bytes");
        assertFault(call, request -> request.params().get(0), "fault -32603: the method 'm' failed");
        assertFault(call, unused -> Double.NaN, "fault -32603");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static void assertFault(String request, XmlRpcHandler handler, String start) {
        assertThatThrownBy(() -> RPC.readReply(stream(RPC.withMaxBytes(1000).respond(stream(request), null, handler))))
                .isInstanceOf(XmlRpcFault.class)
                .hasMessageStartingWith(start);
    }

    @Test
    void aLoneArrayIsOneParameterUnlessItIsOfObjects() {
        String[] words = {"a", "b"};
        assertThat(XmlRpcCall.of("m", (Object[]) words).params())
                .singleElement()
                .isSameAs(words);
        assertThat(XmlRpcCall.of("m", List.of("a", "b").toArray()).params()).containsExactly("a", "b");
    }

    @Test
    void aDecimalIsWrittenPlain() {
        assertThat(new String(RPC.writeCall(XmlRpcCall.of("m", new BigDecimal("1E+2"))), StandardCharsets.UTF_8))
                .contains("<bigdecimal>100</bigdecimal>");
        assertUnwritable(new BigDecimal("1E+2000000000"), "at most 10000 characters");
        assertUnwritable(BigInteger.TEN.pow(10_000), "at most 10000 characters");
    }

    private static void assertUnwritable(Object value, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RPC.writeCall(XmlRpcCall.of("m", value)))
                .withMessageContaining(message);
    }

    private static Object read(String value) throws Exception {
        return RPC.readReply(stream(reply(value)));
    }

    private static String reply(String value) {
        return "<methodResponse><params><param><value>" + value + "</value></param></params></methodResponse>";
    }

    private static InputStream stream(String text) {
        return stream(text.getBytes(UTF_8));
    }

    private static InputStream stream(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }
}
