package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSFacet;
import com.sun.xml.xsom.XSSimpleType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What restricts a simple type, its own or inherited. */
record Facets(XSSimpleType type) {
    /** Those of the nearest restriction that has any. */
    List<XSFacet> all(String name) {
        for (XSSimpleType at = type; at != null && at.isRestriction(); at = at.getSimpleBaseType()) {
            List<XSFacet> own = at.asRestriction().getDeclaredFacets(name);
            if (!own.isEmpty()) {
                return own;
            }
        }
        return List.of();
    }

    /** The least of the limits on its length: in characters, bytes or items, as the type has it. */
    long longest() {
        return Stream.of(XSFacet.FACET_LENGTH, XSFacet.FACET_MAXLENGTH)
                .flatMap(name -> number(name).stream())
                .mapToLong(length ->
                        length.min(BigInteger.valueOf(PatternLength.UNBOUNDED)).longValue())
                .min()
                .orElse(PatternLength.UNBOUNDED);
    }

    boolean forbidsEmpty() {
        return Stream.of(XSFacet.FACET_LENGTH, XSFacet.FACET_MINLENGTH)
                .flatMap(name -> number(name).stream())
                .anyMatch(length -> length.signum() > 0);
    }

    /** The most bytes of UTF-8 in its text. */
    OptionalInt textBytes() {
        long byPattern = all(XSFacet.FACET_PATTERN).stream()
                .mapToLong(pattern -> PatternLength.of(pattern.getValue().value))
                .max()
                .orElse(PatternLength.UNBOUNDED);
        return bounded(Math.min(byPattern, longest() * PatternLength.WIDEST));
    }

    static OptionalInt bounded(long room) {
        return room < PatternLength.UNBOUNDED ? OptionalInt.of((int) Math.max(room, 1)) : OptionalInt.empty();
    }

    /** Whether each of its integers fits that many bits and a sign. */
    boolean fits(int bits) {
        Optional<BigInteger> byDigits = number(XSFacet.FACET_TOTALDIGITS)
                .filter(digits -> digits.signum() > 0 && digits.bitLength() < Byte.SIZE)
                .map(digits -> BigInteger.TEN.pow(digits.intValue()));
        return Stream.of(
                        Stream.of(byDigits, number(XSFacet.FACET_MININCLUSIVE), number(XSFacet.FACET_MINEXCLUSIVE)),
                        Stream.of(byDigits, number(XSFacet.FACET_MAXINCLUSIVE), number(XSFacet.FACET_MAXEXCLUSIVE)))
                .allMatch(bounds -> bounds.flatMap(Optional::stream).anyMatch(bound -> bound.bitLength() <= bits));
    }

    /** What the schema's author asks of a value and its Java type does not show, as a paragraph or none. */
    List<String> described() {
        List<String> rules = new ArrayList<>();
        describe(XSFacet.FACET_LENGTH, "length ", rules);
        describe(XSFacet.FACET_MINLENGTH, "length at least ", rules);
        describe(XSFacet.FACET_MAXLENGTH, "length at most ", rules);
        describe(XSFacet.FACET_MININCLUSIVE, "at least ", rules);
        describe(XSFacet.FACET_MINEXCLUSIVE, "above ", rules);
        describe(XSFacet.FACET_MAXINCLUSIVE, "at most ", rules);
        describe(XSFacet.FACET_MAXEXCLUSIVE, "below ", rules);
        describe(XSFacet.FACET_TOTALDIGITS, "digits at most ", rules);
        describe(XSFacet.FACET_FRACTIONDIGITS, "decimal places at most ", rules);
        describe(XSFacet.FACET_PATTERN, "pattern ", rules);
        return rules.isEmpty() ? List.of() : List.of("Valid: " + String.join(", ", rules));
    }

    private void describe(String name, String words, List<String> rules) {
        List<String> values = all(name).stream()
                .filter(facet -> !facet.getOwnerSchema()
                        .equals(type.getRoot().getAnyType().getOwnerSchema()))
                .map(facet -> facet.getValue().value)
                .toList();
        if (!values.isEmpty()) {
            rules.add(words + String.join(" or ", values));
        }
    }

    private Optional<BigInteger> number(String name) {
        return all(name).stream()
                .map(facet -> facet.getValue().value.strip())
                .filter(text -> text.matches("[+-]?[0-9]{1,100}"))
                .map(BigInteger::new)
                .findFirst();
    }
}
