package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Javac and reflection find the same mistake in each binding, and no other. */
class XmlMistakesTest {
    private static final String HEAD =
            "import dev.lockstep.Bytes; import dev.lockstep.annotations.*; import dev.lockstep.xml.XmlConverter;"
                    + " import java.math.*; import java.time.*; import java.util.*; ";

    /** A line is what the message says, then the interface's body, then its annotations unless they are the usual. */
    private static final String CASES = """
            [path] the prefix 'p' is not declared ~ @At("p:a") int a();
            [path] an element has only one '@a' ~ @At("@a") List<String> a();
            [path] an element has only one 'text()' ~ @At("text()") List<String> a();
            [path] N is bound to a child element ~ @At("@a") N a(); interface N {}
            [path] N is bound to a child element ~ @At(".") N a(); interface N {}
            [path] no XML element can be called 'a$' ~ int a$();
            [path] the path of the records does not start ~ int a(); ~ @XmlBinding("r")
            [path] 'a' has no prefix and its parent is in the namespace urn:f ~ OptionalInt a(); ~ @XmlBinding(value = "/f:feed/f:entry", prefixes = "f=urn:f")
            [path] 'b' has no prefix ~ @At("b/@c") OptionalInt a(); ~ @XmlBinding("/{urn:f}feed/*")
            its parent is in any namespace ~ OptionalInt a(); ~ @XmlBinding("//{*}entry")
            [path] 'c' has no prefix ~ @At("{urn:f}b//c") OptionalInt a();
            [path] 'd' has no prefix ~ N a(); @At("{urn:f}b") N b(); interface N { OptionalInt d(); }
            [path] 'dot' has no prefix ~ @At("{urn:f}g") List<S> s(); sealed interface S {} non-sealed interface Dot extends S {}
            [path] 'e' has no prefix ~ List<S> s(); sealed interface S {} @At("{urn:f}a") non-sealed interface A extends S { OptionalInt e(); }
            [path] a overrides a getter with the path 'x' ~ N n(); interface A { @At("x") OptionalInt a(); } interface N extends A { OptionalInt a(); }
            [type] the pattern 'uuuu-MM-dd HH:mmXXX' has a zone ~ @DatePattern("uuuu-MM-dd HH:mmXXX") LocalDateTime a();
            [type] the pattern 'HH:mm z' has a zone ~ @DatePattern("HH:mm z") LocalTime a();
            in the pattern HH:mm[XXX] ~ @Default("09:30Z") @DatePattern("HH:mm[XXX]") LocalTime a();
            names 'a' twice ~ int getA(); ~ @XmlBinding(value = "/r", order = {"getA", "a"})
            [path] the * in '*[2]' stands for the alternatives ~ @At("*[2]") S s(); sealed interface S {} record A() implements S {}
            [path] s has runs of text, so its paths cannot test a child ~ @At("p[b]") List<S> s(); sealed interface S {} @At("text()") record A(@At(".") String text) implements S {}
            [type] B has no @XsiType ~ S s(); sealed interface S {} @XsiType("A") record A() implements S {} record B() implements S {}
            [path] A has an @At ~ S s(); sealed interface S {} @At("a") @XsiType("A") record A() implements S {}
            [path] one element could be both A ~ S s(); sealed interface S {} @XsiType("") record A() implements S {} @XsiType({"B", ""}) record B() implements S {}
            [path] the prefix 't' is not declared ~ S s(); sealed interface S {} @XsiType("t:A") record A() implements S {}
            [path] S is chosen by the xsi:type of a child ~ @At(".") S s(); sealed interface S {} @XsiType("A") record A() implements S {}
            [type] @InnerXml does not apply to int ~ @InnerXml int a();
            [path] @InnerXml is the markup inside an element ~ @At("@a") @InnerXml String a();
            [path] @OuterXml is the markup of an element ~ @At("@a") @OuterXml String a();
            [path] nothing can follow other() ~ @At("other()/a") String a();
            [path] a has other(), which does not go with ~ @At("//other()") List<String> a();
            [path] a has other(), which does not go with ~ @At("b[2]/other()") List<String> a();
            [path] A stands for both 'p' and 'q' ~ S s(); sealed interface S {} @At("p") sealed interface P extends S {} @At("q") sealed interface Q extends S {} @XsiType("A") record A() implements P, Q {}
            can be an alternative only in a List ~ S s(); sealed interface S {} @At("text()") record A(@At(".") String text) implements S {}
            so it has that text and nothing else ~ List<S> s(); sealed interface S {} @At("text()") record A(String text) implements S {}
            [path] '../@a' goes above the root element ~ @At("../@a") int a();
            [path] '..' is the text of an element that is still open ~ @At("..") String a(); ~ @XmlBinding("/r/s")
            [path] '..//a' has // after .. ~ @At("..//a") int a(); ~ @XmlBinding("/r/s")
            [path] a path cannot go up here ~ @At("b/../a") int a(); ~ @XmlBinding("/r/s")
            has a getter that goes up in turn ~ @At("../n") N n(); interface N { @At("../@a") int a(); } ~ @XmlBinding("/r/s")
            [c] C has no room for '../@a', which goes up from the end of '//s' ~ @At("../@a") int a(); ~ @EmitC("up1") @XmlBinding("//s")
            [c] C has no room for '../a[2]', which goes up and then tests ~ @At("../a[2]") int a(); ~ @EmitC("up2") @XmlBinding("/r/s")
            goes up from the end of 'n[b]' ~ @At("n[b]") N n(); interface N { @At("../@a") int a(); } ~ C
            [path] a record is an element ~ int a(); ~ @XmlBinding("/r/@a")
            [path] A is at '..', and only a kind of record ~ S s(); sealed interface S {} @At("..") non-sealed interface A extends S {}
            [path] S is a choice among elements ~ @At("@a") S s(); sealed interface S {} non-sealed interface A extends S {}
            [path] one element could be both A ~ S s(); sealed interface S {} non-sealed interface A extends S {} @At("a[@k='v']") non-sealed interface B extends S {}
            [c] C does not know how much room a needs ~ @At("*") @MaxItems(2) Map<String, String> a(); ~ C
            [c] C cannot hold value, of type java.net.URI ~ @At("*") @MaxItems(2) @Capacity(9) Map<String, java.net.URI> a(); ~ C
            [type] the keys of a Map are strings ~ @At("*") Map<Integer, String> a();
            [type] XML cannot be bound to java.util.List<java.lang.String> ~ @At("*") Map<String, List<String>> a();
            [type] the values of a Map cannot be a choice ~ Map<String, S> a(); sealed interface S {} record A() implements S {}
            [type] @KeyedBy means nothing ~ @KeyedBy("@k") List<String> a();
            [path] every key of this Map would be 'a' ~ Map<String, String> a();
            [path] each entry of a Map has an element of its own ~ @At("@a") Map<String, String> a();
            [path] a key is an attribute ~ @KeyedBy("k") Map<String, String> a();
            [type] A, a subtype of S, is neither a record nor an interface ~ S s(); sealed interface S {} final class A implements S {}
            [type] XML cannot be bound to java.util.Set<java.lang.String> ~ Set<String> a();
            Return a Map from String. ~ @At("*") HashMap<String, String> a();
            A kind is chosen at its start tag ~ @At("a[t='1']") record A() implements SELF {} @At("a[t='2']") record B() implements SELF {} ~ @XmlBinding("/r/*") sealed
            [type] XML cannot be bound to java.util.Date ~ Optional<Date> a();
            [type] XML cannot be bound to java.util.List<java.lang.String> ~ Optional<List<String>> a();
            [type] XML cannot be bound to ? extends java.lang.Number ~ List<? extends Number> a();
            [type] XML cannot be bound to java.util.List ~ List a();
            [type] XML cannot be bound to byte[] ~ byte[] a();
            [type] the bound interface N has type parameters ~ N<String> a(); interface N<T> { T b(); }
            [type] @Unsigned does not apply to double ~ @Unsigned OptionalDouble a();
            [type] @HexBinary does not apply ~ @HexBinary String a();
            [type] @Rfc822 does not apply ~ @Rfc822 String a();
            [type] @Rfc822 does not apply to dev.lockstep.xml.XmlDateTime ~ @Rfc822 dev.lockstep.xml.XmlDateTime a();
            [type] @AssumeZone does not apply to java.time.LocalDate ~ @AssumeZone("UTC") LocalDate a();
            [value] 'Paris' is not a zone ~ @AssumeZone("Paris") Instant a();
            [value] XML Schema has no offset +15:00 ~ @AssumeZone("+15:00") Instant a();
            [value] the offset of Europe/Paris depends on the date ~ @AssumeZone("Europe/Paris") OffsetTime a();
            [c] C does not know when clocks change ~ @AssumeZone("Europe/Paris") Instant a(); ~ C
            [c] C cannot hold a, of type dev.lockstep.xml.XmlDate ~ dev.lockstep.xml.XmlDate a(); ~ C
            [c] C cannot hold the markup of a ~ @InnerXml @Capacity(9) String a(); ~ C
            [c] C has no room for 'a[x]/b[y]', which tests the children of two ~ @At("a[x]/b[y]") int a(); ~ C
            which tests a child after // ~ @At(".//a[x]") int a(); ~ C
            which tests a child on the way to a choice ~ @At("p[x]") S s(); sealed interface S {} record A() implements S {} record B() implements S {} ~ C
            which has a position above 65535 ~ @At("a[65536]") int a(); ~ C
            which has more than 4 tests on the children ~ @At("a[b][c][d][e][f]") int a(); ~ C
            which tests a word or an xsi:type inside ~ @At("a[b[@k~='x']]") int a(); ~ C
            [type] @SpaceSeparated is for a List ~ @SpaceSeparated String a();
            [type] @SpaceSeparated splits a text ~ @SpaceSeparated List<N> a(); interface N {}
            [type] the items of a are spelled with blanks ~ @SpaceSeparated @Rfc822 List<Instant> a();
            [type] @Rfc822 is for a moment ~ @Rfc822 LocalDate a();
            [type] @Base64Binary and @HexBinary do not go together ~ @HexBinary @Base64Binary Bytes a();
            [type] a length of time has no date pattern ~ @DatePattern("HH") Duration a();
            [type] @Capacity means nothing ~ @Capacity(4) int a();
            [type] @MaxItems means nothing ~ @MaxItems(4) String a();
            [type] an Optional or a List cannot have a @Default ~ @Default("1") OptionalInt a();
            [type] a nested binding cannot have a @Default ~ @Default("") N a(); interface N {}
            has no constants ~ E a(); enum E {}
            [type] java.lang.String is not a converter ~ @Convert(String.class) int a();
            makes java.lang.Long, but the getter needs int ~ @Convert(C.class) int a(); class C implements XmlConverter<Long> { public Long read(String s) { return 1L; } }
            [type] the binding cannot make an instance ~ @Convert(C.class) long a(); class C implements XmlConverter<Long> { private C() {} public Long read(String s) { return 1L; } }
            must hold another through again ~ N n(); interface N { N again(); }
            must hold another through s ~ sealed interface S {} non-sealed interface A extends S { S s(); } Optional<A> a();
            an integer from -128 to 127 ~ @Default("128") byte a();
            an integer from 0 to 18446744073709551615 ~ @Default("-1") @Unsigned long a();
            [value] the default '1,5' ~ @Default("1,5") double a();
            [value] the default '1e99' ~ @Default("1e99") float a();
            true, false, 1 or 0 ~ @Default("yes") boolean a();
            one of on, OFF ~ @Default("ON") E a(); enum E { @Spelled("on") ON, OFF }
            such as 2002-09-07T09:42:31Z ~ @Default("2020-01-01T00:00:00") Instant a();
            such as 2002-09-07 ~ @Default("2021-02-29") LocalDate a();
            in the pattern dd/MM/yyyy ~ @Default("30/02/2021") @DatePattern("dd/MM/yyyy") LocalDate a();
            pairs of hexadecimal digits ~ @Default("abc") @HexBinary byte[] a();
            [value] 'yyyy-MM-ddTHH' is not a date pattern ~ @DatePattern("yyyy-MM-ddTHH") LocalDate a();
            does not give all ~ @DatePattern("YYYY-MM-dd") LocalDate a();
            does not give all ~ @DatePattern("uuuu-MM-dd HH:mm") Instant a();
            does not give all ~ @DatePattern("hh:mm") LocalTime a();
            are both spelled 'B' ~ E a(); enum E { @Spelled("B") A, B }
            which no text can match ~ E a(); enum E { @Spelled("") A }
            [value] @MaxItems is 0 ~ @MaxItems(0) List<Integer> a();
            does not declare a prefix ~ int a(); ~ @XmlBinding(value = "/r", prefixes = "urn:x")
            is declared twice ~ int a(); ~ @XmlBinding(value = "/r", prefixes = {"p=urn:x", "p=urn:y"})
            XML does not allow the declaration ~ int a(); ~ @XmlBinding(value = "/r", prefixes = "xml=urn:x")
            no element is in the namespace ~ int a(); ~ @XmlBinding(value = "/r", namespace = "{urn:x}")
            names 'b', which is not a getter ~ int a(); ~ @XmlBinding(value = "/r", order = "b")
            names 'a' twice ~ int a(); ~ @XmlBinding(value = "/r", order = {"a", "a"})
            [interface] a is not a getter ~ int a(int b);
            [interface] a is not a getter ~ void a();
            is inherited with different meanings ~ N n(); interface A { @At("x") int a(); } interface B { int a(); } interface N extends A, B {}
            [limit] these paths need ~ @At("a[@a='1'][@b='1'][@c='1'][@d='1'][@e='1'][@f='1'][@g='1'][@h='1'][@i='1'][@j='1'][@k='1'][@l='1'][@m='1'][@n='1']") int a();
            as in @Capacity(64), and the most items ~ List<String> a(); ~ C
            [c] C does not know how much room b needs ~ N a(); interface N { @Base64Binary byte[] b(); } ~ C
            a struct cannot contain itself ~ N n(); interface N { Optional<N> next(); } ~ C
            more digits than C can hold ~ @Default("1e19") BigDecimal a(); ~ C
            of type java.time.Period ~ Period a(); ~ C
            not in XML Schema's form ~ @Rfc822 Instant a(); ~ C
            has 3 bytes, more than its capacity ~ @Default("\\u20ac") @Capacity(2) String a(); ~ C
            """;

    private static URLClassLoader classes;
    private static List<String> fromJavac;

    static Stream<Arguments> cases() {
        List<String> lines = CASES.lines().toList();
        return IntStream.range(0, lines.size()).mapToObj(i -> {
            String[] parts = (lines.get(i) + " ~ @XmlBinding(\"/r\")").split(" ~ ", -1);
            String marks = parts[2].equals("C") ? "@EmitC(\"c" + i + "\") " + parts[3] : parts[2];
            String name = "Case" + (100 + i);
            return Arguments.of(
                    parts[0], name, marks + " interface " + name + " { " + parts[1].replace("SELF", name) + " }");
        });
    }

    @BeforeAll
    static void compileAll(@TempDir Path folder) throws IOException {
        Workshop workshop = new Workshop(folder);
        for (Arguments each : cases().toList()) {
            workshop.with(each.get()[1] + ".java", HEAD + each.get()[2]);
        }
        fromJavac = workshop.compile("-proc:only", "-Xmaxerrs", "1000").stream()
                .map(XmlMistakesTest::unindented)
                .toList();
        assertThat(workshop.compile("-proc:none")).isEmpty();
        classes = workshop.load();
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("cases")
    void isFoundBothWays(String expected, String name, String source) throws ClassNotFoundException {
        Class<?> type = classes.loadClass(name);
        FaultException refusal = catchThrowableOfType(
                FaultException.class, () -> BindingRules.check(ReflectedClass.of(type), source.contains("@EmitC")));
        List<String> found = refusal.faults().stream().map(Fault::render).toList();

        assertThat(found).singleElement().asString().contains(expected);
        assertThat(fromJavac).contains(unindented(found.get(0)));
    }

    @Test
    void javacSaysNothingElse() {
        assertThat(fromJavac).hasSize((int) cases().count());
    }

    @Test
    void twoBindingsShareOneCopyOfTheCSupport(@TempDir Path folder) throws IOException {
        Workshop workshop = new Workshop(folder)
                .with("One.java", HEAD + "@XmlBinding(\"/one\") @EmitC(\"one\") interface One { int a(); }")
                .with("Two.java", HEAD + "@XmlBinding(\"/two\") @EmitC(\"two\") interface Two { int b(); }");

        assertThat(workshop.compile("-proc:only")).isEmpty();
        assertThat(workshop.classes().resolve("c").toFile().list())
                .contains("one.c", "one.h", "two.c", "two.h", "lockstep_xml_values.c");
    }

    @Test
    void onlyAFastBindingBringsTheFastCSupport(@TempDir Path folder) throws IOException {
        Workshop workshop = new Workshop(folder)
                .with(
                        "One.java",
                        HEAD
                                + "@XmlBinding(\"/one\") @EmitC(value = \"one\", shape = EmitC.Shape.SMALL) interface One {}");
        assertThat(workshop.compile("-proc:only")).isEmpty();
        assertThat(workshop.classes().resolve("c/one.c")).content().doesNotContain("fast");
        assertThat(workshop.classes().resolve("c").toFile().list())
                .contains("lockstep_xml.c")
                .doesNotContain("lockstep_xml_fast.c");

        workshop = workshop.with("Two.java", HEAD + "@XmlBinding(\"/two\") @EmitC(\"two\") interface Two {}");
        assertThat(workshop.compile("-proc:only")).isEmpty();
        assertThat(workshop.classes().resolve("c").toFile().list()).contains("lockstep_xml_fast.c");
    }

    private static String unindented(String message) {
        return message.lines().map(String::strip).collect(Collectors.joining("\n"));
    }
}
