package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;

/** The modes after the body. Content that comes this late goes back into it. */
abstract class AfterBodyModes extends InsertionMode {
    AfterBodyModes(TreeState tree) {
        super(tree);
    }

    @Override
    final void text(TextRun run) {
        if (run.startsWithSpace()) {
            tree.inBody.text(run.takeSpace());
        } else {
            backToBody(HtmlErrorCode.UNEXPECTED_TEXT);
        }
    }

    @Override
    final void startTag(CurrentTag token) {
        if (token.tag != HtmlTag.HTML) {
            backToBody(HtmlErrorCode.UNEXPECTED_START_TAG);
        }
        tree.inBody.startTag(token);
    }

    @Override
    void endTag(CurrentTag token) {
        backToBody(HtmlErrorCode.UNEXPECTED_END_TAG);
        tree.inBody.endTag(token);
    }

    @Override
    final boolean endOfFile() {
        return true;
    }

    private void backToBody(HtmlErrorCode why) {
        tree.error(why);
        tree.switchTo(tree.inBody);
    }

    static final class AfterBody extends AfterBodyModes {
        AfterBody(TreeState tree) {
            super(tree);
        }

        @Override
        void remark(CommentOrInstruction remark) {
            open.root().element.append(remark);
        }

        @Override
        void endTag(CurrentTag token) {
            if (token.tag != HtmlTag.HTML) {
                super.endTag(token);
            } else if (tree.context != null) {
                unexpectedEndTag();
            } else {
                open.root().element.endWithTag(token.start, token.end);
                tree.switchTo(tree.afterAfterBody);
            }
        }
    }

    static final class AfterAfterBody extends AfterBodyModes {
        AfterAfterBody(TreeState tree) {
            super(tree);
        }

        @Override
        void remark(CommentOrInstruction remark) {
            tree.document.append(remark);
        }
    }
}
