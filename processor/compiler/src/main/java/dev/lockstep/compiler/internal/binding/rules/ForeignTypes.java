package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.mirror.Declaration;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes one fault of all those in a type that was never meant as a binding, such as the interface of some library. The
 * mistake is then in the one declaration that names it. A type is foreign to one in another package, unless it or one of its
 * getters has an {@code @XmlBinding} or an {@code @At}.
 */
final class ForeignTypes {
    /** The user's declaration that leads to a foreign type. */
    private record Entry(Declaration at, JavaClass foreign) {}

    /** A foreign type or getter, by the name that a message gives it. */
    private record Stranger(Entry entry, String name) {}

    private final Map<Object, Stranger> byOrigin = new HashMap<>();

    private ForeignTypes() {}

    /** Each struct comes after the first that holds it. */
    static List<Fault> summarise(List<Fault> faults, List<ValueModel.JavaStruct> structs) {
        if (faults.isEmpty()) {
            return faults;
        }
        ForeignTypes foreign = new ForeignTypes();
        Set<JavaClass> seen = new HashSet<>();
        for (ValueModel.JavaStruct struct : structs) {
            seen.add(struct.type());
            foreign.noteGetters(struct.type());
            for (FieldGetter getter : struct.getters()) {
                getter.field().structs().stream()
                        .filter(held -> held < structs.size())
                        .map(held -> structs.get(held).type())
                        .filter(seen::add)
                        .forEach(held -> foreign.noteHeld(held, getter.method(), struct.type()));
            }
        }
        return foreign.summary(faults);
    }

    private void noteGetters(JavaClass type) {
        Stranger around = byOrigin.get(type.origin());
        for (JavaMethod getter : FieldRules.gettersOf(type)) {
            if (around != null || isForeign(getter.owner(), type)) {
                Entry entry = around != null ? around.entry() : new Entry(type, foreignParent(type, getter.owner()));
                byOrigin.putIfAbsent(
                        getter.origin(), new Stranger(entry, getter.owner().name() + "." + getter.name() + "()"));
            }
        }
    }

    /** The first that the heir inherits the owner through, so that the owner's own parents make no more faults. */
    private static JavaClass foreignParent(JavaClass heir, JavaClass owner) {
        return heir.parents().stream()
                .filter(parent -> parent.lineage().contains(owner) && isForeign(parent, heir))
                .findFirst()
                .orElse(owner);
    }

    private void noteHeld(JavaClass held, JavaMethod getter, JavaClass holder) {
        Stranger through = byOrigin.get(getter.origin());
        if (through != null || isForeign(held, holder)) {
            byOrigin.put(
                    held.origin(),
                    new Stranger(through != null ? through.entry() : new Entry(getter, held), held.name()));
        }
    }

    private static boolean isForeign(JavaClass type, JavaClass user) {
        return !type.packageName().equals(user.packageName())
                && !type.has(XmlBinding.class)
                && !type.has(At.class)
                && FieldRules.gettersOf(type).stream().noneMatch(getter -> getter.has(At.class));
    }

    private List<Fault> summary(List<Fault> faults) {
        List<Fault> kept = new ArrayList<>();
        Set<Object> told = new HashSet<>();
        for (Fault fault : faults) {
            Stranger stranger = byOrigin.get(fault.origin());
            if (stranger == null) {
                kept.add(fault);
            } else if (told.add(stranger.entry().at().origin())) {
                kept.add(new Fault(
                        Place.of(stranger.entry().at().origin()),
                        fault.tag(),
                        stranger.entry().foreign().name() + " is not fit to be a binding: " + fault.message(),
                        "This is about " + stranger.name()
                                + ". Use a record or an interface of your own, or name a converter with @Convert."
                                + "\nOr mend that type:\n" + fault.remedy()));
            }
        }
        return kept;
    }
}
