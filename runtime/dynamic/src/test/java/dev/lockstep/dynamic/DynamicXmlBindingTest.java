package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.lockstep.Bytes;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynamicXmlBindingTest {
    private static final String SHOP = """
            import dev.lockstep.Bytes;
            import dev.lockstep.annotations.*;
            import dev.lockstep.xml.*;
            import java.time.*;
            import java.util.*;

            public class Shop {
                interface Named<T> { T name(); Number weight(); }
                enum Size { @Spelled("s") SMALL, LARGE { } }
                static class Cents implements XmlConverter.TwoWay<Integer> {
                    public String write(Integer cents) { return cents / 100 + "." + cents / 10 % 10 + cents % 10; }
                    public Integer read(String text) { return Integer.valueOf(text.replace(".", "")); }
                }
                sealed interface Note {}
                non-sealed interface Tip extends Note { @At(".") String text(); }
                @At("warn") non-sealed interface Warning extends Note, Tip { @At("@level") @Unsigned byte level(); }
                interface Part { @At("@id") long id(); @At("part") List<Part> parts(); }

                @XmlBinding(value = "/shop/item", namespace = "urn:shop", strict = true)
                interface Item extends Named<String> {
                    @Override Double weight();
                    @At("@new") @Default("false") boolean fresh();
                    @At("@grade") char grade();
                    @At("@n") short count();
                    @At("@f") float ratio();
                    @At("@size") Optional<Size> size();
                    @Convert(Cents.class) int price();
                    @At("was") @Convert(Cents.class) OptionalInt was();
                    OptionalLong stock();
                    OptionalDouble depth();
                    @At("@xml:lang") Optional<Bytes> language();
                    @At("key") @HexBinary List<byte[]> keys();
                    @Base64Binary Optional<byte[]> photo();
                    @Rfc822 Optional<Instant> added();
                    @At("day") @DatePattern("d/M/yyyy") List<LocalDate> days();
                    List<Note> notes();
                    Optional<Part> part();
                }

                public static XmlBinder<?> generated() { return ShopItemXml.binder(); }
                public static XmlBinder<?> dynamic() {
                    return dev.lockstep.dynamic.DynamicXmlBinding.of(Item.class, java.lang.invoke.MethodHandles.lookup());
                }
            }
            """;

    private static final String DOCUMENT = """
            <shop xmlns="urn:shop">
            <item new="1" grade="\u20ac" n="-7" f="0.1" size="s" xml:lang="nl"><name>Kite</name><weight>1.5</weight>
            <price>12.50</price><key>0aFF</key><tip>Run</tip><was>15.00</was><warn level="200">Wires</warn><key>10</key>
            <stock>9999999999</stock><depth>-0</depth><photo>AQID</photo><added>7 Sep 2002 09:42 EST</added>
            <day>1/2/2020</day><part id="1"><part id="2"><part id="3"/></part><part id="4"/></part></item>
            <item grade="b" n="1" f="NaN" size="LARGE"><name/><weight>2</weight><price>1</price></item>
            </shop>""";

    @Test
    void agreesWithTheGeneratedClassOnGoodAndMutatedDocuments(@TempDir Path folder) throws Exception {
        Workshop workshop = new Workshop(folder).with("Shop.java", SHOP);
        assertThat(workshop.compile("--processor-path", System.getProperty("java.class.path")))
                .isEmpty();
        ClassLoader loader = workshop.load();
        XmlBinder<?> generated = (XmlBinder<?>) Workshop.call(loader, "Shop", "generated");
        XmlBinder<?> dynamic = (XmlBinder<?>) Workshop.call(loader, "Shop", "dynamic");

        assertThat(dynamic.readAll(utf8(DOCUMENT)).get(0).toString())
                .contains(
                        "count=-7",
                        "grade=\u20ac",
                        "keys=[0aff, 10]",
                        "price=1250",
                        "was=OptionalInt[1500]",
                        "weight=1.5")
                .contains("notes=[Tip[text=Run], Warning[level=-56, text=Wires]]");
        assertThat(outcome(dynamic, DOCUMENT)).isEqualTo(outcome(generated, DOCUMENT));
        Random random = new Random(11);
        for (int i = 0; i < 1_000; i++) {
            int at = random.nextInt(DOCUMENT.length());
            String mutated = DOCUMENT.substring(0, at)
                    + List.of("", "9", "x", " ", "<tip/>").get(i % 5)
                    + DOCUMENT.substring(at + random.nextInt(2));
            assertThat(outcome(dynamic, mutated)).as(mutated).isEqualTo(outcome(generated, mutated));
        }
    }

    @Test
    void writesTheBytesOfTheGeneratedClass(@TempDir Path folder) throws Exception {
        Workshop workshop = new Workshop(folder).with("Shop.java", SHOP);
        assertThat(workshop.compile("--processor-path", System.getProperty("java.class.path")))
                .isEmpty();
        ClassLoader loader = workshop.load();
        String written = rewritten((XmlBinder<?>) Workshop.call(loader, "Shop", "dynamic"));

        assertThat(written)
                .isEqualTo(rewritten((XmlBinder<?>) Workshop.call(loader, "Shop", "generated")))
                .contains("<price>12.50</price>", "<warn level=\"200\">Wires</warn>", "size=\"s\"", "<key>0AFF</key>");
    }

    private static <T> String rewritten(XmlBinder<T> binder) throws IOException {
        List<T> items = binder.readAll(utf8(DOCUMENT));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        binder.write(items, out);
        assertThat(binder.readAll(out.toByteArray())).isEqualTo(items);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<String> outcome(XmlBinder<?> binder, String document) throws IOException {
        List<String> seen = new ArrayList<>();
        try {
            binder.withBadRecordHandler(fault -> seen.add(fault.getMessage()))
                    .forEachView(utf8(document), view -> seen.add(view.toString()));
            binder.readAll(utf8(document)).forEach(value -> seen.add(value.toString()));
        } catch (XmlException e) {
            seen.add(e.toString());
        }
        return seen;
    }

    @XmlBinding("/r/p")
    interface Point {
        @At("@x")
        long x();

        @At("@name")
        Bytes name();

        @HexBinary
        Optional<byte[]> key();

        @At("p")
        List<Point> inner();

        default long plus(long... more) {
            return x() + Arrays.stream(more).sum();
        }
    }

    private static final XmlBinder<Point> POINTS = DynamicXmlBinding.of(Point.class, MethodHandles.lookup());

    @Test
    void valuesAreImmutableSerializableAndEqualByContent() throws Exception {
        byte[] document = utf8("<r><p x='1' name='a'><key>01</key><p x='2' name='b'/></p><p x='3' name='c'/></r>");
        List<Point> points = POINTS.readAll(document);
        points.get(0).key().orElseThrow()[0] = 9;
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stream)) {
            out.writeObject(points.get(0));
        }
        Point back = (Point) new ObjectInputStream(new ByteArrayInputStream(stream.toByteArray())).readObject();

        assertThat(back)
                .isEqualTo(POINTS.readAll(document).get(0))
                .hasSameHashCodeAs(points.get(0))
                .isNotEqualTo(points.get(1));
        assertThat(back)
                .hasToString(
                        "Point[inner=[Point[inner=[], key=Optional.empty, name=b, x=2]], key=Optional[01], name=a, x=1]");
        assertThat(List.of(back.plus(), points.get(1).plus(10, 20))).containsExactly(1L, 33L);
        assertThat(POINTS.copyOf(back)).isEqualTo(back);
        assertThat(POINTS.copyOf(points.get(0))).isSameAs(points.get(0));
        assertThatThrownBy(() -> back.inner().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    private record Own(long x, Bytes name, Optional<byte[]> key, List<Point> inner) implements Point {}

    @Test
    void writesAnyImplementationAndRefusesWhatWouldNotReadBack(@TempDir Path folder) throws IOException {
        Point read = POINTS.read(utf8("<r><p x='2' name='b'/></r>"));
        Path file = folder.resolve("points.xml");
        POINTS.write(new Own(1, read.name(), Optional.of(new byte[] {10}), List.of(read)), file);
        String written = """
                <?xml version="1.0" encoding="UTF-8"?>
                <r>
                  <p x="1" name="b">
                    <key>0A</key>
                    <p x="2" name="b"/>
                  </p>
                </r>
                """;
        assertThat(file).hasContent(written);

        assertThatThrownBy(() -> POINTS.write(new Own(1, read.name(), Optional.of(new byte[0]), List.of()), file))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("Cannot write Point[0].key: its text is blank, which would read back as absent");
        assertThat(file).hasContent(written);
    }

    @XmlBinding("//p")
    interface Anywhere {}

    @Test
    void aBindingThatCannotBeWrittenSaysWhy() {
        XmlBinder<Anywhere> binder = DynamicXmlBinding.of(Anywhere.class, MethodHandles.lookup());

        assertThatThrownBy(() -> binder.write(List.of(), new ByteArrayOutputStream()))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessage("This binding cannot be written: the path '//p' does not say which elements to write.");
    }

    @Test
    void whatForEachAndAParserGiveCanBeKept() throws IOException {
        byte[] document = utf8("<r><p x='1' name='a'><p x='2' name='b'/></p><p x='3' name='c'/></r>");
        List<Point> kept = new ArrayList<>();
        POINTS.forEach(document, kept::add);
        POINTS.parser(kept::add).feed(document);

        assertThat(kept)
                .map(point ->
                        point.x() + " " + point.name() + " " + point.inner().size())
                .containsExactly("1 a 1", "3 c 0", "1 a 1", "3 c 0");
    }

    @Test
    void viewsAllocateNothingForARecord() throws IOException {
        int records = 20_000;
        byte[] document = utf8("<r>" + "<p x='1000' name='a'><p x='2000' name='b'/></p>".repeat(records) + "</r>");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] sum = {0};
        Consumer<Point> action =
                point -> sum[0] += point.x() + point.inner().get(0).x();
        POINTS.forEachView(document, action);

        long before = threads.getCurrentThreadAllocatedBytes();
        POINTS.forEachView(document, action);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4L * records);
        assertThat(sum[0]).isEqualTo(6_000L * records);
    }

    @XmlBinding("/r")
    interface Wrong {
        @At("p:a")
        int a();

        Object b();
    }

    @Test
    void mistakesNameTheirGetters() {
        assertThatThrownBy(() -> DynamicXmlBinding.of(Wrong.class, MethodHandles.lookup()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("Wrong.a(): [path] the prefix 'p'", "Wrong.b(): [type]");
        assertThatThrownBy(() -> DynamicXmlBinding.of(Runnable.class, MethodHandles.lookup()))
                .hasMessageContaining("not an interface with an @XmlBinding");
        assertThatThrownBy(() -> DynamicXmlBinding.of(Point.class, MethodHandles.publicLookup()))
                .hasMessageContaining("Pass MethodHandles.lookup()");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
