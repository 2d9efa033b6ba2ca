package dev.lockstep.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the messages about XML bindings are pinned. The rules are tested beside the XML library, which needs this module. */
class XmlDiagnosticsTest {
    private static final String CONVERTER = "public interface XmlConverter<T> {}";

    @TempDir
    Path folder;

    @Test
    void aMissingLibraryIsOneError() throws IOException {
        new Project(folder)
                .type("demo.Item", "@XmlBinding(\"/item\") interface Item { int a(); Object b(); }")
                .assertSays("Item.java", 1, "[setup]", "dev.lockstep:lockstep-xml");
    }

    @Test
    void aMistakeIsToldOnceOnItsGetter() throws IOException {
        withLibrary()
                .type("demo.One", "@XmlBinding(\"/one\") interface One { Part part(); }")
                .type("demo.Two", "@XmlBinding(\"/two\") interface Two extends Part {}")
                .type("demo.Part", "interface Part {\n int fine();\n @At(\"a[@n>2]\") int second(); }")
                .assertSays("Part.java", 3, "[path] this condition is not supported", "a[@n>2]", "^");
    }

    @Test
    void aMistakeInALibraryIsToldOnItsUser() throws IOException {
        Project library = new Project(folder.resolve("library"))
                .type("lib.Part", "public interface Part { Object thing(); }")
                .options("-proc:none")
                .compile();
        withLibrary()
                .dependingOn(library)
                .type("demo.One", "@XmlBinding(\"/one\") interface One { lib.Part part(); }")
                .assertSays("One.java", 1, "[type]", "This is about lib.Part.thing()");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"org.w3c.dom.Element", "java.util.List<org.xml.sax.Attributes>", "Thread", "lib.Node", "lib.Pair"
            })
    void aForeignTypeIsOneErrorOnItsGetter(String type) throws IOException {
        withLibrary()
                .dependingOn(foreignLibrary())
                .type("demo.One", "@XmlBinding(\"/one\") record One(int fine,\n " + type + " part) {}")
                .assertSays("One.java", 2, "@Convert");
    }

    @Test
    void aForeignParentIsOneErrorOnItsHeir() throws IOException {
        withLibrary()
                .type("demo.One", "\n@XmlBinding(\"/one\") interface One extends org.w3c.dom.Element {}")
                .assertSays("One.java", 2, "org.w3c.dom.Element is not fit to be a binding");
    }

    private Project foreignLibrary() throws IOException {
        return new Project(folder.resolve("library"))
                .type(
                        "lib.Node",
                        "public interface Node { void add(Node n); Object data(); Node parent(); Pair pair(); }")
                .type("lib.Pair", "public record Pair(Object left, Object right, Node node) {}")
                .options("-proc:none")
                .compile();
    }

    @Test
    void aMistakeOnAComponentHasItsLine() throws IOException {
        withLibrary()
                .type("demo.One", "@XmlBinding(\"/one\") record One(int fine,\n @At(\"p:a\") int second) {}")
                .assertSays("One.java", 2, "[path] the prefix 'p' is not declared");
    }

    @Test
    void aPathOnAnotherMethodOfARecordIsStray() throws IOException {
        new Project(folder)
                .type("demo.Part", "record Part(int a) {\n @At(\"b\") int b() { return 1; } }")
                .assertSays("Part.java", 2, "@At means nothing on b");
    }

    @Test
    void aPathOnADefaultMethodIsStray() throws IOException {
        new Project(folder)
                .type("demo.Part", "interface Part {\n @At(\"a\") default int a() { return 1; } }")
                .assertSays("Part.java", 2, "@At means nothing on a");
    }

    @Test
    void aNestedBindingHasNoCOfItsOwn() throws IOException {
        new Project(folder)
                .type("demo.Part", "@XmlBinding(strict = true)\n@EmitC(\"part\") interface Part {}")
                .assertSays("Part.java", 2, "does not say where its records are");
    }

    @Test
    void optionsForGrammarsAreRefused() throws IOException {
        withLibrary()
                .type(
                        "demo.One",
                        "@XmlBinding(\"/one\")\n@EmitC(value = \"one\", pragmaOnce = true) interface One { int a(); }")
                .assertSays("One.java", 2, "[c] the option pragmaOnce is for grammars");
    }

    private Project withLibrary() {
        return new Project(folder).type("dev.lockstep.xml.XmlConverter", CONVERTER);
    }
}
