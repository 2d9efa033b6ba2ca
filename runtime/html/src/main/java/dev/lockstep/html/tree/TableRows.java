package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;

/** The modes for a table's sections, rows and cells. */
final class TableRows {
    private TableRows() {}

    static final class InTableBody extends InsertionMode {
        private static final HtmlTag[] CONTEXT = {HtmlTag.TBODY, HtmlTag.TFOOT, HtmlTag.THEAD, HtmlTag.TEMPLATE};

        InTableBody(TreeState tree) {
            super(tree);
        }

        @Override
        void text(TextRun run) {
            tree.inTable.text(run);
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case TR -> {
                    open.popInside(open.innermostOf(CONTEXT));
                    inserter.open();
                    tree.switchTo(tree.inRow);
                }
                case TH, TD -> {
                    unexpectedStartTag();
                    open.popInside(open.innermostOf(CONTEXT));
                    inserter.openImplied(HtmlTag.TR);
                    tree.switchTo(tree.inRow).startTag(token);
                }
                case CAPTION, COL, COLGROUP, TBODY, TFOOT, THEAD -> {
                    if (leave(false)) {
                        tree.inTable.startTag(token);
                    } else {
                        unexpectedStartTag();
                    }
                }
                default -> tree.inTable.startTag(token);
            }
        }

        @Override
        void endTag(CurrentTag token) {
            switch (token.tag) {
                case TBODY, TFOOT, THEAD -> {
                    if (open.inTableScope(token.tag) == null) {
                        unexpectedEndTag();
                    } else {
                        leave(true);
                    }
                }
                case TABLE -> {
                    if (leave(false)) {
                        tree.inTable.endTag(token);
                    } else {
                        unexpectedEndTag();
                    }
                }
                default -> tree.inTable.endTag(token);
            }
        }

        private boolean leave(boolean byEndTag) {
            StackEntry section = open.innermostOf(CONTEXT);
            if (!section.type.has(ElementCategories.TABLE_PART)) {
                return false;
            }
            open.popThrough(section, byEndTag);
            tree.switchTo(tree.inTable);
            return true;
        }
    }

    static final class InRow extends InsertionMode {
        private static final HtmlTag[] CONTEXT = {HtmlTag.TR, HtmlTag.TEMPLATE};

        InRow(TreeState tree) {
            super(tree);
        }

        @Override
        void text(TextRun run) {
            tree.inTable.text(run);
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case TH, TD -> {
                    open.popInside(open.innermostOf(CONTEXT));
                    inserter.open();
                    formatting.pushMarker();
                    tree.switchTo(tree.inCell);
                }
                case CAPTION, COL, COLGROUP, TBODY, TFOOT, THEAD, TR -> {
                    if (leave(false)) {
                        tree.inTableBody.startTag(token);
                    } else {
                        unexpectedStartTag();
                    }
                }
                default -> tree.inTable.startTag(token);
            }
        }

        @Override
        void endTag(CurrentTag token) {
            switch (token.tag) {
                case TR, TABLE -> {
                    if (!leave(token.tag == HtmlTag.TR)) {
                        unexpectedEndTag();
                    } else if (token.tag == HtmlTag.TABLE) {
                        tree.inTableBody.endTag(token);
                    }
                }
                case TBODY, TFOOT, THEAD -> {
                    if (open.inTableScope(token.tag) == null) {
                        unexpectedEndTag();
                    } else if (leave(false)) {
                        tree.inTableBody.endTag(token);
                    }
                }
                default -> tree.inTable.endTag(token);
            }
        }

        private boolean leave(boolean byEndTag) {
            StackEntry row = open.inTableScope(HtmlTag.TR);
            if (row == null) {
                return false;
            }
            open.popThrough(row, byEndTag);
            tree.switchTo(tree.inTableBody);
            return true;
        }
    }

    static final class InCell extends InsertionMode {
        private static final HtmlTag[] CELLS = {HtmlTag.TD, HtmlTag.TH};

        InCell(TreeState tree) {
            super(tree);
        }

        @Override
        void text(TextRun run) {
            tree.inBody.text(run);
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case CAPTION, COL, COLGROUP, TBODY, TD, TFOOT, TH, THEAD, TR ->
                    leave(false).startTag(token);
                default -> tree.inBody.startTag(token);
            }
        }

        @Override
        void endTag(CurrentTag token) {
            switch (token.tag) {
                case TD, TH, TABLE, TBODY, TFOOT, THEAD, TR -> {
                    if (open.inTableScope(token.tag) == null) {
                        unexpectedEndTag();
                    } else if (token.tag == HtmlTag.TD || token.tag == HtmlTag.TH) {
                        leave(true);
                    } else {
                        leave(false).endTag(token);
                    }
                }
                case BODY, CAPTION, COL, COLGROUP, HTML -> unexpectedEndTag();
                default -> tree.inBody.endTag(token);
            }
        }

        private InsertionMode leave(boolean byEndTag) {
            StackEntry cell = open.innermostOf(CELLS);
            tree.popInside(cell);
            open.popThrough(cell, byEndTag);
            formatting.clearToMarker();
            return tree.switchTo(tree.inRow);
        }
    }
}
