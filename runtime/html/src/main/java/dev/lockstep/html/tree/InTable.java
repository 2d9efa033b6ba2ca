package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;
import java.util.ArrayList;
import java.util.List;

/** The modes "in table" and "in table text". */
final class InTable extends InsertionMode {
    private static final HtmlTag[] CONTEXT = {HtmlTag.TABLE, HtmlTag.TEMPLATE};

    /** More than one only where a U+0000 parts them. */
    private final List<Text> pending = new ArrayList<>();

    InTable(TreeState tree) {
        super(tree);
    }

    @Override
    void text(TextRun run) {
        if (!open.current().type.has(ElementCategories.TABLE_PART) && !open.currentIs(HtmlTag.TEMPLATE)) {
            fosterParenting(HtmlErrorCode.UNEXPECTED_TEXT);
            tree.inBody.text(run);
            inserter.fosterParenting = false;
        } else if (run.isNull()) {
            tree.inBody.text(run);
        } else {
            pending.add(run.takeAll());
        }
    }

    /** Must be called before any token but text. White space stays in the table only if no other text is with it. */
    void endText() {
        if (!pending.isEmpty()) {
            insertPending();
        }
    }

    private void insertPending() {
        boolean blank = true;
        for (Text text : pending) {
            blank &= text.isWhitespace();
        }
        if (blank) {
            pending.forEach(inserter::text);
        } else {
            tree.document.errors.add(HtmlErrorCode.UNEXPECTED_TEXT, pending.get(0).start);
            inserter.fosterParenting = true;
            pending.forEach(tree.inBody::text);
            inserter.fosterParenting = false;
        }
        pending.clear();
    }

    @Override
    void startTag(CurrentTag token) {
        switch (token.tag) {
            case CAPTION -> {
                openPart(tree.inCaption);
                formatting.pushMarker();
            }
            case COLGROUP -> openPart(tree.inColumnGroup);
            case COL -> implyPart(HtmlTag.COLGROUP, tree.inColumnGroup).startTag(token);
            case TBODY, TFOOT, THEAD -> openPart(tree.inTableBody);
            case TD, TH, TR -> implyPart(HtmlTag.TBODY, tree.inTableBody).startTag(token);
            case TABLE -> {
                unexpectedStartTag();
                StackEntry table = open.inTableScope(HtmlTag.TABLE);
                if (table != null) {
                    open.popThrough(table);
                    tree.resetMode().startTag(token);
                }
            }
            case STYLE, SCRIPT, TEMPLATE -> tree.inHead.startTag(token);
            case FORM -> {
                unexpectedStartTag();
                if (tree.form == null && !open.has(HtmlTag.TEMPLATE)) {
                    tree.form = inserter.open();
                    open.pop();
                }
            }
            default -> {
                if (token.tag == HtmlTag.INPUT && token.hasValue("type", "hidden")) {
                    unexpectedStartTag();
                    inserter.empty();
                } else {
                    fosterParenting(HtmlErrorCode.UNEXPECTED_START_TAG);
                    tree.inBody.startTag(token);
                    inserter.fosterParenting = false;
                }
            }
        }
    }

    @Override
    void endTag(CurrentTag token) {
        switch (token.tag) {
            case TABLE -> {
                StackEntry table = open.inTableScope(HtmlTag.TABLE);
                if (table == null) {
                    unexpectedEndTag();
                } else {
                    open.close(table);
                    tree.resetMode();
                }
            }
            case BODY, CAPTION, COL, COLGROUP, HTML, TBODY, TD, TFOOT, TH, THEAD, TR -> unexpectedEndTag();
            case TEMPLATE -> tree.inHead.endTag(token);
            default -> {
                fosterParenting(HtmlErrorCode.UNEXPECTED_END_TAG);
                tree.inBody.endTag(token);
                inserter.fosterParenting = false;
            }
        }
    }

    private void openPart(InsertionMode mode) {
        open.popInside(open.innermostOf(CONTEXT));
        inserter.open();
        tree.switchTo(mode);
    }

    private InsertionMode implyPart(HtmlTag tag, InsertionMode mode) {
        open.popInside(open.innermostOf(CONTEXT));
        inserter.openImplied(tag);
        return tree.switchTo(mode);
    }

    private void fosterParenting(HtmlErrorCode why) {
        tree.error(why);
        inserter.fosterParenting = true;
    }
}
