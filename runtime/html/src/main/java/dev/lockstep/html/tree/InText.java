package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.token.TextState;

/** The mode "text": inside an element, such as {@code script} or {@code title}, that only its own end tag can end. */
final class InText extends InsertionMode {
    private InsertionMode original = this;

    InText(TreeState tree) {
        super(tree);
    }

    /** Opens such an element for the current tag. */
    void enter(TextState state) {
        inserter.open();
        tree.reader.switchTo(state);
        original = tree.mode;
        tree.switchTo(this);
    }

    @Override
    void text(TextRun run) {
        inserter.text(run.takeAll());
    }

    @Override
    void startTag(CurrentTag token) {
        throw new IllegalStateException("The tokenizer finds no start tag in text.");
    }

    @Override
    void endTag(CurrentTag token) {
        open.close(open.current());
        tree.switchTo(original);
    }

    @Override
    boolean endOfFile() {
        tree.error(HtmlErrorCode.UNCLOSED_ELEMENT);
        open.pop();
        tree.switchTo(original);
        return false;
    }
}
