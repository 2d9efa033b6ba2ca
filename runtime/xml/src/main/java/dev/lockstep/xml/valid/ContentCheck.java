package dev.lockstep.xml.valid;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidityException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks what each element holds against its content model. */
final class ContentCheck {
    private static final class Open {
        final ElementRule rule;
        final @Nullable ContentAutomaton automaton;
        ContentAutomaton.@Nullable State state;

        /** Whether the text since the last child has had its error. It may come in many nodes. */
        boolean textReported;

        /** For the faults that are reported once for an element. */
        boolean reported;

        Open(ElementRule rule, @Nullable ContentAutomaton automaton) {
            this.rule = rule;
            this.automaton = automaton;
            this.state = automaton == null ? null : automaton.start();
        }
    }

    private final XmlNode node;
    private final LexicalFacts spelling;
    private final Consumer<XmlValidityException> errors;
    private final ContentAutomaton.Cache cache = new ContentAutomaton.Cache();
    private final Deque<Open> open = new ArrayDeque<>();

    ContentCheck(XmlNode node, LexicalFacts spelling, Consumer<XmlValidityException> errors) {
        this.node = node;
        this.spelling = spelling;
        this.errors = errors;
    }

    void startTag(ElementRule element) {
        Open parent = open.peek();
        boolean allowed = parent == null || child(parent, element);
        if (allowed && element.declaration == null) {
            report("the element <" + element.name + "> is not declared");
        }
        open.push(new Open(element, element.automaton(cache)));
    }

    void endTag() {
        if (spelling.hadEntityReference()) {
            other("a reference to an entity");
        }
        Open element = open.pop();
        if (element.state != null && !element.state.isAccepting()) {
            report("<" + element.rule.name + "> ends too soon; expected " + expected(element.rule, element.state));
        }
    }

    void text() {
        other("text");
        Open parent = open.element();
        if (!parent.rule.holdsOnlyElements() || parent.textReported) {
            return;
        }
        String found = node.kind() == XmlNode.Kind.CDATA || spelling.hadMergedCdata()
                ? "a CDATA section"
                : !node.isWhitespace() ? "text" : spelling.hadCharacterReference() ? "a character reference" : null;
        if (found != null) {
            parent.textReported = true;
            report(found + " is not allowed in <" + parent.rule.name + ">; expected "
                    + expected(parent.rule, Objects.requireNonNull(parent.state)));
        } else if (spelling.isStandalone() && parent.rule.isDeclaredExternally() && !parent.reported) {
            parent.reported = true;
            report(
                    "the document says standalone=\"yes\", but only an external declaration shows that the white space in <"
                            + parent.rule.name + "> is not content");
        }
    }

    /** Something that every model allows but {@code EMPTY}. */
    void other(String what) {
        Open parent = open.peek();
        if (parent != null && parent.rule.isEmpty() && !parent.reported) {
            parent.reported = true;
            report("<" + parent.rule.name + "> is declared EMPTY, but holds " + what);
        }
    }

    /** An entity that was not read may have held any children, so the rest of this element's cannot be judged. */
    void unknownContent() {
        Open parent = open.pop();
        ElementRule unknown = new ElementRule(parent.rule.name);
        open.push(new Open(unknown, null));
    }

    private boolean child(Open parent, ElementRule child) {
        parent.textReported = false;
        if (parent.rule.isEmpty()) {
            other("<" + child.name + ">");
        }
        ContentAutomaton.State state = parent.state;
        if (parent.automaton == null || state == null) {
            return true;
        }
        ContentAutomaton.State next = parent.automaton.after(state, child.name);
        parent.state = next == null ? parent.automaton.recover(state, child.name) : next;
        if (next == null) {
            String fault =
                    child.declaration == null ? "> is not declared, nor allowed in <" : "> is not allowed here in <";
            report("<" + child.name + fault + parent.rule.name + ">; expected " + expected(parent.rule, state));
        }
        return next != null;
    }

    private static String expected(ElementRule element, ContentAutomaton.State state) {
        List<String> choices = new ArrayList<>(element.holdsOnlyElements() ? List.of() : List.of("text"));
        state.expected(MessageParts.MOST_CHOICES + 1).forEach(name -> choices.add("<" + name + ">"));
        if (state.isAccepting()) {
            choices.add("</" + element.name + ">");
        }
        return MessageParts.oneOf(choices);
    }

    private void report(String reason) {
        errors.accept(new XmlValidityException(reason, node));
    }
}
