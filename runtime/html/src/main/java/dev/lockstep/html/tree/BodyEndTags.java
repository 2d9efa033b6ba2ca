package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;
import org.jspecify.annotations.Nullable;

/** The rules of "in body" for end tags. */
final class BodyEndTags {
    private static final HtmlTag[] HEADINGS = {HtmlTag.H1, HtmlTag.H2, HtmlTag.H3, HtmlTag.H4, HtmlTag.H5, HtmlTag.H6};

    private final TreeState tree;
    private final OpenElements open;
    private final AdoptionAgency agency;

    BodyEndTags(TreeState tree) {
        this.tree = tree;
        this.open = tree.open;
        this.agency = new AdoptionAgency(tree);
    }

    void endTag(CurrentTag token) {
        switch (token.tag) {
            case ADDRESS,
                    ARTICLE,
                    ASIDE,
                    BLOCKQUOTE,
                    BUTTON,
                    CENTER,
                    DETAILS,
                    DIALOG,
                    DIR,
                    DIV,
                    DL,
                    FIELDSET,
                    FIGCAPTION,
                    FIGURE,
                    FOOTER,
                    HEADER,
                    HGROUP,
                    LISTING,
                    MAIN,
                    MENU,
                    NAV,
                    OL,
                    PRE,
                    SEARCH,
                    SECTION,
                    SELECT,
                    SUMMARY,
                    UL,
                    DD,
                    DT -> close(open.inScope(token.tag));
            case A, B, BIG, CODE, EM, FONT, I, NOBR, S, SMALL, STRIKE, STRONG, TT, U ->
                closeFormatting(token.tag, true);
            case P -> endParagraph();
            case LI -> close(open.itemInListScope());
            case H1, H2, H3, H4, H5, H6 -> endHeading(token.tag);
            case APPLET, MARQUEE, OBJECT -> {
                if (close(open.inScope(token.tag))) {
                    tree.formatting.clearToMarker();
                }
            }
            case BODY, HTML -> endBody(token);
            case FORM -> endForm(token);
            case TEMPLATE -> tree.inHead.endTag(token);
            case BR -> {
                tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
                tree.formatting.reopen(tree.inserter);
                tree.inserter.empty(tree.inserter.implied(HtmlTag.BR));
                tree.framesetOk = false;
            }
            default -> close(open.reachable(token.name.html));
        }
    }

    /** Closes a {@code p} in button scope, if there is one, for a tag that cannot be inside it. */
    void closeParagraph() {
        StackEntry paragraph = open.paragraphInButtonScope();
        if (paragraph != null) {
            tree.popInside(paragraph);
            open.pop();
        }
    }

    void closeFormatting(HtmlTag tag, boolean byEndTag) {
        if (agency.close(tag, byEndTag)) {
            return;
        }
        StackEntry element = open.reachable(TagNames.html(tag));
        if (byEndTag) {
            close(element);
        } else if (element != null) {
            tree.popInside(element);
            open.pop();
        }
    }

    /** Closes the element that the end tag belongs to, and returns whether there is one. */
    private boolean close(@Nullable StackEntry element) {
        if (element == null) {
            tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
            return false;
        }
        tree.popInside(element);
        open.close(element);
        return true;
    }

    private void endParagraph() {
        StackEntry paragraph = open.paragraphInButtonScope();
        if (paragraph == null) {
            tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
            paragraph = tree.inserter.openImplied(HtmlTag.P);
        }
        close(paragraph);
    }

    private void endHeading(HtmlTag tag) {
        StackEntry heading = open.innermostOf(HEADINGS);
        if (heading == open.root() || !open.isInScope(heading)) {
            tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
        } else if (heading.is(tag)) {
            close(heading);
        } else {
            tree.error(HtmlErrorCode.MISNESTED_TAG);
            open.close(heading);
        }
    }

    private void endBody(CurrentTag token) {
        StackEntry body = open.inScope(HtmlTag.BODY);
        if (body == null) {
            tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
            return;
        }
        if (open.lacksEndTags()) {
            tree.error(HtmlErrorCode.UNCLOSED_ELEMENT);
        }
        tree.switchTo(tree.afterBody);
        if (token.tag == HtmlTag.BODY) {
            body.element.endWithTag(token.start, token.end);
        } else {
            tree.afterBody.endTag(token);
        }
    }

    /** Outside templates, this closes the form and leaves what is inside it open. */
    private void endForm(CurrentTag token) {
        if (open.has(HtmlTag.TEMPLATE)) {
            close(open.inScope(HtmlTag.FORM));
            return;
        }
        StackEntry form = tree.form;
        tree.form = null;
        if (form == null || !open.isInScope(form)) {
            tree.error(HtmlErrorCode.UNEXPECTED_END_TAG);
            return;
        }
        open.popImpliedExcept(null);
        if (open.current() != form) {
            tree.error(HtmlErrorCode.MISNESTED_TAG);
        }
        form.element.endWithTag(token.start, token.end);
        open.remove(form);
    }
}
