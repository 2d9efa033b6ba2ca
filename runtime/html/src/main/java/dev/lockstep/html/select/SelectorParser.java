package dev.lockstep.html.select;

import dev.lockstep.html.select.Selector.All;
import dev.lockstep.html.select.Selector.Any;
import dev.lockstep.html.select.Selector.Attribute;
import dev.lockstep.html.select.Selector.Axis;
import dev.lockstep.html.select.Selector.Case;
import dev.lockstep.html.select.Selector.Keyword;
import dev.lockstep.html.select.Selector.Label;
import dev.lockstep.html.select.Selector.Not;
import dev.lockstep.html.select.Selector.Nth;
import dev.lockstep.html.select.Selector.Operator;
import dev.lockstep.html.select.Selector.Related;
import dev.lockstep.html.token.AsciiText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the grammar of Selectors Level 4. */
public final class SelectorParser {
    /** Parsing recurses for each parenthesis, and matching for each combinator too. */
    private static final int DEEPEST = 256;

    private static final Pattern AN_PLUS_B =
            Pattern.compile("(?i)(?:(odd)|(even)|([+-]?)(\\d*)n(?:\\s*([+-])\\s*(\\d+))?|([+-]?\\d+))(?![\\w-])");
    private static final Pattern OF = Pattern.compile("(?i)of(?![\\w-])");
    private static final Map<String, Operator> OPERATORS = Map.of(
            "=", Operator.EQUALS,
            "~=", Operator.WORD,
            "|=", Operator.DASH,
            "^=", Operator.PREFIX,
            "$=", Operator.SUFFIX,
            "*=", Operator.SUBSTRING);

    /** The attributes whose values the HTML Standard has selectors compare without regard to case. */
    private static final Set<String> CASELESS = Set.of("""
            accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
            direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref
            noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign
            valuetype vlink""".split("\\s"));

    private final CssScanner in;

    /** The depth of the selector that is being read, with all that is nested in it so far. */
    private int depth;

    private int parentheses;

    private SelectorParser(String css) {
        in = new CssScanner(css);
    }

    public static Selector parse(String css) {
        SelectorParser parser = new SelectorParser(css);
        Selector selector = parser.list(parser::scoped);
        if (!parser.in.atEnd()) {
            throw parser.in.expected("a combinator, a comma or the end");
        }
        return selector;
    }

    private Selector list(Supplier<Selector> item) {
        List<Selector> choices = new ArrayList<>();
        int outer = depth;
        int deepest = depth;
        do {
            depth = outer;
            in.skipSpace();
            choices.add(item.get());
            deepest = Math.max(deepest, depth);
        } while (in.take(","));
        depth = deepest;
        return choices.size() == 1 ? choices.get(0) : new Any(List.copyOf(choices));
    }

    /** {@code > li} is short for {@code :scope > li}. */
    private Selector scoped() {
        if (in.sees("+~")) {
            throw in.error(in.position(), "A search finds only what is below a node, so it cannot begin with + or ~.");
        }
        return complex(in.sees(">") ? Keyword.SCOPE : compound());
    }

    /** The last compound is the subject, and looks back at those before it. */
    private Selector complex(Selector first) {
        Selector selector = first;
        for (Axis axis = combinator(); axis != null; axis = combinator()) {
            selector = both(compound(), new Related(axis.reversed(), selector));
        }
        return selector;
    }

    /** In {@code :has}, each compound looks ahead at those after it. */
    private Selector relative(@Nullable Axis axis) {
        Selector first = compound();
        Axis next = combinator();
        return new Related(axis == null ? Axis.DESCENDANT : axis, next == null ? first : both(first, relative(next)));
    }

    private @Nullable Axis combinator() {
        boolean blank = in.skipSpace();
        Axis axis = null;
        if (in.take(">")) {
            axis = Axis.CHILD;
        } else if (in.take("+")) {
            axis = Axis.NEXT;
        } else if (in.take("~")) {
            axis = Axis.FOLLOWING;
        } else if (blank && !in.atEnd() && !in.sees(",)")) {
            axis = Axis.DESCENDANT;
        }
        in.skipSpace();
        if (axis != null) {
            checkDepth(++depth);
        }
        return axis;
    }

    private Selector compound() {
        List<Selector> parts = new ArrayList<>();
        boolean universal = in.take("*");
        if (!universal && in.seesName()) {
            parts.add(new Selector.Type(lowerCaseName("a name")));
        }
        for (in.skipComments(); in.sees("#.[:"); in.skipComments()) {
            parts.add(qualifier());
        }
        if (in.sees("|")) {
            throw in.error(in.position(), "Namespaces are not supported. For a name such as o:p, write o\\:p.");
        } else if (parts.isEmpty() && !universal) {
            throw in.expected("a name, '*', '#', '.', '[' or ':'");
        }
        return parts.size() == 1 ? parts.get(0) : new All(List.copyOf(parts));
    }

    private Selector qualifier() {
        if (in.take("#")) {
            return label("id", Operator.EQUALS, in.name("an id"));
        } else if (in.take(".")) {
            return label("class", Operator.WORD, in.name("a class"));
        }
        return in.take("[") ? attribute() : pseudoClass();
    }

    private static Selector label(String attribute, Operator operator, String value) {
        return new Label(
                new Attribute(attribute, operator, value, Case.EXACT),
                new Attribute(attribute, operator, value, Case.IGNORED));
    }

    private Selector attribute() {
        in.skipSpace();
        String name = lowerCaseName("the name of an attribute");
        in.skipSpace();
        if (in.take("]")) {
            return new Attribute(name, Operator.PRESENT, "", Case.EXACT);
        }
        Operator operator = operator();
        in.skipSpace();
        String value = in.value();
        in.skipSpace();
        Case valueCase = CASELESS.contains(name) ? Case.IGNORED_IN_HTML : Case.EXACT;
        if (in.take("i") || in.take("I")) {
            valueCase = Case.IGNORED;
        } else if (in.take("s") || in.take("S")) {
            valueCase = Case.EXACT;
        }
        in.skipSpace();
        in.expect("]");
        return new Attribute(name, operator, value, valueCase);
    }

    private Operator operator() {
        for (Map.Entry<String, Operator> known : OPERATORS.entrySet()) {
            if (in.take(known.getKey())) {
                return known.getValue();
            }
        }
        throw in.expected("']' or one of = ~= |= ^= $= *=");
    }

    private Selector pseudoClass() {
        int start = in.position();
        in.expect(":");
        if (in.sees(":")) {
            throw in.error(start, "A pseudo-element is not in the tree, so it cannot be selected.");
        }
        String name = lowerCaseName("the name of a pseudo-class");
        boolean ofType = name.endsWith("-of-type");
        return switch (name) {
            case "root" -> Keyword.ROOT;
            case "scope" -> Keyword.SCOPE;
            case "empty" -> Keyword.EMPTY;
            case "first-child", "first-of-type" -> outermost(false, ofType);
            case "last-child", "last-of-type" -> outermost(true, ofType);
            case "only-child", "only-of-type" -> both(outermost(false, ofType), outermost(true, ofType));
            case "nth-child", "nth-of-type" -> argument(() -> nth(false, ofType));
            case "nth-last-child", "nth-last-of-type" -> argument(() -> nth(true, ofType));
            case "is", "where" -> argument(this::complexList);
            case "not" -> new Not(argument(this::complexList));
            case "has" -> argument(() -> list(() -> relative(combinator())));
            default -> throw in.error(start, "The pseudo-class :" + name + " is not supported." + remedy(name));
        };
    }

    private static String remedy(String pseudoClass) {
        return switch (pseudoClass) {
            case "contains", "containsown", "matches", "matchesown" -> " Filter the results by their text.";
            case "eq", "lt", "gt" -> " Use :nth-child, which counts from 1.";
            case "checked", "disabled", "required" -> " Test the attribute: [" + pseudoClass + "].";
            case "link", "any-link" -> " Use a[href].";
            default -> "";
        };
    }

    private Selector complexList() {
        return list(() -> complex(compound()));
    }

    private Selector argument(Supplier<Selector> content) {
        in.expect("(");
        checkDepth(++parentheses);
        in.skipSpace();
        Selector selector = content.get();
        in.expect(")");
        parentheses--;
        return selector;
    }

    private Selector nth(boolean fromEnd, boolean ofType) {
        int start = in.position();
        MatchResult form = in.take(AN_PLUS_B);
        if (form == null) {
            throw in.expected("a position such as 3, odd or 2n+1");
        }
        int step = 2;
        int offset = form.group(1) != null ? 1 : 0;
        if (form.group(7) != null) {
            step = 0;
            offset = number(form.group(7), start);
        } else if (form.group(4) != null) {
            step = number(form.group(3) + (form.group(4).isEmpty() ? "1" : form.group(4)), start);
            offset = form.group(6) == null ? 0 : number(form.group(5) + form.group(6), start);
        }
        in.skipSpace();
        return new Nth(step, offset, fromEnd, ofType, !ofType && in.take(OF) != null ? complexList() : null);
    }

    private int number(String digits, int position) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException overflow) {
            throw in.error(position, "This position is too large.");
        }
    }

    private void checkDepth(int reached) {
        if (reached > DEEPEST) {
            throw in.error(in.position(), "A selector may have " + DEEPEST + " combinators, and nest as deep.");
        }
    }

    private String lowerCaseName(String what) {
        return AsciiText.toLowerCase(in.name(what));
    }

    private static Selector outermost(boolean fromEnd, boolean ofType) {
        return new Nth(0, 1, fromEnd, ofType, null);
    }

    private static Selector both(Selector first, Selector second) {
        return new All(List.of(first, second));
    }
}
