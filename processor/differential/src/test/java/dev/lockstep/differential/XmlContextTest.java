package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.differential.bindings.Readers;
import dev.lockstep.differential.bindings.Readers.Outcome;
import dev.lockstep.differential.bindings.Readers.Subject;
import dev.lockstep.xml.XmlBinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
            """, "");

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
            """, "");

    private static final Subject KINDS = new Subject("""
            @XmlBinding("/d/*") %s
            public sealed interface NAME extends Supplier<String> {
                record A(@At("../@v") int v) implements NAME { public String get() { return "a" + v; } }
                record B(@At("../x") int x) implements NAME { public String get() { return "b" + x; } }
            }
            """, "");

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
            """, "");

    private static Readers readers;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        readers = new Readers(
                folder,
                Map.of("Entry", ENTRY, "Rich", RICH, "Kinds", KINDS, "Inner", INNER, "Tree", TREE, "Others", OTHERS, "Open", OPEN));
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
            Open | <d><s>a<e/>b</s></d> | ? | is still open
            """)
    void whatIsLateOrBadIsAnError(String binding, String document, String transcript, String message) throws Exception {
        Outcome outcome = readers.read(binding, document);
        assertThat(outcome.transcript()).isEqualTo(transcript);
        assertThat(outcome.messages()).isNotEmpty().allSatisfy(each -> assertThat(each).contains(message));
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
