package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.declaration.ReservedMethods;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationErrorsTest extends ProjectTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            String name();                                      | Return dev.lockstep.Bytes, with a @Capacity
            char x();                                           | 'x' cannot be of type char
            void setX(double x);                                | the input 'x' cannot be of type double
            void setX(int x); long x();                         | disagree on its type
            void setX(int x); void setX(long x);                | disagree on its type
            @Unsigned void setX(int x); int x();                | disagree on its type
            int setX(int x);                                    | as in void setLimit(int limit)
            void seen();                                        | belongs in a nested @Hooks interface
            int at(int i);                                      | 'at' has parameters
            Bytes name();                                       | @Capacity(64) Bytes name();
            @Capacity(0) Bytes name();                          | has a capacity of 0
            @Capacity(Integer.MAX_VALUE) Bytes name();          | from 1 to 268,435,455
            @Capacity(4) int n();                               | has a @Capacity, but is not Bytes
            @Unsigned boolean b();                              | is not an integer
            @Unsigned default int n() { return 1; }             | is not an output
            @Unsigned static int n() { return 1; }              | @Unsigned means nothing on n
            int größe();                                        | cannot spell the name 'größe'
            enum None {} None none();                           | an enum with no constants
            long offset();                                      | offset() collides with the method that every parser has from StreamParser
            default void reset() {}                             | reset() collides
            int hashCode();                                     | from Object
            int yieldCodeIndex();                               | from AbstractParser
            @FinishCodes enum E { A } int finishCode();         | declare it as: demo.Bad.E finishCode();
            @YieldCodes class E {}                              | It belongs on an enum
            @Hooks enum E {}                                    | It belongs on an interface
            @EmitC("x") interface E {}                          | an interface that has a @Grammar
            @Grammar("/a/;") class E {}                         | @Grammar means nothing on E
            @Grammar interface E {}                             | neither a text nor a file
            @Grammar(value = "/a/;", file = "g") interface E {} | both a text and a file
            @Grammar("/a/;") interface E<T> {}                  | has type parameters
            @Grammar("/a/;") sealed interface E {} record R() implements E {} | is sealed
            class C { @Grammar("/a/;") private interface E {} } | the parser cannot see demo.Bad.C.E
            class C { private enum E { A } @Grammar("/a/;") interface I { E e(); } } | cannot see demo.Bad.C.E
            @Grammar("macro m() {}") @EmitC("e") interface E {} | no C to emit
            @Hooks interface H { int h(); }                     | the hook 'h' returns int
            @Hooks interface H { void h(Bad b, int n); }        | takes int, which cannot be a user object
            @Hooks interface H { void h(String a, Long b); }    | more than one user object
            @Hooks interface H { void h(Bytes b); }             | To receive a span, it also takes a dev.lockstep.Piece
            @Hooks interface H { boolean h(); }                 | or dev.lockstep.Verdict to pause or stop
            enum Verdict { A } @Hooks interface H { Verdict h(); } | returns demo.Bad.Verdict
            @Hooks interface H { dev.lockstep.Verdict h(dev.lockstep.Piece p); } | takes a Piece, but returns dev.lockstep.Verdict
            @Hooks interface H { void h(dev.lockstep.Piece p, dev.lockstep.Piece q); } | takes more than one Piece
            @Hooks interface H { void h(); void h(dev.lockstep.Piece p); } | 'h' is overloaded
            dev.lockstep.Piece body();                          | 'body' cannot be of type dev.lockstep.Piece
            @Hooks interface H { <T> void h(T t); }             | has type parameters
            @Hooks interface H { void h() throws Exception; }   | throws the checked java.lang.Exception
            @Hooks interface H { void h(); void h(Bad b); }     | 'h' is overloaded
            @Hooks interface H<A, B> { void h(); }              | has 2 type parameters
            @Hooks interface H { void b(Long u); void a(String u); } | type java.lang.Long, but 'a' takes java.lang.String
            @Grammar("/a/;") interface E { @Hooks interface B {} @Hooks interface A {} } | @Hooks: demo.Bad.E.A, demo.Bad.E.B
            interface A { int n(); } interface B { @Unsigned int n(); } @Grammar("/a/;") interface E extends A, B {} | inherited twice
            """)
    void isAnErrorOnTheGuiltyLine(String member, String message) throws IOException {
        project.type("demo.Bad", "@Grammar(\"/a/;\")\ninterface Bad {\n" + member + "\n}")
                .assertSays("Bad.java", 3, "error: [interface]", message);
    }

    @Test
    void everyMethodThatAParserInheritsIsReserved() {
        Stream<Class<?>> inherited =
                Stream.of(Object.class, dev.lockstep.StreamParser.class, dev.lockstep.generated.AbstractParser.class);
        int visible = java.lang.reflect.Modifier.PUBLIC | java.lang.reflect.Modifier.PROTECTED;
        Stream<String> signatures = inherited
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> (method.getModifiers() & visible) != 0)
                .map(method -> Stream.of(method.getParameterTypes())
                        .map(Class::getCanonicalName)
                        .collect(Collectors.joining(",", method.getName() + "(", ")")));
        assertThat(signatures)
                .contains("reset()")
                .allMatch(signature -> ReservedMethods.owner(signature).isPresent());
    }
}
