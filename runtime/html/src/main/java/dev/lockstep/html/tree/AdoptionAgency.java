package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlNode.Flag;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.tree.ActiveFormatting.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Closes a formatting element, and untangles it from the blocks that were opened inside it. All but a few of the stack's
 * entries that a round looks at are removed by it, so the rounds of a whole document take linear time.
 *
 * <p>In {@code <b>1<p>2</b>3}, the end tag finds {@code p}, the furthest block, open inside {@code b}. The first round moves
 * {@code p} out beside {@code b}, and wraps its children in a copy of {@code b}. The second finds no block inside the copy,
 * and closes it. The tree is then {@code <b>1</b><p><b>2</b>3</p>}.
 */
final class AdoptionAgency {
    private static final int ROUNDS = 8;
    private static final int KEPT_BETWEEN = 3;

    private final TreeState tree;
    private final OpenElements open;
    private final ActiveFormatting formatting;

    AdoptionAgency(TreeState tree) {
        this.tree = tree;
        this.open = tree.open;
        this.formatting = tree.formatting;
    }

    /** Returns false if no such element is active, and the tag must be treated like any other end tag. */
    boolean close(HtmlTag subject, boolean byEndTag) {
        if (open.currentIs(subject) && open.current().formatting == null) {
            open.popThrough(open.current(), byEndTag);
            return true;
        }
        for (int round = 0; round < ROUNDS; round++) {
            Entry entry = formatting.find(subject);
            if (entry == null) {
                return false;
            }
            StackEntry element = entry.open();
            if (element != open.current()) {
                tree.error(HtmlErrorCode.MISNESTED_TAG);
                if (!element.isOpen()) {
                    formatting.remove(entry);
                    break;
                } else if (!open.isInScope(element)) {
                    break;
                }
            }
            StackEntry block = furthestBlock(element);
            if (block == null) {
                open.popThrough(element, byEndTag);
                formatting.remove(entry);
                break;
            }
            adopt(entry, block);
        }
        return true;
    }

    private static @Nullable StackEntry furthestBlock(StackEntry element) {
        StackEntry block = element.inner;
        while (block != null && !block.type.has(ElementCategories.SPECIAL)) {
            block = block.inner;
        }
        return block;
    }

    /** Lifts the block out of the formatting element, and puts a copy of that element around the block's children. */
    private void adopt(Entry entry, StackEntry block) {
        StackEntry element = entry.open();
        Entry bookmark = null;
        Element lifted = block.element;
        lifted.set(Flag.MOVED);
        int count = 0;
        for (StackEntry between = block.outer; between != element; between = between.outer) {
            if (++count > KEPT_BETWEEN && between.formatting != null) {
                formatting.remove(between.formatting);
            }
            if (between.formatting == null) {
                open.remove(between);
                continue;
            }
            if (bookmark == null) {
                bookmark = between.formatting;
            }
            replaceByCopy(between);
            lifted.detach();
            between.element.append(lifted);
            lifted = between.element;
        }
        lifted.detach();
        tree.inserter.place(lifted, element.outer);
        replaceByCopy(element);
        block.element.moveChildrenTo(element.element);
        block.element.append(element.element);
        if (bookmark != null) {
            formatting.moveAfter(entry, bookmark);
        }
        open.moveInside(element, block);
    }

    private void replaceByCopy(StackEntry entry) {
        entry.element.endAt(tree.token.start);
        tree.copies.charge(entry.element);
        entry.element = entry.element.reopened();
    }
}
