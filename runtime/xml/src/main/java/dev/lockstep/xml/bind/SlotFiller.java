package dev.lockstep.xml.bind;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts the text of attributes and elements into slots, by the rules for what is absent, blank or repeated. */
final class SlotFiller {
    /** An open element whose text is wanted. The objects are reused. */
    private static final class Capture {
        final Utf8Builder text = new Utf8Builder();
        Frame frame;
        int field;

        /** Whether it wants the text of children too. */
        boolean deep;

        /** Its place in a list, taken at the start tag so that elements inside one another keep their order. */
        int index;

        /** The last capture up to this one that wants the text of children, so that text visits no others. */
        int lastDeep;

        /** Whether a fault has been raised in it, so that it gives no value. */
        boolean isBad;

        Capture(Frame frame) {
            this.frame = frame;
        }

        FieldSlot slot() {
            return frame.slots[field];
        }
    }

    /** In place of an item's index: the item has no place yet. */
    static final int NEXT = -1;

    /** In place of a capture's index. */
    private static final int NONE = -1;

    private final Engine engine;
    private final RecordFaults faults;
    private final RereadBudget repeats;
    private final int maxLength;

    /** By attribute, an entity that was not read in the coming or current start tag. */
    private final Map<String, String> unreadInTag = new HashMap<>();

    private final Utf8Builder name = new Utf8Builder();
    private Capture[] captures = new Capture[4];
    private int open;

    SlotFiller(Engine engine, XmlOptions options, RecordFaults faults, RereadBudget repeats) {
        this.engine = engine;
        this.faults = faults;
        this.repeats = repeats;
        this.maxLength = options.limit(XmlLimit.VALUE_LENGTH);
    }

    void reset() {
        open = 0;
        leaveTag();
    }

    void leaveTag() {
        if (!unreadInTag.isEmpty()) {
            unreadInTag.clear();
        }
    }

    boolean hasUnreadInTag() {
        return !unreadInTag.isEmpty();
    }

    /** An entity that was not read in an attribute of the start tag. The index is negative for one that is absent. */
    @Nullable
    String unreadIn(int attribute) {
        return attribute < 0 || unreadInTag.isEmpty() ? null : unreadInTag.get(engine.attributeName(attribute));
    }

    int openCaptures() {
        return open;
    }

    /** Takes attributes from the start tag, as {@link Decisions#takings} lists them. */
    void attributes(Frame frame, int[] takings) {
        for (int at = 0; takings[at] != Decisions.END; at += 2) {
            int index = takings[at];
            String unread = unreadIn(index);
            FieldSlot slot = frame.slots[takings[at + 1]];
            if (unread != null) {
                faults.unreadEntity(frame, slot, index, unread);
                continue;
            }
            int from = engine.attributeOffset(index);
            int to = from + engine.attributeLength(index);
            repeats.take((long) RereadBudget.ITEM + to - from);
            fill(frame, slot, NEXT, index, engine.attributeArray(index), from, to);
        }
    }

    /** Takes the local name of the element that has just been opened. */
    void name(Frame frame, FieldSlot slot) {
        String local = engine.localName();
        name.truncate(0);
        for (int at = 0; at < local.length(); at = local.offsetByCodePoints(at, 1)) {
            name.append(local.codePointAt(at));
        }
        repeats.take((long) RereadBudget.ITEM + name.length());
        fill(frame, slot, NEXT, RecordFaults.ELEMENT, name.array(), 0, name.length());
    }

    /** Starts to gather the text of the element that has just been opened. */
    void capture(Frame frame, Model.Content source) {
        if (open == captures.length) {
            captures = Arrays.copyOf(captures, 2 * open);
        }
        if (captures[open] == null) {
            captures[open] = new Capture(frame);
        }
        repeats.take(RereadBudget.ITEM);
        Capture capture = captures[open];
        capture.lastDeep = source.deep() ? open : deepBefore(open);
        open++;
        // Storing a reference costs a write barrier, and it is usually the same one.
        if (capture.frame != frame) {
            capture.frame = frame;
        }
        FieldSlot slot = frame.slots[source.field()];
        capture.field = source.field();
        capture.deep = source.deep();
        capture.index = slot.isList ? slot.add() : NEXT;
        capture.isBad = false;
        capture.text.truncate(0);
    }

    /**
     * At a start tag: says whether the text inside it is wanted for an element around it. Here and below, {@code first} is
     * where the captures of the innermost open element begin.
     */
    boolean enterChild(int first) {
        for (int i = first; i < open; i++) {
            Capture capture = captures[i];
            FieldSlot slot = capture.slot();
            if (capture.deep && !slot.allowsChildren() && !capture.isBad) {
                capture.isBad = true;
                String name = slot.field.name();
                faults.raise(
                        capture.frame, slot, "expected only text for " + name + "(), found <" + engine.name() + ">");
            }
        }
        return deepBefore(open) != NONE;
    }

    void text(int first) {
        int takers = 0;
        for (int i = first; i < open; i++) {
            append(captures[i], takers++ > 0);
        }
        for (int i = deepBefore(first); i != NONE; i = deepBefore(i)) {
            append(captures[i], takers++ > 0);
        }
    }

    private void append(Capture capture, boolean repeated) {
        int from = engine.textOffset();
        int length = engine.text().length();
        if (repeated) {
            repeats.repeatText(length);
        }
        if (length <= maxLength - capture.text.length()) {
            capture.text.append(engine.textArray(), from, from + length);
        } else if (!capture.isBad) {
            capture.isBad = true;
            faults.raise(capture.frame, capture.slot(), tooLong());
        }
    }

    private int deepBefore(int index) {
        return index == 0 ? NONE : captures[index - 1].lastDeep;
    }

    void unreadEntity(int first) {
        Optional<String> attribute = engine.attributeOfEntity();
        if (attribute.isPresent()) {
            unreadInTag.putIfAbsent(attribute.get(), engine.name());
            return;
        }
        for (int i = 0; i < open; i++) {
            Capture capture = captures[i];
            if ((i >= first || capture.deep) && !capture.isBad) {
                capture.isBad = true;
                faults.unreadEntity(capture.frame, capture.slot(), RecordFaults.ELEMENT, engine.name());
            }
        }
    }

    /** At an end tag: converts the text that was gathered for that element. */
    void endCaptures(int first) {
        for (int i = first; i < open; i++) {
            Capture capture = captures[i];
            if (!capture.isBad) {
                Utf8Builder text = capture.text;
                fill(
                        capture.frame,
                        capture.slot(),
                        capture.index,
                        RecordFaults.ELEMENT,
                        text.array(),
                        0,
                        text.length());
            } else if (capture.index != NEXT) {
                capture.slot().remove(capture.index);
            }
        }
        open = first;
    }

    /** At a frame's end tag: applies defaults, and requires the rest. */
    void complete(Frame frame) {
        for (FieldSlot slot : frame.slots) {
            if (slot.size() == 0 && slot.isRequired) {
                byte[] text = slot.field.defaultText();
                if (text == null) {
                    faults.missing(frame, slot.field);
                } else {
                    convert(frame, slot, slot.add(), RecordFaults.ELEMENT, text, 0, text.length);
                }
            }
        }
        if (frame.makesRecord) {
            RecordMaker.make(frame, faults);
        } else if (frame.isEntry && !frame.isDoomed() && !frame.joinMap()) {
            faults.repeatedKey(frame);
        }
        frame.leaveIfDropped();
    }

    void fill(Frame frame, FieldSlot slot, int index, int attribute, byte[] bytes, int from, int to) {
        if (frame.isDoomed() || (slot.ignoresBlanks && AsciiText.start(bytes, from, to) == to)) {
            return;
        }
        if (slot.isFull()) {
            faults.raise(
                    frame,
                    slot,
                    attribute,
                    RecordFaults.secondValue(slot.field),
                    RecordFaults.text(bytes, from, to),
                    null);
        } else if (to - from > Integer.MAX_VALUE / 2 - slot.bytesUsed()) {
            faults.raise(frame, "the items of " + slot.field.name() + "() have more than 1 GiB of text");
        } else if (slot.isSpaced) {
            split(frame, slot, attribute, bytes, from, to);
        } else {
            convert(frame, slot, index == NEXT ? slot.add() : index, attribute, bytes, from, to);
        }
    }

    private void split(Frame frame, FieldSlot slot, int attribute, byte[] bytes, int from, int to) {
        int start = AsciiText.start(bytes, from, to);
        while (start < to && !frame.isDoomed()) {
            int end = AsciiText.afterWord(bytes, start, to);
            convert(frame, slot, slot.add(), attribute, bytes, start, end);
            start = AsciiText.start(bytes, end, to);
        }
    }

    private void convert(Frame frame, FieldSlot slot, int index, int attribute, byte[] bytes, int from, int to) {
        try {
            slot.read(index, bytes, from, to);
        } catch (BadValue | Conversion.Refusal bad) {
            String reason = Objects.requireNonNull(bad.getMessage());
            slot.remove(index);
            faults.raise(frame, slot, attribute, reason, RecordFaults.text(bytes, from, to), bad.getCause());
        }
    }

    String tooLong() {
        return "the text has more than " + maxLength + " bytes; to allow more, raise the limit XmlLimit.VALUE_LENGTH";
    }
}
