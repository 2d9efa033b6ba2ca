package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.SLOT;
import static dev.lockstep.compiler.internal.codec.jvm.Library.SLOTS;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.perform;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;

import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;

/** Lowers what a reader puts in a value to calls on the slots behind its view. */
final class Filling {
    private Filling() {}

    static JvmExpr.Local local(Place.Handle handle) {
        return new JvmExpr.Local(handle.name(), handle.item() instanceof ItemType.ListOf ? SLOT : SLOTS);
    }

    /** The slot whose next item is at a place. */
    static JvmExpr slotOf(Place place) {
        return place instanceof Place.Member member
                ? call(local(member.struct()), "renew", SLOT, number(member.index()))
                : local(((Place.Element) place).list());
    }

    static JvmStatement putNumber(Place place, JvmExpr value) {
        return place instanceof Place.Member member && member.field().count() == Field.Count.ONE
                ? perform(local(member.struct()), "put", number(member.index()), value)
                : perform(slotOf(place), "addNumber", value);
    }

    static JvmStatement open(Place.Handle handle, Place place) {
        if (handle.item() instanceof ItemType.Nested nested) {
            int alternative = place.item() instanceof ItemType.Choice choice
                    ? choice.alternatives().indexOf(nested.struct())
                    : 0;
            return set(local(handle), call(slotOf(place), "openStruct", SLOTS, number(alternative)));
        }
        // The slot of a field that is a list is that list.
        boolean isField = place instanceof Place.Member member && member.field().isList();
        return set(local(handle), isField ? slotOf(place) : call(slotOf(place), "openList", SLOT));
    }
}
