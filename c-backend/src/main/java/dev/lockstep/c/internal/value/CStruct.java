package dev.lockstep.c.internal.value;

import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;

/** A struct as C declares it. Its members are in the order of the fields. */
public record CStruct(String type, String javaType, List<Member> members) {
    /**
     * The members that one field has.
     *
     * @param index that of the field
     * @param type of one item, or of its elements if it is an array
     * @param arrayLength of one item, or 0
     * @param presence {@code has_x}, {@code x_count}, or nothing if the field is required
     * @param length {@code x_length}, or nothing if the field has no capacity
     * @param alternatives none, unless the field is a choice of two or more
     * @param lists those that an item is in, outermost first
     * @param isPointer whether the item, or the innermost list, lies outside the struct
     */
    public record Member(
            int index,
            Field field,
            String name,
            String type,
            long arrayLength,
            String presence,
            String length,
            List<Alternative> alternatives,
            List<Dimension> lists,
            boolean isPointer) {
        public boolean isList() {
            return field.isList();
        }

        public boolean isString() {
            return field.item().innermost() instanceof Scalar scalar && scalar.isText();
        }

        /** The most bytes, if a length goes with the item, or else 0. */
        public int capacity() {
            return length.isEmpty() ? 0 : field.capacity().orElseThrow();
        }

        /** The type of a choice's tag. */
        public String kindType() {
            return type.replaceAll("_t(_*)$", "_kind_t$1");
        }
    }

    /** One level of a list, with the member that counts its items. */
    public record Dimension(int maxItems, String count) {}

    /** A member of a choice's union, with the constant of its tag. */
    public record Alternative(String name, String constant, String type) {}

    /** What messages call a member, such as {@code TrackPoint.lat}. */
    public String getterOf(Member member) {
        return StructLayout.simpleName(javaType) + "." + member.field().name();
    }
}
