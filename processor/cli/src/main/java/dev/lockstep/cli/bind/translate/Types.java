package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.XSType;
import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Component.Count;
import dev.lockstep.cli.bind.model.Component.Path;
import dev.lockstep.cli.bind.model.Component.Room;
import dev.lockstep.cli.bind.model.Declaration.Choice;
import dev.lockstep.cli.bind.model.Declaration.Struct;
import dev.lockstep.cli.bind.model.Declaration.Tag;
import dev.lockstep.cli.bind.model.Gap;
import dev.lockstep.cli.bind.model.Scalar;
import dev.lockstep.cli.bind.read.Documentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/**
 * Makes each record and sealed interface once. An alternative names its element or its {@code xsi:type} on its own type, so
 * it is the record of its schema type where that is free and aptly named, and otherwise a record with the same components.
 */
final class Types {
    private record Tagged(XSType type, Tag tag, Optional<XSElementDecl> element) {}

    private record Elements(Set<XSElementDecl> elements, boolean mixed, boolean open) {}

    private record Family(XSType base, List<XSComplexType> heirs, Optional<Tag> tag) {}

    /** No facet bounds {@code xsi:schemaLocation}, which must not keep a schema that bounds all else out of C. */
    private static final int LOCATION_BYTES = 256;

    private final Derivations derivations;
    private final Members members;
    private final Map<XSType, Struct> plain = new HashMap<>();
    private final Map<Tagged, Struct> tagged = new HashMap<>();
    private final Map<Elements, Choice> choices = new HashMap<>();
    private final Map<Family, Choice> families = new HashMap<>();
    private final Deque<Runnable> unfilled = new ArrayDeque<>();
    private final Struct textRun = new Struct(List.of("TextRun"), List.of("Text between elements."), false);
    private final Struct otherElement =
            new Struct(List.of("OtherElement"), List.of("An element that a wildcard allows."), false);

    Types(XSSchemaSet schemas) {
        this.derivations = new Derivations(schemas);
        this.members = new Members(this, derivations);
        textRun.claim(Tag.TEXT);
        textRun.components().add(Component.plain("value", Path.SELF, Count.ONE, Scalar.STRING, List.of()));
        otherElement.claim(new Tag(Optional.of(Path.OTHER), List.of()));
        otherElement.components().add(Component.plain("xml", Path.SELF, Count.ONE, Scalar.OUTER_XML, List.of()));
    }

    void fillAll() {
        while (!unfilled.isEmpty()) {
            unfilled.remove().run();
        }
    }

    SortedMap<Gap, SortedSet<String>> gaps() {
        return members.gaps();
    }

    /** One record, or one for each type that can stand for an abstract one. */
    List<Struct> roots(XSElementDecl element) {
        if (!derivations.canOccur(element)) {
            throw new UnbindableException(
                    element, element.getName() + " is abstract, so no document has it as its root");
        }
        List<Struct> roots = new ArrayList<>();
        if (Components.isAbstract(element.getType())) {
            derivations.of(element).forEach(heir -> roots.add(typedRoot(element, heir)));
        } else {
            members.noteIf(!derivations.of(element).isEmpty(), Gap.DERIVED_TYPE, element.getName());
            Struct root = own(element, List.of(element.getName()));
            if (element.getType().isComplexType() && !Components.isBuiltIn(element.getType())) {
                plain.putIfAbsent(element.getType(), root);
            }
            roots.add(root);
        }
        members.noteNarrowing(element);
        members.noteIf(element.isNillable(), Gap.NIL_REFUSED, element.getName());
        String hint = element.getTargetNamespace().isEmpty() ? "noNamespaceSchemaLocation" : "schemaLocation";
        Component location = new Component(
                "schemaLocation",
                Path.toAttribute(new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, hint)),
                Count.OPTIONAL,
                Scalar.STRING,
                Optional.empty(),
                new Room(OptionalInt.of(LOCATION_BYTES), OptionalInt.empty()),
                List.of("Where the document says that its schema is."));
        unfilled.add(() -> roots.forEach(root -> root.components().add(location)));
        return roots;
    }

    /** The record for an element that a component names. */
    Struct recordOf(XSElementDecl element, String owner) {
        XSType type = simplest(element.getType());
        return recordOf(type, wishesFor(type, element, owner), type.isGlobal() ? List.of() : Documentation.of(element));
    }

    /** The sealed interface for an element that may have one of several types. */
    Choice familyOf(XSElementDecl element) {
        String stem = stemOf(element.getType());
        List<String> wishes =
                Components.isAbstract(element.getType()) ? List.of(stem, "Any " + stem) : List.of("Any " + stem);
        return familyOf(element, wishes, Optional.empty());
    }

    private Choice familyOf(XSElementDecl element, List<String> wishes, Optional<Tag> tag) {
        XSType base = element.getType();
        return families.computeIfAbsent(new Family(base, derivations.of(element), tag), key -> {
            Choice family = new Choice(wishes, Documentation.of(base));
            tag.ifPresent(family::claim);
            if (!Components.isAbstract(base)) {
                family.alternatives().add(typed(base, List.of(Tag.UNTYPED, Components.nameOf(base)), tag.isEmpty()));
            }
            key.heirs()
                    .forEach(heir ->
                            family.alternatives().add(typed(heir, List.of(Components.nameOf(heir)), tag.isEmpty())));
            return family;
        });
    }

    /** The sealed interface for the elements of a slot. Slots with the same elements share it. */
    Choice choiceOf(Slot slot, boolean mixed, List<String> wishes, List<String> documentation, String owner) {
        Elements key = new Elements(Set.copyOf(slot.elements()), mixed, slot.open());
        Choice known = choices.get(key);
        if (known != null) {
            return known;
        }
        Choice choice = new Choice(wishes, documentation);
        choices.put(key, choice);
        if (mixed) {
            choice.alternatives().add(textRun);
        }
        for (XSElementDecl element : slot.elements()) {
            members.noteIf(element.isNillable(), Gap.NIL_REFUSED, owner + "/" + element.getName());
            members.noteNarrowing(element);
            List<String> names = List.of(element.getName() + " Element", owner + " " + element.getName());
            choice.alternatives()
                    .add(
                            derivations.of(element).isEmpty()
                                    ? alternative(element, owner)
                                    : familyOf(element, names, Optional.of(tagOf(element))));
        }
        if (slot.open()) {
            choice.alternatives().add(otherElement);
        }
        return choice;
    }

    /** The names for the Java type of an element's type. */
    static List<String> wishesFor(XSType type, XSElementDecl element, String owner) {
        return type.isGlobal() && !Components.isBuiltIn(type)
                ? List.of(stemOf(type), type.getName())
                : elementWishes(element, owner);
    }

    /** A type's name without the word that only says that it is one. */
    static String stemOf(XSType type) {
        return type.getName().replaceFirst("(?<=.)(?:(?<![-_.])Type|[-_.][Tt]ype)$", "");
    }

    private static List<String> elementWishes(XSElementDecl element, String owner) {
        String name = element.getName();
        return element.isGlobal() ? List.of(name, name + " Element") : List.of(name, owner + " " + name);
    }

    private Struct recordOf(XSType type, List<String> wishes, List<String> documentation) {
        Struct known = plain.get(type);
        if (known != null) {
            return known;
        }
        // The sealed interface takes the name of a type that is nothing but a choice.
        List<String> names = members.soleChoice(type).isPresent() ? List.of(wishes.get(0) + " Entry") : wishes;
        Struct struct = new Struct(names, documentation.isEmpty() ? documentationOf(type) : documentation, false);
        plain.put(type, filled(struct, type, wishes.get(0), Optional.empty()));
        return struct;
    }

    private Struct alternative(XSElementDecl element, String owner) {
        XSType type = element.getType();
        Tag tag = tagOf(element);
        boolean apt = type.isComplexType()
                && type.asComplexType().getContentType().asSimpleType() == null
                && members.soleChoice(type).isEmpty()
                && (type.isGlobal() ? stemOf(type).equalsIgnoreCase(element.getName()) : element.isGlobal());
        if (apt && recordOf(element, owner).claim(tag)) {
            return recordOf(element, owner);
        }
        return own(element, elementWishes(element, owner));
    }

    /** A record that is the element's alone. */
    private Struct own(XSElementDecl element, List<String> wishes) {
        XSType type = element.getType();
        Tag tag = tagOf(element);
        return once(new Tagged(type, tag, Optional.of(element)), () -> {
            List<String> documentation = Documentation.of(element);
            Struct struct = new Struct(
                    wishes, documentation.isEmpty() ? documentationOf(type) : documentation, element.isLocal());
            boolean named = type.isGlobal() && !Components.isBuiltIn(type);
            return filled(struct, type, named ? stemOf(type) : element.getName(), Optional.of(element));
        });
    }

    /** Within a choice by name it cannot be shared, since the record must say which element to write too. */
    private Struct typed(XSType type, List<QName> names, boolean shareable) {
        Tag tag = new Tag(Optional.empty(), names);
        String stem = stemOf(type);
        if (!shareable) {
            String name = names.contains(Tag.UNTYPED) ? "Plain" : "As " + stem;
            Struct own = new Struct(List.of(name), documentationOf(type), true);
            own.claim(tag);
            return filled(own, type, stem, Optional.empty());
        }
        Struct shared = recordOf(type, List.of(stem, type.getName()), List.of());
        List<String> wishes = List.of((names.contains(Tag.UNTYPED) ? "Plain " : "Typed ") + stem);
        return shared.claim(tag)
                ? shared
                : once(
                        new Tagged(type, tag, Optional.empty()),
                        () -> filled(new Struct(wishes, documentationOf(type), false), type, stem, Optional.empty()));
    }

    private Struct typedRoot(XSElementDecl element, XSType type) {
        Tag tag = new Tag(Optional.of(Components.nameOf(element)), List.of(Components.nameOf(type)));
        List<String> wishes = List.of(element.getName() + " As " + stemOf(type));
        return once(
                new Tagged(type, tag, Optional.of(element)),
                () -> filled(new Struct(wishes, documentationOf(type), false), type, stemOf(type), Optional.empty()));
    }

    private Struct once(Tagged key, Supplier<Struct> maker) {
        Struct struct = tagged.computeIfAbsent(key, unused -> maker.get());
        struct.claim(key.tag());
        return struct;
    }

    /** Filling waits, so that nothing recurses with the schema. */
    private Struct filled(Struct struct, XSType type, String owner, Optional<XSElementDecl> element) {
        unfilled.add(() -> struct.components().addAll(members.of(type, owner, element)));
        return struct;
    }

    private static Tag tagOf(XSElementDecl element) {
        return new Tag(Optional.of(Components.nameOf(element)), List.of());
    }

    private static List<String> documentationOf(XSType type) {
        return Components.isBuiltIn(type) ? List.of() : Documentation.of(type);
    }

    /** Passes over types of simple content that only rename their base. UBL has 800 of them for a dozen shapes. */
    private static XSType simplest(XSType type) {
        XSType base = type.getBaseType();
        boolean renames = type.isComplexType()
                && base.isComplexType()
                && !Components.isAbstract(base)
                && type.getDerivationMethod() == XSType.EXTENSION
                && Components.addsNothing(type.asComplexType());
        return renames ? simplest(base) : type;
    }
}
