package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;

/** The modes of a document of frames, which drop nearly everything else. */
abstract class FramesetModes extends InsertionMode {
    FramesetModes(TreeState tree) {
        super(tree);
    }

    @Override
    final void text(TextRun run) {
        if (run.startsWithSpace()) {
            space(run.takeSpace());
        } else {
            tree.error(HtmlErrorCode.UNEXPECTED_TEXT);
            run.skipWord();
        }
    }

    void space(Text space) {
        inserter.text(space);
    }

    @Override
    void startTag(CurrentTag token) {
        switch (token.tag) {
            case HTML, NOFRAMES -> tree.inBody.startTag(token);
            default -> unexpectedStartTag();
        }
    }

    @Override
    void endTag(CurrentTag token) {
        unexpectedEndTag();
    }

    @Override
    boolean endOfFile() {
        return true;
    }

    static final class InFrameset extends FramesetModes {
        InFrameset(TreeState tree) {
            super(tree);
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case FRAMESET -> inserter.open();
                case FRAME -> inserter.empty();
                default -> super.startTag(token);
            }
        }

        @Override
        void endTag(CurrentTag token) {
            if (token.tag != HtmlTag.FRAMESET || open.current() == open.root()) {
                unexpectedEndTag();
                return;
            }
            open.close(open.current());
            if (tree.context == null && !open.currentIs(HtmlTag.FRAMESET)) {
                tree.switchTo(tree.afterFrameset);
            }
        }

        @Override
        boolean endOfFile() {
            if (open.current() != open.root()) {
                tree.error(HtmlErrorCode.UNCLOSED_ELEMENT);
            }
            return true;
        }
    }

    static final class AfterFrameset extends FramesetModes {
        AfterFrameset(TreeState tree) {
            super(tree);
        }

        @Override
        void endTag(CurrentTag token) {
            if (token.tag == HtmlTag.HTML) {
                open.root().element.endWithTag(token.start, token.end);
                tree.switchTo(tree.afterAfterFrameset);
            } else {
                unexpectedEndTag();
            }
        }
    }

    static final class AfterAfterFrameset extends FramesetModes {
        AfterAfterFrameset(TreeState tree) {
            super(tree);
        }

        @Override
        void space(Text space) {
            tree.inBody.text(space);
        }

        @Override
        void remark(CommentOrInstruction remark) {
            tree.document.append(remark);
        }
    }
}
