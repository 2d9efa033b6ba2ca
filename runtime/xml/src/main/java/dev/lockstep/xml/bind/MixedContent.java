package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.Utf8Builder;
import dev.lockstep.xml.write.SubtreeMarkup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the markup inside elements, and runs of text among the items of a list. Depths are the matcher's. */
final class MixedContent {
    /** Inherited declarations make a tag longer than the document has it. Up to so many bytes, that is no repeat. */
    private static final int FREE_DECLARATIONS = 4096;

    /** An open element whose markup is wanted. The index is its place in a list. */
    private static final class Markup {
        final Utf8Builder text = new Utf8Builder();
        final Frame frame;
        final FieldSlot slot;
        final int index;
        final int depth;
        final boolean outer;
        final SubtreeMarkup printer;

        /** Whether a fault has been raised in it, so that it gives no value. */
        boolean isBad;

        Markup(Frame frame, FieldSlot slot, int depth, boolean outer, Engine engine) {
            this.frame = frame;
            this.slot = slot;
            this.index = slot.isList ? slot.add() : SlotFiller.NEXT;
            this.depth = depth;
            this.outer = outer;
            this.printer = new SubtreeMarkup(text, engine.namespacesInForce(), engine.depth() + (outer ? 0 : 1));
        }
    }

    /** An open element whose own text is wanted in runs. The objects are reused. */
    private static final class Runs {
        final Utf8Builder text = new Utf8Builder();
        Frame frame;
        Model.Nested source;
        int depth;

        /** The item of the run that is being gathered, and the size of the list while that is its last item. */
        @Nullable
        Frame item;

        int size;

        Runs(Frame frame, Model.Nested source) {
            this.frame = frame;
            this.source = source;
        }
    }

    private final Model model;
    private final Engine engine;
    private final RecordFaults faults;
    private final RereadBudget repeats;
    private final SlotFiller filler;
    private final int maxLength;
    private final List<Markup> markups = new ArrayList<>();
    private final List<Runs> runs = new ArrayList<>();
    private int openRuns;

    /** Markups and runs together. */
    private int open;

    MixedContent(
            Model model,
            Engine engine,
            XmlOptions options,
            RecordFaults faults,
            RereadBudget repeats,
            SlotFiller filler) {
        this.model = model;
        this.engine = engine;
        this.faults = faults;
        this.repeats = repeats;
        this.filler = filler;
        this.maxLength = options.limit(XmlLimit.VALUE_LENGTH);
    }

    void reset() {
        markups.clear();
        openRuns = 0;
        open = 0;
    }

    boolean isOpen() {
        return open > 0;
    }

    boolean isOpenAt(int depth) {
        return open > 0 && (hasMarkupAt(depth) || hasRunsAt(openRuns - 1, depth));
    }

    private boolean hasMarkupAt(int depth) {
        return !markups.isEmpty() && markups.get(markups.size() - 1).depth == depth;
    }

    private boolean hasRunsAt(int index, int depth) {
        return index >= 0 && runs.get(index).depth == depth;
    }

    void openMarkup(Frame frame, Model.Markup source, int depth) {
        repeats.take(RereadBudget.ITEM);
        Markup markup = new Markup(frame, frame.slots[source.content().field()], depth, source.outer(), engine);
        markups.add(markup);
        open++;
        if (markup.outer) {
            refuseUnreadInTag(markup);
            print(markup, markups.size() > 1);
        }
    }

    private void refuseUnreadInTag(Markup markup) {
        for (int i = 0; i < engine.attributeCount() && !markup.isBad; i++) {
            String entity = filler.unreadIn(i);
            if (entity != null) {
                markup.isBad = true;
                faults.unreadEntity(markup.frame, markup.slot, RecordFaults.ELEMENT, entity);
            }
        }
    }

    void openRuns(Frame frame, Model.Nested source, int depth) {
        if (openRuns == runs.size()) {
            runs.add(new Runs(frame, source));
        }
        Runs opened = runs.get(openRuns++);
        opened.frame = frame;
        opened.source = source;
        opened.depth = depth;
        opened.item = null;
        repeats.take(RereadBudget.ITEM);
        open++;
    }

    /** Says whether the element is inside one whose markup is wanted. */
    boolean startElement() {
        markup();
        return !markups.isEmpty();
    }

    /** Adds the current node to all the markup that is being gathered. */
    void markup() {
        for (int i = 0; i < markups.size(); i++) {
            print(markups.get(i), i > 0);
        }
    }

    private void print(Markup markup, boolean isRepeat) {
        int before = markup.text.length();
        if (!markup.isBad && !markup.frame.isDoomed()) {
            markup.printer.add(engine);
        }
        int added = markup.text.length() - before;
        if (isRepeat) {
            repeats.repeatText(added + 1);
        } else if (added > FREE_DECLARATIONS) {
            repeats.repeatText(added - FREE_DECLARATIONS);
        }
        if (markup.text.length() > maxLength && !markup.isBad) {
            markup.isBad = true;
            faults.raise(markup.frame, markup.slot, filler.tooLong());
        }
    }

    void text(int depth) {
        markup();
        int from = engine.textOffset();
        int length = engine.text().length();
        for (int i = openRuns - 1; length > 0 && hasRunsAt(i, depth); i--) {
            Runs run = runs.get(i);
            if (i < openRuns - 1) {
                repeats.repeatText(RereadBudget.FIELD + length);
            }
            if (!run.frame.isDoomed()) {
                append(run, from, length);
            }
        }
    }

    /** Only an item of the list ends a run. So no two runs touch, and a list that is read can be written. */
    private void append(Runs run, int from, int length) {
        FieldSlot list = run.frame.slots[run.source.field()];
        if (run.item == null || list.size() != run.size) {
            endRun(run);
            run.item = list.addFrame(run.source, run.frame, model);
            run.size = list.size();
            run.text.truncate(0);
        }
        if (length > maxLength - run.text.length()) {
            faults.raise(run.item, filler.tooLong());
        } else {
            run.text.append(engine.textArray(), from, from + length);
        }
    }

    private void endRun(Runs run) {
        if (run.item != null) {
            fill(run.item, run.item.slots[0], SlotFiller.NEXT, run.text);
            filler.complete(run.item);
        }
    }

    void endElement(int depth) {
        for (; hasMarkupAt(depth); open--) {
            Markup markup = markups.remove(markups.size() - 1);
            if (markup.outer) {
                print(markup, !markups.isEmpty());
            }
            if (!markup.isBad) {
                fill(markup.frame, markup.slot, markup.index, markup.text);
            } else if (markup.index != SlotFiller.NEXT) {
                markup.slot.remove(markup.index);
            }
        }
        for (; hasRunsAt(openRuns - 1, depth); open--) {
            endRun(runs.get(--openRuns));
        }
        markup();
    }

    private void fill(Frame frame, FieldSlot slot, int index, Utf8Builder text) {
        filler.fill(frame, slot, index, RecordFaults.ELEMENT, text.array(), 0, text.length());
    }

    void unreadEntity(int depth) {
        for (Markup markup : markups) {
            if (!markup.isBad) {
                markup.isBad = true;
                faults.unreadEntity(markup.frame, markup.slot, RecordFaults.ELEMENT, engine.name());
            }
        }
        for (int i = openRuns - 1; engine.attributeOfEntity().isEmpty() && hasRunsAt(i, depth); i--) {
            faults.unreadEntity(runs.get(i).frame, null, RecordFaults.ELEMENT, engine.name());
        }
    }
}
