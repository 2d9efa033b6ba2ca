package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;

/** The mode "in template", which lasts until a start tag shows what kind of content the template has. */
final class InTemplate extends InsertionMode {
    InTemplate(TreeState tree) {
        super(tree);
    }

    @Override
    void text(TextRun run) {
        tree.inBody.text(run);
    }

    @Override
    void startTag(CurrentTag token) {
        InsertionMode rules =
                switch (token.tag) {
                    case BASE, BASEFONT, BGSOUND, LINK, META, NOFRAMES, SCRIPT, STYLE, TEMPLATE, TITLE -> tree.inHead;
                    case CAPTION, COLGROUP, TBODY, TFOOT, THEAD -> settleOn(tree.inTable);
                    case COL -> settleOn(tree.inColumnGroup);
                    case TR -> settleOn(tree.inTableBody);
                    case TD, TH -> settleOn(tree.inRow);
                    default -> settleOn(tree.inBody);
                };
        rules.startTag(token);
    }

    @Override
    void endTag(CurrentTag token) {
        if (token.tag == HtmlTag.TEMPLATE) {
            tree.inHead.endTag(token);
        } else {
            unexpectedEndTag();
        }
    }

    @Override
    boolean endOfFile() {
        StackEntry template = open.find(HtmlTag.TEMPLATE);
        if (template == null) {
            return true;
        }
        tree.error(HtmlErrorCode.UNCLOSED_ELEMENT);
        open.popThrough(template);
        formatting.clearToMarker();
        tree.templateModes.pop();
        tree.resetMode();
        return false;
    }

    private InsertionMode settleOn(InsertionMode mode) {
        tree.templateModes.pop();
        tree.templateModes.push(mode);
        return tree.switchTo(mode);
    }
}
