package dev.lockstep.cli.message;

import com.sun.source.util.Trees;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Unresolved;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.ElementClass;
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

/** An annotation processor that writes nothing. It picks the message of one file, and checks it as the real one would. */
final class LayoutFinder extends AbstractProcessor {
    private final Path file;
    private final Optional<String> wanted;
    private Optional<Layout> layout = Optional.empty();
    private Optional<String> refusal = Optional.empty();

    LayoutFinder(Path file, Optional<String> wanted) {
        this.file = file;
        this.wanted = wanted;
    }

    /** Nothing, if javac has found an error that matters. */
    Optional<Layout> result() throws BadInputException {
        if (refusal.isPresent()) {
            throw new BadInputException(refusal.get());
        }
        return layout;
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
        GrammarTexts texts = new GrammarTexts(compilation);
        try {
            JavaClass type = choose(ElementFilter.typesIn(round.getElementsAnnotatedWith(Message.class)).stream()
                    .filter(this::isInFile)
                    .map(compilation::read)
                    .toList());
            layout = Optional.of(
                    Messages.check(type, held -> textOf(texts, held), false).layout());
        } catch (BadInputException | GrammarException e) {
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
            throw new BadInputException(file + " has no type with @Message");
        }
        List<JavaClass> whole =
                all.stream().filter(type -> !type.has(Tag.class)).toList();
        List<JavaClass> outermost = whole.stream()
                .filter(type -> all.stream()
                        .noneMatch(other ->
                                !other.equals(type) && Messages.heldBy(other).contains(type)))
                .toList();
        List<JavaClass> topLevel =
                whole.stream().filter(type -> type.enclosing().isEmpty()).toList();
        List<JavaClass> chosen = wanted.map(name -> all.stream()
                        .filter(type -> ("." + type.name()).endsWith("." + name))
                        .toList())
                .orElse(topLevel.size() == 1 ? topLevel : outermost);
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        String names = (chosen.size() > 1 ? chosen : outermost.isEmpty() ? all : outermost)
                .stream().map(LayoutFinder::shortName).collect(Collectors.joining(", "));
        throw new BadInputException(file
                + (wanted.isPresent() && chosen.isEmpty() ? " has no message " + wanted.get() : " has several messages")
                + "; choose one with --type: " + names);
    }

    private static String shortName(JavaClass type) {
        return type.enclosing().map(around -> shortName(around) + ".").orElse("") + type.simpleName();
    }
}
