package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Convert;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import dev.lockstep.xml.XmlConverter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rules make of bindings that have no mistake. */
class XmlModelTest {
    @XmlBinding(namespace = "urn:dc", prefixes = "t=urn:terms")
    interface Credited<T> {
        T creator();
    }

    @XmlBinding(
            value = "/feed/entry",
            namespace = "urn:feed",
            strict = true,
            order = {"title", "creator"})
    interface Entry extends Credited<String> {
        @At("t:title")
        String title();

        Plain plain();

        Lax lax();

        List<Entry> entry();

        default int words(int each) {
            return each;
        }

        @Override
        String toString();
    }

    interface Plain {
        int n();
    }

    @XmlBinding(namespace = "", strict = false)
    interface Lax {
        Plain plain();
    }

    @Test
    void nestedAndInheritedGettersKeepTheirScopes() {
        List<Shape> shapes = model(Entry.class).shapes();

        assertThat(routes(shapes.get(0)))
                .containsExactly(
                        "{urn:dc}creator", "{urn:feed}entry", "{urn:feed}lax", "{urn:feed}plain", "{urn:terms}title");
        assertThat(shapes.get(0).writeOrder()).containsExactly(4, 0, 3, 2, 1);
        assertThat(shapes.stream().skip(1).map(shape -> routes(shape) + " " + shape.strict()))
                .containsExactly("[plain] false", "[{urn:feed}n] true", "[n] false");
        assertThat(model(Entry.class).prefixes()).isEqualTo(Map.of("urn:terms", "t"));
    }

    @XmlBinding("/r")
    interface Bean {
        String getName();

        String getURL();

        int getX();

        boolean isOpen();

        Optional<Boolean> isShut();

        Plain getPlain();

        String isEmptyText();

        boolean issued();

        String getaway();

        String get();
    }

    @Test
    void beanGettersBindToTheirProperties() {
        assertThat(routes(model(Bean.class).shapes().get(0)))
                .containsExactly(
                        "get", "name", "plain", "URL", "x", "getaway", "isEmptyText", "open", "shut", "issued");
    }

    interface Marked {
        @At("@n")
        int n();
    }

    @XmlBinding(value = "/f:feed/f:entry", prefixes = "f=urn:f")
    interface Spelled {
        @At("f:a")
        Marked a();

        @At("{}b/c")
        Marked b();

        @At("f:d")
        Lax d();
    }

    @XmlBinding(value = "/f:feed/f:entry", prefixes = "f=urn:f", namespace = "")
    interface Unqualified {
        @At("f:a")
        Plain a();

        int b();
    }

    @Test
    void aNamespaceIsNeededOnlyWhereANameLeavesItOpen() {
        assertThat(model(Spelled.class).shapes().stream().map(XmlModelTest::routes))
                .containsExactly(List.of("{urn:f}a", "b/c", "{urn:f}d"), List.of(""), List.of("plain"), List.of("n"));
        assertThat(model(Unqualified.class).shapes().stream().map(XmlModelTest::routes))
                .containsExactly(List.of("{urn:f}a", "b"), List.of("n"));
    }

    sealed interface Item {}

    sealed interface Inner extends Item {}

    non-sealed interface WayPoint extends Inner {}

    @At("rte")
    non-sealed interface Road extends Item {}

    @XmlBinding(value = "/gpx/trk", namespace = "urn:t")
    non-sealed interface Track extends Item, Inner {}

    @XmlBinding("/r")
    interface Choices {
        List<Item> a();

        @At("in")
        List<Item> b();

        @At("at/*")
        Optional<Item> c();
    }

    @Test
    void subtypesNameTheirElements() {
        assertThat(routes(model(Choices.class).shapes().get(0)))
                .containsExactly(
                        "{urn:t}trk",
                        "wayPoint",
                        "rte",
                        "in/{urn:t}trk",
                        "in/wayPoint",
                        "in/rte",
                        "at/{urn:t}trk",
                        "at/wayPoint",
                        "at/rte");
    }

    abstract static class Splitter<T> implements XmlConverter<List<T>> {}

    static final class Words extends Splitter<String> {
        @Override
        public List<String> read(String text) {
            return List.of(text.split(" ", -1));
        }
    }

    @XmlBinding("/r")
    interface Converted {
        @At("@a")
        @Convert(Words.class)
        List<String> a();

        @Convert(Words.class)
        List<List<String>> b();
    }

    @Test
    void aConverterMakesAWholeListOrItsItems() {
        assertThat(model(Converted.class).shapes().get(0).struct().fields())
                .extracting(Field::count)
                .containsExactly(Field.Count.ONE, Field.Count.LIST);
    }

    @XmlBinding(value = "/r", namespace = "*")
    interface Writable {
        String guid();

        @At("guid/@permanent")
        @Default(" 1 ")
        boolean permanent();

        @At("@guid")
        @Default("-INF")
        double attribute();

        @At("link[@rel='a']/@href")
        List<String> first();

        @At("link[@rel='b']/@href")
        List<String> second();

        @At("box/x")
        List<Integer> xs();

        @At("box/@from")
        @DatePattern("d MMMM yyyy")
        @Default("3 March 2020")
        LocalDate from();

        @At("box/at")
        @DatePattern("h:mm a")
        LocalTime at();

        @At("box/when")
        @DatePattern("uuuu-MM-dd HH:mm z")
        Instant when();

        @Rfc822
        @Default("Sat, 07 Sep 2002 09:42 GMT")
        Instant sent();

        @Default("2002-09-07T24:00:00+01:00")
        Instant end();

        @At("text()")
        String text();

        List<Item> items();
    }

    @XmlBinding("//r")
    interface Anywhere {}

    @XmlBinding("/r")
    interface AnyChild {
        @At("*")
        List<String> a();
    }

    @XmlBinding("/r")
    interface Parallel {
        @At("tag/@k")
        List<String> a();

        @At("tag/@v")
        List<String> b();
    }

    @XmlBinding("/r")
    interface Narrower {
        String link();

        @At("link[@rel='a']")
        String self();
    }

    @XmlBinding("/r")
    interface Twice {
        @At("@a")
        String a();

        @At("@a")
        int b();
    }

    @XmlBinding("/r")
    interface Whole {
        @At(".")
        String all();

        int part();
    }

    @XmlBinding("/r")
    interface Shared {
        Plain plain();

        @At("plain/n")
        int n();
    }

    @XmlBinding("/r[@a='1']")
    interface Fixed {
        @At("@a")
        int a();
    }

    @XmlBinding("/r")
    interface Lossy {
        @DatePattern("uuuu-MM-dd HH")
        LocalDate a();
    }

    @XmlBinding("/r")
    interface Nesting {
        Pick pick();

        sealed interface Pick {}

        non-sealed interface A extends Pick {}

        @At("a[@x='1']/b")
        non-sealed interface B extends Pick {}
    }

    @XmlBinding("/r")
    interface Apart {
        Pick pick();

        sealed interface Pick {}

        @At("a[@x='2']")
        non-sealed interface A extends Pick {}

        @At("a[@x='1']/b")
        non-sealed interface B extends Pick {}

        @At("a[@x='1']/c")
        non-sealed interface C extends Pick {}
    }

    private static final String XSI = "i=http://www.w3.org/2001/XMLSchema-instance";

    @XmlBinding(value = "/r", prefixes = XSI)
    interface NilFlag {
        Optional<Integer> a();

        @At("a/@i:nil")
        boolean nil();
    }

    @XmlBinding(value = "/r", prefixes = XSI)
    interface NilText {
        Optional<Integer> a();

        @At("a/@i:nil")
        String nil();
    }

    @XmlBinding(value = "/r", prefixes = XSI)
    interface NilItems {
        @At("a[@i:nil='true']")
        List<String> a();
    }

    @XmlBinding(value = "/r[@i:nil='true']", prefixes = XSI)
    interface NilRecord {
        @At(".")
        int a();
    }

    @Test
    void onlyJavaWritesANilFlag() {
        assertThat(model(NilFlag.class).unwritable()).isEmpty();
        assertThat(model(NilFlag.class, true).unwritable().orElseThrow()).contains("nil binds xsi:nil");
    }

    @Test
    void routesThatShareOnlyWhatIsWrittenOnceAreWritable() {
        assertThat(model(Writable.class).unwritable()).isEmpty();
        assertThat(model(Choices.class).unwritable()).isEmpty();
        assertThat(model(Apart.class).unwritable()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Anywhere, does not say which elements",
        "AnyChild, does not say which elements",
        "Converted, is not an XmlConverter.TwoWay",
        "Parallel, a and b would each read",
        "Narrower, link and self would each read",
        "Twice, a and b would each read",
        "Whole, all and part would each read",
        "Shared, n and plain would each read",
        "Nesting, one alternative of pick is inside another",
        "NilText, nil binds xsi:nil to a type other than boolean",
        "NilItems, a fixes xsi:nil",
        "NilRecord, fixes xsi:nil",
        "Fixed, fixes an attribute",
        "Lossy, its type does not keep"
    })
    void othersSayWhyNot(String name, String reason) throws ClassNotFoundException {
        assertThat(model(Class.forName(XmlModelTest.class.getName() + "$" + name))
                        .unwritable()
                        .orElseThrow())
                .contains(reason);
    }

    private static dev.lockstep.compiler.internal.binding.XmlBinding model(Class<?> type) {
        return model(type, false);
    }

    private static dev.lockstep.compiler.internal.binding.XmlBinding model(Class<?> type, boolean forC) {
        return BindingRules.check(ReflectedClass.of(type), forC).binding();
    }

    private static List<String> routes(Shape shape) {
        return shape.mappings().stream()
                .flatMap(mapping -> mapping.routes().stream())
                .map(route -> route.steps().stream()
                        .map(step -> step.name().toString())
                        .collect(Collectors.joining("/")))
                .toList();
    }
}
