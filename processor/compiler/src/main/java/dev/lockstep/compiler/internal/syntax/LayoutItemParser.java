package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads what follows the colon of a field. */
final class LayoutItemParser {
    private static final List<String> WORDS = List.of(
            "bytes",
            "text",
            "message",
            "repeat",
            "any",
            "choice",
            "tag",
            "salt",
            "optional",
            "real",
            "f32be",
            "f32le",
            "f64be",
            "f64le");

    /** That of {@code @Capacity} and {@code @MaxItems}. */
    private static final int MOST_ROOM = 1 << 24;

    private final Tokens in;
    private final TermParser plainTerms;
    private final LayoutTerms terms;
    private boolean justReadTable;

    LayoutItemParser(Tokens in, TermParser plainTerms, LayoutTerms terms) {
        this.in = in;
        this.plainTerms = plainTerms;
        this.terms = terms;
    }

    /** If so, no semicolon need follow. */
    boolean hasJustReadTable() {
        return justReadTable;
    }

    /** The order is present inside {@code bits}. */
    LayoutItem item(Optional<BitOrder> order) {
        justReadTable = false;
        Location start = in.peek().at();
        if (terms.atString()) {
            LayoutStep.Literal prefix = terms.literal("a constant");
            if (in.at(";")) {
                throw new GrammarException(
                        Problem.SYNTAX, start, "a constant is not a field", "Write it alone, with no name.");
            }
            return new LayoutItem.Prefixed(prefix, in.nested(() -> item(order)), in.since(start));
        } else if (atText()) {
            return text(true);
        } else if (in.at("repeat") || in.at("any")) {
            return repeat(order);
        } else if (in.accept("message")) {
            Optional<Term.Name> type =
                    in.at(Token.Kind.NAME) ? Optional.of(terms.name("a message's name")) : Optional.empty();
            return new LayoutItem.Nested(type, in.since(start));
        } else if (in.accept("choice")) {
            Optional<Term> earlier = in.at("[") ? Optional.of(terms.count("the tag")) : Optional.empty();
            Optional<LayoutItem> here =
                    earlier.isPresent() ? Optional.empty() : Optional.of(atText() ? text(false) : format(order));
            Location at = in.since(start);
            return new LayoutItem.Choice(here, earlier, table(), at);
        } else if (in.accept("tag")) {
            return new LayoutItem.Tag(max(), start);
        } else if (in.accept("salt")) {
            return new LayoutItem.Salt(start);
        } else if (in.at("optional")) {
            throw in.expected(
                    "the form of an item", "An item cannot be absent. Make it a message with an optional field.");
        } else if (terms.isPassingOver()
                && in.at(Token.Kind.NAME)
                && in.after(in.peek()).is(";")) {
            // It may be a parameter that stands for a pattern.
            return new LayoutItem.Salt(in.take().at());
        }
        return number(order);
    }

    /** A number with nothing after it. */
    LayoutItem.Numeric format(Optional<BitOrder> order) {
        Location start = in.peek().at();
        String word = in.peek().text();
        boolean isFloat = word.matches("f(32|64)[bl]e");
        Encoding encoding = in.arithmetic(() -> {
            if (isFloat) {
                in.take();
                return new Encoding.Binary(word.startsWith("f32") ? 4 : 8, true, word.endsWith("be"));
            }
            return word.matches("[ui]\\d{1,9}") && (order.isPresent() || isNoWholeByte(word)) ? bits(order) : integer();
        });
        return new LayoutItem.Numeric(
                encoding, isFloat, LayoutItem.Scale.NONE, Optional.empty(), List.of(), in.since(start));
    }

    private static boolean isNoWholeByte(String word) {
        return Integer.parseInt(word.substring(1)) % Byte.SIZE != 0;
    }

    private Encoding bits(Optional<BitOrder> order) {
        Token token = in.take();
        int width = Integer.parseInt(token.text().substring(1));
        if (order.isEmpty()) {
            throw new GrammarException(
                    Problem.MISPLACED,
                    token.at(),
                    token.describe() + " is not a whole number of bytes",
                    "Put it in a block of bit fields, as in bits { a: u3; b: u5; }.");
        } else if (width < 1 || width > Long.SIZE) {
            throw new GrammarException(
                    Problem.VALUE, token.at(), "a bit field cannot have " + width + " bits", "Give it 1 to 64.");
        }
        return new Encoding.Bits(width, token.text().startsWith("i"), order.get());
    }

    private Encoding integer() {
        FormatParser formats = new FormatParser(in, plainTerms);
        Location start = in.peek().at();
        String word = in.peek().text();
        if (word.equals("real") || (word.equals("signed") && in.after(in.peek()).is("real"))) {
            boolean signed = in.accept("signed");
            in.take();
            return digits(formats.digits(10, signed, Optional.empty()), Encoding.Digits.Point.FLOATING, 0, start);
        } else if (word.matches("f(32|64)|float|double")) {
            throw in.expected("the form of a field", "Write f32be, f32le, f64be or f64le.");
        } else if (!word.matches("(?i)(u?int|[uis])_?\\d.*|varint|dec.*|hex.*|fixed|(un)?signed|truncated")) {
            throw in.expected(
                    "the form of a field",
                    Suggestions.remedy(
                            word,
                            WORDS,
                            "Write a number such as u16le, or 'bytes', a /pattern/, 'message', 'repeat' or 'choice'."));
        }
        NumberFormat format = formats.parse();
        if (format instanceof NumberFormat.Binary binary) {
            return new Encoding.Binary(binary.bytes(), binary.signed(), binary.bigEndian());
        } else if (format instanceof NumberFormat.Varint varint) {
            return new Encoding.Varint(varint.zigzag(), varint.maxBytes());
        }
        NumberFormat.Digits digits = (NumberFormat.Digits) format;
        return digits.fraction()
                .map(fraction -> digits(
                        digits,
                        fraction.truncated() ? Encoding.Digits.Point.TRUNCATED : Encoding.Digits.Point.FIXED,
                        fraction.places(),
                        start))
                .orElseGet(() -> digits(digits, Encoding.Digits.Point.NONE, 0, start));
    }

    private Encoding digits(NumberFormat.Digits digits, Encoding.Digits.Point point, int places, Location start) {
        int most = digits.maxDigits() == Regex.Repeat.UNBOUNDED ? Encoding.MOST_DIGITS : digits.maxDigits();
        if (Math.max(most, digits.minDigits()) > Encoding.MOST_DIGITS || places > 18) {
            throw new GrammarException(
                    Problem.VALUE,
                    in.since(start),
                    "a number has at most " + Encoding.MOST_DIGITS + " digits, and 18 decimal places",
                    "Keep a longer one as text, with a pattern.");
        }
        return new Encoding.Digits(digits.radix(), digits.minDigits(), most, digits.signed(), point, places);
    }

    private LayoutItem number(Optional<BitOrder> order) {
        LayoutItem.Numeric format = format(order);
        LayoutItem.Scale scale = in.arithmetic(() -> {
            int factor = in.accept("*") ? terms.numberIn("a factor", 1, Integer.MAX_VALUE) : 1;
            long divisor = in.accept("/") ? divisor() : 1;
            int sign = in.accept("-") ? -1 : in.accept("+") ? 1 : 0;
            return new LayoutItem.Scale(
                    factor, divisor, sign == 0 ? 0 : sign * terms.numberIn("an offset", 0, Integer.MAX_VALUE));
        });
        Optional<Term.Numeral> constant = in.accept("=") ? Optional.of(terms.numeral()) : Optional.empty();
        Location at = in.since(format.at());
        return new LayoutItem.Numeric(format.encoding(), format.isFloat(), scale, constant, table(), at);
    }

    private long divisor() {
        Term.Numeral divisor = terms.numeral();
        if (divisor.value().signum() <= 0 || divisor.value().bitLength() > 51) {
            throw new GrammarException(
                    Problem.VALUE,
                    divisor.at(),
                    "a divisor cannot be " + divisor.value(),
                    "Write one from 1 to 2^51 - 1.");
        }
        return divisor.value().longValue();
    }

    private boolean atText() {
        return terms.atRegex() || in.at("bytes") || in.at("text");
    }

    private LayoutItem text(boolean mayHaveTable) {
        Location start = in.peek().at();
        boolean isText = !in.at("bytes");
        LayoutItem.Reach reach = terms.atRegex() ? new LayoutItem.Reach.Matched(terms.regex()) : reach();
        OptionalInt max = max();
        Location at = in.since(start);
        return new LayoutItem.Text(reach, isText, max, mayHaveTable ? table() : List.of(), at);
    }

    private LayoutItem.Reach reach() {
        in.take();
        if (in.accept("until")) {
            return new LayoutItem.Reach.Until(
                    terms.literal("the mark at the end").bytes());
        } else if (in.at(Token.Kind.NAME) && !in.at("max")) {
            return new LayoutItem.Reach.Prefixed(format(Optional.empty()));
        } else if (!in.at("[") && !plainTerms.atNumeral()) {
            return new LayoutItem.Reach.Rest();
        }
        Term count = terms.count("the number of bytes");
        if (!in.accept("padded")) {
            return new LayoutItem.Reach.Counted(count, OptionalInt.empty());
        } else if (!terms.atString()) {
            return new LayoutItem.Reach.Counted(count, OptionalInt.of(0));
        }
        LayoutStep.Literal filler = terms.literal("the filler");
        if (filler.bytes().length() > 1) {
            throw new GrammarException(Problem.VALUE, filler.at(), "a filler is one byte", "Write one, as in \" \".");
        }
        return new LayoutItem.Reach.Counted(count, OptionalInt.of(filler.bytes().charAt(0)));
    }

    private LayoutItem repeat(Optional<BitOrder> order) {
        Token keyword = in.take();
        boolean isAny = keyword.is("any");
        Optional<Term> count = !isAny && (in.at("[") || plainTerms.atNumeral())
                ? Optional.of(terms.count("the number of items"))
                : Optional.empty();
        Optional<String> mark = !isAny && count.isEmpty() && in.accept("until")
                ? Optional.of(terms.literal("the mark at the end").bytes())
                : Optional.empty();
        OptionalInt max = max();
        LayoutItem item = in.nested(() -> item(order));
        return new LayoutItem.Repeat(count, mark, isAny, max, item, keyword.at().to(item.at()));
    }

    private OptionalInt max() {
        return in.accept("max") ? OptionalInt.of(terms.numberIn("a capacity", 1, MOST_ROOM)) : OptionalInt.empty();
    }

    private List<LayoutItem.Row> table() {
        if (!in.at("{")) {
            return List.of();
        }
        Location open = in.take().at();
        List<LayoutItem.Row> rows = new ArrayList<>();
        do {
            rows.add(row());
            Limit.ENUM_VALUES.check(rows.size(), open);
        } while (in.inside(open));
        justReadTable = true;
        return List.copyOf(rows);
    }

    private LayoutItem.Row row() {
        List<Interval> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        boolean isOther = in.accept("else");
        while (!isOther && (numbers.size() + words.size() == 0 || in.accept(","))) {
            if (in.at(Token.Kind.STRING)) {
                words.add(Literals.string(in.take()).bytes());
            } else {
                long first = terms.numeral().value().longValue();
                numbers.add(Interval.of(
                        first, in.accept("to") ? terms.numeral().value().longValue() : first));
            }
        }
        in.expect("->", "Write each row as in 3 -> Name;");
        Term.Name name = terms.name("a name");
        in.semicolon();
        return new LayoutItem.Row(new Tags(List.copyOf(numbers), List.copyOf(words), isOther), name);
    }
}
