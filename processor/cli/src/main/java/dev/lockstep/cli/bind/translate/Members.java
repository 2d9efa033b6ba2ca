package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSAttributeDecl;
import com.sun.xml.xsom.XSAttributeUse;
import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSType;
import com.sun.xml.xsom.XmlString;
import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Component.Count;
import dev.lockstep.cli.bind.model.Component.Path;
import dev.lockstep.cli.bind.model.Component.Room;
import dev.lockstep.cli.bind.model.Declaration.Choice;
import dev.lockstep.cli.bind.model.Gap;
import dev.lockstep.cli.bind.model.Item;
import dev.lockstep.cli.bind.model.Scalar;
import dev.lockstep.cli.bind.read.Documentation;
import dev.lockstep.cli.bind.translate.ContentModels.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Makes the components of a type's record, and notes what they cannot express. */
final class Members {
    private static final QName NIL = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    /** A choice of more elements is not named after them. */
    private static final int MAX_NAMED = 3;

    private final Types types;
    private final Derivations derivations;
    private final ContentModels models;
    private final SimpleTypes simpleTypes = new SimpleTypes();
    private final SortedMap<Gap, SortedSet<String>> gaps = new TreeMap<>();

    Members(Types types, Derivations derivations) {
        this.types = types;
        this.derivations = derivations;
        this.models = new ContentModels(derivations::canOccur);
    }

    SortedMap<Gap, SortedSet<String>> gaps() {
        return gaps;
    }

    void noteIf(boolean applies, Gap gap, String name) {
        if (applies) {
            gaps.computeIfAbsent(gap, unused -> new TreeSet<>()).add(name);
        }
    }

    void noteNarrowing(XSElementDecl element) {
        derivations
                .unbound(element)
                .ifPresent(gap -> noteIf(true, gap, element.getType().getName()));
    }

    /**
     * @param owner what to call the type in names and notes
     * @param element the only one that the record stands for, if there is one
     */
    List<Component> of(XSType type, String owner, Optional<XSElementDecl> element) {
        List<Component> components = new ArrayList<>();
        Optional<Text> text = textOf(type, List.of(owner + " Value"), owner);
        text.ifPresent(own -> components.add(component(
                own.item() == Scalar.INNER_XML ? "xml" : "value",
                Path.SELF,
                own,
                Count.ONE,
                element.flatMap(Members::defaultOf),
                List.of())));
        Components.attributesOf(type).forEach(use -> components.add(attribute(use, owner)));
        if (text.isEmpty()) {
            addChildren(type.asComplexType(), owner, components);
        }
        return components;
    }

    /** The slot of a type that is one choice and nothing else. A sealed interface can stand for such a type. */
    Optional<Slot> soleChoice(XSType type) {
        if (type.isSimpleType()
                || Components.isMixed(type.asComplexType())
                || !Components.attributesOf(type).isEmpty()) {
            return Optional.empty();
        }
        List<Slot> slots = models.of(type.asComplexType()).slots();
        return slots.stream()
                .filter(slot -> slots.size() == 1 && slot.elements().size() > 1)
                .filter(slot -> slot.required() && !slot.repeats() && !slot.open())
                .findFirst();
    }

    /** Present if all the content is one value. Asking notes what is lost beside the children. */
    private Optional<Text> textOf(XSType type, List<String> wishes, String owner) {
        XSSimpleType simple = type.isSimpleType()
                ? type.asSimpleType()
                : type.asComplexType().getContentType().asSimpleType();
        noteIf(type.isComplexType() && type.asComplexType().getAttributeWildcard() != null, Gap.ANY_ATTRIBUTE, owner);
        if (simple != null) {
            Text text = simpleTypes.of(simple, wishes);
            text.gap().ifPresent(gap -> noteIf(true, gap, owner));
            return Optional.of(text);
        }
        Content content = models.of(type.asComplexType());
        boolean mixed = Components.isMixed(type.asComplexType());
        if (content.isOpen() && !content.declaresElements()) {
            return Optional.of(Text.of(Scalar.INNER_XML));
        }
        content.vacant().forEach(name -> noteIf(true, Gap.NO_SUBSTITUTE, name));
        return mixed && content.slots().isEmpty() ? Optional.of(Text.of(Scalar.STRING)) : Optional.empty();
    }

    private Component attribute(XSAttributeUse use, String owner) {
        XSAttributeDecl declared = use.getDecl();
        String name = declared.getName();
        Text text = simpleTypes.of(declared.getType(), List.of(name, owner + " " + name));
        Optional<String> preset = firstOf(
                use.getFixedValue(), use.getDefaultValue(), declared.getFixedValue(), declared.getDefaultValue());
        text.gap().ifPresent(gap -> noteIf(true, gap, owner + "/@" + name));
        // An absent list is empty, so only a text can have a default.
        Text bound = text.spaced() && preset.isPresent() ? Text.of(Scalar.STRING) : text;
        Count count = use.isRequired() || preset.isPresent() ? Count.ONE : Count.OPTIONAL;
        noteIf(
                (count == Count.OPTIONAL || bound.spaced()) && bound.blankIsAbsent(),
                Gap.EMPTY_AS_ABSENT,
                owner + "/@" + name);
        List<String> documentation =
                Documentation.of(use).isEmpty() ? Documentation.of(declared) : Documentation.of(use);
        return component(name, Path.toAttribute(Components.nameOf(declared)), bound, count, preset, documentation);
    }

    private void addChildren(XSComplexType type, String owner, List<Component> components) {
        Content content = models.of(type);
        noteIf(content.loose(), Gap.LOOSE_GROUP, owner);
        if (Components.isMixed(type)) {
            Slot all = Slot.joined(content.slots());
            Choice choice = types.choiceOf(all, true, List.of(owner + " Content"), List.of(), owner);
            components.add(Component.plain("content", Path.SELF, Count.LIST, choice, all.documentation()));
            return;
        }
        for (Slot slot : content.slots()) {
            if (slot.elements().isEmpty()) {
                String name = slot.repeats() ? "otherElements" : "otherElement";
                components.add(nested(name, Path.toChild(Path.OTHER), Scalar.OUTER_XML, slot, countOf(slot)));
            } else if (!slot.isChoice()) {
                addElement(slot.elements().get(0), slot, owner, components);
            } else {
                boolean sole = soleChoice(type).isPresent();
                List<String> wishes = sole ? List.of(owner, owner + " Choice") : wishesFor(slot, owner);
                Choice choice = types.choiceOf(
                        slot, false, wishes, sole ? Documentation.of(type) : slot.documentation(), owner);
                components.add(nested(sole ? "value" : nameOf(slot), Path.SELF, choice, slot, countOf(slot)));
            }
        }
    }

    private void addElement(XSElementDecl element, Slot slot, String owner, List<Component> components) {
        String name = element.getName();
        String place = owner + "/" + name;
        Path path = Path.toChild(Components.nameOf(element));
        Count count = element.isNillable() && !slot.repeats() ? Count.OPTIONAL : countOf(slot);
        noteNarrowing(element);
        Optional<Text> text = bareText(element, count, owner);
        if (text.isEmpty()) {
            components.add(nested(name, path, declarationOf(element, slot, owner), slot, count));
        } else {
            Optional<String> preset = defaultOf(element);
            boolean blanks = text.get().blankIsAbsent()
                    || (preset.isPresent() && !text.get().keepsBlank());
            noteIf(count == Count.OPTIONAL && blanks, Gap.EMPTY_AS_ABSENT, place);
            Component one = component(name, path, text.get(), count, preset, slot.documentation());
            components.add(count == Count.LIST ? withItems(one, slot) : one);
        }
        noteIf(element.isNillable() && slot.repeats(), Gap.NIL_REFUSED, place);
        noteIf(element.isNillable() && !slot.repeats() && text.isEmpty(), Gap.NIL_AS_ABSENT, place);
        if (element.isNillable() && !slot.repeats() && text.isPresent()) {
            components.add(Component.plain(
                    name + " Nil",
                    new Path(path.child(), Optional.of(NIL)),
                    Count.OPTIONAL,
                    Scalar.BOOLEAN,
                    List.of("True if " + name + " is there, but nil.")));
        }
    }

    /** Present if the element needs no record. */
    private Optional<Text> bareText(XSElementDecl element, Count count, String owner) {
        XSType type = element.getType();
        if (!Components.attributesOf(type).isEmpty() || !derivations.of(element).isEmpty()) {
            return Optional.empty();
        }
        List<String> wishes = Types.wishesFor(type, element, owner);
        boolean named = type.isComplexType() && type.isGlobal() && !Components.isBuiltIn(type);
        // A list cannot be repeated, nor told from an absent one if it is empty.
        return textOf(type, wishes, named ? wishes.get(0) : owner + "/" + element.getName())
                .filter(text -> !text.spaced() || (count != Count.LIST && !text.blankIsAbsent()));
    }

    private Item declarationOf(XSElementDecl element, Slot slot, String owner) {
        XSType type = element.getType();
        if (!derivations.of(element).isEmpty()) {
            return types.familyOf(element);
        }
        Optional<Slot> sole = soleChoice(type).filter(unused -> !slot.repeats() && !element.isNillable());
        if (sole.isEmpty()) {
            return types.recordOf(element, owner);
        }
        List<String> wishes = Types.wishesFor(type, element, owner);
        noteIf(models.of(type.asComplexType()).loose(), Gap.LOOSE_GROUP, wishes.get(0));
        return types.choiceOf(sole.get(), false, wishes, Documentation.of(type), wishes.get(0));
    }

    private static Component component(
            String name, Path path, Text text, Count count, Optional<String> preset, List<String> documentation) {
        List<String> all = new ArrayList<>(documentation);
        all.addAll(text.rules());
        // An element's default is for when it is empty. One that may be absent must stay absent when it is written.
        Optional<String> applied =
                preset.filter(unused -> count == Count.ONE && !text.spaced()).map(text::normalised);
        if (applied.isEmpty()) {
            preset.ifPresent(value -> all.add("Default: " + value));
        }
        return new Component(
                name, path, text.spaced() ? Count.SPACE_SEPARATED : count, text.item(), applied, text.room(), all);
    }

    private static Component nested(String name, Path path, Item item, Slot slot, Count count) {
        Component one = Component.plain(name, path, count, item, slot.documentation());
        return count == Count.LIST ? withItems(one, slot) : one;
    }

    private static Component withItems(Component list, Slot slot) {
        OptionalInt items = Facets.bounded(slot.most());
        Room room = new Room(list.room().bytes(), items);
        return new Component(
                list.wish(), list.path(), list.count(), list.item(), list.defaultText(), room, list.documentation());
    }

    private static Count countOf(Slot slot) {
        return slot.repeats() ? Count.LIST : slot.required() ? Count.ONE : Count.OPTIONAL;
    }

    private static String nameOf(Slot slot) {
        return slot.name()
                .orElseGet(() -> slot.elements().size() > MAX_NAMED
                        ? slot.repeats() ? "content" : "choice"
                        : slot.elements().stream()
                                .map(XSElementDecl::getName)
                                .collect(Collectors.joining(" Or ", "", slot.open() ? " Or Other" : "")));
    }

    private static List<String> wishesFor(Slot slot, String owner) {
        String name = nameOf(slot);
        if (slot.name().isPresent()) {
            boolean isMember =
                    slot.elements().stream().map(XSElementDecl::getName).anyMatch(name::equals);
            return isMember ? List.of("Any " + name) : List.of(name, "Any " + name);
        }
        return slot.elements().size() > MAX_NAMED ? List.of(owner + " " + name) : List.of(name, owner + " " + name);
    }

    private static Optional<String> defaultOf(XSElementDecl element) {
        return firstOf(element.getFixedValue(), element.getDefaultValue());
    }

    private static Optional<String> firstOf(@Nullable XmlString... values) {
        return Stream.of(values)
                .filter(Objects::nonNull)
                .map(XmlString::toString)
                .findFirst();
    }
}
