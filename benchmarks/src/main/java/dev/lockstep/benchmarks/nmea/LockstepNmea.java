package dev.lockstep.benchmarks.nmea;

import static dev.lockstep.benchmarks.work.Answers.mix;

import dev.lockstep.Bytes;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;

final class LockstepNmea implements Reading, NmeaLog.Events {
    private final NmeaLogParser parser = new NmeaLogParser(this);
    private final Input input;
    private long answer;

    LockstepNmea(Input input) {
        this.input = input;
    }

    @Override
    public long read() {
        answer = 0;
        input.feed(parser);
        return answer;
    }

    @Override
    public void field(NmeaLog log) {
        Bytes text = log.text();
        answer = mix(answer, text.length() == 0 ? 0 : text.length() + (text.byteAt(0) & 0xff));
    }

    @Override
    public void sentence(NmeaLog log) {
        answer = mix(answer, log.address().length());
    }
}
