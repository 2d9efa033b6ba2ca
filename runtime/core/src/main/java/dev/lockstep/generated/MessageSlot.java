package dev.lockstep.generated;

/** A field or a list to which the reader of a message adds items. */
public final class MessageSlot extends Slot {
    private final SlotTree tree;
    private final SlotTree.SlotShape shape;

    MessageSlot(SlotTree tree, SlotTree.SlotShape shape) {
        super(shape.kind(), shape.constants(), shape.structs().size());
        this.tree = tree;
        this.shape = shape;
    }

    @Override
    void grew(long more) {
        tree.grew(more);
    }

    public void addNumber(int value) {
        putLong(add(), value);
    }

    public void addNumber(long value) {
        putLong(add(), value);
    }

    public void addDecimal(long unscaled, int scale) {
        putDecimal(add(), unscaled, scale);
    }

    public void addBytes(byte[] in, int from, int to) {
        putBytes(add(), in, from, to);
    }

    /** Adds a struct that may still hold an earlier message. */
    public MessageSlots openStruct(int alternative) {
        if (!hasSpare(alternative)) {
            addSpare(alternative, tree.newStruct(shape.structs().get(alternative)));
        }
        return (MessageSlots) reuseStruct(alternative);
    }

    /** Adds an empty list. */
    public MessageSlot openList() {
        int index = add();
        if (spareAt(index) instanceof MessageSlot spare) {
            spare.clear();
            return spare;
        }
        MessageSlot list = tree.newSlot(shape.inner().orElseThrow());
        putObject(index, list);
        return list;
    }
}
