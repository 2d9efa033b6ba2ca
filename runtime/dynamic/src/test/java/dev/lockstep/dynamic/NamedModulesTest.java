package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.xml.XmlBinder;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lockstep's own modules and two of a user's, in a layer of their own, with nothing opened. */
class NamedModulesTest {
    @Test
    void privateMethodsAndInterfacesWorkInModulesThatExportNeither(@TempDir Path folder) throws Exception {
        Workshop workshop = new Workshop(folder)
                .with("api/module-info.java", "module api { requires static dev.lockstep.annotations; exports api; }")
                .with("api/api/Count.java", """
                        package api;
                        @dev.lockstep.annotations.Grammar("n = read decimal; \\";\\";")
                        public interface Count { int n(); }
                        """)
                .with("api/api/Base.java", """
                        package api;
                        public class Base {
                            public String log = "";
                            protected void inherited(int n) { log += "inherited " + n + ","; }
                            private void hidden() {}
                        }
                        """)
                .with(
                        "app/module-info.java",
                        "module app { requires api; requires dev.lockstep.dynamic; requires dev.lockstep.annotations; exports app; }")
                .with("app/app/inner/Inner.java", """
                        package app.inner;
                        import dev.lockstep.annotations.*;
                        public class Inner extends api.Base {
                            @Grammar(file = "word.lockstep")
                            interface Word {
                                @Capacity(8) dev.lockstep.Bytes text();
                                @Hooks interface Events { void word(); }
                            }
                            public static final Class<?> WORD = Word.class;
                            private void word(Word word) { log += word.text() + ","; }
                        }
                        """)
                .with("app/app/Main.java", """
                        package app;
                        import static java.lang.invoke.MethodHandles.lookup;
                        import app.inner.Inner;
                        import dev.lockstep.dynamic.*;
                        public class Main {
                            public static String run() {
                                var compiler = GrammarCompiler.create();
                                var user = new Inner();
                                compiler.compile(Inner.WORD, lookup()).bind(Inner.class, lookup()).newParser(user).feed("abc;".getBytes());
                                compiler.compile("t", "out int n = 4; hook inherited; parser { inherited(); /a/; }")
                                        .bind(Inner.class, lookup()).newParser(user);
                                var count = compiler.compile(api.Count.class, lookup()).newParser();
                                count.feed("42;".getBytes());
                                return user.log + count.as(api.Count.class).n();
                            }
                            public static String trespass() {
                                try {
                                    return GrammarCompiler.create().compile("t", "hook hidden; parser { hidden(); /a/; }")
                                            .bind(Inner.class, lookup()).toString();
                                } catch (IllegalArgumentException e) {
                                    return e.getMessage();
                                }
                            }
                        }
                        """);
        List<Path> ours = Stream.of(GrammarCompiler.class, Bytes.class, Grammar.class, Frontend.class, ByteBuddy.class)
                .map(Workshop::home)
                .toList();
        String modulePath = ours.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        assertThat(workshop.compile(
                        "-proc:none",
                        "-parameters",
                        "-p",
                        modulePath,
                        "--module-source-path",
                        workshop.sources().toString()))
                .isEmpty();
        Files.writeString(
                workshop.classes().resolve("app/app/inner/word.lockstep"), "text += /[a-z]+/; \";\"; word();");

        ModuleLayer layer = layerOf(ours, workshop);

        assertThat(Workshop.call(layer.findLoader("app"), "app.Main", "run")).isEqualTo("abc,inherited 4,42");
        assertThat(Workshop.call(layer.findLoader("app"), "app.Main", "trespass"))
                .asString()
                .contains("has no access to it. Pass MethodHandles.lookup() from a class in the module api.");
        Module dynamic = layer.findModule("dev.lockstep.dynamic").orElseThrow();
        assertThat(layer.findModule("api").orElseThrow().canRead(dynamic)).isFalse();
        assertThat(dynamic.getPackages()).filteredOn(dynamic::isExported).containsExactly("dev.lockstep.dynamic");
    }

    @Test
    void anXmlBindingWorksInAPackageThatIsNotExported(@TempDir Path folder) throws Exception {
        Workshop workshop = new Workshop(folder)
                .with("module-info.java", """
                        module app {
                            requires dev.lockstep.annotations;
                            requires dev.lockstep.dynamic;
                            requires dev.lockstep.xml;
                            exports door;
                        }
                        """)
                .with(
                        "door/Main.java",
                        "package door; public class Main { public static String run() throws Exception { return app.Use.run(); } }")
                .with("app/Use.java", """
                        package app;
                        import dev.lockstep.annotations.*;
                        public class Use {
                            enum Side { LEFT }
                            static class Length implements dev.lockstep.xml.XmlConverter<Long> {
                                public Long read(String text) { return (long) text.length(); }
                            }
                            @XmlBinding("/r") interface Row {
                                Side side();
                                @Convert(Length.class) long word();
                                default String both() { return side() + " " + word(); }
                            }
                            public static String run() throws Exception {
                                return dev.lockstep.dynamic.DynamicXmlBinding.of(Row.class, java.lang.invoke.MethodHandles.lookup())
                                        .read("<r><side>LEFT</side><word>abc</word></r>".getBytes()).both();
                            }
                        }
                        """);
        List<Path> ours = Stream.of(
                        GrammarCompiler.class,
                        Bytes.class,
                        Grammar.class,
                        Frontend.class,
                        ByteBuddy.class,
                        XmlBinder.class)
                .map(Workshop::home)
                .toList();
        String modulePath = ours.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        assertThat(workshop.compile("-proc:none", "-p", modulePath)).isEmpty();

        assertThat(Workshop.call(layerOf(ours, workshop).findLoader("app"), "door.Main", "run"))
                .isEqualTo("LEFT 3");
    }

    private static ModuleLayer layerOf(List<Path> ours, Workshop workshop) {
        ModuleFinder finder = ModuleFinder.of(
                Stream.concat(ours.stream(), Stream.of(workshop.classes())).toArray(Path[]::new));
        Configuration modules = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), Set.of("app"));
        return ModuleLayer.boot().defineModulesWithManyLoaders(modules, ClassLoader.getPlatformClassLoader());
    }
}
