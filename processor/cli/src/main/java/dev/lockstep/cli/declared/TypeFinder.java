package dev.lockstep.cli.declared;

import com.sun.source.util.Trees;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Unresolved;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.ElementClass;
import dev.lockstep.processor.mirror.Mirrors;
import dev.lockstep.processor.source.GrammarText;
import dev.lockstep.processor.source.GrammarTexts;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** An annotation processor that writes nothing. It picks one type of a file, and checks it as the real one would. */
final class TypeFinder extends AbstractProcessor {
    private final Path file;
    private final Optional<String> name;
    private final Wanted wanted;
    private final List<Path> sources;
    private final List<Path> sourcePath;
    private Optional<Declared> declared = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private Optional<GrammarException> badText = Optional.empty();

    /** The file is the first of the sources. */
    TypeFinder(Optional<String> name, Wanted wanted, List<Path> sources, List<Path> sourcePath) {
        this.file = sources.get(0);
        this.name = name;
        this.wanted = wanted;
        this.sources = sources;
        this.sourcePath = sourcePath;
    }

    /** Nothing, if javac has found an error that matters. */
    Optional<Declared> result() throws BadInputException {
        if (badText.isPresent()) {
            throw badText.get();
        } else if (refusal.isPresent()) {
            throw new BadInputException(refusal.get());
        }
        return declared;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (round.processingOver()) {
            return false;
        }
        Compilation compilation = new Compilation(processingEnv, element -> true);
        try {
            JavaClass type = choose(wanted.annotations().stream()
                    .flatMap(annotation -> ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)).stream())
                    .filter(this::isInFile)
                    .map(compilation::read)
                    .toList());
            declared = Optional.of(check(type, new GrammarTexts(compilation)));
        } catch (GrammarException e) {
            badText = Optional.of(e);
        } catch (BadInputException e) {
            refusal = Optional.ofNullable(e.getMessage());
        } catch (FaultException e) {
            refusal = Optional.of(e.faults().stream()
                    .map(fault -> file + ": " + fault.origin() + ": " + fault.render())
                    .collect(Collectors.joining("\n")));
        } catch (Unresolved e) {
            refusal = Optional.of(
                    file + ": cannot find " + e.getMessage() + "; if it is under another folder, add that with -I");
        }
        return false;
    }

    private Declared check(JavaClass type, GrammarTexts texts) throws BadInputException {
        boolean forC = wanted == Wanted.FOR_C;
        Optional<EmitC> emitC = Mirrors.read(ElementClass.elementOf(type), EmitC.class);
        var origin =
                Optional.of(new Declared.JavaType(type.binaryName(), type.simpleName(), emitC, sources, sourcePath));
        if (type.has(Message.class)) {
            return new Declared.Message(
                    Messages.check(type, held -> textOf(texts, held), forC).layout(), origin);
        } else if (!type.has(Grammar.class)) {
            if (!BindingRules.hasRecords(type)) {
                throw new BadInputException(file + ": " + shortName(type)
                        + " does not say where its records are; name the binding that holds it");
            }
            return new Declared.Binding(BindingRules.check(type, forC).binding(), origin);
        }
        Binding.requireResolved(type);
        GrammarText text = texts.of(ElementClass.elementOf(type)).orElseThrow();
        GrammarSettings settings = texts.settingsOf(type, text);
        if (!Frontend.checkLibrary(text.source(), settings)) {
            throw new BadInputException(file + ": the grammar of " + shortName(type)
                    + " has no statements; name an interface that extends it");
        }
        return new Declared.Grammar(
                Frontend.check(
                        text.source(), settings.declaredBy(Binding.of(type).declarations())),
                origin);
    }

    private static Messages.Text textOf(GrammarTexts texts, JavaClass type) {
        GrammarText text = texts.of(ElementClass.elementOf(type)).orElseThrow();
        return new Messages.Text(text.source(), text.environment());
    }

    private boolean isInFile(Element type) {
        URI source = Trees.instance(processingEnv)
                .getPath(type)
                .getCompilationUnit()
                .getSourceFile()
                .toUri();
        return Objects.equals(Path.of(source).getFileName(), file.getFileName());
    }

    /** Unless one is named, it is the one that is part of no other. */
    private JavaClass choose(List<JavaClass> all) throws BadInputException {
        if (all.isEmpty()) {
            throw new BadInputException(wanted.annotations().stream()
                    .map(Class::getSimpleName)
                    .collect(Collectors.joining(" or @", file + " has no type with @", "")));
        }
        List<JavaClass> whole = all.stream()
                .filter(type -> !type.has(Tag.class) && (!type.has(XmlBinding.class) || BindingRules.hasRecords(type)))
                .toList();
        List<JavaClass> outermost = whole.stream()
                .filter(type -> all.stream()
                        .filter(other -> other.has(Message.class) && !other.equals(type))
                        .noneMatch(other -> Messages.heldBy(other).contains(type)))
                .toList();
        List<JavaClass> topLevel =
                whole.stream().filter(type -> type.enclosing().isEmpty()).toList();
        List<JavaClass> chosen = name.map(given -> all.stream()
                        .filter(type -> ("." + type.name()).endsWith("." + given))
                        .toList())
                .orElse(all.size() == 1 ? all : topLevel.size() == 1 ? topLevel : outermost);
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        String names = (chosen.size() > 1 ? chosen : outermost.isEmpty() ? all : outermost)
                .stream().map(TypeFinder::shortName).collect(Collectors.joining(", "));
        String trouble = name.isPresent() && chosen.isEmpty()
                ? " has no " + wanted.one + " " + name.get()
                : " has several " + wanted.several;
        throw new BadInputException(file + trouble + "; choose one with --type: " + names);
    }

    private static String shortName(JavaClass type) {
        return type.enclosing().map(around -> shortName(around) + ".").orElse("") + type.simpleName();
    }
}
