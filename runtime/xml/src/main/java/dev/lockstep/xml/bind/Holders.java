package dev.lockstep.xml.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Lends <em>holders</em>: frames that stand in for another while one of its values may yet fail a test. A holder is
 * tentative, so it keeps its faults too.
 */
final class Holders {
    private final SlotFiller filler;
    private final RecordFaults faults;

    /** By field, and then by the nesting of the frame that they stand in for. */
    private final IdentityHashMap<BoundField, List<Deque<Frame>>> idle = new IdentityHashMap<>();

    Holders(SlotFiller filler, RecordFaults faults) {
        this.filler = filler;
        this.faults = faults;
    }

    Frame lend(Frame owner, int field) {
        Frame holder = idleFor(owner, field).poll();
        if (holder == null) {
            holder = Frame.holderFor(owner, field);
        }
        holder.slots[field].clear();
        holder.forgetFaults();
        holder.isTentative = true;
        return holder;
    }

    private Deque<Frame> idleFor(Frame owner, int field) {
        List<Deque<Frame>> byNesting = idle.computeIfAbsent(owner.slots[field].field, unused -> new ArrayList<>());
        while (byNesting.size() <= owner.nesting) {
            byNesting.add(new ArrayDeque<>());
        }
        return byNesting.get(owner.nesting);
    }

    /** Takes a holder back. If its tests have passed, the owner gets what it holds. */
    void settle(Frame owner, int field, Frame holder, boolean passed) {
        if (passed) {
            faults.handOver(holder, owner);
            Loans.confirm(holder, owner.record, faults);
        } else {
            Loans.cancel(holder);
        }
        FieldSlot held = holder.slots[field];
        if (passed && !owner.isDoomed() && held.size() > 0) {
            if (owner.slots[field].isFull()) {
                faults.repeated(owner, owner.slots[field]);
            } else {
                copy(held, owner, field);
            }
        }
        idleFor(owner, field).push(holder);
    }

    /** It recurses with the bindings that are nested, whose depth has a limit. */
    private void copy(FieldSlot from, Frame to, int field) {
        FieldSlot slot = to.slots[field];
        for (int i = 0; i < from.size(); i++) {
            if (from.field.conversion() == null) {
                Frame item = (Frame) from.struct(i);
                Frame copy = slot.addFrameLike(item, to);
                for (int inner = 0; inner < item.slots.length; inner++) {
                    if (item.slots[inner].field.count() == Model.Count.BORROWED) {
                        copy.borrow(inner, item, inner);
                    }
                    copy(item.slots[inner], copy, inner);
                }
                filler.complete(copy);
            } else {
                slot.addCopy(from, i);
            }
        }
    }
}
