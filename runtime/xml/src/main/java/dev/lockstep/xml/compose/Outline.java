package dev.lockstep.xml.compose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;

/** What is written in one element, as the compiler laid it out. The values are the fields of its attributes and its text. */
record Outline(List<Integer> values, List<Child> children) {
    /** An element, and the {@code xsi:type}, the other attributes and the children that its path fixes. */
    record Step(QName name, Optional<QName> type, Map<QName, String> fixed, List<Tested> children) {
        /** Whether it stands for a run of text, and not for an element. */
        boolean isText() {
            return name.getLocalPart().equals("#text");
        }

        /** Whether it stands for the element of a map's entry, which the entry's value shares. */
        boolean isSelf() {
            return name.getLocalPart().equals("#self");
        }

        /** Whether it stands for an element that no path names, whose markup is written as it is. */
        boolean isOther() {
            return name.getLocalPart().equals("#other");
        }

        /** Whether its element is named by a getter. */
        boolean isAny() {
            return name.getLocalPart().equals("*");
        }
    }

    /** Elements inside one another that a path tests, and the text of the last. */
    record Tested(List<Step> steps, String text) {}

    sealed interface Child {}

    /** An element that is written if any value is in it. */
    record Shared(Step step, Outline content) implements Child {}

    /** An element for each item of the field that has one of these shapes. */
    record Items(int field, List<Integer> shapes) implements Child {}
}
