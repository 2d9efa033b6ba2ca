package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.differential.bindings.Readers;
import dev.lockstep.differential.bindings.Readers.Outcome;
import dev.lockstep.differential.bindings.Readers.Subject;
import dev.lockstep.xml.XmlBinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths that go up, from every reader. */
class XmlContextTest {
    private static final Subject ENTRY = new Subject("""
            @XmlBinding("/d/s/e") %s
            public record NAME(
                    @At("../../h/m") @Capacity(8) String message,
                    @At("../@n") @Default("0") int number,
                    @At("../id") OptionalInt id,
                    @At("@v") int value) implements Supplier<String> {
                public String get() { return message + number + ":" + id.orElse(-1) + ":" + value; }
            }
            """, """
            printf("%s%d:%d:%d", r->message, (int)r->number, r->has_id ? (int)r->id : -1, (int)r->value);
            """);

    private static final Subject RICH = new Subject("""
            @XmlBinding(value = "/d/e", strict = true) %s
            public interface NAME extends Supplier<String> {
                @At("../t") @MaxItems(3) List<Integer> tags();
                @At("../owner") Optional<Owner> owner();
                interface Owner { @Capacity(8) String name(); }
                default String get() {
                    int sum = 0;
                    for (int tag : tags()) { sum += tag; }
                    return sum + owner().map(Owner::name).orElse("-");
                }
            }
            """, """
            printf("%d%s", (int)(r->tags[0] + r->tags[1] + r->tags[2]), r->has_owner ? r->owner.name : "-");
            """);

    private static final Subject KINDS = new Subject("""
            @XmlBinding("/d/*") %s
            public sealed interface NAME extends Supplier<String> {
                record A(@At("../@v") int v) implements NAME { public String get() { return "a" + v; } }
                record B(@At("../x") int x) implements NAME { public String get() { return "b" + x; } }
            }
            """, """
            if (r->kind == UPPER_A) printf("a%d", (int)r->as.a.v);
            else printf("b%d", (int)r->as.b.x);
            """);

    private static final Subject INNER = new Subject("""
            @XmlBinding("/d/o")
            public interface NAME extends Supplier<String> {
                @At("g/l") List<Line> lines();
                @At("k[ok]") List<Line> tested();
                record Line(@At("../c") Optional<String> near, @At("../../@id") String far) {
                    public String toString() { return near.orElse("-") + far; }
                }
                default String get() { return (lines() + "" + tested()).replace(" ", ""); }
            }
            """, "");

    private static final Subject TREE = new Subject("""
            @XmlBinding("//n")
            public interface NAME extends Supplier<String> {
                @At("@id") int id();
                @At("../@id") OptionalInt parent();
                default String get() { return parent().orElse(0) + ">" + id(); }
            }
            """, "");

    private static final Subject OTHERS = new Subject("""
            @XmlBinding("/*/e")
            public interface NAME extends Supplier<String> {
                @At("../local-name()") String parent();
                @At("../p/*") Map<String, Integer> properties();
                @At("../b[t='x']/a") OptionalInt tested();
                @At("../m") @InnerXml Optional<String> markup();
                @At("../@w") @SpaceSeparated List<Integer> words();
                default String get() { return parent() + properties() + tested().orElse(0) + markup().orElse("") + words(); }
            }
            """, "");

    private static final Subject OPEN = new Subject("""
            @XmlBinding("/d/s/e") %s
            public interface NAME extends Supplier<String> {
                @At("../../s") @Capacity(8) Optional<String> text();
                default String get() { return text().orElse("-"); }
            }
            """, """
            printf("%s", r->has_text ? r->text : "-");
            """);

    /** One interface at two depths, in records that are tested, with ancestors inside them and outside. */
    private static final Subject ORDER = new Subject("""
            @XmlBinding("/d/o[ok]") %s
            public interface NAME extends Supplier<String> {
                @At("g/l") @MaxItems(9) List<Line> lines();
                @At("l[1]") Optional<Line> own();
                interface Line {
                    @At("../c") @Default("-") @Capacity(4) String near();
                    @At("../../@id") int far();
                    @At("../@w") @SpaceSeparated @MaxItems(400) List<Integer> words();
                    default String show() { return near() + far() + "/" + words().size() + ";"; }
                }
                default String get() {
                    return String.join("", lines().stream().map(Line::show).toList()) + own().map(Line::show).orElse(".");
                }
            }
            """, """
            for (size_t i = 0; i < r->lines_count + r->has_own; i++) {
                const NAME_line_t *line = i < r->lines_count ? &r->lines[i] : &r->own;
                printf("%s%d/%d;", line->near, (int)line->far, (int)line->words_count);
            }
            if (!r->has_own) printf(".");
            """);

    private static final Subject PARTS = new Subject("""
            @XmlBinding("/*/e") %s
            public interface NAME extends Supplier<String> {
                @At("../local-name()") @Capacity(8) String parent();
                @At("../p/*") @Capacity(8) @MaxItems(2) Map<String, Integer> properties();
                @At("../s") Optional<Sign> sign();
                sealed interface Sign {}
                record Plus(@At("text()") int n) implements Sign {}
                record Minus(@At("@n") int n) implements Sign {}
                default String get() {
                    return parent() + properties().size() + sign().map(s -> s instanceof Minus m ? -m.n() : ((Plus) s).n()).orElse(0);
                }
            }
            """, """
            printf("%s%d%d", r->parent, (int)r->properties_count,
                   (int)(r->sign.kind == UPPER_SIGN_MINUS ? -r->sign.as.minus.n : r->sign.as.plus.n));
            """);

    /** An element that fails its test has borrowed, but leaves no trace. */
    private static final Subject TESTED = new Subject("""
            @XmlBinding("/d/o[ok]") %s
            public record NAME(@At("../c") OptionalInt c, @At("../f") @Default("7") int f) implements Supplier<String> {
                public String get() { return c.orElse(0) + ":" + f; }
            }
            """, """
            printf("%d:%d", r->has_c ? (int)r->c : 0, (int)r->f);
            """);

    private static final Subject HELD = new Subject("""
            @XmlBinding("/d/o")
            public record NAME(@At("k[ok]") List<Line> own, @At("g[ok]/l") List<Line> deep) implements Supplier<String> {
                public record Line(@At("../c") OptionalInt c) {
                    public String toString() { return "" + c.orElse(0); }
                }
                public String get() { return own + "" + deep; }
            }
            """, "");

    /** Ancestors that lie inside the tested element. */
    private static final Subject WITHIN = new Subject("""
            @XmlBinding("/d/o")
            public record NAME(@At("k[ok]") List<Kit> kits) implements Supplier<String> {
                public record Kit(@At("g/l") List<Line> lines) {}
                public record Line(@At("../c") OptionalInt c) {}
                public String get() { return "" + kits.stream().map(kit -> kit.lines().get(0).c().orElse(0)).toList(); }
            }
            """, "");

    private static Readers readers;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        readers = new Readers(
                folder,
                Map.ofEntries(
                        Map.entry("Entry", ENTRY),
                        Map.entry("Rich", RICH),
                        Map.entry("Kinds", KINDS),
                        Map.entry("Inner", INNER),
                        Map.entry("Tree", TREE),
                        Map.entry("Others", OTHERS),
                        Map.entry("Open", OPEN),
                        Map.entry("Order", ORDER),
                        Map.entry("Parts", PARTS),
                        Map.entry("Tested", TESTED),
                        Map.entry("Held", HELD),
                        Map.entry("Within", WITHIN)));
    }

    @AfterAll
    static void close() throws IOException {
        readers.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Entry | <d><h><m>M</m></h><s n='1'><id>7</id><e v='1'/><e v='2'/></s><s><e v='3'/></s></d> | M1:7:1 M1:7:2 M0:-1:3
            Entry | <d><h><m>M</m></h><s><id>x</id></s><s><id/><e v='1'/><id> </id><z/></s><h/></d> | M0:-1:1
            Entry | <d><s/></d> | ""
            Rich | <d><t>1</t><owner><name>Al</name></owner><z/><t>2</t><e/><e/><e/></d> | 3Al 3Al 3Al
            Rich | <d><e/></d> | 0-
            Kinds | <d v='1'><a/><x>2</x><b/><a/></d> | a1 b2 a1
            Inner | <d id='D'><o id='1'><g><c>x</c><l/><l/></g><g><l/></g></o><o id='2'><g><l/></g></o></d> | [x1,x1,-1][] [-2][]
            Inner | <d id='D'><o><c>y</c><k><ok/></k><k/></o></d> | [][yD]
            Order | <d id='9'><o id='1'><c>y</c><g w='1 2'><c>x</c><l/><l/></g><g><l/></g><l/><ok/></o><o/><o><ok/></o></d> | x1/2;x1/2;-1/0;y9/0; .
            Order | <d><o id='1'><g><l/><c>x</c></g></o><o><ok/></o></d> | .
            Parts | <r><p><a>1</a><b>2</b></p><s><plus> 4<z/>2</plus></s><e/><e/></r> | r242 r242
            Parts | <q><s><minus n='3'/></s><e/></q> | q0-3
            Tested | <d><o/><c>1</c><o/><f>2</f><o><ok/></o></d> | 1:2
            Tested | <d><o/><o><ok/></o></d> | 0:7
            Held | <d><o><k/><c>1</c><k><ok/></k></o></d> | [1][]
            Held | <d><o><g><l/><c>1</c></g><g><c>2</c><l/><ok/></g></o></d> | [][2]
            Within | <d><o><k><g><c>1</c><l/></g><g><c>2</c><l/></g><ok/></k><k><g><l/><c>3</c></g></k><k><g><c>4</c><l/></g><ok/></k></o></d> | [1, 4]
            Tree | <n id='1'><n id='2'><n id='3'/></n><x id='8'><n id='4'/></x><n id='5'/></n> | 2>3 1>2 8>4 1>5 0>1
            Others | <r w='1 2'><p><k>1</k></p><b><a>3</a></b><b><a>4</a><t>x</t></b><m>a<i/></m><e/><b><a>5</a></b></r> | r{k=1}4a<i/>[1, 2]
            """)
    void aRecordHasWhatCameBefore(String binding, String document, String transcript) throws Exception {
        assertThat(readers.read(binding, document).transcript()).isEqualTo(transcript);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Entry | <d><h><m>M</m></h><s><e v='1'/><id>7</id><e v='2'/></s></d> | M0:-1:1 ! | /d/s/id: this comes after a <e>
            Entry | <d><h><m>M</m></h><s><e v='1'/></s><h><m>N</m></h></d> | M0:-1:1 ! | /d/h/m: this comes after a <e>
            Entry | <d><s><e v='1'/></s><h><m>M</m></h><s><e v='2'/></s></d> | ? M0:-1:2 | ../../h/m has not come before
            Entry | <d><h><m>M</m></h><s n='x'><e v='1'/><e v='2'/></s><s><e v='3'/></s></d> | ? ? M0:-1:3 | /d/s/@n: expected a whole number
            Entry | <d><h><m>M</m></h><s><id>1</id><id>2</id><e v='1'/></s></d> | ? | expected only one value for id()
            Rich | <d><t>1</t><e/><t>2</t></d> | 1- ! | /d/t: this comes after
            Rich | <d><e/><owner><name>Al</name></owner></d> | 0- ! | /d/owner: this comes after
            Rich | <d><owner/><e/></d> | ? | <name> is missing
            Kinds | <d v='1'><b/><a/></d> | ? a1 | ../x has not come before
            Inner | <d><o id='1'><g><l/><c>x</c></g></o><o id='2'><g><l/></g></o></d> | ? [-2][] | this comes after a <l>
            Others | <r><e/><b><a>4</a><t>x</t></b></r> | r{}0[] ! | this comes after
            Others | <r><e/><m>x</m></r> | r{}0[] ! | this comes after
            Others | <r><e/><p><k>1</k></p></r> | r{}0[] ! | this comes after
            Order | <d><o id='1'><g><l/><c>x</c></g><ok/></o><o id='2'><g><l/></g><ok/></o></d> | ? -2/0;. | this comes after a <l>
            Order | <d><o id='1'><g w='1 x'><l/></g><ok/></o><o><g w='x'/><ok/></o></d> | ? . | expected a whole number
            Parts | <r><e/><s><minus n='3'/></s></r> | r00 ! | this comes after
            Entry | <!DOCTYPE d SYSTEM 'x'><d><h><m>&u;</m></h><s><e v='1'/></s></d> | ? | &u; was not read
            Tested | <d><o><ok/></o><o/><c>1</c></d> | 0:7 ! | /d/c: this comes after a <o>
            Held | <d><o><k><ok/></k><k/><c>1</c></o><o/></d> | ? [][] | /d/o/c: this comes after a <k>
            Held | <d><o><g><l/><c>1</c><ok/></g></o><o/></d> | ? [][] | /d/o/g/c: this comes after a <l>
            Within | <d><o><k><g><l/><c>3</c></g><ok/></k></o><o/></d> | ? [] | /d/o/k/g/c: this comes after a <l>
            Open | <d><s>a<e/>b</s></d> | ? | is still open
            """)
    void whatIsLateOrBadIsAnError(String binding, String document, String transcript, String message) throws Exception {
        Outcome outcome = readers.read(binding, document);
        assertThat(outcome.transcript()).isEqualTo(transcript);
        assertThat(outcome.messages())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each).contains(message));
    }

    /** The names are those of each level's children. The readers must agree with one another. */
    @ParameterizedTest
    @CsvSource({
        "Entry, h h s s/m id e e",
        "Rich, t owner e e/name",
        "Kinds, a b x/x",
        "Order, o/g l c ok ok/l l c",
        "Tested, o o c f/ok z",
        "Parts, p s e/plus minus"
    })
    void allAgreeOnRandomDocuments(String binding, String names) throws Exception {
        Random random = new Random(names.length());
        Set<String> transcripts = new HashSet<>();
        for (int i = 0; i < 30; i++) {
            String document = element("d", List.of(names.split("/", -1)), random);
            transcripts.add(readers.read(binding, document).transcript());
        }
        assertThat(transcripts).hasSizeGreaterThan(1);
    }

    private static String element(String name, List<String> levels, Random random) {
        StringBuilder xml = new StringBuilder("<" + name);
        for (String attribute : List.of("id", "n", "v", "w")) {
            xml.append(random.nextInt(6) == 0 ? "" : " " + attribute + "='" + text(random) + "'");
        }
        xml.append('>');
        int children = levels.isEmpty() || name.matches("[tx]") ? 0 : random.nextInt(name.matches("[dog]") ? 4 : 3);
        for (int i = 0; i < children; i++) {
            String[] names = levels.get(0).split(" ", -1);
            xml.append(element(names[random.nextInt(names.length)], levels.subList(1, levels.size()), random));
        }
        return xml + (children == 0 ? text(random) : "") + "</" + name + ">";
    }

    private static String text(Random random) {
        return random.nextInt(10) > 0 ? "" + random.nextInt(10) : random.nextBoolean() ? "x" : "";
    }

    @Test
    void aValueThatIsDroppedIsReportedOnceThoughItsFirstBorrowerFailedATest() throws Exception {
        byte[] document = "<d><c>x</c><o/><o><ok/></o><o><ok/></o></d>".getBytes(StandardCharsets.UTF_8);
        for (XmlBinder<Supplier<String>> binder : readers.binders("Tested")) {
            List<String> dropped = new ArrayList<>();
            assertThat(binder.withBadValueHandler(bad -> dropped.add(bad.path()))
                            .readAll(document))
                    .map(Supplier::get)
                    .containsExactly("0:7", "0:7");
            assertThat(dropped).containsExactly("/d/c");
        }
    }

    @Test
    void cSaysWhatIsWrong() throws Exception {
        assertThat(readers.read("Rich", "<d><e/><t>1</t></d>").codes())
                .singleElement()
                .asString()
                .contains("comes too late");
        assertThat(readers.read("Kinds", "<d v='x'><a/><b/></d>").codes())
                .containsExactly("the text is not a value of this type", "a required value is missing");
    }

    @Test
    void thereIsNoWriter() throws Exception {
        for (XmlBinder<Supplier<String>> binder : readers.binders("Rich")) {
            assertThatThrownBy(() -> binder.write(List.of(), new ByteArrayOutputStream()))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("leaves its element");
        }
    }
}
