package dev.lockstep.processor;

import dev.lockstep.annotations.AssumeZone;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Base64Binary;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Convert;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.FinishCodes;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.Hooks;
import dev.lockstep.annotations.InnerXml;
import dev.lockstep.annotations.KeyedBy;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.OuterXml;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.SpaceSeparated;
import dev.lockstep.annotations.Spelled;
import dev.lockstep.annotations.Tag;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.annotations.XsiType;
import dev.lockstep.annotations.YieldCodes;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.processor.mirror.Mirrors;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Reports our annotations where they would silently do nothing. */
final class StrayAnnotations {
    private record Rule(Class<? extends Annotation> annotation, String home, Predicate<Element> fits) {}

    private static final String BOUND_GETTER = "an abstract method of an XML binding, or a component of a record";

    private static final String ANY_GETTER =
            "a getter of a grammar's interface or of an XML binding, or on a field of a message";

    private static final List<Rule> RULES = List.of(
            new Rule(Grammar.class, "an interface", element -> element.getKind() == ElementKind.INTERFACE),
            new Rule(
                    EmitC.class,
                    "an interface that has a @Grammar, or a type that has an @XmlBinding or a @Message",
                    element -> isParsed(element) || Mirrors.has(element, Message.class)),
            new Rule(
                    Message.class,
                    "an interface or a record that has no @Grammar or @XmlBinding",
                    element -> isStruct(element) && !isParsed(element)),
            new Rule(
                    Tag.class,
                    "an enum constant, or a subtype of a sealed interface",
                    element -> element.getKind() == ElementKind.ENUM_CONSTANT || hasSealedParent(element)),
            new Rule(Hooks.class, "an interface inside a grammar's interface", member(ElementKind.INTERFACE)),
            new Rule(FinishCodes.class, "an enum inside a grammar's interface", member(ElementKind.ENUM)),
            new Rule(YieldCodes.class, "an enum inside a grammar's interface", member(ElementKind.ENUM)),
            new Rule(Capacity.class, ANY_GETTER, element -> mayBeGetter(element) || isComponent(element)),
            new Rule(Unsigned.class, ANY_GETTER, element -> mayBeGetter(element) || isComponent(element)),
            new Rule(
                    XmlBinding.class,
                    "a record, or an interface that has no @Grammar",
                    element -> isStruct(element) && !Mirrors.has(element, Grammar.class)),
            new Rule(
                    At.class,
                    BOUND_GETTER + ", or on a record or non-sealed interface that has a sealed parent",
                    element -> mayBeBound(element) || isAlternative(element) || namesTypedElement(element)),
            new Rule(
                    XsiType.class,
                    "a subtype of a sealed interface that is not sealed itself",
                    StrayAnnotations::isAlternative),
            new Rule(InnerXml.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(OuterXml.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(KeyedBy.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(Spelled.class, "an enum constant", element -> element.getKind() == ElementKind.ENUM_CONSTANT),
            new Rule(Default.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(Base64Binary.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(HexBinary.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(DatePattern.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(Rfc822.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(AssumeZone.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(SpaceSeparated.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(Convert.class, BOUND_GETTER, StrayAnnotations::mayBeBound),
            new Rule(
                    MaxItems.class,
                    "a getter or a component of an XML binding or of a message",
                    StrayAnnotations::mayBeBound));

    private StrayAnnotations() {}

    static Set<String> annotationNames() {
        return RULES.stream().map(rule -> rule.annotation().getName()).collect(Collectors.toUnmodifiableSet());
    }

    static void report(RoundEnvironment round, Reporter reporter) {
        for (Rule rule : RULES) {
            for (Element element : round.getElementsAnnotatedWith(rule.annotation())) {
                if (!rule.fits().test(element)) {
                    String name = "@" + rule.annotation().getSimpleName();
                    reporter.error(new Fault(
                            Place.of(element, rule.annotation()),
                            Fault.Tag.INTERFACE,
                            name + " means nothing on " + element.getSimpleName(),
                            "It belongs on " + rule.home() + "."));
                }
            }
        }
    }

    /** Any interface will do as the owner, since a grammar's interface may extend it. */
    private static Predicate<Element> member(ElementKind kind) {
        return element -> element.getKind() == kind
                && element.getEnclosingElement() instanceof TypeElement owner
                && owner.getKind() == ElementKind.INTERFACE;
    }

    private static boolean isStruct(Element element) {
        return element.getKind() == ElementKind.INTERFACE || element.getKind() == ElementKind.RECORD;
    }

    private static boolean isParsed(Element element) {
        return Mirrors.has(element, Grammar.class) || Mirrors.has(element, XmlBinding.class);
    }

    /** A parent that is yet to be generated may turn out to be sealed. */
    private static boolean hasSealedParent(Element element) {
        return element instanceof TypeElement type
                && type.getInterfaces().stream()
                        .anyMatch(parent -> parent.getKind() == TypeKind.ERROR
                                || Mirrors.element(parent).getModifiers().contains(Modifier.SEALED));
    }

    /** A component or its accessor. Any record will do as the owner, since a binding may hold it. */
    private static boolean isComponent(Element element) {
        return element.getEnclosingElement() instanceof TypeElement owner
                && owner.getKind() == ElementKind.RECORD
                && !(element instanceof ExecutableElement method
                        && !method.getParameters().isEmpty())
                && owner.getRecordComponents().stream()
                        .anyMatch(component -> component.getSimpleName().equals(element.getSimpleName()));
    }

    private static boolean mayBeBound(Element element) {
        return isComponent(element)
                || (mayBeGetter(element) && element.getModifiers().contains(Modifier.ABSTRACT));
    }

    /** An alternative among names may itself be a choice by {@code xsi:type}. */
    private static boolean namesTypedElement(Element element) {
        return hasSealedParent(element) && hasTypedSubtype(element);
    }

    private static boolean hasTypedSubtype(Element element) {
        return element instanceof TypeElement type
                && type.getPermittedSubclasses().stream()
                        .filter(DeclaredType.class::isInstance)
                        .map(subtype -> ((DeclaredType) subtype).asElement())
                        .anyMatch(subtype -> Mirrors.has(subtype, XsiType.class) || hasTypedSubtype(subtype));
    }

    private static boolean isAlternative(Element element) {
        return element.getKind() == ElementKind.RECORD
                ? hasSealedParent(element)
                : element.getKind() == ElementKind.INTERFACE
                        && element.getModifiers().contains(Modifier.NON_SEALED);
    }

    private static boolean mayBeGetter(Element element) {
        return member(ElementKind.METHOD).test(element)
                && element.getModifiers().contains(Modifier.PUBLIC)
                && !element.getModifiers().contains(Modifier.STATIC);
    }
}
