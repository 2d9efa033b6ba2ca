package dev.lockstep.html.write;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.HtmlVisitor;
import dev.lockstep.html.token.AsciiText;
import java.util.Set;
import java.util.regex.Pattern;

/** The standard's {@code innerText}, for a page that has only the browser's own style sheet. */
public final class ReadableText implements HtmlVisitor {
    private static final Pattern DISPLAY_NONE =
            Pattern.compile("(?i)(?:^|;)\\s*+display\\s*+:\\s*+none\\s*+(?:!\\s*+important\\s*+)?(?:;|$)");
    private static final Set<String> UNSEEN_FOREIGN =
            Set.of("script", "style", "title", "desc", "metadata", "defs", "symbol", "annotation", "annotation-xml");

    private enum Layout {
        NONE,
        INLINE,
        BLOCK,
        PARAGRAPH,
        PREFORMATTED,
        CELL,
        LINE_BREAK
    }

    private final StringBuilder out = new StringBuilder();
    private final HtmlNode root;
    private boolean scripting;
    private int preformatted;

    // What is owed before the next character, and dropped if none comes.
    private int lineEnds;
    private boolean blank;

    private boolean lineStarted;

    private ReadableText(HtmlNode root) {
        this.root = root;
        for (HtmlNode above = root.parent(); above != null; above = above.parent()) {
            preformatted += above instanceof HtmlElement element && byTag(element) == Layout.PREFORMATTED ? 1 : 0;
            scripting = hasScripting(above);
        }
        scripting |= hasScripting(root);
    }

    public static String of(HtmlNode node) {
        ReadableText text = new ReadableText(node);
        node.walk(text);
        return text.out.toString();
    }

    @Override
    public boolean enter(HtmlNode node) {
        if (node.kind() == HtmlNode.Kind.TEXT) {
            text(node.text());
        } else if (node instanceof HtmlElement element) {
            Layout layout = layout(element);
            edge(layout);
            if (layout == Layout.PREFORMATTED) {
                preformatted++;
            } else if (layout == Layout.LINE_BREAK) {
                separate('\n');
            } else if (layout == Layout.CELL && followsCell(element)) {
                separate('\t');
            }
            return node == root || layout != Layout.NONE;
        }
        return true;
    }

    @Override
    public void leave(HtmlNode node) {
        if (node instanceof HtmlElement element) {
            Layout layout = layout(element);
            edge(layout);
            preformatted -= layout == Layout.PREFORMATTED ? 1 : 0;
        }
    }

    private void edge(Layout layout) {
        if (layout == Layout.BLOCK || layout == Layout.PARAGRAPH || layout == Layout.PREFORMATTED) {
            lineEnds = Math.max(lineEnds, layout == Layout.PARAGRAPH ? 2 : 1);
            blank = false;
            lineStarted = false;
        }
    }

    private void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (preformatted > 0 || !AsciiText.isSpace(c)) {
                put(c);
            } else {
                blank = lineStarted;
            }
        }
    }

    private void separate(char separator) {
        blank = false;
        put(separator);
        lineStarted = false;
    }

    private void put(char c) {
        if (lineEnds > 0 && !out.isEmpty()) {
            out.append("\n".repeat(lineEnds));
        } else if (blank) {
            out.append(' ');
        }
        lineEnds = 0;
        blank = false;
        out.append(c);
        lineStarted = true;
    }

    private boolean followsCell(HtmlElement cell) {
        for (HtmlNode node = cell.previousSibling(); node != null && cell != root; node = node.previousSibling()) {
            if (node instanceof HtmlElement other && layout(other) == Layout.CELL) {
                return true;
            }
        }
        return false;
    }

    /** The element that is asked for is read even if it is hidden. */
    private Layout layout(HtmlElement element) {
        return element != root && isHidden(element) ? Layout.NONE : byTag(element);
    }

    private static boolean isHidden(HtmlElement element) {
        return element.attribute("hidden")
                        .filter(how -> !AsciiText.equalsIgnoreCase(how, "until-found"))
                        .isPresent()
                || element.attribute("style")
                        .filter(style -> DISPLAY_NONE.matcher(style).find())
                        .isPresent();
    }

    private Layout byTag(HtmlElement element) {
        if (element.namespace() != HtmlNamespace.HTML) {
            if (UNSEEN_FOREIGN.contains(element.name())) {
                return Layout.NONE;
            }
            return element.name().equals("text") ? Layout.BLOCK : Layout.INLINE;
        }
        return switch (element.tag()) {
            case DATALIST, HEAD, NOEMBED, NOFRAMES, RP, SCRIPT, STYLE, TEMPLATE, TITLE -> Layout.NONE;
            case NOSCRIPT -> scripting ? Layout.NONE : Layout.INLINE;
            case DIALOG -> element.attributeNode("open").isPresent() ? Layout.BLOCK : Layout.NONE;
            case AUDIO, IFRAME, METER, PROGRESS, VIDEO -> Layout.NONE;
            case ADDRESS,
                    ARTICLE,
                    ASIDE,
                    BLOCKQUOTE,
                    BODY,
                    CAPTION,
                    CENTER,
                    DD,
                    DETAILS,
                    DIR,
                    DIV,
                    DL,
                    DT,
                    FIELDSET,
                    FIGCAPTION,
                    FIGURE,
                    FOOTER,
                    FORM,
                    H1,
                    H2,
                    H3,
                    H4,
                    H5,
                    H6,
                    HEADER,
                    HGROUP,
                    HR,
                    LEGEND,
                    LI,
                    MAIN,
                    MENU,
                    NAV,
                    OL,
                    OPTGROUP,
                    OPTION,
                    SEARCH,
                    SECTION,
                    SUMMARY,
                    TABLE,
                    TR,
                    UL -> Layout.BLOCK;
            case P -> Layout.PARAGRAPH;
            case LISTING, PLAINTEXT, PRE, TEXTAREA, XMP -> Layout.PREFORMATTED;
            case TD, TH -> Layout.CELL;
            case BR -> Layout.LINE_BREAK;
            default -> Layout.INLINE;
        };
    }

    private static boolean hasScripting(HtmlNode node) {
        return node instanceof HtmlDocument document && document.options().scripting();
    }
}
