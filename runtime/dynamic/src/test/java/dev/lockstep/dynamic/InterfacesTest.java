package dev.lockstep.dynamic;

import static dev.lockstep.dynamic.Feeding.feed;
import static java.lang.invoke.MethodHandles.lookup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.FinishCodes;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.annotations.YieldCodes;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InterfacesTest {
    private static final GrammarCompiler COMPILER = GrammarCompiler.create();

    enum Level {
        LOW,
        HIGH
    }

    @Grammar("macro word() { delete name; name += /[a-z]+/; }")
    interface Named<K> {
        @Capacity(8)
        Bytes name();

        K level();
    }

    @Grammar("""
            began(); word(); "="; size = read u16be; level = HIGH;
            span body { take [2]; } setting(); yield SEEN; ";"; finish GOOD;
            """)
    interface Setting extends Named<Level>, StreamParser {
        @Unsigned
        short size();

        Result finishCode();

        Step yieldCode();

        default String summary() {
            return name() + "=" + Short.toUnsignedInt(size()) + " " + level() + " at " + offset();
        }

        @FinishCodes
        enum Result {
            BAD,
            GOOD
        }

        @YieldCodes
        enum Step {
            SEEN
        }

        @Hooks
        interface Events<U> {
            void body(Piece piece, U user);

            Verdict setting(U user, Setting setting);

            default void began(Setting setting, U user) {}
        }
    }

    private static final String INPUT = "ab=\u00ff\u00fexy;";

    static final class Log {
        final List<String> lines = new ArrayList<>();

        void body(Piece piece) {
            lines.add(piece.toString());
        }

        void setting(Setting setting, Named<?> named, short size, @FromOutput("size") int wide) {
            lines.add(setting.summary() + " " + (setting == named) + " " + size + " " + wide);
        }
    }

    @Test
    void anInterfaceIsImplementedWithAllThatItInherits() {
        Log log = new Log();
        Setting setting = COMPILER.compile(Setting.class, lookup())
                .bind(Log.class, lookup())
                .newParser(log)
                .as(Setting.class);

        assertThat(feed(setting, INPUT)).isEqualTo(Status.YIELDED);
        assertThat(setting.yieldCode()).isEqualTo(Setting.Step.SEEN);
        assertThat(setting.finishCode()).isNull();
        assertThat(feed(setting, ";")).isEqualTo(Status.DONE);

        assertThat(setting.finishCode()).isEqualTo(Setting.Result.GOOD);
        assertThat(log.lines).containsExactly("xy", "ab=65534 HIGH at 7 true -2 65534");
    }

    @Test
    void itsOwnHooksInterfaceCanBeBoundAndNothingIsAllocated() {
        Setting.Events<long[]> events = new Setting.Events<>() {
            @Override
            public void body(Piece piece, long[] total) {
                total[0] += piece.length();
            }

            @Override
            public Verdict setting(long[] total, Setting setting) {
                total[0] += setting.size() + setting.level().ordinal() + (setting.finishCode() == null ? 10 : 0);
                return Verdict.CONTINUE;
            }
        };
        long[] total = {0};
        DynamicGrammar grammar = COMPILER.compile(Setting.class, lookup());
        Setting setting =
                grammar.bindHooks(events, long[].class).newParser(total).as(Setting.class);
        byte[] input = INPUT.getBytes(StandardCharsets.ISO_8859_1);

        setting.feed(input);

        assertThat(total[0]).isEqualTo(2 - 2 + 1 + 10);
        assertThat(Feeding.allocatedBy(() -> {
                    setting.reset();
                    setting.feed(input, 0, input.length);
                }))
                .isZero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grammar.bindHooks("text", Object.class))
                .withMessageContaining("does not implement");
    }

    @Grammar("first(); \"a\"; n = 7; first();")
    interface Chained {
        int n();

        @Hooks
        interface Events {
            default void first() {
                second();
            }

            void second();
        }
    }

    @Test
    void aDefaultHookThatIsLeftUnboundRunsAndReachesTheOthers() {
        record Seen(List<Integer> values) {
            void second(int n) {
                values.add(n);
            }
        }
        Seen seen = new Seen(new ArrayList<>());

        feed(
                COMPILER.compile(Chained.class, lookup())
                        .bind(Seen.class, lookup())
                        .newParser(seen),
                "a");

        assertThat(seen.values()).containsExactly(0, 7);
    }

    @Test
    void newTextIsCheckedAgainstTheInterfaceAndKeepsLentMacros() {
        DynamicGrammar grammar =
                COMPILER.compile(Setting.class, lookup(), "v2", "word(); \":\"; size = read decimal; \".\";");
        DynamicParser parser = grammar.newParser();

        feed(parser, "port:8080.");

        assertThat(parser.as(Setting.class).summary()).isEqualTo("port=8080 LOW at 10");
        assertThat(grammar.intOutput("size").get(parser)).isEqualTo(8080);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parser.as(Chained.class))
                .withMessageContaining("was not compiled for");
        assertThatThrownBy(() -> COMPILER.compile(Setting.class, lookup(), "v3", "out int size; parser { \"a\"; }"))
                .isInstanceOf(InvalidGrammarException.class)
                .hasMessageContaining("[interface] 'size' is")
                .hasMessageContaining("v3:1:9");
    }

    @Grammar(file = "filed.lockstep", includePath = "parts")
    interface Filed {
        long value();

        Level level();
    }

    @Test
    void aFileIsFoundAmongTheResourcesAndItsOrderOfValuesDoesNotShow() {
        DynamicParser parser = COMPILER.compile(Filed.class, lookup()).newParser();
        Filed filed = parser.as(Filed.class);

        assertThat(filed.level()).isEqualTo(Level.LOW);
        feed(parser, "9999999999;");
        assertThat(filed.level()).isEqualTo(Level.HIGH);
        assertThat(filed.value()).isEqualTo(9_999_999_999L);
    }

    @Test
    void newTextForAnInterfaceCanBeLockedDown() {
        GrammarCompiler locked = COMPILER.lockedDown(GrammarLimits.defaults(), Set.of());

        assertThat(locked.compile(Setting.class, lookup(), "theirs", "word(); \";\";")
                        .name())
                .isEqualTo("theirs");
        assertThatThrownBy(() -> locked.compile(
                        Filed.class, lookup(), "theirs", "%include \"parts/digits.lockstep\"\ndigits();"))
                .hasMessageContaining("no access to files");
    }

    @Grammar(file = "absent.lockstep")
    interface Lost {}

    interface Bare {}

    @Grammar("macro m() { \"a\"; }")
    interface Library {}

    @Test
    void whatCannotBeAParserIsRefusedWithTheReason() {
        Map.of(
                        Lost.class, "[file] cannot find 'absent.lockstep', the grammar of Lost",
                        Bare.class, "[interface] Bare has no @Grammar",
                        Library.class, "[interface] the grammar of Library has no statements",
                        String.class, "[interface] java.lang.String is not an interface")
                .forEach((type, message) -> assertThatThrownBy(() -> COMPILER.compile(type, lookup()))
                        .isInstanceOf(InvalidGrammarException.class)
                        .hasMessageStartingWith(message));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> COMPILER.compile(Filed.class, MethodHandles.publicLookup()))
                .withMessageContaining("may not define a class");
    }
}
