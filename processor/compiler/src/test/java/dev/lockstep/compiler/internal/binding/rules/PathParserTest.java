package dev.lockstep.compiler.internal.binding.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.FaultException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathParserTest {
    private static final Scope SCOPE = new Scope(
            "d", Map.of("p", "urn:p", "i", "http://www.w3.org/2001/XMLSchema-instance"), false, Optional.empty());

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            a/b ~ /{d}a/{d}b
            ./a/./b/. ~ /{d}a/{d}b
            . ~ ``
            @a ~ /@a
            text ~ /{d}text
            textual/text( ) ~ /{d}textual/text()
            .//a//*/@p:b ~ //{d}a//*/@{urn:p}b
            //./a ~ //{d}a
            {http://x/y}a/{}b/{*}c/*:d ~ /{http://x/y}a/b/{*}c/{*}d
            a[ @k = 'x]/y' and @p:k="it's" ][@j=''] ~ /{d}a[k=x]/y][{urn:p}k=it's][j=]
            a[@i:type=' p:T '] ~ /{d}a[{http://www.w3.org/2001/XMLSchema-instance}type={urn:p}T]
            a[@i:type='T'][@type='p:T'] ~ /{d}a[{http://www.w3.org/2001/XMLSchema-instance}type={d}T][type=p:T]
            año-1.b ~ /{d}año-1.b
            """)
    void reads(String path, String meaning) {
        assertThat(spelled(PathParser.fromElement(path, SCOPE))).isEqualTo(meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            `` ~ 0 ~ the path ends
            a/ ~ 2 ~ the path ends
            a///b ~ 3 ~ found '/'
            a b ~ 2 ~ found 'b'
            /a ~ 0 ~ starts at the document
            a/../b ~ 2 ~ cannot go up
            a/child::b ~ 2 ~ the axis child::
            a/count(b) ~ 2 ~ the function count()
            a|b ~ 1 ~ alternatives
            a[0] ~ 2 ~ not a position
            a[12345678901] ~ 2 ~ not a position
            a[1][2] ~ 5 ~ second position
            a[1 and @k] ~ 4 ~ condition is not supported
            a[last()] ~ 2 ~ the function last()
            a[contains(@class, 'x')] ~ 2 ~ `[@class~='price']`
            `a[@k~='x y']` ~ 6 ~ one word
            a[text()='x'] ~ 2 ~ [.='value']
            a[b[c]] ~ 4 ~ only attributes can be tested
            a[b[1]] ~ 4 ~ only attributes can be tested
            a[b//c] ~ 4 ~ only go down
            a[../b] ~ 2 ~ only go down
            a[b!='x'] ~ 3 ~ condition is not supported
            a[.] ~ 3 ~ condition is not supported
            a[@k!='v'] ~ 4 ~ condition is not supported
            a[@k='v' or @j='w'] ~ 9 ~ condition is not supported
            a[@k=1] ~ 5 ~ not in quotes
            a[@k='v] ~ 5 ~ never closed
            a[@k='v' ~ 8 ~ not finished
            a[@k='v'][@k='w'] ~ 10 ~ tested twice
            a[@i:type='q:T'] ~ 11 ~ the prefix 'q'
            a[@i:type='T U'] ~ 11 ~ not the name of a type
            a[@i:type='*'] ~ 11 ~ not the name of a type
            a[@i:type=''] ~ 11 ~ expected a name
            {urn:a ~ 0 ~ never closed
            a/q:b ~ 2 ~ the prefix 'q'
            p:* ~ 0 ~ one namespace
            @* ~ 1 ~ wildcard
            @xmlns:p ~ 1 ~ namespace declaration
            @a/b ~ 2 ~ nothing can follow
            .//@a ~ 3 ~ followed by an element
            a//. ~ 3 ~ followed by an element
            """)
    void pointsAtTheMistake(String path, int column, String cause) {
        assertThatThrownBy(() -> PathParser.fromElement(path, SCOPE))
                .hasMessageStartingWith("[path] ")
                .hasMessageContainingAll(cause, "\n  " + path + "\n  " + " ".repeat(column) + "^\n");
    }

    @Test
    void aTypeOfAnElementInANamespaceMustSayItsOwn() {
        Scope unstated = new Scope("", SCOPE.prefixes(), false, Optional.of(""));
        assertThatThrownBy(() -> PathParser.fromDocument("/p:a[@i:type='T']", unstated))
                .hasMessageContaining("'T' has no prefix");
        assertThat(PathParser.fromDocument("/a[@i:type='T']", unstated)
                        .steps()
                        .get(0)
                        .type())
                .hasValue(new Name("", "T"));
    }

    @Test
    void onlyARecordsOwnChildrenCanBeTested() {
        assertThatThrownBy(() -> PathParser.fromDocument("/a[b='x']/c[d]", SCOPE))
                .hasMessageContainingAll("might come after the records", "\n     ^\n");
    }

    @Test
    void anyTextIsReadOrRefused() {
        List<String> pieces = List.of(
                "a", "p", ":", "/", "//", ".", "@", "*", "[", "]", "=", "'", "{", "}", " ", "text()", "(", "and", "1",
                "~=", "\ud83d");
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            String path = random.ints(random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                assertThat(PathParser.fromDocument(path, SCOPE).steps())
                        .as(path)
                        .isNotEmpty();
            } catch (FaultException e) {
                assertThat(e).hasMessageContaining("^");
            }
        }
    }

    private static String spelled(Route route) {
        StringBuilder text = new StringBuilder();
        for (Route.Step step : route.steps()) {
            text.append(step.anyDepth() ? "//" : "/").append(step.name());
            step.conditions().forEach(test -> text.append("[" + test.attribute() + "=" + test.value() + "]"));
        }
        if (route.target() instanceof Route.Attribute attribute) {
            return text + "/@" + attribute.name();
        }
        return text + (route.target() instanceof Route.Text ? "/text()" : "");
    }
}
