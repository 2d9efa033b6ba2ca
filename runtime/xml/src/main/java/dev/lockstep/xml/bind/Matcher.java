package dev.lockstep.xml.bind;

import dev.lockstep.generated.BadValue;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.scalar.Scalars;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Steps automata over start and end tags. A <em>run</em> is an open frame and its automaton's state at one open element.
 * Frames and runs are stacks, of which each open element has a stretch, so nothing here recurses with the document.
 */
final class Matcher {
    /** Values compare, print and serialize themselves by recursion, for which this leaves stack enough. */
    static final int MAX_NESTING = 256;

    /** A recursive binding with {@code //} can double its frames at each level. */
    static final int MAX_OPEN = 10_000;

    // The ints of an open element: the finder's state for its children, 1 if it is a record, and the heights of the
    // three
    // stacks outside it.
    private static final int FINDER = 0;
    private static final int RECORD = 1;
    private static final int OUTER_RUNS = 2;
    private static final int OUTER_FRAMES = 3;
    private static final int OUTER_CAPTURES = 4;
    private static final int LEVEL = 5;

    // The ints of a run. It is covered, 1, in an element that its frame binds whole, where strictness has no say.
    private static final int FRAME = 0;
    private static final int STATE = 1;
    private static final int COVERED = 2;
    private static final int RUN = 3;

    private final Model model;
    private final Engine engine;
    private final RecordFaults faults;
    private final RereadBudget repeats;
    private final Decisions decisions;
    private final RecordFinder finder;
    private final SlotFiller filler;
    private final MixedContent mixed;

    /** Null unless some path has tests that the automata leave out. */
    private final @Nullable Tracker tracker;

    /** Whether the application takes an entity that was not read to hold no elements. */
    private final boolean skipsEntities;

    /** Whether a document ends with its root, as another may follow. */
    private final boolean isSequence;

    /** Null unless a path goes up. */
    private final @Nullable Ancestors ancestors;

    private final RecordFrames records;
    private @Nullable Frame opening;

    /** Level 0 is the document. */
    private int[] levels = new int[8 * LEVEL];

    private int depth;
    private int[] runs = new int[8 * RUN];
    private int runsEnd;
    private Frame[] frames = new Frame[8];
    private int openFrames;

    Matcher(Model model, Engine engine, XmlOptions options, RecordFaults faults, RereadBudget repeats) {
        this.model = model;
        this.engine = engine;
        this.faults = faults;
        this.repeats = repeats;
        this.decisions = new Decisions(engine);
        this.finder = new RecordFinder(model, engine, decisions, faults);
        this.filler = new SlotFiller(engine, options, faults, repeats);
        this.mixed = new MixedContent(model, engine, options, faults, repeats, filler);
        this.tracker = model.hasTracks() ? new Tracker(model, engine, faults, repeats, filler) : null;
        this.ancestors = model.contexts().isEmpty() ? null : new Ancestors(model, engine, faults, repeats, filler);
        this.records = new RecordFrames(model);
        this.skipsEntities = options.skippedEntities();
        this.isSequence = options.sequence();
    }

    void reset() {
        finder.reset();
        filler.reset();
        mixed.reset();
        if (tracker != null) {
            tracker.reset();
        }
        if (ancestors != null) {
            ancestors.reset();
        }
        records.reset();
        opening = null;
        depth = 0;
        runsEnd = 0;
        openFrames = 0;
    }

    /** Says whether anything is wanted from the element. If not, no more of it must be shown here, not even its end. */
    boolean startElement() {
        int outerRuns = runsEnd;
        int outerFrames = openFrames;
        int outerCaptures = filler.openCaptures();
        int parent = depth * LEVEL;
        int search = levels[parent + FINDER];
        int firstRun = levels[parent + OUTER_RUNS];
        boolean unread = filler.hasUnreadInTag();
        if (unread) {
            refuseUnknownTests(engine.namespace(), engine.localName());
        }
        boolean wanted = outerCaptures > 0 && filler.enterChild(levels[parent + OUTER_CAPTURES]);
        if (mixed.isOpen()) {
            wanted |= mixed.startElement();
        }
        int found = search == State.NOWHERE ? State.NOWHERE : finder.next(search, depth == 0);
        int kind = finder.kind(found);
        boolean isRecord = kind != State.NO_RECORD;
        if (tracker != null) {
            wanted |= tracker.startElement(depth + 1);
            isRecord = isRecord && tracker.admitsRecord(finder.trackOf(found));
        }
        if (ancestors != null && found != State.NOWHERE) {
            anchorOnTheWay(ancestors, found);
        }
        if (outerRuns - firstRun == RUN && !isRecord) {
            // Nearly every tag has one taker, which repeats nothing.
            step(firstRun);
        } else {
            isRecord = share(firstRun, outerRuns, isRecord ? kind : State.NO_RECORD);
        }
        if (ancestors != null) {
            ancestors.refuseLateValues(depth + 1);
        }
        if (unread) {
            filler.leaveTag();
        }
        boolean opened = runsEnd > outerRuns
                || openFrames > outerFrames
                || filler.openCaptures() > outerCaptures
                || mixed.isOpenAt(depth + 1);
        if (!wanted && !opened && found == State.NOWHERE && (tracker == null || tracker.skips(depth + 1))) {
            return false;
        }
        int level = ++depth * LEVEL;
        if (level == levels.length) {
            levels = Arrays.copyOf(levels, 2 * level);
        }
        levels[level + FINDER] = finder.below(found);
        levels[level + RECORD] = isRecord ? 1 : 0;
        levels[level + OUTER_RUNS] = outerRuns;
        levels[level + OUTER_FRAMES] = outerFrames;
        levels[level + OUTER_CAPTURES] = outerCaptures;
        return true;
    }

    /** Shows the start tag to each run of its parent, and to any record that it begins. Says whether one is open now. */
    private boolean share(int firstRun, int end, int kind) {
        repeats.startTag((end - firstRun) / RUN);
        for (int run = firstRun; run < end; run += RUN) {
            step(run);
            repeats.endTaker();
        }
        boolean isRecord = kind != State.NO_RECORD && beginRecord(kind);
        repeats.endTaker();
        return isRecord;
    }

    /** Gives the record that ends here, if one does. It stays as it is until the next start tag. */
    @Nullable
    Frame endElement() {
        if (mixed.isOpen()) {
            mixed.endElement(depth);
        }
        int level = depth-- * LEVEL;
        filler.endCaptures(levels[level + OUTER_CAPTURES]);
        while (openFrames > levels[level + OUTER_FRAMES]) {
            Frame frame = frames[--openFrames];
            if (frame.context == null) {
                filler.complete(frame);
            }
        }
        runsEnd = levels[level + OUTER_RUNS];
        Frame record = levels[level + RECORD] != 0 ? records.pop() : null;
        boolean stands = tracker == null || tracker.endElement(depth + 1);
        if (ancestors != null) {
            ancestors.endElement(depth + 1, record, stands);
        }
        if (depth == 0 && isSequence) {
            finder.endDocument();
        }
        return stands ? record : null;
    }

    boolean wantsText() {
        return filler.openCaptures() > 0;
    }

    void text() {
        if (wantsText()) {
            filler.text(levels[depth * LEVEL + OUTER_CAPTURES]);
        }
        if (mixed.isOpen()) {
            mixed.text(depth);
        }
        if (tracker != null) {
            tracker.text();
        }
    }

    /** At a comment or a processing instruction. */
    void markup() {
        mixed.markup();
    }

    void unreadEntity() {
        filler.unreadEntity(levels[depth * LEVEL + OUTER_CAPTURES]);
        mixed.unreadEntity(depth);
        boolean mayChangeElements = engine.attributeOfEntity()
                .map(attribute -> attribute.equals("xmlns") || attribute.startsWith("xmlns:"))
                .orElse(!skipsEntities);
        if (tracker != null) {
            tracker.unreadEntity(depth, mayChangeElements);
        }
        if (mayChangeElements) {
            refuseWhere(state -> state.hasMoves ? engine.name() : null);
        }
    }

    /** At a start tag: an attribute that lacks some of its text cannot decide where a path leads. */
    private void refuseUnknownTests(String namespace, String local) {
        refuseWhere(state -> state.tested(namespace, local)
                .map(attribute -> filler.unreadIn(State.attributeIndex(engine, attribute)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
    }

    /** Asks each state of the innermost element for an unread entity that it depends on. Outside a record, one is fatal. */
    private void refuseWhere(Function<State, @Nullable String> unread) {
        int level = depth * LEVEL;
        for (int run = levels[level + OUTER_RUNS]; run < runsEnd; run += RUN) {
            Frame frame = frames[runs[run + FRAME]];
            String entity = unread.apply(frame.states[runs[run + STATE]]);
            if (entity != null) {
                faults.raise(frame, RecordFaults.unknownElements(entity));
            }
        }
        int search = levels[level + FINDER];
        String entity = search == State.NOWHERE ? null : unread.apply(model.finder()[search]);
        if (entity != null && records.isEmpty()) {
            throw faults.here(RecordFaults.unknownElements(entity));
        } else if (entity != null) {
            faults.raise(records.top(), RecordFaults.unknownElements(entity));
        }
    }

    void endDocument() {
        finder.endDocument();
    }

    private void step(int run) {
        Frame frame = frames[runs[run + FRAME]];
        if (frame.isDoomed()) {
            return;
        }
        int state;
        try {
            state = decisions.next(frame.states[runs[run + STATE]]);
        } catch (MalformedException undecided) {
            faults.raise(frame, undecided.reason());
            return;
        }
        if (state != State.NOWHERE) {
            enter(runs[run + FRAME], state, runs[run + COVERED] != 0);
        } else if (frame.shape.strict() && runs[run + COVERED] == 0) {
            NamePattern name = new NamePattern(engine.namespace(), engine.localName());
            faults.raise(frame, "nothing binds " + name + ", and the binding is strict");
        }
    }

    /** Says whether the record lasts until the element's end tag. */
    private boolean beginRecord(int kind) {
        Frame record = records.push(kind == State.STRAY ? 0 : kind);
        if (tracker != null) {
            tracker.watch(record);
        }
        if (kind == State.STRAY) {
            faults.stray(record, model.records());
        } else if (model.isOpening(kind)) {
            int outerRuns = runsEnd;
            open(record);
            filler.complete(frames[--openFrames]);
            runsEnd = outerRuns;
            opening = records.pop();
            return false;
        } else {
            open(record);
        }
        return true;
    }

    /** The record that the last start tag was all of, if it was one, and has not been taken yet. */
    @Nullable
    Frame takeOpening() {
        Frame record = opening;
        if (record != null) {
            opening = null;
        }
        return record;
    }

    private void open(Frame frame) {
        if (openFrames == frames.length) {
            frames = Arrays.copyOf(frames, 2 * openFrames);
        }
        if (frames[openFrames] != frame) {
            frames[openFrames] = frame;
        }
        repeats.take(RereadBudget.FIELD * (1L + frame.slots.length));
        if (tracker != null) {
            tracker.open(openFrames, frame, depth + 1);
        }
        if (ancestors != null && frame.context == null) {
            ancestors.lend(frame, depth + 1);
        }
        enter(openFrames++, 0, false);
    }

    private void anchorOnTheWay(Ancestors lenders, int found) {
        if (records.isEmpty()) {
            lenders.recycle();
        }
        anchor(lenders, model.finder()[found], null);
    }

    /** Comes before the element's other runs begin, so that a context sees each tag before any who borrow from it. */
    private void anchor(Ancestors lenders, State state, @Nullable Frame record) {
        for (int i = 0; i < state.anchored.size(); i++) {
            Frame context = lenders.anchor(state.anchored.get(i), depth + 1, record);
            if (context != null) {
                open(context);
            }
        }
    }

    /** Does what a state asks at this element, and starts a run if its children can matter. */
    private void enter(int frameIndex, int stateIndex, boolean covered) {
        Frame frame = frames[frameIndex];
        State state = frame.states[stateIndex];
        if (ancestors != null) {
            anchor(ancestors, state, frame.record);
        }
        boolean covers = covered || state.bindsElement;
        if (state.hasMoves || (!covers && frame.shape.strict())) {
            if (runsEnd == runs.length) {
                runs = Arrays.copyOf(runs, 2 * runsEnd);
            }
            runs[runsEnd + FRAME] = frameIndex;
            runs[runsEnd + STATE] = stateIndex;
            runs[runsEnd + COVERED] = covers ? 1 : 0;
            runsEnd += RUN;
        }
        bind(frame, state);
        if (state.hasGates) {
            bindGated(frameIndex, state);
        }
    }

    private void bindGated(int frameIndex, State state) {
        for (Model.Gated gate : state.gated) {
            Frame receiver = Objects.requireNonNull(tracker).receiver(frameIndex, gate.track(), depth + 1);
            if (receiver != null) {
                bind(receiver, gate.goal());
            }
        }
    }

    private void bind(Frame frame, State state) {
        if (state.bindsAttributes) {
            filler.attributes(frame, decisions.takings(state));
        }
        if (state.bindsContent) {
            bindElement(frame, state);
        }
    }

    private void bindElement(Frame frame, State state) {
        boolean nil = isNil(frame);
        if (frame.context != null && (state.bindsElement || state.contents.length > 0)) {
            frame.context.read(depth + 1);
        }
        for (Model.Content source : state.contents) {
            if (admits(frame, frame.slots[source.field()], nil)) {
                filler.capture(frame, source);
            }
        }
        for (Model.Nested source : state.nested) {
            FieldSlot slot = frame.slots[source.field()];
            if (!admits(frame, slot, nil && !isOuterMarkup(source))) {
                continue;
            }
            if (slot.isFull()) {
                faults.repeated(frame, slot);
            } else if (frame.nesting == MAX_NESTING) {
                faults.raise(frame, "bindings are nested more than " + MAX_NESTING + " deep");
            } else {
                open(slot.addFrame(source, frame, model));
            }
        }
        for (Model.Source source : state.others) {
            bindOther(frame, source, nil);
        }
    }

    private void bindOther(Frame frame, Model.Source source, boolean nil) {
        if (source instanceof Model.TextRun run && !nil) {
            mixed.openRuns(frame, run.item(), depth + 1);
        } else if (source instanceof Model.Markup markup
                && admits(frame, frame.slots[markup.content().field()], nil && !markup.outer())) {
            mixed.openMarkup(frame, markup, depth + 1);
        } else if (source instanceof Model.Unmatched choice && admits(frame, frame.slots[choice.field()], nil)) {
            faults.unmatched(frame, choice);
        } else if (source instanceof Model.ElementName name) {
            filler.name(frame, frame.slots[name.field()]);
        }
    }

    /** Such a value holds its element's {@code xsi:nil} as it does any attribute. */
    private boolean isOuterMarkup(Model.Nested source) {
        return Arrays.stream(model.shapes().get(source.shape()).states()[0].others)
                .anyMatch(other -> other instanceof Model.Markup markup && markup.outer());
    }

    private boolean admits(Frame frame, FieldSlot slot, boolean nil) {
        if (nil && slot.isList) {
            faults.raise(frame, slot, "an item of " + slot.field.name() + "() cannot be nil");
        } else if (openFrames + filler.openCaptures() >= MAX_OPEN) {
            faults.raise(frame, "more than " + MAX_OPEN + " values are being read at once");
        }
        return !nil && !frame.isDoomed();
    }

    private boolean isNil(Frame frame) {
        int index = decisions.nil();
        return index >= 0 && readNil(frame, index);
    }

    private boolean readNil(Frame frame, int index) {
        String unread = filler.unreadIn(index);
        if (unread != null) {
            faults.unreadEntity(frame, null, index, unread);
        }
        int from = engine.attributeOffset(index);
        try {
            return Scalars.readBoolean(engine.attributeArray(index), from, from + engine.attributeLength(index));
        } catch (BadValue bad) {
            faults.raise(
                    frame,
                    null,
                    index,
                    "expected " + bad.expected(),
                    engine.attributeValue(index).toString(),
                    null);
            return false;
        }
    }
}
