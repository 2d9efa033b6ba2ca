package dev.lockstep.benchmarks.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import dev.lockstep.benchmarks.work.Answers;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import java.io.IOException;
import java.util.List;

/** The answer mixes each event's kind with the length of its name, string or number, in UTF-16 units. */
public final class JsonWorkload implements Workload {
    static final int START_OBJECT = 1;
    static final int END_OBJECT = 2;
    static final int START_ARRAY = 3;
    static final int END_ARRAY = 4;
    static final int NAME = 5;
    static final int STRING = 6;
    static final int NUMBER = 7;
    static final int TRUE = 8;
    static final int FALSE = 9;
    static final int NULL = 10;

    @Override
    public String name() {
        return "json";
    }

    @Override
    public byte[] generate(int size) {
        return GeneratedJson.of(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return fileName.endsWith("json");
    }

    /** Asks Jackson's blocking parser, which is other code than its non-blocking one. */
    @Override
    public long expected(byte[] input) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(input)) {
            return events(parser);
        }
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep", LockstepJson::new),
                new Contestant.InJava("jackson-non-blocking", input -> nonBlocking(input.bytes())));
    }

    @Override
    public List<Goal> goals() {
        return List.of(new Goal.Ahead("lockstep", "jackson-non-blocking"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep");
    }

    static long add(long answer, int kind, int length) {
        return Answers.mix(answer, (length << 4) + kind);
    }

    private static Reading nonBlocking(byte[] text) {
        JsonFactory factory = new JsonFactory();
        return () -> {
            try (JsonParser parser = factory.createNonBlockingByteArrayParser()) {
                ByteArrayFeeder feeder = (ByteArrayFeeder) parser.getNonBlockingInputFeeder();
                feeder.feedInput(text, 0, text.length);
                feeder.endOfInput();
                return events(parser);
            }
        };
    }

    /** No value becomes a string, and no number is converted. */
    private static long events(JsonParser parser) throws IOException {
        long answer = 0;
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            answer = switch (token) {
                case START_OBJECT -> add(answer, START_OBJECT, 0);
                case END_OBJECT -> add(answer, END_OBJECT, 0);
                case START_ARRAY -> add(answer, START_ARRAY, 0);
                case END_ARRAY -> add(answer, END_ARRAY, 0);
                case FIELD_NAME -> add(answer, NAME, parser.currentName().length());
                case VALUE_STRING -> add(answer, STRING, parser.getTextLength());
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> add(answer, NUMBER, parser.getTextLength());
                case VALUE_TRUE -> add(answer, TRUE, 0);
                case VALUE_FALSE -> add(answer, FALSE, 0);
                case VALUE_NULL -> add(answer, NULL, 0);
                case NOT_AVAILABLE, VALUE_EMBEDDED_OBJECT -> answer;
            };
        }
        return answer;
    }
}
