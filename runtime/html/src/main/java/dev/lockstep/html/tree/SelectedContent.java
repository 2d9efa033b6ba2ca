package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import java.util.IdentityHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows which option of each {@code select} is selected, and copies its content into the {@code selectedcontent}. */
final class SelectedContent {
    /** A {@code size} that reads as a number above one. */
    private static final Pattern SEVERAL_ROWS = Pattern.compile("[ \t\n\f\r]*+\\+?0*+([2-9]|1[0-9])");

    private final CopyBudget copies;
    private final IdentityHashMap<Element, Select> selects = new IdentityHashMap<>(2);
    private final IdentityHashMap<Element, Select> openSelectedOptions = new IdentityHashMap<>(2);
    private final IdentityHashMap<Element, Boolean> disabledGroups = new IdentityHashMap<>(2);

    private static final class Select {
        final boolean multiple;
        final boolean selectsFirst;
        boolean sawTarget;

        @Nullable
        Element selected;

        @Nullable
        Element target;

        Select(Element select) {
            multiple = has(select, "multiple");
            selectsFirst =
                    !SEVERAL_ROWS.matcher(select.attribute("size").orElse("")).lookingAt();
        }
    }

    SelectedContent(CopyBudget copies) {
        this.copies = copies;
    }

    void optionOpened(StackEntry option, OpenElements open) {
        StackEntry owner = open.find(HtmlTag.SELECT);
        StackEntry group = open.find(HtmlTag.OPTGROUP);
        if (owner == null
                || isInside(option.outerNamesake, owner)
                || isInside(open.find(HtmlTag.DATALIST), owner)
                || isInside(open.find(HtmlTag.TEMPLATE), owner)
                || (group != null && isInside(group.outerNamesake, owner))) {
            return;
        }
        Select select = selects.computeIfAbsent(owner.element, Select::new);
        if (has(option.element, "selected")
                || (select.selected == null && select.selectsFirst && !isDisabled(option))) {
            select.selected = option.element;
            openSelectedOptions.put(option.element, select);
        }
    }

    void optionClosed(Element option) {
        Select select = openSelectedOptions.remove(option);
        if (select != null && select.target != null) {
            copies.copyChildren(option, select.target);
        }
    }

    /** Only the first in a select counts, and it is disabled inside an option, another of its kind or a second select. */
    void targetOpened(StackEntry target, OpenElements open) {
        StackEntry owner = open.find(HtmlTag.SELECT);
        int treeDepth = open.depthOf(HtmlTag.TEMPLATE);
        if (owner == null || owner.depth < treeDepth) {
            return;
        }
        Select select = selects.computeIfAbsent(owner.element, Select::new);
        boolean disabled = open.depthOf(HtmlTag.OPTION) > treeDepth
                || (target.outerNamesake != null && target.outerNamesake.depth > treeDepth)
                || (owner.outerNamesake != null && owner.outerNamesake.depth > treeDepth);
        if (!select.sawTarget && !select.multiple && !disabled) {
            select.target = target.element;
            if (select.selected != null) {
                copies.copyChildren(select.selected, target.element);
            }
        }
        select.sawTarget = true;
    }

    private boolean isDisabled(StackEntry option) {
        return has(option.element, "disabled")
                || (option.outer.is(HtmlTag.OPTGROUP)
                        && disabledGroups.computeIfAbsent(option.outer.element, group -> has(group, "disabled")));
    }

    private static boolean isInside(@Nullable StackEntry entry, StackEntry outer) {
        return entry != null && entry.depth > outer.depth;
    }

    private static boolean has(Element element, String attribute) {
        return element.attributeNode(attribute).isPresent();
    }
}
