package dev.lockstep.differential.messages.generate;

/**
 * What follows the colon of a field, and the type of its getter.
 *
 * @param before statements that declare what governs it
 * @param capacity for {@code @Capacity}, or 0
 * @param maxItems for {@code @MaxItems}, or 0
 */
record Item(String before, String form, String type, int capacity, int maxItems, Edge edge) {
    /** What may stand next to it. */
    enum Edge {
        CLOSED,
        MAY_BE_EMPTY,
        /** It looks at the next byte, so a separator must follow. */
        OPEN
    }

    Item(String form, String type, Edge edge) {
        this("", form, type, 0, 0, edge);
    }

    Item(String form, String type) {
        this(form, type, Edge.CLOSED);
    }

    Item after(String statements) {
        return new Item(statements + before, form, type, capacity, maxItems, edge);
    }

    Item withCapacity(int most) {
        return new Item(before, form, type, most, maxItems, edge);
    }

    Item prefixed(String constant) {
        return new Item(
                before, constant + " " + form, type, capacity, maxItems, edge == Edge.OPEN ? edge : Edge.CLOSED);
    }

    String annotations() {
        return (capacity > 0 ? "@Capacity(" + capacity + ") " : "")
                + (maxItems > 0 ? "@MaxItems(" + maxItems + ") " : "");
    }

    String boxed() {
        return type.equals("int") ? "Integer" : type.equals("byte[]") ? type : capitalised(type);
    }

    static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
