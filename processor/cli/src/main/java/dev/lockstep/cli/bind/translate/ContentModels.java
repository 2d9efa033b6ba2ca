package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSModelGroup;
import com.sun.xml.xsom.XSParticle;
import com.sun.xml.xsom.XSTerm;
import dev.lockstep.cli.bind.read.Documentation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/**
 * Flattens content models into slots. A binding tells children apart by name alone, so no name is in two slots; and any
 * valid run of children, sorted into the slots and written slot by slot, comes out in the order in which it went in.
 */
final class ContentModels {
    /**
     * @param loose whether the slots allow combinations that the model does not
     * @param vacant the abstract elements that nothing can stand for
     */
    record Content(List<Slot> slots, boolean loose, Set<String> vacant) {
        static final Content EMPTY = new Content(List.of(), false, Set.of());

        boolean isOpen() {
            return slots.stream().anyMatch(Slot::open);
        }

        boolean declaresElements() {
            return Slot.elementsOf(slots).findAny().isPresent();
        }

        private Content with(List<Slot> others, boolean looser) {
            return new Content(others, loose || looser, vacant);
        }
    }

    private final Predicate<XSElementDecl> canOccur;
    private final Map<XSModelGroup, Content> known = new HashMap<>();
    private final Set<XSModelGroup> entered = new HashSet<>();

    ContentModels(Predicate<XSElementDecl> canOccur) {
        this.canOccur = canOccur;
    }

    Content of(XSComplexType type) {
        XSParticle particle = type.getContentType().asParticle();
        return particle == null ? Content.EMPTY : of(particle);
    }

    private Content of(XSParticle particle) {
        long most = particle.getMaxOccurs().signum() < 0
                ? Slot.UNBOUNDED
                : particle.getMaxOccurs()
                        .min(BigInteger.valueOf(Slot.UNBOUNDED))
                        .longValue();
        if (most == 0) {
            return Content.EMPTY;
        }
        boolean required = particle.getMinOccurs().signum() > 0;
        Content once = of(particle.getTerm());
        List<Slot> slots = once.slots();
        boolean tied =
                slots.size() > 1 && (most > 1 || (!required && slots.stream().anyMatch(Slot::required)));
        if (most > 1 && !slots.isEmpty()) {
            slots = List.of(Slot.joined(slots));
        }
        if (slots.size() == 1) {
            Slot only = slots.get(0).documented(Documentation.of(particle));
            slots = List.of(
                    particle.getTerm().isModelGroupDecl()
                            ? only.named(particle.getTerm().asModelGroupDecl().getName())
                            : only);
        }
        return once.with(
                slots.stream()
                        .map(slot -> slot.occurring(required && slot.required(), most * slot.most()))
                        .toList(),
                tied);
    }

    private Content of(XSTerm term) {
        if (term.isElementDecl()) {
            return of(term.asElementDecl());
        } else if (term.isWildcard()) {
            return Content.EMPTY.with(
                    List.of(new Slot(List.of(), true, true, 1, Optional.empty(), Documentation.of(term))), false);
        }
        XSModelGroup group = term.isModelGroup()
                ? term.asModelGroup()
                : term.asModelGroupDecl().getModelGroup();
        if (!known.containsKey(group)) {
            if (!entered.add(group)) {
                throw new UnbindableException(term, "this group contains itself");
            }
            known.put(group, combined(group));
        }
        return known.getOrDefault(group, Content.EMPTY);
    }

    private Content of(XSElementDecl head) {
        List<XSElementDecl> members = head.getSubstitutables().stream()
                .map(XSElementDecl.class::cast)
                .filter(canOccur)
                .sorted(Comparator.comparing((XSElementDecl member) -> !member.equals(head))
                        .thenComparing(Components.AS_WRITTEN))
                .toList();
        if (members.isEmpty()) {
            return new Content(List.of(), false, Set.of(head.getName()));
        }
        Slot slot = new Slot(members, false, true, 1, Optional.of(head.getName()), Documentation.of(head));
        return Content.EMPTY.with(List.of(slot), false);
    }

    private Content combined(XSModelGroup group) {
        List<Content> parts = Arrays.stream(group.getChildren()).map(this::of).toList();
        Set<String> vacant = new HashSet<>();
        parts.forEach(part -> vacant.addAll(part.vacant()));
        boolean loose = parts.stream().anyMatch(Content::loose);
        List<Slot> slots = parts.stream().flatMap(part -> part.slots().stream()).toList();
        if (group.getCompositor() == XSModelGroup.CHOICE && !slots.isEmpty()) {
            if (parts.stream().allMatch(part -> part.slots().size() <= 1)) {
                Slot one = Slot.either(slots);
                loose |= slots.size() > 1 && one.repeats();
                slots = List.of(one.occurring(one.required() && slots.size() == parts.size(), one.most()));
            } else {
                loose |= parts.size() > 1;
                slots = parts.stream()
                        .map(Content::slots)
                        .reduce(ContentModels::overlaid)
                        .orElseThrow();
            }
        }
        List<Slot> distinct = distinct(slots);
        if (distinct.size() < slots.size()) {
            loose |= distinct.stream().anyMatch(Slot::isChoice);
        }
        return new Content(
                distinct.size() == 1 ? List.of(distinct.get(0).documented(Documentation.of(group))) : distinct,
                loose,
                vacant);
    }

    /** Slots that take either of two branches. Those that both have, in the same order, are shared. */
    private static List<Slot> overlaid(List<Slot> first, List<Slot> second) {
        List<Slot> all = new ArrayList<>();
        List<Slot> pending = new ArrayList<>();
        List<Set<QName>> names = first.stream().map(Slot::names).toList();
        int next = 0;
        for (Slot slot : second) {
            int twin = next + names.subList(next, names.size()).indexOf(slot.names());
            if (twin < next) {
                pending.add(slot);
            } else {
                addOptional(first.subList(next, twin), pending, all);
                all.add(first.get(twin).or(slot));
                pending.clear();
                next = twin + 1;
            }
        }
        addOptional(first.subList(next, first.size()), pending, all);
        return all;
    }

    private static void addOptional(List<Slot> some, List<Slot> others, List<Slot> all) {
        Stream.concat(some.stream(), others.stream()).forEach(slot -> all.add(slot.occurring(false, slot.most())));
    }

    /** Joins the slots from a name's first to its last. */
    private static List<Slot> distinct(List<Slot> slots) {
        Map<QName, Integer> last = new HashMap<>();
        for (int at = 0; at < slots.size(); at++) {
            for (QName name : slots.get(at).names()) {
                last.put(name, at);
            }
        }
        List<Slot> joined = new ArrayList<>();
        int start = 0;
        int end = 0;
        for (int at = 0; at < slots.size(); at++) {
            for (QName name : slots.get(at).names()) {
                end = Math.max(end, last.getOrDefault(name, at));
            }
            if (at >= end) {
                joined.add(Slot.joined(slots.subList(start, at + 1)));
                start = at + 1;
            }
        }
        return joined;
    }
}
