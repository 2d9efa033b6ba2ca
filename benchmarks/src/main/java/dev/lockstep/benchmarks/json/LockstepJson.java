package dev.lockstep.benchmarks.json;

import dev.lockstep.Piece;
import dev.lockstep.benchmarks.work.Answers;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.examples.json.Json;
import dev.lockstep.examples.json.JsonParser;

/** Listens to the examples' JSON grammar. Its text is UTF-8, so lengths in UTF-16 take a second look at every byte. */
final class LockstepJson implements Reading, Json.Events {
    private final JsonParser parser = new JsonParser(this);
    private final Input input;
    private long answer;
    private int length;

    LockstepJson(Input input) {
        this.input = input;
    }

    @Override
    public long read() {
        answer = 0;
        length = 0;
        input.feed(parser);
        return answer;
    }

    @Override
    public void startObject() {
        add(JsonWorkload.START_OBJECT);
    }

    @Override
    public void endObject() {
        add(JsonWorkload.END_OBJECT);
    }

    @Override
    public void startArray() {
        add(JsonWorkload.START_ARRAY);
    }

    @Override
    public void endArray() {
        add(JsonWorkload.END_ARRAY);
    }

    @Override
    public void text(Json json, Piece piece) {
        length += Answers.utf16Length(piece);
    }

    @Override
    public void escape(Json json) {
        length += json.character().length() == 4 ? 2 : 1;
    }

    @Override
    public void name() {
        add(JsonWorkload.NAME);
    }

    @Override
    public void string() {
        add(JsonWorkload.STRING);
    }

    @Override
    public void number(Piece piece) {
        length += piece.length();
        if (piece.isLast()) {
            add(JsonWorkload.NUMBER);
        }
    }

    @Override
    public void trueValue() {
        add(JsonWorkload.TRUE);
    }

    @Override
    public void falseValue() {
        add(JsonWorkload.FALSE);
    }

    @Override
    public void nullValue() {
        add(JsonWorkload.NULL);
    }

    private void add(int kind) {
        answer = JsonWorkload.add(answer, kind, length);
        length = 0;
    }
}
