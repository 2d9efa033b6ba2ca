package dev.lockstep.processor;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Tag;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.processor.Reporter.Spot;
import dev.lockstep.processor.c.CTarget;
import dev.lockstep.processor.message.WireClass;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.ElementClass;
import dev.lockstep.processor.mirror.Mirrors;
import dev.lockstep.processor.source.GrammarText;
import dev.lockstep.processor.source.GrammarTexts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/**
 * Takes a type that has a {@code @Message} from its annotations to its files.
 *
 * <p>A fault in a nested type is met again through each type that holds it, and javac shows only the first error at any one
 * position. So errors are gathered by their place, and issued at the end of the round.
 */
final class MessagePipeline {
    private final Compilation compilation;
    private final Reporter reporter;
    private final GrammarTexts finder;
    private final CTarget cTarget;

    // Elements do not outlive their round, and nor do these.
    private final Map<JavaClass, GrammarText> texts = new HashMap<>();
    private final List<JavaClass> parts = new ArrayList<>();
    private final Set<JavaClass> held = new HashSet<>();
    private final Map<Spot, Set<String>> errors = new LinkedHashMap<>();

    MessagePipeline(Compilation compilation, Reporter reporter, GrammarTexts finder, CTarget cTarget) {
        this.compilation = compilation;
        this.reporter = reporter;
        this.finder = finder;
        this.cTarget = cTarget;
    }

    void compile(TypeElement type) throws IOException {
        try {
            generate(type);
        } catch (GrammarException | FaultException e) {
            hold(compilation.read(type));
            note(e, type);
        }
    }

    private void note(RuntimeException refusal, TypeElement type) {
        if (refusal instanceof GrammarException e) {
            e.errors().forEach(error -> note(spotOf(error, type), error.render()));
        } else {
            for (Fault fault : ((FaultException) refusal).faults()) {
                Place place = reporter.hasLine(fault) ? fault.place().orElseThrow() : Place.of(type);
                note(Spot.of(place), reporter.textOf(fault));
            }
        }
    }

    /** Notes all that a type holds, at any depth. */
    private void hold(JavaClass type) {
        Messages.heldBy(type).stream().filter(held::add).toList().forEach(this::hold);
    }

    void reportErrors() {
        // A type that can only be part of a message, and is part of none, is a mistake. The check says which.
        for (JavaClass part : parts) {
            try {
                if (!held.contains(part) && !part.has(Tag.class)) {
                    Messages.check(part, this::textOf, false);
                }
            } catch (GrammarException e) {
                note(e, ElementClass.elementOf(part));
            }
        }
        parts.clear();
        held.clear();
        reporter.together(Kind.ERROR, errors);
        errors.clear();
        texts.clear();
    }

    private void generate(TypeElement type) throws IOException {
        JavaClass model = compilation.read(type);
        Optional<EmitC> emitC = Mirrors.read(type, EmitC.class);
        // C can be had only of a whole message, and the check says why this is not one.
        if (emitC.isPresent() || Messages.isOutermost(model, this::textOf)) {
            Messages.Declared declared = Messages.check(model, this::textOf, emitC.isPresent());
            Codec codec = Messages.lower(declared.layout(), Codec.Shape.FAST);
            Optional<CFiles> files = emitC.map(emit -> cTarget.generate(type, emit, declared.layout()));
            JavaTarget.write(
                    compilation.environment(),
                    type,
                    "class",
                    WireClass.generate(codec, declared.values(), compilation.environment()));
            if (files.isPresent()) {
                cTarget.write(type, files.get());
            }
            hold(model);
        } else {
            parts.add(model);
        }
        if (compilation.beingCompiled().test(type)) {
            finder.keepForHeirs(type, find(model));
        }
    }

    private GrammarText find(JavaClass type) {
        return texts.computeIfAbsent(
                type, unused -> finder.of(ElementClass.elementOf(type)).orElseThrow());
    }

    private Messages.Text textOf(JavaClass type) {
        return new Messages.Text(find(type).source(), find(type).environment());
    }

    /** In the annotation whose text has an error, or brings it in. A type from a class file has no line to show. */
    private Spot spotOf(Diagnostic error, TypeElement standIn) {
        Source source = outermostSource(error.at());
        return texts.values().stream()
                .filter(text -> text.source().equals(source))
                .filter(text ->
                        compilation.beingCompiled().test((Element) text.place().origin()))
                .map(text -> Spot.of(text, error.at()))
                .findFirst()
                .orElseGet(() -> Spot.of(finder.placeOf(standIn)));
    }

    private static Source outermostSource(Location at) {
        Location call = at.expandedAt();
        return call != null
                ? outermostSource(call)
                : at.source()
                        .origin()
                        .map(origin -> outermostSource(origin.at()))
                        .orElse(at.source());
    }

    private void note(Spot spot, String text) {
        errors.computeIfAbsent(spot, unused -> new LinkedHashSet<>()).add(text);
    }
}
