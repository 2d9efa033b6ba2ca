package dev.lockstep.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlRecordParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java records as bindings, generated and at run time. Some come from class files, as those of another jar do. */
class XmlRecordsTest {
    private static final String LIBRARY = """
            package lib;
            import dev.lockstep.annotations.*;
            import java.util.*;

            public record Price(@At("@unit") @Default("EUR") String zone, @At("@tag") Optional<String> mark, @At(".") int cents) {
                public Price {
                    if (cents < 0) throw new IllegalArgumentException("nothing costs " + cents);
                }
                @Override public Optional<String> mark() { return mark; }
            }
            """;

    private static final String SHOP = """
            import dev.lockstep.Bytes;
            import dev.lockstep.annotations.*;
            import dev.lockstep.xml.*;
            import java.util.*;

            public class Shop {
                sealed interface Note {}
                record Tip(@At(".") Bytes text) implements Note {}
                @At("warn") record Warning(@At("@level") @Unsigned byte level) implements Note {}
                non-sealed interface Offer extends Note { lib.Price price(); Optional<Part> part(); }
                record Part(@At("@id") long id, @At("part") List<Part> parts) {
                    Part(long id) { this(id, List.of()); }
                    boolean isLeaf() { return parts.isEmpty(); }
                    @Override public List<Part> parts() { return parts; }
                }

                @XmlBinding("/shop/item")
                record Item(String name, boolean isNew, OptionalInt stock, lib.Price price, List<Note> notes, Optional<Part> part) {
                    Item { Objects.checkIndex(name.length(), 9); }
                }

                public static XmlBinder<?> generated() { return ShopItemXml.binder(); }
                public static XmlBinder<?> dynamic() {
                    return dev.lockstep.dynamic.DynamicXmlBinding.of(Item.class, java.lang.invoke.MethodHandles.lookup());
                }
                public static Object built() {
                    Item item = ShopItemXml.builder().name("Ball").isNew(false).price(ShopItemXml.priceBuilder().cents(3).build()).build();
                    return ShopItemXml.builder(item).stock(2).addNotes(new Warning((byte) 1)).part(new Part(7)).build();
                }
            }
            """;

    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <shop>
              <item>
                <name>Kite</name>
                <isNew>true</isNew>
                <price unit="USD" tag="x">1250</price>
                <tip>Run</tip>
                <offer>
                  <price unit="EUR">5</price>
                </offer>
                <warn level="200"/>
                <part id="1">
                  <part id="2"/>
                </part>
              </item>
              <item>
                <name>Ball</name>
                <isNew>false</isNew>
                <stock>2</stock>
                <price unit="EUR">3</price>
                <warn level="1"/>
                <part id="7"/>
              </item>
            </shop>
            """;

    private static ClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        String classPath = System.getProperty("java.class.path");
        Workshop workshop = new Workshop(folder).with("lib/Price.java", LIBRARY);
        assertThat(workshop.compile("--processor-path", classPath)).isEmpty();
        Files.delete(workshop.sources().resolve("lib/Price.java"));
        assertThat(workshop.with("Shop.java", SHOP)
                        .compile(
                                "--processor-path",
                                classPath,
                                "-cp",
                                classPath + File.pathSeparator + workshop.classes()))
                .isEmpty();
        loader = workshop.load();
    }

    private static XmlBinder<?> binder(String kind) throws ReflectiveOperationException {
        return (XmlBinder<?>) Workshop.call(loader, "Shop", kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generated", "dynamic"})
    void readsAndWritesTheUsersOwnTypes(String kind) throws Exception {
        List<?> items = binder(kind).readAll(DOCUMENT.getBytes(UTF_8));

        assertThat(items.get(0))
                .isInstanceOf(Record.class)
                .hasToString("Item[name=Kite, isNew=true, stock=OptionalInt.empty,"
                        + " price=Price[zone=USD, mark=Optional[x], cents=1250], notes=[Tip[text=Run],"
                        + " Offer[part=Optional.empty, price=Price[zone=EUR, mark=Optional.empty, cents=5]], Warning[level=-56]],"
                        + " part=Optional[Part[id=1, parts=[Part[id=2, parts=[]]]]]]");
        assertThat(items.get(1)).isEqualTo(Workshop.call(loader, "Shop", "built"));
        assertThat(rewritten(binder(kind))).isEqualTo(DOCUMENT);
    }

    private static <T> String rewritten(XmlBinder<T> binder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        binder.write(binder.readAll(DOCUMENT.getBytes(UTF_8)), out);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generated", "dynamic"})
    void aRecordCanBeKeptHoweverItWasRead(String kind) throws Exception {
        byte[] document = DOCUMENT.getBytes(UTF_8);
        XmlBinder<?> binder = binder(kind);
        List<Object> pushed = new ArrayList<>();
        XmlRecordParser parser = binder.viewParser(pushed::add);
        for (int i = 0; i < document.length; i++) {
            parser.feed(document, i, 1);
        }

        assertThat(pushed).hasSize(2).isEqualTo(binder.readAll(document));
    }

    @ParameterizedTest
    @ValueSource(strings = {"generated", "dynamic"})
    void aConstructorThatThrowsMakesABadRecord(String kind) throws Exception {
        byte[] inner = DOCUMENT.replace(">5<", ">-5<").getBytes(UTF_8);
        XmlBinder<?> binder = binder(kind);
        assertThatThrownBy(() -> binder.readAll(inner))
                .isInstanceOf(XmlBindingException.class)
                .hasMessage(
                        "line 9, column 7: /shop/item/offer/price: the record's constructor refused the values: nothing costs -5")
                .hasCauseInstanceOf(IllegalArgumentException.class);

        List<String> faults = new ArrayList<>();
        XmlBinder<?> lenient = binder.withBadRecordHandler(fault -> faults.add(fault.line() + " " + fault.path()));
        List<Object> second = List.of(Workshop.call(loader, "Shop", "built"));
        assertThat(lenient.readAll(inner)).isEqualTo(second);
        assertThat(lenient.readAll(DOCUMENT.replace("Kite", "A very long kite").getBytes(UTF_8)))
                .isEqualTo(second);
        assertThat(faults).containsExactly("9 /shop/item/offer/price", "3 /shop/item");
    }
}
