package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;

/** The standard's categories of elements, as bits. */
@SuppressWarnings("EnumOrdinal") // Ordinals serve as indexes in memory, and are never stored.
final class ElementCategories {
    static final int SPECIAL = 1;
    /** Hides what is open around it from the test for being "in scope". */
    static final int SCOPE = 1 << 1;
    /** Hides the list item that is open around it from the next one. */
    static final int ITEM_SCOPE = 1 << 2;
    /** Closed by "generate implied end tags". */
    static final int IMPLIED_END = 1 << 3;
    /** Closed when implied end tags are generated "thoroughly". */
    static final int THOROUGH_END = 1 << 4;
    /** May be open at the end of the body without an error. */
    static final int MAY_STAY_OPEN = 1 << 5;
    /** What does not belong in it is foster-parented. */
    static final int TABLE_PART = 1 << 6;

    static final int HEADING = 1 << 7;
    static final int FOREIGN = 1 << 8;
    static final int MATHML_TEXT_POINT = 1 << 9;
    /** Its start tag ends foreign content. */
    static final int BREAKS_OUT = 1 << 10;

    private static final int[] HTML = new int[HtmlTag.values().length];

    static {
        String scope = "APPLET CAPTION HTML TABLE TD TH MARQUEE OBJECT SELECT TEMPLATE";
        String headings = "H1 H2 H3 H4 H5 H6";
        give(SCOPE | SPECIAL | ITEM_SCOPE, scope);
        give(HEADING | SPECIAL | ITEM_SCOPE | BREAKS_OUT, headings);
        give(SPECIAL, "ADDRESS DIV P");
        give(SPECIAL | ITEM_SCOPE, """
                AREA ARTICLE ASIDE BASE BASEFONT BGSOUND BLOCKQUOTE BODY BR BUTTON CENTER COL COLGROUP DD DETAILS DIR DL DT
                EMBED FIELDSET FIGCAPTION FIGURE FOOTER FORM FRAME FRAMESET HEAD HEADER HGROUP HR IFRAME IMG INPUT KEYGEN LI
                LINK LISTING MAIN MENU META NAV NOEMBED NOFRAMES NOSCRIPT OL PARAM PLAINTEXT PRE SCRIPT SEARCH SECTION SOURCE
                STYLE SUMMARY TBODY TEXTAREA TFOOT THEAD TITLE TR TRACK UL WBR XMP""");
        give(IMPLIED_END | THOROUGH_END | MAY_STAY_OPEN, "DD DT LI OPTGROUP OPTION P RB RP RT RTC");
        give(THOROUGH_END, "CAPTION COLGROUP TBODY TD TFOOT TH THEAD TR");
        give(MAY_STAY_OPEN, "TBODY TD TFOOT TH THEAD TR BODY HTML");
        give(TABLE_PART, "TABLE TBODY TFOOT THEAD TR");
        give(BREAKS_OUT, """
                B BIG BLOCKQUOTE BODY BR CENTER CODE DD DIV DL DT EM EMBED HEAD HR I IMG LI LISTING MENU META NOBR OL P PRE
                RUBY S SMALL SPAN STRONG STRIKE SUB SUP TABLE TT U UL VAR""");
    }

    private ElementCategories() {}

    static int of(HtmlNamespace namespace, HtmlTag tag) {
        if (namespace == HtmlNamespace.HTML) {
            return HTML[tag.ordinal()];
        }
        int boundary = FOREIGN | SPECIAL | SCOPE | ITEM_SCOPE;
        boolean svg = namespace == HtmlNamespace.SVG;
        return switch (tag) {
            case MI, MO, MN, MS, MTEXT -> svg ? FOREIGN : boundary | MATHML_TEXT_POINT;
            case ANNOTATION_XML -> svg ? FOREIGN : boundary;
            case FOREIGN_OBJECT, DESC, TITLE -> svg ? boundary : FOREIGN;
            default -> FOREIGN;
        };
    }

    private static void give(int traits, String tags) {
        for (String tag : tags.split("\\s", -1)) {
            HTML[HtmlTag.valueOf(tag).ordinal()] |= traits;
        }
    }
}
