package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.DoctypeToken;

/** The modes before the head. Each waits for one thing, and supplies it when something else comes. */
abstract class BeforeHeadModes extends InsertionMode {
    BeforeHeadModes(TreeState tree) {
        super(tree);
    }

    /** Does without what the mode waits for, and returns the next mode. */
    abstract InsertionMode moveOn();

    @Override
    final void text(TextRun run) {
        run.skipSpace();
        if (!run.isEmpty()) {
            moveOn();
        }
    }

    @Override
    void endTag(CurrentTag token) {
        switch (token.tag) {
            case HEAD, BODY, HTML, BR -> moveOn().endTag(token);
            default -> unexpectedEndTag();
        }
    }

    @Override
    final boolean endOfFile() {
        return moveOn().endOfFile();
    }

    static final class Initial extends BeforeHeadModes {
        Initial(TreeState tree) {
            super(tree);
        }

        @Override
        InsertionMode moveOn() {
            tree.error(HtmlErrorCode.MISSING_DOCTYPE);
            tree.document.source.quirksMode = QuirksMode.QUIRKS;
            return tree.switchTo(tree.beforeHtml);
        }

        @Override
        void doctype(DoctypeToken doctype) {
            if (!Quirks.conforms(doctype)) {
                tree.error(HtmlErrorCode.NON_CONFORMING_DOCTYPE);
            }
            tree.document.append(new Doctype(tree.document.source, doctype));
            tree.document.source.quirksMode = Quirks.modeOf(doctype);
            tree.switchTo(tree.beforeHtml);
        }

        @Override
        void remark(CommentOrInstruction remark) {
            tree.document.append(remark);
        }

        @Override
        void startTag(CurrentTag token) {
            moveOn().startTag(token);
        }

        @Override
        void endTag(CurrentTag token) {
            moveOn().endTag(token);
        }
    }

    static final class BeforeHtml extends BeforeHeadModes {
        BeforeHtml(TreeState tree) {
            super(tree);
        }

        @Override
        InsertionMode moveOn() {
            return openRoot(inserter.implied(HtmlTag.HTML));
        }

        @Override
        void remark(CommentOrInstruction remark) {
            tree.document.append(remark);
        }

        @Override
        void startTag(CurrentTag token) {
            if (token.tag == HtmlTag.HTML) {
                openRoot(token.toElement(token.name.html));
            } else {
                moveOn().startTag(token);
            }
        }

        private InsertionMode openRoot(Element html) {
            tree.document.append(html);
            open.openRoot(html);
            return tree.switchTo(tree.beforeHead);
        }
    }

    static final class BeforeHead extends BeforeHeadModes {
        BeforeHead(TreeState tree) {
            super(tree);
        }

        @Override
        InsertionMode moveOn() {
            tree.head = inserter.openImplied(HtmlTag.HEAD).element;
            return tree.switchTo(tree.inHead);
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case HTML -> tree.inBody.startTag(token);
                case HEAD -> {
                    tree.head = inserter.open().element;
                    tree.switchTo(tree.inHead);
                }
                default -> moveOn().startTag(token);
            }
        }
    }
}
