package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;

/** The modes for the parts of a table that come before its rows. */
final class TableParts {
    private TableParts() {}

    static final class InCaption extends InsertionMode {
        InCaption(TreeState tree) {
            super(tree);
        }

        @Override
        void text(TextRun run) {
            tree.inBody.text(run);
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case CAPTION, COL, COLGROUP, TBODY, TD, TFOOT, TH, THEAD, TR -> {
                    if (leave(false)) {
                        tree.inTable.startTag(token);
                    } else {
                        unexpectedStartTag();
                    }
                }
                default -> tree.inBody.startTag(token);
            }
        }

        @Override
        void endTag(CurrentTag token) {
            switch (token.tag) {
                case CAPTION, TABLE -> {
                    if (!leave(token.tag == HtmlTag.CAPTION)) {
                        unexpectedEndTag();
                    } else if (token.tag == HtmlTag.TABLE) {
                        tree.inTable.endTag(token);
                    }
                }
                case BODY, COL, COLGROUP, HTML, TBODY, TD, TFOOT, TH, THEAD, TR -> unexpectedEndTag();
                default -> tree.inBody.endTag(token);
            }
        }

        private boolean leave(boolean byEndTag) {
            StackEntry caption = open.inTableScope(HtmlTag.CAPTION);
            if (caption == null) {
                return false;
            }
            tree.popInside(caption);
            open.popThrough(caption, byEndTag);
            formatting.clearToMarker();
            tree.switchTo(tree.inTable);
            return true;
        }
    }

    static final class InColumnGroup extends InsertionMode {
        InColumnGroup(TreeState tree) {
            super(tree);
        }

        @Override
        void text(TextRun run) {
            if (run.startsWithSpace()) {
                inserter.text(run.takeSpace());
            } else if (!leave(false)) {
                tree.error(HtmlErrorCode.UNEXPECTED_TEXT);
                run.skipWord();
            }
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case HTML -> tree.inBody.startTag(token);
                case COL -> inserter.empty();
                case TEMPLATE -> tree.inHead.startTag(token);
                default -> {
                    if (leave(false)) {
                        tree.inTable.startTag(token);
                    } else {
                        unexpectedStartTag();
                    }
                }
            }
        }

        @Override
        void endTag(CurrentTag token) {
            if (token.tag == HtmlTag.TEMPLATE) {
                tree.inHead.endTag(token);
            } else if (token.tag == HtmlTag.COL || !leave(token.tag == HtmlTag.COLGROUP)) {
                unexpectedEndTag();
            } else if (token.tag != HtmlTag.COLGROUP) {
                tree.inTable.endTag(token);
            }
        }

        private boolean leave(boolean byEndTag) {
            if (!open.currentIs(HtmlTag.COLGROUP)) {
                return false;
            }
            open.popThrough(open.current(), byEndTag);
            tree.switchTo(tree.inTable);
            return true;
        }
    }
}
