package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.token.DoctypeToken;

/** An insertion mode. What is not overridden is what most modes do. */
abstract class InsertionMode {
    final TreeState tree;
    final OpenElements open;
    final ActiveFormatting formatting;
    final Inserter inserter;

    InsertionMode(TreeState tree) {
        this.tree = tree;
        this.open = tree.open;
        this.formatting = tree.formatting;
        this.inserter = tree.inserter;
    }

    /** Takes some of the run or changes the mode. It is called again for what is left. */
    abstract void text(TextRun run);

    abstract void startTag(CurrentTag token);

    abstract void endTag(CurrentTag token);

    /** Returns whether parsing stops; if not, the mode has changed. Templates nest without limit, so this cannot recurse. */
    boolean endOfFile() {
        return tree.inBody.endOfFile();
    }

    void remark(CommentOrInstruction remark) {
        inserter.place(remark, open.current());
    }

    void doctype(DoctypeToken doctype) {
        tree.error(HtmlErrorCode.UNEXPECTED_DOCTYPE);
    }

    final void unexpectedStartTag() {
        tree.error(HtmlErrorCode.UNEXPECTED_START_TAG);
    }

    final void unexpectedEndTag() {
        tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
    }
}
