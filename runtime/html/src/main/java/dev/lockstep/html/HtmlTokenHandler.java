package dev.lockstep.html;

/** Receives what an {@link HtmlTokenizer} finds. An exception from here reaches the tokenizer's caller unchanged. */
@FunctionalInterface
public interface HtmlTokenHandler {
    /**
     * Takes a token, which is valid only during the call.
     *
     * @return whether to go on
     */
    boolean token(HtmlToken token);

    /** Takes an error of the input stream or of tokenization. Those of nesting need a tree. */
    default void error(HtmlError error) {}
}
