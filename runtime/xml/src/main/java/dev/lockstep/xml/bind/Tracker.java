package dev.lockstep.xml.bind;

import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@link Track}s step by step, ahead of the automata, and says where they arrive. Depths are the matcher's.
 * Everything is on stacks whose objects are reused.
 */
final class Tracker {
    /** What {@link #arrival} gives for an element that a track does not lead to. */
    private static final int NOWHERE = -2;

    /** An open frame that has tracks, or the document. */
    private static final class Owner {
        @Nullable
        Frame frame;

        Track[] tracks = {};

        /** For each track, the number of the last tag that it arrived at, and on which clause. */
        long[] arrivedAt = {};

        int[] clauses = {};

        @Nullable
        HeldItems[] held = {};

        void begin(@Nullable Frame newFrame, Track[] newTracks) {
            frame = newFrame;
            tracks = newTracks;
            if (tracks.length > clauses.length) {
                arrivedAt = new long[tracks.length];
                clauses = new int[tracks.length];
            }
        }

        HeldItems held(int field) {
            if (field >= held.length) {
                held = Arrays.copyOf(held, field + 1);
            }
            HeldItems items = held[field];
            if (items == null) {
                items = new HeldItems(field);
                held[field] = items;
            }
            return items;
        }
    }

    /** A track that has taken so many steps to reach an open element. The count is of children, for a position. */
    private static final class Run {
        int owner;
        int track;
        int taken;
        int depth;
        int clause;
        int count;
    }

    /** An open element that is being tested, or read into a holder. The indexes are of trials. */
    private static final class Pending {
        int owner;
        int field;
        int depth;
        int firstTrial;
        int firstLater;

        /** The run of the parent, or -1 if nothing is tested. */
        int run;

        int clause;

        /** The record that the element is if it passes. */
        @Nullable
        Frame record;
    }

    private static final int DOCUMENT = 0;

    private final Track[] ofRecords;
    private final Engine engine;
    private final RecordFaults faults;
    private final SlotFiller filler;
    private final Holders holders;
    private final Trials trials;
    private final Pile<Owner> owners = new Pile<>(Owner::new);
    private final Pile<Run> runs = new Pile<>(Run::new);
    private final Pile<Pending> pendings = new Pile<>(Pending::new);
    private long tag;
    private int recordClause;

    /** Why the test that was just made means nothing, if it does not. */
    private @Nullable String doubt;

    Tracker(Model model, Engine engine, RecordFaults faults, RereadBudget repeats, SlotFiller filler) {
        this.ofRecords = model.tracks();
        this.engine = engine;
        this.faults = faults;
        this.filler = filler;
        this.holders = new Holders(filler, faults);
        this.trials = new Trials(engine, repeats, this::fitsForTrial);
        begin(DOCUMENT, null, ofRecords, 0);
    }

    void reset() {
        // A document that failed may have left items held.
        for (int i = 0; i < pendings.size(); i++) {
            Pending left = pendings.at(i);
            if (left.owner != DOCUMENT) {
                owners.at(left.owner).held(left.field).reset();
            }
        }
        runs.truncate(0);
        pendings.truncate(0);
        trials.truncate(0);
        doubt = null;
        begin(DOCUMENT, null, ofRecords, 0);
    }

    /** A frame has been opened, with this place on the matcher's stack. */
    void open(int index, Frame frame, int depth) {
        begin(index + 1, frame, frame.shape.tracks(), depth);
    }

    private void begin(int owner, @Nullable Frame frame, Track[] tracks, int depth) {
        owners.at(owner).begin(frame, tracks);
        for (int track = 0; track < tracks.length; track++) {
            addRun(owner, track, 0, depth, HeldItems.ALWAYS);
        }
    }

    /** Comes before the automata see the tag. Says whether a test wants to see inside the element. */
    boolean startElement(int depth) {
        tag++;
        boolean wanted = trials.startElement(depth);
        int end = runs.size();
        int first = end;
        while (first > 0 && runs.at(first - 1).depth == depth - 1) {
            first--;
        }
        for (int run = first; run < end; run++) {
            step(run, depth);
        }
        return wanted;
    }

    private boolean isPendingAt(int depth) {
        return pendings.size() > 0 && pendings.top().depth == depth;
    }

    /** The automata want nothing from the element. Says whether it can be skipped, and if so forgets it. */
    boolean skips(int depth) {
        if (isPendingAt(depth)) {
            return false;
        }
        dropRuns(depth);
        return true;
    }

    private void dropRuns(int depth) {
        while (runs.size() > 0 && runs.top().depth == depth) {
            runs.truncate(runs.size() - 1);
        }
    }

    private void step(int index, int depth) {
        Run run = runs.at(index);
        Owner owner = owners.at(run.owner);
        Track track = owner.tracks[run.track];
        Track.Step step = track.steps()[run.taken];
        if (step.anyDepth()) {
            addRun(run.owner, run.track, run.taken, depth, run.clause);
        }
        boolean counts = fits(step);
        boolean advances = counts && (step.position() == 0 || step.position() == run.count + 1) && passes(step.later());
        raiseDoubt(run.owner, null);
        boolean countsNow = step.counted().children().length == 0;
        int clause = run.clause;
        if (counts && (!countsNow || (advances && step.later().children().length > 0))) {
            clause = test(index, track.field(), step, depth);
        }
        if (counts && countsNow) {
            count(run, step);
        }
        if (advances && run.taken + 1 < track.steps().length) {
            addRun(run.owner, run.track, run.taken + 1, depth, clause);
        } else if (advances) {
            owner.arrivedAt[run.track] = tag;
            owner.clauses[run.track] = clause;
        }
    }

    private static void count(Run run, Track.Step step) {
        run.count = Math.min(run.count + 1, step.position());
    }

    /** Starts the tests on an element's children, and gives the clause on which the track goes on. */
    private int test(int run, int field, Track.Step step, int depth) {
        int owner = runs.at(run).owner;
        Pending pending = addPending(owner, field, depth, run);
        trials.begin(step.counted().children(), depth, pendings.size() - 1);
        pending.firstLater = trials.size();
        trials.begin(step.later().children(), depth, pendings.size() - 1);
        if (owner == DOCUMENT) {
            // Only the last step to a record tests children, so its one test stands for the clause.
            return pendings.size() - 1;
        }
        HeldItems items = owners.at(owner).held(field);
        pending.clause = items.undecided();
        return items.both(runs.at(run).clause, pending.clause);
    }

    private Pending addPending(int owner, int field, int depth, int run) {
        Pending pending = pendings.push();
        pending.owner = owner;
        pending.field = field;
        pending.depth = depth;
        pending.run = run;
        pending.firstTrial = trials.size();
        pending.record = null;
        return pending;
    }

    /** A track's runs lie together in the order of their steps, so one that is reached in two ways is the last. */
    private void addRun(int owner, int track, int taken, int depth, int clause) {
        Run last = runs.size() == 0 ? null : runs.top();
        if (last != null && last.depth == depth && last.owner == owner && last.track == track && last.taken == taken) {
            if (last.clause != clause) {
                Owner both = owners.at(owner);
                last.clause = both.held(both.tracks[track].field()).either(last.clause, clause);
            }
            return;
        }
        Run run = runs.push();
        run.owner = owner;
        run.track = track;
        run.taken = taken;
        run.depth = depth;
        run.clause = clause;
        run.count = 0;
    }

    private boolean fits(Track.Step step) {
        return step.name().covers(engine.namespace(), engine.localName()) && passes(step.counted());
    }

    private boolean fitsForTrial(Track.Step step, int pending) {
        boolean fits = fits(step);
        raiseDoubt(pendings.at(pending).owner, pendings.at(pending).record);
        return fits;
    }

    private boolean passes(Track.Tests tests) {
        for (Track.AttributeTest test : tests.attributes()) {
            int index = State.attributeIndex(engine, test.probe().attribute());
            String unread = filler.unreadIn(index);
            if (unread != null) {
                doubt = RecordFaults.unknownElements(unread);
            }
            try {
                if (!test.passes(engine, index)) {
                    return false;
                }
            } catch (MalformedException undecided) {
                doubt = undecided.reason();
                return false;
            }
        }
        return true;
    }

    /** A test that cannot be decided spoils its frame, or the record that it is about. Otherwise it is fatal. */
    private void raiseDoubt(int owner, @Nullable Frame record) {
        String reason = doubt;
        if (reason == null) {
            return;
        }
        doubt = null;
        Frame frame = record != null ? record : owners.at(owner).frame;
        if (frame == null) {
            throw faults.here(reason);
        } else if (record != null) {
            faults.confirm(record);
        }
        faults.raise(frame, reason);
    }

    private int arrival(int owner, int track) {
        return owners.at(owner).arrivedAt[track] == tag ? owners.at(owner).clauses[track] : NOWHERE;
    }

    /** The finder takes the element for a record, if the track arrives too. */
    boolean admitsRecord(int track) {
        recordClause = track == State.NO_TRACK ? HeldItems.ALWAYS : arrival(DOCUMENT, track);
        return recordClause != NOWHERE;
    }

    /** For a record that has just been admitted, before anything is put in it. */
    void watch(Frame record) {
        if (recordClause != HeldItems.ALWAYS) {
            pendings.at(recordClause).record = record;
            record.isTentative = true;
        }
    }

    /** The frame that is to get what a goal takes from this element: that at the index, a holder, or none. */
    @Nullable
    Frame receiver(int index, int track, int depth) {
        Owner owner = owners.at(index + 1);
        Frame frame = Objects.requireNonNull(owner.frame);
        int clause = arrival(index + 1, track);
        if (clause == NOWHERE || !owner.tracks[track].waits()) {
            return clause == NOWHERE ? null : frame;
        }
        int field = owner.tracks[track].field();
        Frame holder = holders.lend(frame, field);
        owner.held(field).hold(holder, clause);
        addPending(index + 1, field, depth, -1);
        return holder;
    }

    void text() {
        trials.text();
    }

    /** @param mayHoldElements whether the entity may add or rename children of the element at the depth */
    void unreadEntity(int depth, boolean mayHoldElements) {
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.at(i);
            if ((trial.isComparing() && engine.attributeOfEntity().isEmpty())
                    || (mayHoldElements && trial.looksInto(depth))) {
                doubt = RecordFaults.unknownElements(engine.name());
                Pending pending = pendings.at(trial.subject());
                raiseDoubt(pending.owner, pending.record);
            }
        }
    }

    /** Comes after the element's values are complete. Says false if it was a record that has failed its tests. */
    boolean endElement(int depth) {
        boolean stands = true;
        trials.endElement(depth);
        while (isPendingAt(depth)) {
            Pending pending = pendings.top();
            Owner owner = owners.at(pending.owner);
            boolean passed = pending.run >= 0 && decide(pending);
            Frame frame = owner.frame;
            if (frame != null) {
                HeldItems items = owner.held(pending.field);
                if (pending.run >= 0) {
                    items.decide(pending.clause, passed);
                }
                items.leave(frame, holders);
            } else if (pending.record != null && passed) {
                faults.confirm(pending.record);
            } else if (pending.record != null) {
                stands = !pending.record.isTentative;
            }
            pendings.truncate(pendings.size() - 1);
        }
        dropRuns(depth);
        return stands;
    }

    private boolean decide(Pending pending) {
        Run run = runs.at(pending.run);
        boolean counts = trials.allPassed(pending.firstTrial, pending.firstLater);
        if (counts && pending.firstLater > pending.firstTrial) {
            count(run, owners.at(run.owner).tracks[run.track].steps()[run.taken]);
        }
        boolean passed = counts && trials.allPassed(pending.firstLater, trials.size());
        trials.truncate(pending.firstTrial);
        return passed;
    }
}
