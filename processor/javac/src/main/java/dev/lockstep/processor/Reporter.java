package dev.lockstep.processor;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.processor.mirror.Mirrors;
import dev.lockstep.processor.source.Caret;
import dev.lockstep.processor.source.GrammarText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;

/** Issues every message. Each opens with a stable tag, and is pinned on something that the user wrote. */
final class Reporter {
    /** Where a message is shown: at a character inside a string if the compiler can do that, or else at the place. */
    record Spot(Place place, Optional<Caret> caret) {
        static Spot of(Place place) {
            return new Spot(place, Optional.empty());
        }

        static Spot of(GrammarText text, Location at) {
            return new Spot(text.place(), text.caretAt(at));
        }
    }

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
                        place -> issue(Kind.ERROR, place, fault.render()),
                        () -> messager.printMessage(Kind.ERROR, fault.render()));
    }

    /** A declaration that came from a class file has no line to show, so the type that is being compiled stands in. */
    void error(Fault fault, TypeElement standIn) {
        issue(Kind.ERROR, hasLine(fault) ? fault.place().orElseThrow() : Place.of(standIn), fault.render());
    }

    /** Issues one error for each declaration. What falls on the stand-in says which declaration it is about. */
    void errorsByDeclaration(List<Fault> faults, TypeElement standIn) {
        Map<Spot, List<String>> texts = new LinkedHashMap<>();
        for (Fault fault : faults) {
            Spot spot = Spot.of(Place.of(hasLine(fault) ? fault.origin() : standIn));
            texts.computeIfAbsent(spot, unused -> new ArrayList<>()).add(textOf(fault));
        }
        together(Kind.ERROR, texts);
    }

    /** Issues what is said of a grammar's text, each at its own spot. */
    void diagnostics(Kind kind, List<Diagnostic> diagnostics, Function<Location, Spot> spots) {
        Map<Spot, List<String>> texts = new LinkedHashMap<>();
        diagnostics.forEach(each -> texts.computeIfAbsent(spots.apply(each.at()), unused -> new ArrayList<>())
                .add(each.render()));
        together(kind, texts);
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
    private void issue(Kind kind, Place place, String text) {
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

    /** Issues the messages for one position as one, since a compiler may show only the first. */
    void together(Kind kind, Map<Spot, ? extends Collection<String>> texts) {
        Map<Place, List<String>> rest = new LinkedHashMap<>();
        texts.forEach((spot, all) -> {
            String text = String.join("\n", all);
            if (spot.caret().isEmpty() || !issue(kind, spot.caret().get(), text)) {
                rest.computeIfAbsent(spot.place(), unused -> new ArrayList<>()).add(text);
            }
        });
        rest.forEach((place, all) -> issue(kind, place, String.join("\n", all)));
    }

    private boolean issue(Kind kind, Caret caret, String text) {
        return !issued.add(List.of(caret, text)) || caret.print(kind, text);
    }
}
