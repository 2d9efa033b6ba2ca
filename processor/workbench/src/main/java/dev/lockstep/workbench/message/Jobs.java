package dev.lockstep.workbench.message;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.workbench.message.oracle.Fault;
import dev.lockstep.workbench.message.oracle.PlainFramer;
import dev.lockstep.workbench.message.oracle.PlainWriter;
import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes up what the targets are to write and read for one layout. */
public final class Jobs {
    private static final int GOOD_VALUES = 10;
    private static final int OTHER_VALUES = 16;
    private static final int ATTEMPTS = 300;
    private static final int READINGS = 40;

    /** A message as the oracle writes it. */
    private record Sample(List<Long> inputs, String bytes) {}

    private final Layout layout;
    private final Dice dice;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    Jobs(Layout layout, Dice dice) {
        this.layout = layout;
        this.dice = dice;
    }

    public static List<Job> of(Layout layout, Dice dice) {
        Jobs maker = new Jobs(layout, dice);
        maker.addWritings();
        for (int i = 0; i < READINGS; i++) {
            maker.addReading();
        }
        maker.addNoise();
        return maker.jobs;
    }

    private void addWritings() {
        for (int attempt = 0; attempt < ATTEMPTS && samples.size() < GOOD_VALUES; attempt++) {
            Job.Write job = writing(0);
            try {
                samples.add(new Sample(job.inputs(), PlainWriter.write(layout, job.inputs(), job.value())));
                jobs.add(job);
            } catch (Fault refusal) {
                if (attempt < OTHER_VALUES) {
                    jobs.add(job);
                }
            }
        }
        for (int i = 0; i < OTHER_VALUES; i++) {
            jobs.add(writing(dice.pick(List.of(4, 10, 25))));
        }
    }

    Job.Write writing(int mischief) {
        List<Long> inputs = inputs();
        return new Job.Write(inputs, new Values(layout, dice, mischief).message(inputs));
    }

    List<Long> inputs() {
        return Job.inputsOf(layout).stream()
                .map(input -> input.role() == Variable.Role.BOOLEAN_INPUT
                        ? dice.below(2)
                        : dice.percent(90) ? dice.between(0, 4) : (long) (int) (dice.bits() >> dice.below(Long.SIZE)))
                .toList();
    }

    private void addReading() {
        int damage = dice.pick(List.of(0, 40, 40, 100));
        int longestChunk = dice.pick(List.of(1, 1, 2, 5, 17, 60, 100_000, 100_000));
        List<Job.Burst> bursts = Stream.generate(() -> burst(damage, longestChunk))
                .limit(dice.percent(60) ? 1 : dice.between(2, 4))
                .toList();
        jobs.add(new Job.Read(dice.percent(70), bursts));
    }

    private Job.Burst burst(int damage, int longestChunk) {
        List<Long> inputs = samples.isEmpty() ? inputs() : dice.pick(samples).inputs();
        List<Sample> suited = samples.stream()
                .filter(sample -> sample.inputs().equals(inputs))
                .toList();
        StringBuilder bytes = new StringBuilder();
        for (int left = dice.percent(40) ? 1 : dice.between(0, 4); left > 0; left--) {
            String message = suited.isEmpty() ? noise(40) : dice.pick(suited).bytes();
            bytes.append(layout.idle().bytes().repeat(dice.below(3)));
            bytes.append(dice.percent(damage) ? damaged(message) : message);
        }
        return new Job.Burst(inputs, chunks(bytes.toString(), longestChunk));
    }

    String damaged(String message) {
        if (message.isEmpty()) {
            return message;
        }
        int at = dice.below(message.length());
        String before = message.substring(0, at);
        String after = message.substring(at + 1);
        char old = message.charAt(at);
        String result =
                switch (dice.below(12)) {
                    case 0, 1, 2 -> before + (char) (old ^ 1 << dice.below(8)) + after;
                    case 3, 4 -> before + (char) (old + dice.between(-2, 2) & 0xff) + after;
                    case 5 -> before + dice.character("\0\1\177\200\377.-+09af") + after;
                    case 6 -> before;
                    case 7 -> before + after;
                    case 8 -> before + Character.toString(old).repeat(dice.between(2, 25)) + after;
                    case 9 -> before + noise(4) + old + after;
                    case 10 -> before + message.substring(dice.below(message.length()));
                    default -> noise(12) + message;
                };
        return dice.percent(20) ? damaged(result) : result;
    }

    private String noise(int most) {
        return dice.repeat(1, most, "", () -> Character.toString(dice.below(dice.percent(50) ? 6 : 256)));
    }

    /** Now and then, more damage than one stretch holds. */
    private void addNoise() {
        if (dice.percent(5) && !samples.isEmpty() && layout.size() < 300) {
            Sample last = dice.pick(samples);
            String bytes = "\376".repeat(Codec.LONGEST_STRETCH + dice.between(-1, 2)) + last.bytes();
            if (PlainFramer.frame(layout, last.inputs(), bytes.substring(0, 1000), true)
                            .size()
                    == 1) {
                jobs.add(new Job.Read(true, List.of(new Job.Burst(last.inputs(), chunks(bytes, 30_000)))));
            }
        }
    }

    private List<String> chunks(String bytes, int longest) {
        List<String> chunks = new ArrayList<>();
        for (int at = 0; at < bytes.length(); ) {
            int end = Math.min(bytes.length(), at + (dice.percent(3) ? 0 : dice.between(1, longest)));
            chunks.add(bytes.substring(at, end));
            at = end;
        }
        return chunks;
    }
}
