package dev.lockstep.html.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.html.token.TagToken;
import dev.lockstep.html.token.TextState;
import dev.lockstep.html.token.TokenText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * As much of tree construction as decides the tokenizer's state: whether a tag is HTML, or else SVG or MathML, where
 * {@code title}, {@code style} and {@code script} hold markup and CDATA sections exist.
 */
final class TreeFeedback {
    /** Deeper foreign elements are only counted. */
    private static final int DEEPEST = 512;

    /** A longer name is cut, so that memory stays bounded. */
    private static final int LONGEST_NAME = 64;

    private static final Set<String> LEAVE_FOREIGN = words("b big blockquote body br center code dd div dl dt em embed "
            + "h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strong strike sub "
            + "sup table tt u ul var");

    /** With those above, the HTML elements whose end tags are taken to close an {@code svg} that was left open. */
    private static final Set<String> CONTAINERS = words(
            "a article aside button details figure footer form header label main nav section summary td template th tr");

    private static final Set<String> SVG_HOLDING_HTML = words("foreignobject desc title");
    private static final Set<String> MATH_HOLDING_HTML = words("mi mo mn ms mtext");

    private final boolean scripting;
    private final List<Open> open = new ArrayList<>();
    private long deeper;

    private record Open(String name, boolean svg, boolean holdsHtml) {}

    TreeFeedback(boolean scripting) {
        this.scripting = scripting;
    }

    boolean isForeign() {
        return !open.isEmpty();
    }

    /** The state that follows a start tag. */
    TextState start(TagToken tag) {
        TokenText name = tag.name();
        if (inForeignContent()) {
            if (!leavesForeign(tag)) {
                push(tag, top().svg() || (name.is("svg") && top().name().equals("annotation-xml")));
                return TextState.DATA;
            }
            leaveForeign();
        }
        if (name.is("svg") || name.is("math")) {
            push(tag, name.is("svg"));
        }
        return stateAfter(name);
    }

    void end(TagToken tag) {
        if (deeper > 0) {
            deeper--;
        } else if (isForeign()) {
            String name = nameOf(tag);
            for (int i = open.size() - 1; i >= 0; i--) {
                if (open.get(i).name().equals(name)) {
                    open.subList(i, open.size()).clear();
                    return;
                }
            }
            if (LEAVE_FOREIGN.contains(name) || CONTAINERS.contains(name)) {
                leaveForeign();
            }
        }
    }

    private TextState stateAfter(TokenText name) {
        if (name.length() < "xmp".length()) {
            return TextState.DATA;
        }
        if (name.is("script")) {
            return TextState.SCRIPT_DATA;
        }
        if (name.is("title") || name.is("textarea")) {
            return TextState.RCDATA;
        }
        if (holdsRawText(name) || (scripting && name.is("noscript"))) {
            return TextState.RAWTEXT;
        }
        return name.is("plaintext") ? TextState.PLAINTEXT : TextState.DATA;
    }

    private static boolean holdsRawText(TokenText name) {
        return name.is("style") || name.is("iframe") || name.is("xmp") || name.is("noembed") || name.is("noframes");
    }

    private static boolean leavesForeign(TagToken tag) {
        return LEAVE_FOREIGN.contains(nameOf(tag))
                || (tag.name().is("font") && Stream.of("color", "face", "size").anyMatch(a -> tag.value(a) != null));
    }

    private void leaveForeign() {
        deeper = 0;
        while (inForeignContent()) {
            open.remove(open.size() - 1);
        }
    }

    private void push(TagToken tag, boolean svg) {
        if (tag.isSelfClosing()) {
            return;
        }
        if (open.size() == DEEPEST) {
            deeper++;
            return;
        }
        String name = nameOf(tag);
        String encoding = !svg && name.equals("annotation-xml") ? tag.value("encoding") : null;
        boolean holdsHtml = (svg ? SVG_HOLDING_HTML : MATH_HOLDING_HTML).contains(name)
                || "text/html".equalsIgnoreCase(encoding)
                || "application/xhtml+xml".equalsIgnoreCase(encoding);
        open.add(new Open(name, svg, holdsHtml));
    }

    private boolean inForeignContent() {
        return isForeign() && !top().holdsHtml();
    }

    private Open top() {
        return open.get(open.size() - 1);
    }

    private static String nameOf(TagToken tag) {
        TokenText name = tag.name();
        return new String(name.array(), name.from(), Math.min(name.length(), LONGEST_NAME), ISO_8859_1);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
