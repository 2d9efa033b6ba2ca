package dev.lockstep.examples.surface;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceRule;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packages of every module that is shipped to the direction in which they may depend on each other. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    private static final String COMMAND = "processor/cli";
    private static final String WORKBENCH = "processor/workbench";
    private static final String COMPILER = "dev.lockstep.compiler.internal.";

    private final Map<String, JavaClasses> classes = new HashMap<>();
    private final Set<String> exported = new HashSet<>();

    /** The packages that users call. Each hands out its implementation, which in turn implements its interfaces. */
    private final Set<String> facades = new HashSet<>();

    /** The command is the only one without a descriptor. */
    static List<String> modules() throws IOException {
        try (Stream<Path> folders = Files.walk(Outside.root(), 2)) {
            Stream<String> named = folders.filter(
                            folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                    .map(folder -> Outside.root().relativize(folder).toString());
            return Stream.concat(named, Stream.of(COMMAND)).sorted().toList();
        }
    }

    /** It has no descriptor either, and reads the insides of every module whose code it tests. */
    @Test
    void theWorkbenchHasNoCircle() {
        noCircles().check(new ClassFileImporter().importPath(Outside.root().resolve(WORKBENCH + "/target/classes")));
    }

    @BeforeAll
    void readTheModules() throws IOException {
        for (String module : modules()) {
            Path folder = Outside.root().resolve(module).resolve("target/classes");
            classes.put(module, new ClassFileImporter().importPath(folder));
            if (!module.equals(COMMAND)) {
                ModuleDescriptor descriptor =
                        ModuleFinder.of(folder).findAll().iterator().next().descriptor();
                for (ModuleDescriptor.Exports export : descriptor.exports()) {
                    exported.add(export.source());
                    if (!export.isQualified() && !export.source().endsWith(".generated")) {
                        facades.add(export.source());
                    }
                }
            }
        }
    }

    @Test
    void theModulesAreFound() {
        assertThat(classes.keySet())
                .contains("processor/compiler", "processor/javac", "c-backend", "runtime/dynamic", "runtime/xml");
    }

    @ParameterizedTest
    @MethodSource("modules")
    void implementationPackagesFormNoCircle(String module) {
        noCircles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), in(facades))
                .check(classes.get(module));
    }

    /** The rule can fail: with its facade counted, this module has circles. */
    @Test
    void aCircleIsFound() {
        assertThatThrownBy(() -> noCircles().check(classes.get("runtime/xml-tools")))
                .hasMessageContaining("Cycle detected");
    }

    /** The compiler does not check this for the command, which runs on the class path. */
    @ParameterizedTest
    @MethodSource("modules")
    void noModuleUsesWhatAnotherKeepsToItself(String module) {
        Set<String> hidden = new HashSet<>();
        classes.forEach((other, types) -> {
            if (!other.equals(module)) {
                types.forEach(type -> hidden.add(type.getPackageName()));
            }
        });
        hidden.removeAll(exported);

        noClasses().should().dependOnClassesThat(in(hidden)).check(classes.get(module));
    }

    @ParameterizedTest
    @ValueSource(strings = {"processor/javac", "c-backend", "runtime/dynamic"})
    void backEndsOnlyPrintThePlan(String module) {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        COMPILER + "plan.layout..",
                        COMPILER + "plan.fast..",
                        COMPILER + "machine..",
                        COMPILER + "flow..")
                .check(classes.get(module));
    }

    @ParameterizedTest
    @ValueSource(strings = {"processor/compiler", "processor/javac", "c-backend", "runtime/dynamic"})
    void valuesAndMirrorsKnowNothingOfXml(String module) {
        noClasses()
                .that()
                .resideInAnyPackage("..value..", "..mirror..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..xml..", "..binding..")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleNameStartingWith("Xml")
                .check(classes.get(module));
    }

    private static SliceRule noCircles() {
        return slices().matching("dev.(**)").should().beFreeOfCycles();
    }

    private static DescribedPredicate<JavaClass> in(Set<String> packages) {
        return DescribedPredicate.describe("are in those packages", type -> packages.contains(type.getPackageName()));
    }
}
