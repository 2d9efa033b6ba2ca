package dev.lockstep.compiler.internal.message;

import java.util.List;

/**
 * The tags of one alternative or enum constant: numbers or words, as the form of the tag is.
 *
 * @param numbers as signed numbers of 64 bits, so that the highest of an unsigned format are negative
 * @param words one byte to a character
 * @param isOther whether it takes every tag that no other has
 */
public record Tags(List<Interval> numbers, List<String> words, boolean isOther) {
    public boolean isSingle() {
        return !isOther
                && numbers.size() + words.size() == 1
                && numbers.stream().allMatch(Interval::isConstant);
    }

    public long firstNumber() {
        return numbers.get(0).least().longValue();
    }
}
