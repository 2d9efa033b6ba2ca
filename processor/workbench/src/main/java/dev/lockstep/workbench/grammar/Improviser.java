package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.grammar.oracle.Tape;
import dev.lockstep.workbench.tools.Dice;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Makes up each symbol when the oracle first asks about it, mostly as the grammar would have it. */
final class Improviser implements Tape {
    static final String LIKELY = "abcdxy01;,:!=# +.\nAZz@[`{/9\0\u007f\u0080\u00c1\u00e1\u00ff";

    private final Dice dice;
    private final Set<Variable> lengths;
    private final int length;
    private final int declinePercent;
    private final int errorPercent;
    private final List<Integer> symbols = new ArrayList<>();
    private Symbols declined = Symbols.NONE;

    /** The binary lengths that have been read, by their offsets. */
    private final NavigableMap<Integer, NumberFormat.Binary> lengthsRead = new TreeMap<>();

    Improviser(Dice dice, Set<Variable> lengths, String start, int length) {
        start.chars().forEach(symbols::add);
        this.lengths = lengths;
        this.dice = dice;
        this.length = length;
        declinePercent = dice.pick(List.of(45, 25, 8, 2));
        errorPercent = dice.pick(List.of(0, 0, 4));
    }

    @Override
    public boolean fits(int offset, Symbols wanted, boolean needed) {
        if (offset == symbols.size()) {
            Symbols possible = wanted.minus(declined);
            if (offset >= length) {
                decide(Symbols.END_SYMBOL);
            } else if (possible.isEmpty() || dice.percent(needed ? errorPercent : declinePercent)) {
                declined = declined.or(wanted);
                return false;
            } else {
                decide(member(possible));
            }
        }
        return wanted.contains(symbols.get(offset));
    }

    @Override
    public int symbol(int offset) {
        if (offset == symbols.size()) {
            Symbols possible = declined.otherBytes();
            decide(offset >= length || possible.isEmpty() ? Symbols.END_SYMBOL : member(possible));
        }
        return symbols.get(offset);
    }

    @Override
    public int glance(int offset) {
        return offset < symbols.size() ? symbols.get(offset) : 0;
    }

    private void decide(int symbol) {
        symbols.add(symbol);
        declined = Symbols.NONE;
    }

    @Override
    public void expectNumber(int offset, NumberFormat format, Variable target) {
        if (offset == symbols.size() && offset < length && declined.isEmpty() && dice.percent(90)) {
            new Numerals(dice)
                    .next(format, target, lengths.contains(target))
                    .chars()
                    .forEach(this::decide);
        }
        if (lengths.contains(target) && format instanceof NumberFormat.Binary binary) {
            lengthsRead.put(offset, binary);
        }
    }

    /** A choice of each byte by itself would seldom spell a keyword that lies among names. */
    @Override
    public void expectOneOf(int offset, List<Pattern> labels) {
        if (labels.isEmpty() || offset > symbols.size() || offset >= length || !dice.percent(50)) {
            return;
        }
        List<Integer> label = new ArrayList<>();
        spell(dice.pick(labels).regex(), label);
        int decided = symbols.size() - offset;
        if (label.size() > decided
                && label.subList(0, decided).equals(symbols.subList(offset, offset + decided))
                && !declined.contains(label.get(decided))
                && !label.contains(Symbols.END_SYMBOL)) {
            label.subList(decided, label.size()).forEach(this::decide);
        }
    }

    private void spell(Regex regex, List<Integer> out) {
        if (regex instanceof Regex.OneOf one) {
            out.add(member(one.symbols()));
        } else if (regex instanceof Regex.Sequence sequence) {
            sequence.items().forEach(item -> spell(item, out));
        } else if (regex instanceof Regex.Alternatives choice) {
            spell(dice.pick(choice.branches()), out);
        } else if (regex instanceof Regex.Repeat repeat) {
            int spare = repeat.max() == Regex.Repeat.UNBOUNDED ? 3 : Math.min(3, repeat.max() - repeat.min());
            for (int left = repeat.min() + dice.between(0, spare); left > 0; left--) {
                spell(repeat.body(), out);
            }
        }
    }

    @Override
    public boolean amendLength(int offset, long was, long wanted) {
        if (offset < 0 || dice.percent(errorPercent)) {
            return false;
        }
        for (Map.Entry<Integer, NumberFormat.Binary> read :
                lengthsRead.headMap(offset, true).descendingMap().entrySet()) {
            NumberFormat.Binary format = read.getValue();
            if (wanted >>> Math.min(8 * format.bytes() - 1, 31) == 0
                    && replace(
                            read.getKey(),
                            Numerals.binary(format, BigInteger.valueOf(was)),
                            Numerals.binary(format, BigInteger.valueOf(wanted)))) {
                return true;
            }
        }
        return was <= 0xff
                && wanted < 0x80
                && replace(offset, Character.toString((int) was), Character.toString((int) wanted));
    }

    private boolean replace(int offset, String old, String fresh) {
        List<Integer> stretch = symbols.subList(offset, Math.min(offset + old.length(), symbols.size()));
        if (!stretch.equals(old.chars().boxed().toList())) {
            return false;
        }
        for (int i = 0; i < fresh.length(); i++) {
            stretch.set(i, (int) fresh.charAt(i));
        }
        return true;
    }

    private int member(Symbols set) {
        List<Symbols.Range> ranges = set.ranges();
        if (ranges.isEmpty() || (set.hasEnd() && dice.percent(10))) {
            return Symbols.END_SYMBOL;
        }
        int likely = dice.character(LIKELY);
        if (set.contains(likely) && dice.percent(60)) {
            return likely;
        }
        Symbols.Range range = dice.pick(ranges);
        return dice.percent(30)
                ? dice.pick(List.of(range.first(), range.last()))
                : dice.between(range.first(), range.last());
    }

    byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        symbols.stream().filter(symbol -> symbol != Symbols.END_SYMBOL).forEach(out::write);
        return out.toByteArray();
    }
}
