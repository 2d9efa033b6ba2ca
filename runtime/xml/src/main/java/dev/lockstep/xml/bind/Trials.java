package dev.lockstep.xml.bind;

import dev.lockstep.xml.engine.Engine;

/** The tests on children that are open, in the order of their elements. */
final class Trials {
    /** Each looks at every node. Only tested elements deep inside one another make more than this. */
    private static final int FREE = 256;

    private final Engine engine;
    private final RereadBudget repeats;
    private final Trial.Judge judge;
    private final Pile<Trial> open = new Pile<>(Trial::new);

    Trials(Engine engine, RereadBudget repeats, Trial.Judge judge) {
        this.engine = engine;
        this.repeats = repeats;
        this.judge = judge;
    }

    int size() {
        return open.size();
    }

    Trial at(int index) {
        return open.at(index);
    }

    void truncate(int size) {
        open.truncate(size);
    }

    void begin(Track.ChildTest[] tests, int depth, int subject) {
        for (Track.ChildTest test : tests) {
            open.push().begin(test, depth, subject);
        }
    }

    boolean startElement(int depth) {
        spend();
        boolean wanted = false;
        for (int i = 0; i < open.size(); i++) {
            wanted |= open.at(i).startElement(depth, judge);
        }
        return wanted;
    }

    void text() {
        spend();
        for (int i = 0; i < open.size(); i++) {
            open.at(i)
                    .text(engine.textArray(), engine.textOffset(), engine.text().length());
        }
    }

    void endElement(int depth) {
        for (int i = 0; i < open.size(); i++) {
            open.at(i).endElement(depth);
        }
    }

    boolean allPassed(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!open.at(i).passed()) {
                return false;
            }
        }
        return true;
    }

    private void spend() {
        if (open.size() > FREE) {
            repeats.repeatText(open.size() - FREE);
        }
    }
}
