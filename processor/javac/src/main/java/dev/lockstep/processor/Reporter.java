package dev.lockstep.processor;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.processor.mirror.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Issues every message. Each opens with a stable tag, and is pinned on something that the user wrote. */
final class Reporter {
    private final Messager messager;
    private final Predicate<Element> beingCompiled;
    private final Set<List<Object>> issued = new HashSet<>();

    Reporter(Messager messager, Predicate<Element> beingCompiled) {
        this.messager = messager;
        this.beingCompiled = beingCompiled;
    }

    /** A fault in the command line has no place. */
    void error(Fault fault) {
        fault.place()
                .ifPresentOrElse(
                        place -> issue(Diagnostic.Kind.ERROR, place, fault.render()),
                        () -> messager.printMessage(Diagnostic.Kind.ERROR, fault.render()));
    }

    /** A declaration that came from a class file has no line to show, so the type that is being compiled stands in. */
    void error(Fault fault, TypeElement standIn) {
        issue(Diagnostic.Kind.ERROR, hasLine(fault) ? fault.place().orElseThrow() : Place.of(standIn), fault.render());
    }

    /** Issues one error for each declaration. What falls on the stand-in says which declaration it is about. */
    void errorsByDeclaration(List<Fault> faults, TypeElement standIn) {
        Map<Object, List<String>> texts = new LinkedHashMap<>();
        for (Fault fault : faults) {
            texts.computeIfAbsent(hasLine(fault) ? fault.origin() : standIn, unused -> new ArrayList<>())
                    .add(textOf(fault));
        }
        texts.forEach((origin, all) -> errors(Place.of(origin), all.stream()));
    }

    /** Issues any number of warnings as one, for the same reason as {@link #errors}. */
    void warnings(Place place, Stream<String> texts) {
        texts.reduce((first, second) -> first + "\n" + second)
                .ifPresent(text -> issue(Diagnostic.Kind.WARNING, place, text));
    }

    /** If the declaration has no line to show, this says which it is. */
    String textOf(Fault fault) {
        Element origin = (Element) fault.origin();
        String name = origin instanceof TypeElement ? origin.toString() : origin.getEnclosingElement() + "." + origin;
        return fault.render() + (hasLine(fault) ? "" : "\n  This is about " + name + ".");
    }

    boolean hasLine(Fault fault) {
        return beingCompiled.test((Element) fault.origin());
    }

    /** A fault in a super-interface is met again through each interface that extends it, but is told once. */
    private void issue(Diagnostic.Kind kind, Place place, String text) {
        if (issued.add(List.of(place.origin(), text))) {
            Element element = written((Element) place.origin());
            Optional<AnnotationMirror> annotation = place.annotation().flatMap(type -> Mirrors.find(element, type));
            Optional<AnnotationValue> value =
                    annotation.flatMap(found -> place.member().flatMap(member -> Mirrors.value(found, member)));
            messager.printMessage(kind, text, element, annotation.orElse(null), value.orElse(null));
        }
    }

    /** The accessor that a record implies has no line, but the field of its component has that of the header. */
    private static Element written(Element element) {
        Element owner = element.getEnclosingElement();
        if (element.getKind() != ElementKind.METHOD || owner == null || owner.getKind() != ElementKind.RECORD) {
            return element;
        }
        return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                .<Element>map(field -> field)
                .filter(field -> field.getSimpleName().equals(element.getSimpleName()))
                .findFirst()
                .orElse(element);
    }

    /**
     * Issues several errors as one. Javac may show only the first error at any one position, and all the faults in a
     * grammar's text share theirs.
     */
    void errors(Place place, Stream<String> texts) {
        issue(Diagnostic.Kind.ERROR, place, texts.collect(Collectors.joining("\n")));
    }
}
