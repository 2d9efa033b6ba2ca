package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.TextState;

/** The rules of "in body" for the start tags of forms, their controls, and what a {@code select} holds. */
final class BodyFormTags {
    private final TreeState tree;
    private final OpenElements open;
    private final Inserter inserter;
    private final BodyEndTags endTags;

    BodyFormTags(TreeState tree, BodyEndTags endTags) {
        this.tree = tree;
        this.open = tree.open;
        this.inserter = tree.inserter;
        this.endTags = endTags;
    }

    void startTag(CurrentTag token) {
        switch (token.tag) {
            case FORM -> form();
            case BUTTON -> {
                closeIfInScope(HtmlTag.BUTTON);
                inline();
                tree.framesetOk = false;
            }
            case INPUT -> input(token);
            case TEXTAREA -> {
                tree.inText.enter(TextState.RCDATA);
                tree.skipsLineFeed = true;
                tree.framesetOk = false;
            }
            case SELECT -> {
                if (tree.isFragmentIn(HtmlTag.SELECT)) {
                    unexpected();
                } else if (!closeIfInScope(HtmlTag.SELECT)) {
                    inline();
                    tree.framesetOk = false;
                }
            }
            case OPTION, OPTGROUP -> option(token.tag);
            case SELECTEDCONTENT -> tree.selects.targetOpened(inline(), open);
            case HR -> {
                endTags.closeParagraph();
                endOptionInSelect(true);
                inserter.empty();
                tree.framesetOk = false;
            }
            default -> throw new IllegalStateException("No rule for " + token.tag);
        }
    }

    private void form() {
        boolean inTemplate = open.has(HtmlTag.TEMPLATE);
        if (tree.form != null && !inTemplate) {
            unexpected();
            return;
        }
        endTags.closeParagraph();
        StackEntry form = inserter.open();
        if (!inTemplate) {
            tree.form = form;
        }
    }

    private void input(CurrentTag token) {
        if (tree.isFragmentIn(HtmlTag.SELECT)) {
            unexpected();
            return;
        }
        closeIfInScope(HtmlTag.SELECT);
        tree.formatting.reopen(inserter);
        inserter.empty();
        if (tree.framesetOk && !token.hasValue("type", "hidden")) {
            tree.framesetOk = false;
        }
    }

    private void option(HtmlTag tag) {
        if (!endOptionInSelect(tag == HtmlTag.OPTGROUP) && open.currentIs(HtmlTag.OPTION)) {
            open.pop();
        }
        StackEntry opened = inline();
        if (tag == HtmlTag.OPTION) {
            tree.selects.optionOpened(opened, open);
        }
    }

    /** Returns whether a select is in scope. */
    private boolean endOptionInSelect(boolean groupToo) {
        if (open.inScope(HtmlTag.SELECT) == null) {
            return false;
        }
        open.popImpliedExcept(groupToo ? null : HtmlTag.OPTGROUP);
        if (open.inScope(HtmlTag.OPTION) != null || (groupToo && open.inScope(HtmlTag.OPTGROUP) != null)) {
            unexpected();
        }
        return true;
    }

    private boolean closeIfInScope(HtmlTag tag) {
        StackEntry element = open.inScope(tag);
        if (element != null) {
            unexpected();
            open.popThrough(element);
        }
        return element != null;
    }

    private StackEntry inline() {
        tree.formatting.reopen(inserter);
        return inserter.open();
    }

    private void unexpected() {
        tree.error(HtmlErrorCode.UNEXPECTED_START_TAG);
    }
}
