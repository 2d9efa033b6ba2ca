package dev.lockstep.xml.bind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one field would get if tests on children pass, in document order. Each item has a <em>clause</em> that says which
 * tests. Clauses are numbered as they are made, and so after their parts.
 */
final class HeldItems {
    /** The clause that needs no test. */
    static final int ALWAYS = -1;

    // The ints of a clause. An outcome has no parts.
    private static final int FORM = 0;
    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int CLAUSE = 3;

    private static final int FAILED = 0;
    private static final int PASSED = 1;
    private static final int BOTH = 2;
    private static final int EITHER = 3;

    private final int field;
    private final List<Frame> holders = new ArrayList<>();
    private int[] clauseOfItem = new int[4];
    private int[] clauses = new int[4 * CLAUSE];
    private int clausesEnd;

    /** How many open elements are being tested or read for the field. */
    private int open;

    HeldItems(int field) {
        this.field = field;
    }

    void reset() {
        holders.clear();
        clausesEnd = 0;
        open = 0;
    }

    /** For an element that is being tested. */
    int undecided() {
        open++;
        return add(FAILED, ALWAYS, ALWAYS);
    }

    void decide(int clause, boolean passed) {
        clauses[clause + FORM] = passed ? PASSED : FAILED;
    }

    int both(int left, int right) {
        return left == ALWAYS ? right : add(BOTH, left, right);
    }

    int either(int left, int right) {
        return left == ALWAYS || right == ALWAYS ? ALWAYS : left == right ? left : add(EITHER, left, right);
    }

    private int add(int form, int left, int right) {
        int clause = clausesEnd;
        if (clause == clauses.length) {
            clauses = Arrays.copyOf(clauses, 2 * clause);
        }
        clauses[clause + FORM] = form;
        clauses[clause + LEFT] = left;
        clauses[clause + RIGHT] = right;
        clausesEnd += CLAUSE;
        return clause;
    }

    /** For an element that is being read. */
    void hold(Frame holder, int clause) {
        if (holders.size() == clauseOfItem.length) {
            clauseOfItem = Arrays.copyOf(clauseOfItem, 2 * holders.size());
        }
        clauseOfItem[holders.size()] = clause;
        holders.add(holder);
        open++;
    }

    /** An element that was tested or read has ended. After the last, everything is known. */
    void leave(Frame owner, Holders lender) {
        if (--open > 0) {
            return;
        }
        for (int clause = 0; clause < clausesEnd; clause += CLAUSE) {
            boolean left = holds(clauses[clause + LEFT]);
            boolean right = holds(clauses[clause + RIGHT]);
            if (clauses[clause + FORM] >= BOTH) {
                decide(clause, clauses[clause + FORM] == BOTH ? left && right : left || right);
            }
        }
        for (int i = 0; i < holders.size(); i++) {
            lender.settle(owner, field, holders.get(i), holds(clauseOfItem[i]));
        }
        reset();
    }

    private boolean holds(int clause) {
        return clause == ALWAYS || clauses[clause + FORM] == PASSED;
    }
}
