package dev.lockstep.xml.bind;

import java.util.Arrays;

/** A test on the children of one open element. It compares text as that comes, and keeps none. Trials are reused. */
final class Trial {
    private static final int MISMATCH = -1;

    /** Says whether the current start tag takes a step. */
    interface Judge {
        boolean fits(Track.Step step, int subject);
    }

    private Track.ChildTest test = new Track.ChildTest(new Track.Step[0], null);

    /** The caller's number for the tested element. */
    private int subject;

    /** That of the tested element. */
    private int depth;

    /** How many of the test's steps the open elements inside it take. */
    private int taken;

    /** Once they take all, how many bytes of the text have been found. */
    private int found;

    private boolean passed;

    void begin(Track.ChildTest newTest, int newDepth, int newSubject) {
        subject = newSubject;
        test = newTest;
        depth = newDepth;
        taken = 0;
        found = 0;
        passed = false;
    }

    int subject() {
        return subject;
    }

    boolean passed() {
        return passed;
    }

    /** Whether the children of the element at a depth can still change the outcome. */
    boolean looksInto(int parent) {
        return !passed && taken < test.steps().length && parent == depth + taken;
    }

    /** Whether text that comes now can. */
    boolean isComparing() {
        return !passed && taken == test.steps().length && found != MISMATCH;
    }

    /** Says whether it wants to see inside the element. */
    boolean startElement(int child, Judge judge) {
        if (looksInto(child - 1) && judge.fits(test.steps()[taken], subject)) {
            found = 0;
            passed = ++taken == test.steps().length && test.text() == null;
            return true;
        }
        return isComparing();
    }

    void text(byte[] bytes, int from, int length) {
        byte[] text = test.text();
        if (text != null && isComparing()) {
            boolean same = length <= text.length - found
                    && Arrays.equals(bytes, from, from + length, text, found, found + length);
            found = same ? found + length : MISMATCH;
        }
    }

    void endElement(int ended) {
        if (ended == depth + taken) {
            byte[] text = test.text();
            passed |= isComparing() && text != null && found == text.length;
            taken--;
        }
    }
}
