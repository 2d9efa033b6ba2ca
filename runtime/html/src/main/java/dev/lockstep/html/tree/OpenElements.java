package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stack of open elements. The standard answers its questions by walking the stack, which is quadratic in deep markup.
 * Here each name knows its innermost element and each element its nearest boundaries, so a question compares two depths.
 *
 * <p>With {@code html body p button span} open, "is a {@code p} in button scope?" takes the innermost {@code p}, the third,
 * and the current element's nearest boundary of that scope, {@code button}, the fourth. The boundary is deeper, so it is not.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals serve as indexes in memory, and are never stored.
final class OpenElements {
    private final CurrentTag token;
    private final SelectedContent selects;
    private @Nullable StackEntry[] innermost = new StackEntry[2 * TagNames.KNOWN_SLOTS];
    private final StackEntry root;
    private StackEntry current;
    private int needingEndTags;

    /** Until {@link #openRoot}, the root is a stand-in that is in no tree. */
    OpenElements(CurrentTag token, SelectedContent selects, Element standIn) {
        this.token = token;
        this.selects = selects;
        this.root = new StackEntry(standIn);
        this.current = root;
        root.depth = 1;
        innermost[root.type.slot()] = root;
    }

    void openRoot(Element html) {
        root.element = html;
    }

    StackEntry root() {
        return root;
    }

    StackEntry current() {
        return current;
    }

    boolean currentIs(HtmlTag tag) {
        return current.type.is(tag);
    }

    StackEntry push(Element element) {
        StackEntry entry = new StackEntry(element);
        StackEntry outer = current;
        ElementType type = entry.type;
        entry.depth = outer.depth + 1;
        entry.outer = outer;
        outer.inner = entry;
        if (!type.has(ElementCategories.SPECIAL)) {
            entry.special = nearestSpecial();
        }
        if (!type.has(ElementCategories.ITEM_SCOPE)) {
            entry.itemScope = nearestItemScope();
        }
        if (!type.has(ElementCategories.SCOPE)) {
            entry.scope = outer.scope;
        }
        if (type.has(ElementCategories.FOREIGN) && outer.type.has(ElementCategories.FOREIGN)) {
            entry.foreignRoot = outer.foreignRoot;
        }
        if (!type.has(ElementCategories.MAY_STAY_OPEN)) {
            needingEndTags++;
        }
        int slot = type.slot();
        if (slot >= innermost.length) {
            innermost = Arrays.copyOf(innermost, 2 * slot);
        }
        StackEntry namesake = innermost[slot];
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

    void popInside(StackEntry entry) {
        while (current != entry) {
            pop();
        }
    }

    void popThrough(StackEntry entry) {
        popInside(entry);
        pop();
    }

    void popThrough(StackEntry entry, boolean byEndTag) {
        if (byEndTag) {
            close(entry);
        } else {
            popThrough(entry);
        }
    }

    /** Pops through an element whose own end tag is the current token. */
    void close(StackEntry entry) {
        popInside(entry);
        entry.element.endWithTag(token.start, token.end);
        pop();
    }

    /** Takes any entry but the root off the stack. Those inside it mend their short cuts when they next use them. */
    void remove(StackEntry entry) {
        StackEntry inner = entry.inner;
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
        if (!entry.type.has(ElementCategories.MAY_STAY_OPEN)) {
            needingEndTags--;
        }
        entry.depth = 0;
        entry.element.endAt(token.start);
        if (entry.is(HtmlTag.OPTION)) {
            selects.optionClosed(entry.element);
        }
    }

    /** Moves a formatting element to just inside a block. Only a few formatting elements may lie between the two. */
    void moveInside(StackEntry entry, StackEntry block) {
        while (entry.outer != block) {
            StackEntry passed = Objects.requireNonNull(entry.inner);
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

    private void swapNamesakes(StackEntry wasOuter, StackEntry wasInner) {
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
        while (current.type.has(ElementCategories.IMPLIED_END) && current.type.htmlTag() != kept) {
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
    StackEntry find(HtmlTag tag) {
        return innermost[tag.ordinal()];
    }

    /** The innermost element that has one of the tags, or else the root. */
    StackEntry innermostOf(HtmlTag[] tags) {
        StackEntry best = root;
        for (HtmlTag tag : tags) {
            StackEntry entry = find(tag);
            if (entry != null && entry.depth > best.depth) {
                best = entry;
            }
        }
        return best;
    }

    /** Zero if no such element is open. */
    int depthOf(HtmlTag tag) {
        StackEntry entry = find(tag);
        return entry == null ? 0 : entry.depth;
    }

    boolean has(HtmlTag tag) {
        return find(tag) != null;
    }

    boolean isInScope(StackEntry entry) {
        return entry.depth >= current.scope.depth;
    }

    @Nullable
    StackEntry inScope(HtmlTag tag) {
        return within(find(tag), current.scope.depth);
    }

    @Nullable
    StackEntry paragraphInButtonScope() {
        StackEntry paragraph = inScope(HtmlTag.P);
        return paragraph == null ? null : within(paragraph, depthOf(HtmlTag.BUTTON));
    }

    @Nullable
    StackEntry itemInListScope() {
        return within(inScope(HtmlTag.LI), Math.max(depthOf(HtmlTag.OL), depthOf(HtmlTag.UL)));
    }

    @Nullable
    StackEntry inTableScope(HtmlTag tag) {
        return within(find(tag), Math.max(depthOf(HtmlTag.TABLE), depthOf(HtmlTag.TEMPLATE)));
    }

    /** The innermost HTML element of this name, unless a special one is inside it. */
    @Nullable
    StackEntry reachable(ElementType type) {
        return within(inSlot(type.slot()), nearestSpecial().depth);
    }

    /** The innermost foreign element of this name, unless an HTML one is inside it. */
    @Nullable
    StackEntry reachableForeign(TagNames.Name name) {
        while (current.foreignRoot.outer.type.has(ElementCategories.FOREIGN)) {
            current.foreignRoot = current.foreignRoot.outer.foreignRoot;
        }
        return within(inSlot(name.foreignSlot), current.foreignRoot.depth);
    }

    StackEntry nearestItemScope() {
        while (!current.itemScope.isOpen()) {
            current.itemScope = current.itemScope.itemScope;
        }
        return current.itemScope;
    }

    /** Whether anything is open whose end tag may not be left out. */
    boolean lacksEndTags() {
        return needingEndTags > 0;
    }

    private StackEntry nearestSpecial() {
        while (!current.special.isOpen()) {
            current.special = current.special.special;
        }
        return current.special;
    }

    private @Nullable StackEntry inSlot(int slot) {
        return slot < innermost.length ? innermost[slot] : null;
    }

    private static @Nullable StackEntry within(@Nullable StackEntry entry, int boundary) {
        return entry != null && entry.depth >= boundary ? entry : null;
    }
}
