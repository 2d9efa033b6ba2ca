package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.TextState;

/** The mode "in body". Its rules for form controls are in {@link BodyFormTags}, and for end tags in {@link BodyEndTags}. */
final class InBody extends InsertionMode {
    private final BodyEndTags endTags;
    private final BodyFormTags forms;

    InBody(TreeState tree) {
        super(tree);
        this.endTags = new BodyEndTags(tree);
        this.forms = new BodyFormTags(tree, endTags);
    }

    @Override
    void text(TextRun run) {
        if (run.isNull()) {
            tree.error(HtmlErrorCode.UNEXPECTED_TEXT);
            run.skipAll();
        } else {
            text(run.takeAll());
        }
    }

    void text(Text text) {
        formatting.reopen(inserter);
        if (tree.framesetOk && !text.isWhitespace()) {
            tree.framesetOk = false;
        }
        inserter.text(text);
    }

    @Override
    void startTag(CurrentTag token) {
        switch (token.tag) {
            case ADDRESS,
                    ARTICLE,
                    ASIDE,
                    BLOCKQUOTE,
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
                    MAIN,
                    MENU,
                    NAV,
                    OL,
                    P,
                    SEARCH,
                    SECTION,
                    SUMMARY,
                    UL -> block();
            case A -> anchor();
            case B, BIG, CODE, EM, FONT, I, S, SMALL, STRIKE, STRONG, TT, U -> formatting.push(inline());
            case LI, DD, DT -> listItem(token.tag);
            case H1, H2, H3, H4, H5, H6 -> heading();
            case AREA, BR, EMBED, IMG, KEYGEN, WBR -> {
                formatting.reopen(inserter);
                inserter.empty();
                tree.framesetOk = false;
            }
            case BASE, BASEFONT, BGSOUND, LINK, META, NOFRAMES, SCRIPT, STYLE, TEMPLATE, TITLE ->
                tree.inHead.startTag(token);
            case FORM, BUTTON, INPUT, TEXTAREA, SELECT, OPTION, OPTGROUP, SELECTEDCONTENT, HR -> forms.startTag(token);
            case HTML,
                    BODY,
                    FRAMESET,
                    PRE,
                    LISTING,
                    PLAINTEXT,
                    NOBR,
                    APPLET,
                    MARQUEE,
                    OBJECT,
                    TABLE,
                    PARAM,
                    SOURCE,
                    TRACK,
                    IMAGE,
                    XMP,
                    IFRAME,
                    NOEMBED,
                    NOSCRIPT,
                    RB,
                    RTC,
                    RP,
                    RT,
                    MATH,
                    SVG -> rareStartTag(token);
            case CAPTION, COL, COLGROUP, FRAME, HEAD, TBODY, TD, TFOOT, TH, THEAD, TR -> unexpectedStartTag();
            default -> inline();
        }
    }

    /** Apart, so that the common rules stay small enough to be inlined. */
    private void rareStartTag(CurrentTag token) {
        switch (token.tag) {
            case HTML -> {
                unexpectedStartTag();
                if (!open.has(HtmlTag.TEMPLATE)) {
                    inserter.mergeAttributesInto(open.root().element);
                }
            }
            case BODY -> secondBody();
            case FRAMESET -> frameset();
            case PRE, LISTING -> {
                block();
                tree.skipsLineFeed = true;
                tree.framesetOk = false;
            }
            case PLAINTEXT -> {
                block();
                tree.reader.switchTo(TextState.PLAINTEXT);
            }
            case NOBR -> {
                formatting.reopen(inserter);
                if (open.inScope(HtmlTag.NOBR) != null) {
                    unexpectedStartTag();
                    endTags.closeFormatting(HtmlTag.NOBR, false);
                }
                formatting.push(inline());
            }
            case APPLET, MARQUEE, OBJECT -> {
                inline();
                formatting.pushMarker();
                tree.framesetOk = false;
            }
            case TABLE -> {
                if (tree.document.source.quirksMode != QuirksMode.QUIRKS) {
                    endTags.closeParagraph();
                }
                inserter.open();
                tree.framesetOk = false;
                tree.switchTo(tree.inTable);
            }
            case PARAM, SOURCE, TRACK -> inserter.empty();
            case IMAGE -> {
                unexpectedStartTag();
                token.rename(tree.names.get("img"));
                startTag(token);
            }
            case XMP -> {
                endTags.closeParagraph();
                formatting.reopen(inserter);
                tree.framesetOk = false;
                tree.inText.enter(TextState.RAWTEXT);
            }
            case IFRAME -> {
                tree.framesetOk = false;
                tree.inText.enter(TextState.RAWTEXT);
            }
            case NOEMBED -> tree.inText.enter(TextState.RAWTEXT);
            case NOSCRIPT -> {
                if (tree.document.options().scripting()) {
                    tree.inText.enter(TextState.RAWTEXT);
                } else {
                    inline();
                }
            }
            case RB, RTC -> rubyPart(false);
            case RP, RT -> rubyPart(true);
            case MATH, SVG -> {
                formatting.reopen(inserter);
                InForeign.insert(tree, token.tag == HtmlTag.SVG ? HtmlNamespace.SVG : HtmlNamespace.MATHML);
            }
            default -> throw new IllegalStateException("No rule for " + token.tag);
        }
    }

    @Override
    void endTag(CurrentTag token) {
        endTags.endTag(token);
    }

    @Override
    boolean endOfFile() {
        if (!tree.templateModes.isEmpty()) {
            return tree.inTemplate.endOfFile();
        } else if (open.lacksEndTags()) {
            tree.error(HtmlErrorCode.UNCLOSED_ELEMENT);
        }
        return true;
    }

    private StackEntry inline() {
        formatting.reopen(inserter);
        return inserter.open();
    }

    private void block() {
        endTags.closeParagraph();
        inserter.open();
    }

    private void anchor() {
        ActiveFormatting.Entry earlier = formatting.find(HtmlTag.A);
        if (earlier != null) {
            unexpectedStartTag();
            StackEntry anchor = earlier.open();
            Element element = anchor.element;
            endTags.closeFormatting(HtmlTag.A, false);
            // If the adoption agency left a copy in the element's place, the copy stays.
            if (anchor.element == element) {
                if (anchor.formatting != null) {
                    formatting.remove(anchor.formatting);
                }
                if (anchor.isOpen()) {
                    open.remove(anchor);
                }
            }
        }
        formatting.push(inline());
    }

    private void listItem(HtmlTag tag) {
        tree.framesetOk = false;
        StackEntry earlier = open.nearestItemScope();
        if (tag == HtmlTag.LI ? earlier.is(HtmlTag.LI) : earlier.is(HtmlTag.DD) || earlier.is(HtmlTag.DT)) {
            tree.popInside(earlier);
            open.pop();
        }
        block();
    }

    private void heading() {
        endTags.closeParagraph();
        if (open.current().type.has(ElementCategories.HEADING)) {
            unexpectedStartTag();
            open.pop();
        }
        inserter.open();
    }

    private void rubyPart(boolean mayBeInContainer) {
        if (open.inScope(HtmlTag.RUBY) != null) {
            open.popImpliedExcept(mayBeInContainer ? HtmlTag.RTC : null);
        }
        if (!open.currentIs(HtmlTag.RUBY) && !(mayBeInContainer && open.currentIs(HtmlTag.RTC))) {
            unexpectedStartTag();
        }
        inserter.open();
    }

    private void secondBody() {
        unexpectedStartTag();
        StackEntry body = open.find(HtmlTag.BODY);
        if (body != null && !open.has(HtmlTag.TEMPLATE)) {
            tree.framesetOk = false;
            inserter.mergeAttributesInto(body.element);
        }
    }

    private void frameset() {
        unexpectedStartTag();
        StackEntry body = open.find(HtmlTag.BODY);
        if (body != null && tree.framesetOk) {
            body.element.detach();
            open.popThrough(body);
            inserter.open();
            tree.switchTo(tree.inFrameset);
        }
    }
}
