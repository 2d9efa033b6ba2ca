package dev.lockstep.processor;

import com.google.auto.service.AutoService;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.mirror.Unresolved;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.Mirrors;
import dev.lockstep.processor.parser.ParserClass;
import dev.lockstep.processor.source.SourceFolders;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Compiles each type that has a {@code @Grammar}, an {@code @XmlBinding} or a {@code @Message} to Java, and to C where it asks for that. */
@AutoService(Processor.class)
public final class GrammarProcessor extends AbstractProcessor {
    private static final String OPTIMISE = "lockstep.optimise";

    /** Elements do not outlive their round, so an interface that must wait is remembered by name. */
    private record Waiting(String module, String name, String missing) {}

    private final Set<String> sourceTypes = new HashSet<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable Reporter reporter;
    private @Nullable Pipeline pipeline;

    /** Called by the Java compiler. */
    public GrammarProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return StrayAnnotations.annotationNames();
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(OPTIMISE);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would set off -Xlint:processing in users' builds.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (reporter == null || pipeline == null) {
            reporter = new Reporter(processingEnv.getMessager(), this::isBeingCompiled);
            pipeline = new Pipeline(
                    new Compilation(processingEnv, this::isBeingCompiled), reporter, optimisations(reporter));
        }
        if (round.processingOver()) {
            giveUp(reporter);
            return true;
        }
        // An incremental build may hand back a class file, to have its parser written again.
        ElementFilter.typesIn(round.getRootElements()).stream()
                .filter(type -> !SourceFolders.isClassFile(type, processingEnv))
                .forEach(type -> sourceTypes.add(type.getQualifiedName().toString()));
        StrayAnnotations.report(round, reporter);
        for (TypeElement type : takeWork(round)) {
            try {
                pipeline.run(type);
            } catch (Unresolved e) {
                ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
                waiting.add(new Waiting(
                        module == null ? "" : module.getQualifiedName().toString(),
                        type.getQualifiedName().toString(),
                        String.valueOf(e.getMessage())));
            }
        }
        pipeline.endRound();
        return true;
    }

    private List<TypeElement> takeWork(RoundEnvironment round) {
        Stream<TypeElement> fresh = ElementFilter.typesIn(
                        round.getElementsAnnotatedWithAny(Set.of(Grammar.class, XmlBinding.class, Message.class)))
                .stream()
                .filter(type -> type.getKind() == ElementKind.INTERFACE
                        || (type.getKind() == ElementKind.RECORD
                                && !Mirrors.has(type, Grammar.class)
                                && (Mirrors.has(type, Message.class) || Mirrors.has(type, XmlBinding.class))));
        List<TypeElement> work = Stream.concat(waiting.stream().map(this::find), fresh)
                .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
                .toList();
        waiting.clear();
        return work;
    }

    private void giveUp(Reporter reporter) {
        for (Waiting left : waiting) {
            TypeElement type = find(left);
            reporter.error(new Fault(
                    Place.of(type),
                    Fault.Tag.UNRESOLVED,
                    "cannot write the parser of " + type.getSimpleName() + " without " + left.missing(),
                    "Check its spelling and its import." + ownNameHint(type)));
        }
    }

    private static String ownNameHint(TypeElement type) {
        return Mirrors.has(type, Grammar.class)
                ? " A getter or a hook cannot mention "
                        + ParserClass.nameFor(type).simpleName() + " itself: use " + type.getSimpleName() + "."
                : "";
    }

    private TypeElement find(Waiting type) {
        Elements elements = processingEnv.getElementUtils();
        return type.module().isEmpty()
                ? elements.getTypeElement(type.name())
                : elements.getTypeElement(elements.getModuleElement(type.module()), type.name());
    }

    private boolean isBeingCompiled(Element element) {
        return sourceTypes.contains(Mirrors.outermostName(element));
    }

    private Set<Options.Optimisation> optimisations(Reporter reporter) {
        String value = Objects.requireNonNullElse(processingEnv.getOptions().get(OPTIMISE), "true");
        if (!value.equals("true") && !value.equals("false")) {
            reporter.error(new Fault(
                    Optional.empty(), Fault.Tag.SETUP, "-A" + OPTIMISE + " is '" + value + "'", "Give true or false."));
        }
        return value.equals("false") ? Set.of() : Options.ALL;
    }
}
