package dev.lockstep.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlRecordParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names as data: maps and {@code local-name()}, generated and at run time. */
class XmlNamesTest {
    private static final String SOURCE = """
            import dev.lockstep.annotations.*;
            import dev.lockstep.xml.*;
            import java.util.*;
            import java.util.function.*;

            public class Pom {
                enum Phase { build, test }
                record Step(@At("local-name()") Phase phase, @At("@n") int count) {}
                interface Module { @At("@id") String id(); @At("env/*") Map<String, Integer> env(); }
                record Note(@At(".") String text, @At("@id") String id) {}

                @XmlBinding(value = "/poms/pom", namespace = "urn:pom", strict = true)
                interface Project {
                    @At("local-name()") String kind();
                    @At("properties/*") Map<String, String> properties();
                    @At("tag/@v") @KeyedBy("@k") Map<String, Integer> tags();
                    @At("module") @KeyedBy("@id") Map<String, Module> modules();
                    @At("key") @KeyedBy("@id") @HexBinary Map<String, byte[]> keys();
                    @At("notes/*") Map<String, Note> notes();
                    @At("steps/*") List<Step> steps();
                }

                @XmlBinding("/*")
                record Any(@At("local-name()") String name, @At("*") Map<String, Any> children) {}

                public static XmlBinder<?> generated() { return PomProjectXml.binder(); }
                public static XmlBinder<?> dynamic() {
                    return dev.lockstep.dynamic.DynamicXmlBinding.of(Project.class, java.lang.invoke.MethodHandles.lookup());
                }
                @XmlBinding("/r")
                record Tested(@At("s[on='y']") @KeyedBy("@id") Map<String, Note> notes) {}

                public static XmlBinder<?> tested() { return PomTestedXml.binder(); }
                public static XmlBinder<?> any() { return PomAnyXml.binder(); }
                public static ToIntFunction<Project> lookUp() {
                    return view -> {
                        int sum = view.tags().get("b") + (view.tags().containsKey("c") ? 100 : 0);
                        for (Map.Entry<String, Module> module : view.modules().entrySet()) sum += module.getValue().env().size();
                        return sum;
                    };
                }
                public static Function<Project, List<Object>> changes() {
                    return read -> List.of(
                            PomProjectXml.builder(read).tags(Map.of("x", 1)).putTags("a", 2).putTags("x", 3).build().tags(),
                            PomProjectXml.builder(read).putProperties("no name", "").build(),
                            PomProjectXml.builder(read).putModules("other", read.modules().get("m")).build(),
                            PomProjectXml.builder(read).kind("project").build());
                }
            }
            """;

    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <poms xmlns="urn:pom">
              <pom>
                <properties>
                  <z.version>1.0</z.version>
                  <\u00e9t\u00e9> </\u00e9t\u00e9>
                </properties>
                <tag k="b" v="2"/>
                <tag k="a" v="1"/>
                <module id="m">
                  <env>
                    <jobs>4</jobs>
                  </env>
                </module>
                <key id="k">0AFF</key>
                <notes>
                  <todo id="1">Ship</todo>
                </notes>
                <steps>
                  <test n="2"/>
                  <build n="1"/>
                </steps>
              </pom>
              <pom>
                <tag k="b" v="3"/>
              </pom>
            </poms>
            """;

    private static ClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        Workshop workshop = new Workshop(folder).with("Pom.java", SOURCE);
        assertThat(workshop.compile("--processor-path", System.getProperty("java.class.path")))
                .isEmpty();
        loader = workshop.load();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The types are not on the tests' class path.
    private static <T> T get(String method) throws ReflectiveOperationException {
        return (T) Workshop.call(loader, "Pom", method);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }

    private static String written(XmlBinder<Object> binder, List<Object> records) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        binder.write(records, out);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generated", "dynamic"})
    void readsAndWritesInDocumentOrder(String kind) throws Exception {
        XmlBinder<Object> binder = get(kind);
        byte[] document = utf8(DOCUMENT);
        List<Object> read = binder.readAll(document);
        List<Object> pushed = new ArrayList<>();
        XmlRecordParser parser = binder.parser(pushed::add);
        for (int i = 0; i < document.length; i++) {
            parser.feed(document, i, 1);
        }
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        new ObjectOutputStream(stream).writeObject(read.get(1));

        assertThat(read.get(0))
                .hasToString(
                        "Project[keys={k=0aff}, kind=pom, modules={m=Module[env={jobs=4}, id=m]}, notes={todo=Note[text=Ship, id=1]},"
                                + " properties={z.version=1.0, \u00e9t\u00e9= }, steps=[Step[phase=test, count=2], Step[phase=build, count=1]], tags={b=2, a=1}]");
        assertThat(pushed).isEqualTo(read).hasSameHashCodeAs(read);
        assertThat(written(binder, read)).isEqualTo(DOCUMENT);
        assertThat(stream.toString(UTF_8)).contains("LinkedHashMap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            k="a" ~ k="b" ~ line 9, column 5: /poms/pom/tag: expected a key that tags() does not have yet, found "b"
            <jobs>4</jobs> ~ <j>4</j><j>5</j> ~ /poms/pom/module/env/j: expected a key that env() does not have yet
            k="a" ~ j="a" ~ /poms/pom/tag: @k is missing
            v="1" ~ w="1" ~ /poms/pom/tag: tag/@v is missing
            v="1"/> ~ v="1"><x/></tag> ~ nothing binds <x>
            <build ~ <deploy ~ found "deploy"
            """)
    void aBadEntryIsABadRecord(String good, String bad, String message) throws Exception {
        byte[] document = utf8(DOCUMENT.replace(good, bad));
        for (String kind : List.of("generated", "dynamic")) {
            XmlBinder<Object> binder = get(kind);
            List<String> faults = new ArrayList<>();
            assertThat(binder.withBadRecordHandler(fault -> faults.add(fault.getMessage()))
                            .readAll(document))
                    .hasSize(1);
            assertThat(faults).singleElement().asString().contains(message);
        }
    }

    @Test
    void aHandlerCanDropJustAnEntry() throws Exception {
        XmlBinder<Object> binder = get("generated");
        byte[] document = utf8(
                "<poms xmlns='urn:pom'><pom><tag k='a' v='x'/><tag k='a' v='1'/><tag k='a' v='2'/><tag k='b' v='3'/></pom></poms>");

        assertThat(binder.withBadValueHandler(fault -> {}).read(document))
                .asString()
                .endsWith("tags={a=1, b=3}]");
    }

    @Test
    void anElementThatFailsATestHasNoKey() throws Exception {
        XmlBinder<Object> tested = get("tested");
        String passes = "<s id='a'><on>y</on></s>";

        assertThat(tested.read(utf8("<r><s id='a'><on>n</on></s>" + passes + "</r>")))
                .hasToString("Tested[notes={a=Note[text=y, id=a]}]");
        assertThatThrownBy(() -> tested.read(utf8("<r>" + passes + passes + "</r>")))
                .hasMessageContaining("does not have yet");
    }

    @Test
    void aRepeatedKeyIsFoundAmongMany() throws Exception {
        XmlBinder<Object> any = get("any");
        String many = IntStream.range(0, 20_000).mapToObj(i -> "<k" + i + "/>").collect(Collectors.joining());

        assertThat(any.read(utf8("<r>" + many + "</r>"))).asString().contains("k19999=Any");
        assertThatThrownBy(() -> any.read(utf8("<r>" + many + "<k777/></r>"))).hasMessageEndingWith("found \"k777\"");
        assertThat(written(any, any.readAll(utf8("<r><b><c/></b><a/></r>"))))
                .isEqualToIgnoringWhitespace("<?xml version=\"1.0\" encoding=\"UTF-8\"?><r><b><c/></b><a/></r>");
    }

    @Test
    void buildsMapsAndRefusesWhatWouldNotReadBack() throws Exception {
        XmlBinder<Object> binder = get("generated");
        Function<Object, List<Object>> changes = get("changes");
        List<Object> changed = changes.apply(binder.readAll(utf8(DOCUMENT)).get(0));

        assertThat(changed.get(0)).hasToString("{x=3, a=2}");
        assertThatThrownBy(() -> written(binder, changed.subList(1, 2)))
                .hasMessage("Cannot write Project[0].properties[2]: no element has the local name \"no name\"");
        assertThatThrownBy(() -> written(binder, changed.subList(2, 3)))
                .hasMessageStartingWith(
                        "Cannot write Project[0].modules[1].value: it has a getter for the entry's key");
        assertThatThrownBy(() -> written(binder, changed.subList(3, 4)))
                .hasMessageEndingWith("its name is \"project\", but its path leads to <pom>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"generated", "dynamic"})
    void aViewAllocatesNothingForAMap(String kind) throws Exception {
        int records = 20_000;
        byte[] document = utf8("<poms xmlns='urn:pom'>"
                + "<pom><tag k='a' v='1'/><tag k='b' v='2'/><module id='m'><env><j>1</j></env></module></pom>"
                        .repeat(records)
                + "</poms>");
        XmlBinder<Object> binder = get(kind);
        ToIntFunction<Object> lookUp = get("lookUp");
        long[] sum = {0};
        Consumer<Object> action = view -> sum[0] += lookUp.applyAsInt(view);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        binder.forEachView(document, action);

        long before = threads.getCurrentThreadAllocatedBytes();
        binder.forEachView(document, action);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4L * records);
        assertThat(sum[0]).isEqualTo(6L * records);
    }
}
