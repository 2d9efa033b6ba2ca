package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the part of XPath that a stream can decide. */
final class PathParser {
    private static final String SUPPORTED =
            "A path has steps such as name, p:name, {uri}name, * and name[@a='value'], joined by / or //, and may end in"
                    + " @attribute, text() or local-name().";
    private static final String CONDITIONS =
            "A condition is [@a='value'], [@a~='word'], [@a], [not(@a)], [2], [child/grandchild='text'] or [child]."
                    + " For any other, bind a List and pick from it in a default method.";
    private static final Pattern POSITION = Pattern.compile("[1-9][0-9]{0,8}(?![0-9])");

    private final String text;
    private final Scope scope;
    private final Scope ofSteps;
    private final List<Route.Step> steps = new ArrayList<>();

    /** Where each test on children starts. */
    private final List<Integer> childTests = new ArrayList<>();

    private int at;
    private boolean inTest;
    private boolean mayClimb;
    private int up;

    /** A route from the element that is so many levels above a getter's own. */
    record Climbing(int up, Route route) {}

    private PathParser(String text, Scope scope, Scope ofSteps) {
        this.text = text;
        this.scope = scope;
        this.ofSteps = ofSteps;
    }

    static boolean isAbsolute(String text) {
        return text.stripLeading().startsWith("/");
    }

    /** A path from the document to elements. */
    static Route fromDocument(String text, Scope scope) {
        // A step in the wrong namespace is an error of the document here, so its namespace may go unsaid.
        PathParser parser = new PathParser(text, scope, scope.stated());
        boolean anyDepth = parser.take("//");
        if (!anyDepth && !parser.take("/")) {
            throw parser.objection(
                    parser.at,
                    "the path of the records does not start at the document",
                    "Start with / and the root element, or with // to find them at any depth.");
        }
        Route route = parser.route(anyDepth);
        OtherRules.requireNamed(route);
        if (route.steps().isEmpty() || !(route.target() instanceof Route.Element)) {
            throw parser.objection(
                    text.lastIndexOf('/') + 1,
                    "a record is an element, and this path does not lead to one",
                    "End the path at the element, and bind its attributes and text with getters.");
        } else if (parser.childTests.size() > route.last().children().size()) {
            throw parser.objection(
                    parser.childTests.get(0),
                    "only the record's own children can be tested, since this child might come after the records",
                    "Bind the child with a getter such as @At(\"../name\"), and pass over the records that you do not want.");
        }
        return route;
    }

    /** A path from an element. It never leaves that element, so {@code //a} means {@code .//a}. */
    static Route fromElement(String text, Scope scope) {
        return new PathParser(text, scope, scope).relative();
    }

    /** The same, but it may begin with {@code ..}. */
    static Climbing fromGetter(String text, Scope scope) {
        PathParser parser = new PathParser(text, scope, scope);
        parser.mayClimb = true;
        Route route = parser.relative();
        return new Climbing(parser.up, route);
    }

    private Route relative() {
        boolean anyDepth = take("//");
        if (!anyDepth && take("/")) {
            throw objection(
                    at - 1,
                    "this path starts at the document, but can see only its own element",
                    "Leave out the first /, and the steps up to the element of this interface. Write .. to go up.");
        }
        return route(anyDepth);
    }

    /** The name of a type, for the element at which the scope starts. */
    static Name typeName(String text, Scope scope) {
        return new PathParser(text, scope, scope).type(scope, 0, text.length());
    }

    private Route route(boolean startsAtAnyDepth) {
        boolean anyDepth = startsAtAnyDepth;
        while (true) {
            skipBlanks();
            int start = at;
            Optional<Route.Target> leaf = leaf();
            if (leaf.isPresent()) {
                if (anyDepth) {
                    throw objection(
                            start, "// must be followed by an element", "Name the element, or write //*/ for any.");
                }
                return finish(leaf.get());
            } else if (takeFunction("other")) {
                steps.add(new Route.Step(anyDepth, Name.OTHER, List.of()));
                if (!text.substring(at).isBlank()) {
                    throw objection(at, "nothing can follow other()", "Bind it to a type, and give that the getters.");
                }
                return finish(new Route.Element());
            } else if (take("..")) {
                if (!mayClimb || anyDepth || !steps.isEmpty()) {
                    throw objection(
                            start,
                            "a path cannot go up here",
                            "Only a getter's path can, and only at its start, as in ../../name.");
                }
                up++;
            } else if (!take(".")) {
                steps.add(step(anyDepth, ofSteps.below(steps), scope.below(steps)));
                anyDepth = false;
            }
            if (take("//")) {
                anyDepth = true;
            } else if (!take("/")) {
                if (anyDepth) {
                    throw objection(
                            start, "// must be followed by an element", "Name the element, or write * for any.");
                }
                return finish(new Route.Element());
            }
        }
    }

    private Route.Step step(boolean anyDepth, Scope ofName, Scope ofTests) {
        Name element = name(false, ofName);
        return new Route.Step(
                anyDepth, element, tests(ofTests.below(List.of(new Route.Step(false, element, List.of())))));
    }

    private Optional<Route.Target> leaf() {
        if (take("@")) {
            return Optional.of(new Route.Attribute(name(true, scope)));
        }
        if (takeFunction("text")) {
            return Optional.of(new Route.Text());
        }
        return takeFunction("local-name") ? Optional.of(Route.Attribute.LOCAL_NAME) : Optional.empty();
    }

    private boolean takeFunction(String name) {
        int start = at;
        boolean taken = take(name) && take("(") && take(")");
        at = taken ? at : start;
        return taken;
    }

    private Route finish(Route.Target target) {
        skipBlanks();
        if (at == text.length()) {
            return new Route(List.copyOf(steps), target, text);
        }
        throw switch (text.charAt(at)) {
            case '/', '[' -> objection(at, "nothing can follow an attribute, text() or '.'", SUPPORTED);
            case '|' ->
                objection(
                        at,
                        "a path cannot have alternatives",
                        "Use two getters, or a sealed interface with a subtype for each element.");
            default -> unexpected("/ or the end");
        };
    }

    /** The scope around the name says whether it may leave its namespace unsaid. */
    private Name name(boolean attribute, Scope around) {
        skipBlanks();
        int start = at;
        Optional<String> namespace = braced();
        String local = word();
        if (text.startsWith("::", at)) {
            throw objection(start, "the axis " + local + ":: is not supported", SUPPORTED);
        } else if (attribute && namespace.isEmpty() && local.equals("xmlns")) {
            throw objection(
                    start,
                    "a namespace declaration cannot be bound",
                    "Names match by namespace: give it in @XmlBinding(namespace = ...).");
        } else if (namespace.isEmpty() && text.startsWith(":", at)) {
            at++;
            namespace = Optional.of(local.equals(Name.ANY) ? local : namespaceOf(local, start));
            local = word();
        }
        if (take("(")) {
            throw objection(
                    start,
                    "the function " + local + "() is not supported",
                    "There are only text(), local-name() and other(). Work out the rest in a default method.");
        }
        if (!attribute && namespace.isEmpty() && !local.equals(Name.ANY)) {
            around.requireNamespaceOf(local);
        }
        String uri = namespace.orElse(local.equals(Name.ANY) ? Name.ANY : attribute ? "" : scope.namespace());
        if (attribute && (local.equals(Name.ANY) || uri.equals(Name.ANY))) {
            throw objection(
                    start,
                    "an attribute's name cannot have a wildcard",
                    "Name the attribute. Without a prefix it is in no namespace.");
        } else if (local.equals(Name.ANY) && !uri.equals(Name.ANY)) {
            throw objection(start, "* cannot be limited to one namespace", "Write * alone, or name the element.");
        }
        return new Name(uri, local);
    }

    private Optional<String> braced() {
        int start = at;
        if (!take("{")) {
            return Optional.empty();
        }
        String uri = until('}', start);
        if (!Scope.isNamespace(uri)) {
            throw objection(
                    start + 1,
                    "nothing is in the namespace '" + uri + "'",
                    "Give the URI exactly as the document's xmlns attribute has it.");
        }
        return Optional.of(uri);
    }

    private String namespaceOf(String prefix, int start) {
        String uri = scope.prefixes().get(prefix);
        if (uri == null) {
            throw objection(
                    start,
                    "the prefix '" + prefix + "' is not declared",
                    "Declare it with @XmlBinding(prefixes = \"" + prefix
                            + "=URI\"), or write {URI}name. Declared here: "
                            + String.join(", ", scope.prefixes().keySet()) + ".");
        }
        return uri;
    }

    private String word() {
        if (text.startsWith(Name.ANY, at)) {
            at++;
            return Name.ANY;
        }
        Matcher name = XmlNames.NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw unexpected("a name");
        }
        at = name.end();
        return name.group();
    }

    /** Those of an element, inside which the scope starts. */
    private List<Route.Test> tests(Scope inside) {
        List<Route.Test> tests = new ArrayList<>();
        while (take("[")) {
            skipBlanks();
            if (at < text.length() && Character.isDigit(text.charAt(at))) {
                add(at, position(), tests);
            } else {
                do {
                    skipBlanks();
                    add(at, test(inside), tests);
                } while (take("and"));
            }
            require("]");
        }
        return List.copyOf(tests);
    }

    private void add(int start, Route.Test test, List<Route.Test> tests) {
        if (inTest && !(test instanceof Route.Condition)) {
            throw objection(start, "inside a test, only attributes can be tested", CONDITIONS);
        }
        for (Route.Test earlier : tests) {
            if (test instanceof Route.Position && earlier instanceof Route.Position) {
                throw objection(start, "the step has a second position", "Only one element is left: keep one.");
            } else if (test instanceof Route.Condition mine
                    && earlier instanceof Route.Condition theirs
                    && mine.attribute().equals(theirs.attribute())
                    && (mine.kind() != Route.Condition.Kind.WORD
                            || theirs.kind() != mine.kind()
                            || mine.equals(theirs))) {
                throw objection(
                        start,
                        "the attribute " + mine.attribute() + " is tested twice",
                        "It has only one value: keep one test.");
            }
        }
        tests.add(test);
    }

    private Route.Position position() {
        Matcher digits = POSITION.matcher(text).region(at, text.length());
        if (!digits.lookingAt()) {
            throw objection(
                    at,
                    "this is not a position",
                    "The first element is [1], and the last that can be named [999999999].");
        }
        at = digits.end();
        return new Route.Position(Integer.parseInt(digits.group()));
    }

    private Route.Test test(Scope inside) {
        int start = at;
        if (take("not") && take("(")) {
            require("@");
            Name absent = name(true, scope);
            require(")");
            return Route.Condition.ofPresence(absent, false);
        }
        at = start;
        if (take("contains") && take("(")) {
            throw objection(
                    start,
                    "the function contains() is not supported",
                    "For a word within an attribute, such as one of HTML's classes, write [@class~='price'].");
        }
        at = start;
        if (take("text") && take("(")) {
            throw objection(start, "text() cannot be tested", "For all the text of the element, write [.='value'].");
        }
        at = start;
        if (take("@")) {
            return condition(inside);
        } else if (inTest) {
            throw objection(start, "inside a test, only attributes can be tested", CONDITIONS);
        }
        inTest = true;
        Route.Child child = child(inside);
        inTest = false;
        if (child.steps().isEmpty() && child.text().isEmpty()) {
            throw objection(at, "this condition is not supported", CONDITIONS);
        }
        childTests.add(start);
        return child;
    }

    /** A test on an attribute at the end of its steps becomes one of the last step. */
    private Route.Child child(Scope around) {
        List<Route.Step> below = new ArrayList<>();
        do {
            skipBlanks();
            int start = at;
            if (take("..") || take("/")) {
                throw objection(start, "a test can only go down to a child, one step at a time", CONDITIONS);
            } else if (take("@")) {
                if (below.isEmpty()) {
                    throw objection(start, "this is an attribute of the element itself", "Leave out the ./ before it.");
                }
                Route.Step last = below.remove(below.size() - 1);
                List<Route.Test> tests = new ArrayList<>(last.tests());
                add(start, condition(around.below(below).below(List.of(last))), tests);
                below.add(new Route.Step(false, last.name(), List.copyOf(tests)));
                return new Route.Child(List.copyOf(below), Optional.empty());
            } else if (!take(".")) {
                below.add(step(false, around.below(below), around.below(below)));
            }
        } while (take("/"));
        return new Route.Child(List.copyOf(below), take("=") ? Optional.of(quoted()) : Optional.empty());
    }

    /** After the {@code @}. */
    private Route.Condition condition(Scope inside) {
        Name attribute = name(true, scope);
        boolean isWord = take("~=");
        if (!isWord && !take("=")) {
            return Route.Condition.ofPresence(attribute, true);
        }
        skipBlanks();
        int start = at;
        String value = quoted();
        if (!isWord) {
            return attribute.equals(Route.Condition.XSI_TYPE)
                    ? Route.Condition.ofType(type(inside, start + 1, at - 1))
                    : new Route.Condition(attribute, value);
        } else if (!value.matches("\\S+")) {
            throw objection(start, "~= needs one word, without blanks", "For several, write a test for each.");
        }
        return new Route.Condition(attribute, Route.Condition.Kind.WORD, value);
    }

    private String quoted() {
        skipBlanks();
        int start = at;
        if (!take("'") && !take("\"")) {
            throw objection(at, "the value is not in quotes", CONDITIONS);
        }
        String value = until(text.charAt(start), start);
        if (!XmlNames.isText(value)) {
            throw objection(
                    start, "the value has a character that XML does not allow", "Remove it: nothing could match.");
        }
        return value;
    }

    /** Reads what stands between two quotes as an element's name is read. */
    private Name type(Scope inside, int from, int quote) {
        at = from;
        Name type = name(false, inside);
        skipBlanks();
        if (at != quote || type.local().equals(Name.ANY)) {
            throw objection(
                    from,
                    "the value of xsi:type is not the name of a type",
                    "Write it as you would an element's: name, p:name or {uri}name.");
        }
        at = quote + 1;
        return type;
    }

    private void require(String token) {
        if (!take(token)) {
            throw objection(
                    at,
                    at == text.length() ? "the condition is not finished" : "this condition is not supported",
                    CONDITIONS);
        }
    }

    private String until(char closer, int opener) {
        int end = text.indexOf(closer, at);
        if (end < 0) {
            throw objection(opener, "this " + text.charAt(opener) + " is never closed", "Add the " + closer + ".");
        }
        String inside = text.substring(at, end);
        at = end + 1;
        return inside;
    }

    private boolean take(String token) {
        skipBlanks();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void skipBlanks() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private FaultException unexpected(String expected) {
        String found =
                at == text.length() ? "the path ends" : "found '" + Character.toString(text.codePointAt(at)) + "'";
        return objection(at, "expected " + expected + ", but " + found, SUPPORTED);
    }

    private FaultException objection(int position, String cause, String remedy) {
        String caret = " ".repeat(text.codePointCount(0, position)) + "^";
        return new FaultException(
                Fault.Tag.PATH, cause, text.replaceAll("\\p{Cntrl}", " ") + "\n" + caret + "\n" + remedy);
    }
}
