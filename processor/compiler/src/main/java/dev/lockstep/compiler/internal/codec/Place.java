package dev.lockstep.compiler.internal.codec;

import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.stream.Stream;

/** Where an item of a value is. */
public sealed interface Place {
    ItemType item();

    /** Its handle, and any index. */
    default Stream<Argument> mentions() {
        if (this instanceof Element element) {
            return Stream.of(element.list(), element.index());
        }
        return Stream.of(this instanceof Member member ? member.struct() : (Handle) this);
    }

    /**
     * A name for an item, within one routine. It is a parameter, which is always a struct, or else exactly one instruction
     * binds it, before it is used.
     */
    record Handle(String name, ItemType item) implements Place, Argument {}

    /** The {@linkplain Field#content content} of a field, by its index in the handle's struct. */
    record Member(Handle struct, int index, Field field) implements Place {
        @Override
        public ItemType item() {
            return field.content();
        }
    }

    /** An item of a list, by an INT. A reader fills them in order, once each. */
    record Element(Handle list, Operand.Local index) implements Place {
        @Override
        public ItemType item() {
            return ((ItemType.ListOf) list.item()).item();
        }
    }
}
