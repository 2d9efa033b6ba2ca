package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stack of open elements. The standard answers its questions by walking the stack, which is quadratic in deep markup.
 * Here each name knows its innermost element and each element its nearest boundaries, so a question compares two depths.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals serve as indexes in memory, and are never stored.
final class OpenElements {
    private final Tag token;
    private final SelectedContent selects;
    private @Nullable Open[] innermost = new Open[2 * Names.KNOWN_SLOTS];
    private final Open root;
    private Open current;
    private int needingEndTags;

    /** Until {@link #openRoot}, the root is a stand-in that is in no tree. */
    OpenElements(Tag token, SelectedContent selects, Element standIn) {
        this.token = token;
        this.selects = selects;
        this.root = new Open(standIn);
        this.current = root;
        root.depth = 1;
        innermost[root.type.slot()] = root;
    }

    void openRoot(Element html) {
        root.element = html;
    }

    Open root() {
        return root;
    }

    Open current() {
        return current;
    }

    boolean currentIs(HtmlTag tag) {
        return current.type.is(tag);
    }

    Open push(Element element) {
        Open entry = new Open(element);
        Open outer = current;
        ElementType type = entry.type;
        entry.depth = outer.depth + 1;
        entry.outer = outer;
        outer.inner = entry;
        if (!type.has(Traits.SPECIAL)) {
            entry.special = nearestSpecial();
        }
        if (!type.has(Traits.ITEM_SCOPE)) {
            entry.itemScope = nearestItemScope();
        }
        if (!type.has(Traits.SCOPE)) {
            entry.scope = outer.scope;
        }
        if (type.has(Traits.FOREIGN) && outer.type.has(Traits.FOREIGN)) {
            entry.foreignRoot = outer.foreignRoot;
        }
        if (!type.has(Traits.MAY_STAY_OPEN)) {
            needingEndTags++;
        }
        int slot = type.slot();
        if (slot >= innermost.length) {
            innermost = Arrays.copyOf(innermost, 2 * slot);
        }
        Open namesake = innermost[slot];
        if (namesake != null) {
            entry.outerNamesake = namesake;
            namesake.innerNamesake = entry;
        }
        innermost[slot] = entry;
        current = entry;
        return entry;
    }

    void pop() {
        remove(current);
    }

    void popInside(Open entry) {
        while (current != entry) {
            pop();
        }
    }

    void popThrough(Open entry) {
        popInside(entry);
        pop();
    }

    void popThrough(Open entry, boolean byEndTag) {
        if (byEndTag) {
            close(entry);
        } else {
            popThrough(entry);
        }
    }

    /** Pops through an element whose own end tag is the current token. */
    void close(Open entry) {
        popInside(entry);
        entry.element.endWithTag(token.start, token.end);
        pop();
    }

    /** Takes any entry but the root off the stack. Those inside it mend their short cuts when they next use them. */
    void remove(Open entry) {
        Open inner = entry.inner;
        entry.outer.inner = inner;
        if (inner == null) {
            current = entry.outer;
        } else {
            inner.outer = entry.outer;
            // Noted now, since the adoption agency may yet move the outer entry.
            entry.special = entry.outer.special;
            entry.itemScope = entry.outer.itemScope;
        }
        if (entry.outerNamesake != null) {
            entry.outerNamesake.innerNamesake = entry.innerNamesake;
        }
        if (entry.innerNamesake == null) {
            innermost[entry.type.slot()] = entry.outerNamesake;
        } else {
            entry.innerNamesake.outerNamesake = entry.outerNamesake;
        }
        if (!entry.type.has(Traits.MAY_STAY_OPEN)) {
            needingEndTags--;
        }
        entry.depth = 0;
        entry.element.endAt(token.start);
        if (entry.is(HtmlTag.OPTION)) {
            selects.optionClosed(entry.element);
        }
    }

    /** Moves a formatting element to just inside a block. Only a few formatting elements may lie between the two. */
    void moveInside(Open entry, Open block) {
        while (entry.outer != block) {
            Open passed = Objects.requireNonNull(entry.inner);
            int depth = passed.depth;
            passed.depth = entry.depth;
            entry.depth = depth;
            passed.outer = entry.outer;
            passed.outer.inner = passed;
            entry.inner = passed.inner;
            entry.outer = passed;
            passed.inner = entry;
            if (entry.inner == null) {
                current = entry;
            } else {
                entry.inner.outer = entry;
            }
            if (entry.innerNamesake == passed) {
                swapNamesakes(entry, passed);
            }
        }
        entry.special = block;
        entry.itemScope = block.itemScope;
    }

    private void swapNamesakes(Open wasOuter, Open wasInner) {
        wasInner.outerNamesake = wasOuter.outerNamesake;
        wasOuter.innerNamesake = wasInner.innerNamesake;
        wasInner.innerNamesake = wasOuter;
        wasOuter.outerNamesake = wasInner;
        if (wasInner.outerNamesake != null) {
            wasInner.outerNamesake.innerNamesake = wasInner;
        }
        if (wasOuter.innerNamesake == null) {
            innermost[wasOuter.type.slot()] = wasOuter;
        } else {
            wasOuter.innerNamesake.outerNamesake = wasOuter;
        }
    }

    /** "Generate implied end tags", except for the tag. */
    void popImpliedExcept(@Nullable HtmlTag kept) {
        while (current.type.has(Traits.IMPLIED_END) && current.type.htmlTag() != kept) {
            pop();
        }
    }

    void popWhile(int trait) {
        while (current.type.has(trait)) {
            pop();
        }
    }

    void popAll() {
        popInside(root);
        root.element.endAt(token.start);
    }

    @Nullable
    Open find(HtmlTag tag) {
        return innermost[tag.ordinal()];
    }

    /** The innermost element that has one of the tags, or else the root. */
    Open innermostOf(HtmlTag[] tags) {
        Open best = root;
        for (HtmlTag tag : tags) {
            Open entry = find(tag);
            if (entry != null && entry.depth > best.depth) {
                best = entry;
            }
        }
        return best;
    }

    /** Zero if no such element is open. */
    int depthOf(HtmlTag tag) {
        Open entry = find(tag);
        return entry == null ? 0 : entry.depth;
    }

    boolean has(HtmlTag tag) {
        return find(tag) != null;
    }

    boolean isInScope(Open entry) {
        return entry.depth >= current.scope.depth;
    }

    @Nullable
    Open inScope(HtmlTag tag) {
        return within(find(tag), current.scope.depth);
    }

    @Nullable
    Open paragraphInButtonScope() {
        Open paragraph = inScope(HtmlTag.P);
        return paragraph == null ? null : within(paragraph, depthOf(HtmlTag.BUTTON));
    }

    @Nullable
    Open itemInListScope() {
        return within(inScope(HtmlTag.LI), Math.max(depthOf(HtmlTag.OL), depthOf(HtmlTag.UL)));
    }

    @Nullable
    Open inTableScope(HtmlTag tag) {
        return within(find(tag), Math.max(depthOf(HtmlTag.TABLE), depthOf(HtmlTag.TEMPLATE)));
    }

    /** The innermost HTML element of this name, unless a special one is inside it. */
    @Nullable
    Open reachable(ElementType type) {
        return within(inSlot(type.slot()), nearestSpecial().depth);
    }

    /** The innermost foreign element of this name, unless an HTML one is inside it. */
    @Nullable
    Open reachableForeign(Names.Name name) {
        while (current.foreignRoot.outer.type.has(Traits.FOREIGN)) {
            current.foreignRoot = current.foreignRoot.outer.foreignRoot;
        }
        return within(inSlot(name.foreignSlot), current.foreignRoot.depth);
    }

    Open nearestItemScope() {
        while (!current.itemScope.isOpen()) {
            current.itemScope = current.itemScope.itemScope;
        }
        return current.itemScope;
    }

    /** Whether anything is open whose end tag may not be left out. */
    boolean lacksEndTags() {
        return needingEndTags > 0;
    }

    private Open nearestSpecial() {
        while (!current.special.isOpen()) {
            current.special = current.special.special;
        }
        return current.special;
    }

    private @Nullable Open inSlot(int slot) {
        return slot < innermost.length ? innermost[slot] : null;
    }

    private static @Nullable Open within(@Nullable Open entry, int boundary) {
        return entry != null && entry.depth >= boundary ? entry : null;
    }
}
