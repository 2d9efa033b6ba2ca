package dev.lockstep.html.encoding;

/** Receives a page as UTF-8. */
public interface Utf8Sink {
    /** Whole, well-formed characters, valid during the call. They are in the caller's own array where they can be. */
    void accept(byte[] utf8, int from, int to);

    /** The encoding has changed: forget all that came, since the page now comes again from its start. */
    void restart();
}
