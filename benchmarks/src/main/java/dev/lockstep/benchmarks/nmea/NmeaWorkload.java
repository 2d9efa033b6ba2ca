package dev.lockstep.benchmarks.nmea;

import static dev.lockstep.benchmarks.work.Answers.mix;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The answer mixes the length and first byte of each field, and the length of each good sentence's address. */
public final class NmeaWorkload implements Workload {
    private static final Pattern SENTENCE =
            Pattern.compile("\\$(([A-Z0-9]{1,15}+)((?:,[^,*$\r\n]*+)*+))(?:\\*(\\p{XDigit}{2}))?");
    private static final Pattern LINE = Pattern.compile("^\\$[A-Z]{5},.*\\*\\p{XDigit}{2}$", Pattern.MULTILINE);
    private static final int LONGEST_FIELD = 79;

    @Override
    public String name() {
        return "nmea";
    }

    @Override
    public byte[] generate(int size) {
        return GeneratedLog.of(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return LINE.matcher(start).results().count() >= 3 && start.indexOf(0) < 0;
    }

    @Override
    public long expected(byte[] input) {
        long answer = 0;
        for (Matcher sentence = SENTENCE.matcher(new String(input, ISO_8859_1)); sentence.find(); ) {
            String[] fields = sentence.group(3).split(",", -1);
            for (int i = 1; i < fields.length; i++) {
                if (fields[i].length() > LONGEST_FIELD) {
                    throw new IllegalArgumentException("a field is too long at offset " + sentence.start());
                }
                answer = mix(answer, fields[i].isEmpty() ? 0 : fields[i].length() + fields[i].charAt(0));
            }
            String stated = sentence.group(4);
            if (stated != null && Integer.parseInt(stated, 16) == GeneratedLog.checksum(sentence.group(1))) {
                answer = mix(answer, sentence.group(2).length());
            }
        }
        return answer;
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep", LockstepNmea::new),
                new Contestant.GeneratedJava("jflex", tools -> tools.jflex("nmea/JflexNmea.flex")),
                new Contestant.InC("lockstep-c", tools -> tools.lockstep("nmea/lockstep.c")),
                new Contestant.InC("re2c", tools -> tools.re2c("nmea/re2c_nmea.re")),
                new Contestant.InC("ragel-c", tools -> tools.ragelC("nmea/ragel_nmea.rl")));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Ahead("lockstep", "jflex"),
                new Goal.Times("lockstep-c", 1, "re2c"),
                new Goal.Times("lockstep-c", 1, "ragel-c"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep", "lockstep-c");
    }
}
