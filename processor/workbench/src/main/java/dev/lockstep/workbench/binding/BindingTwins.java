package dev.lockstep.workbench.binding;

import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Struct;
import dev.lockstep.workbench.tools.Chunkings;
import dev.lockstep.workbench.tools.Damage;
import dev.lockstep.workbench.tools.Deadline;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.tools.Parallel;
import dev.lockstep.workbench.twins.CBuild;
import dev.lockstep.workbench.twins.Lines;
import dev.lockstep.workbench.twins.Mismatches;
import dev.lockstep.workbench.twins.Sample;
import dev.lockstep.workbench.twins.Side;
import dev.lockstep.workbench.twins.Tally;
import dev.lockstep.workbench.twins.Twins;
import dev.lockstep.workbench.value.JavaValues;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A binding's readers. They must give the same records, skip the same ones, and write each as the same bytes. */
public final class BindingTwins implements Twins<Feeding, Finding> {
    private static final int DOCUMENTS = 200;
    private static final String LIKELY = "<>/&;=\"' :!?-]x0\n\0\u00c3\u00ff";

    private final XmlBinding binding;
    private final List<Struct> structs;
    private final JavaReader java;
    private final List<Side<Feeding, Finding>> sides = new ArrayList<>();

    /** Builds each C. */
    public BindingTwins(XmlBinding binding, Class<?> type, List<CBuild> builds)
            throws IOException, InterruptedException {
        this.binding = binding;
        this.structs = binding.shapes().stream().map(Shape::struct).toList();
        int kinds = binding.records().kinds().size();
        ItemType records = new ItemType.Choice(IntStream.range(0, kinds).boxed().toList());
        boolean writes = !builds.isEmpty() && binding.unwritable().isEmpty();
        this.java = new JavaReader(type, new JavaValues(structs, type.getClassLoader()), records, writes);
        sides.add(new Side<>(Side.JAVA, (feedings, patience) -> Deadline.run(feedings, java::read, patience)));
        sides.addAll(Parallel.map(
                builds, build -> new Side<>(build.label(), CReader.build(binding, build, records, writes)::run)));
    }

    @Override
    public List<Side<Feeding, Finding>> sides() {
        return sides;
    }

    @Override
    public List<Sample> invent(Dice dice) {
        Set<Sample> samples = new LinkedHashSet<>();
        for (int i = 0; i < DOCUMENTS; i++) {
            byte[] document = new Markup(dice).of(new Documents(binding, dice, dice.pick(List.of(0, 0, 2, 8))).make());
            byte[] damaged = dice.percent(85) ? Damage.mutate(document, LIKELY, dice) : Damage.resize(document, dice);
            List.of(document, damaged).forEach(bytes -> samples.add(new Sample(Octets.of(bytes), Map.of())));
        }
        return List.copyOf(samples);
    }

    @Override
    public List<Way<Feeding>> ways(Sample sample, Dice dice) {
        return Chunkings.of(sample.bytes().length(), dice).stream()
                .map(chunks -> new Way<>(
                        new Feeding(Chunkings.apply(chunks, sample.bytes())),
                        "Fed " + Chunkings.describe(chunks),
                        true))
                .toList();
    }

    @Override
    public Optional<Mismatch> compare(Feeding feeding, List<Finding> inJava, List<Finding> inC, Tally tally) {
        int next = 0;
        for (int i = 0; i < Math.max(inJava.size(), inC.size() - (next - i)); i++, next++) {
            // C reports a bad record at its fault, and Java at its end tag, which a malformed document may not reach.
            if (isFault(inJava, i, true) && isFault(inC, next, false)) {
                next++;
            }
            if (isFault(inC, next, true) && inC.get(next) instanceof Finding.Fault end && isLimit(end)) {
                tally.meet("C stopped reading: " + end.what());
                return Optional.empty();
            } else if (i >= inJava.size() || next >= inC.size() || !agree(inJava.get(i), inC.get(next), tally)) {
                return Optional.of(mismatch(inJava, i, inC, next));
            }
        }
        return Optional.empty();
    }

    private static boolean isFault(List<Finding> findings, int index, boolean isFatal) {
        return index < findings.size()
                && findings.get(index) instanceof Finding.Fault fault
                && fault.isFatal() == isFatal;
    }

    private static boolean isLimit(Finding.Fault fault) {
        return fault.cause() == Finding.Cause.FIXED_ROOM || fault.cause() == Finding.Cause.DECLARED_ROOM;
    }

    private boolean agree(Finding inJava, Finding inC, Tally tally) {
        if (!(inC instanceof Finding.Fault fault)) {
            return inJava.equals(inC);
        } else if (inJava instanceof Finding.Good record
                && !fault.isFatal()
                && new Rooms(binding).excuses(fault, record.value())) {
            tally.meet("C skipped a record: " + fault.what());
            return true;
        }
        return inJava instanceof Finding.Fault other && other.isFatal() == fault.isFatal();
    }

    private static Mismatch mismatch(List<Finding> inJava, int index, List<Finding> inC, int other) {
        if (index < inJava.size()
                && other < inC.size()
                && inJava.get(index) instanceof Finding.Good first
                && inC.get(other) instanceof Finding.Good second
                && first.value().equals(second.value())) {
            return new Mismatch(index, first.writing(), second.writing());
        }
        return new Mismatch(
                index,
                Mismatches.shown(inJava, index, Finding::toString),
                Mismatches.shown(inC, other, Finding::toString));
    }

    @Override
    public Optional<Mismatch> compareChunkings(List<Finding> whole, List<Finding> cut) {
        return Mismatches.first(whole, cut, Finding::equals, any -> "")
                .map(found -> mismatch(whole, found.index(), cut, found.index()));
    }

    @Override
    public void count(List<Finding> findings, Tally tally) {
        long good = findings.stream().filter(Finding.Good.class::isInstance).count();
        long fatal = isFault(findings, Math.max(0, findings.size() - 1), true) ? 1 : 0;
        tally.add("records", good);
        tally.add("bad records", findings.size() - good - fatal);
        tally.add("fatal errors", fatal);
    }

    /** A binding has no lines to run. A getter is reached if a record has had a value for it, other than an empty list. */
    @Override
    public Reach reach(List<Sample> samples, Function<Location, Lines.Line> lines) {
        Set<String> missed = new TreeSet<>();
        structs.forEach(struct -> struct.fields().forEach(field -> missed.add(getter(struct, field.name()))));
        int count = missed.size();
        for (Sample sample : samples) {
            for (Finding finding : java.read(new Feeding(List.of(sample.bytes())))) {
                if (finding instanceof Finding.Good record) {
                    strike(record.value(), missed);
                }
            }
        }
        return new Reach("getters", count, List.copyOf(missed));
    }

    private void strike(Value value, Set<String> missed) {
        if (value instanceof Value.Items list) {
            list.items().forEach(item -> strike(item, missed));
        } else if (value instanceof Value.Fields struct) {
            struct.fields().forEach((name, content) -> {
                if (!content.equals(new Value.Items(List.of()))) {
                    missed.remove(getter(structs.get(struct.struct()), name));
                    strike(content, missed);
                }
            });
        }
    }

    private static String getter(Struct struct, String name) {
        return struct.javaType() + "." + name + "()";
    }

    @Override
    public List<String> withoutParts(Sample sample) {
        return Cuts.of(sample.bytes());
    }
}
