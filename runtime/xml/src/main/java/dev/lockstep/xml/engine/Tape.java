package dev.lockstep.xml.engine;

import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.Verdict;

/**
 * The {@link Token}s of a short stretch of input.
 *
 * <p>Tokenizing a stretch at a time keeps the tokenizer in its loop, with hooks that are a few stores, and lets a pull
 * reader take nodes one by one without pausing it.
 */
final class Tape implements Tokenizer.Tokens {
    /** The most bytes tokenized at once. Small enough that they and their tokens are still in the cache when read. */
    static final int STRETCH = 4096;

    /** There is at most a token for each byte, a few that earlier bytes held back, and the one that ends the tape. */
    private static final int SLACK = 8;

    final TokenizerParser tokenizer = new TokenizerParser(this);
    private final EntityInput input;
    long[] tokens = {Token.NONE};
    int next;
    int size;

    /** Turns the tokenizer's offset into an index of the array. */
    private int shift;

    Tape(EntityInput input) {
        this.input = input;
    }

    Status feed(byte[] bytes, int from, int length) {
        rewind(from, length);
        Status status = tokenizer.feed(bytes, from, length);
        tokens[size] = Token.NONE;
        return status;
    }

    /** Any last tokens are empty, and lie at {@code index}. */
    Status end(int index) {
        rewind(index, 0);
        Status status = tokenizer.end();
        for (int i = 0; i < size; i++) {
            tokens[i] = Token.endingAt(tokens[i], index);
        }
        tokens[size] = Token.NONE;
        return status;
    }

    /** For when the bytes have been moved towards the start of an array. */
    void moveDown(int distance) {
        shift -= distance;
        for (int i = 0; i < size; i++) {
            tokens[i] = Token.endingAt(tokens[i], Token.end(tokens[i]) - distance);
        }
    }

    /** Whether the next token is text, and markup follows it. */
    boolean isAtWholeText() {
        return Token.kind(tokens[next]) == Token.TEXT && Token.kind(tokens[next + 1]) > Token.ENTITY_NAME;
    }

    /** Puts another token in the place of the next one. */
    void replaceNext(int kind, int lengthOrCharacter) {
        tokens[next] = Token.of(kind, lengthOrCharacter, Token.end(tokens[next]));
    }

    void reset() {
        tokenizer.reset();
        tokens[0] = Token.NONE;
        next = 0;
        size = 0;
    }

    /** The index of the first byte that the tokenizer has not consumed. */
    int index() {
        return (int) tokenizer.offset() + shift;
    }

    private void rewind(int from, int length) {
        if (tokens.length < length + SLACK) {
            tokens = new long[Math.min(2 * length, STRETCH) + SLACK];
        }
        shift = from - (int) tokenizer.offset();
        next = 0;
        size = 0;
    }

    private void add(int kind, int lengthOrCharacter, int end) {
        tokens[size++] = Token.of(kind, lengthOrCharacter, end);
    }

    private void add(int kind, Piece piece) {
        add(kind, piece.length(), piece.arrayOffset() + piece.length());
    }

    private void addName(int kind, Piece piece) {
        add(piece.isLast() ? kind : Token.PART_OF_NAME, piece);
    }

    @Override
    public void text(Piece piece) {
        if (piece.length() != 0) {
            add(Token.TEXT, piece);
        }
    }

    @Override
    public void elementName(Piece piece) {
        addName(Token.ELEMENT_NAME, piece);
    }

    @Override
    public void attributeName(Piece piece) {
        addName(Token.ATTRIBUTE_NAME, piece);
    }

    @Override
    public void endName(Piece piece) {
        addName(Token.END_NAME, piece);
    }

    @Override
    public void target(Piece piece) {
        addName(Token.TARGET, piece);
    }

    @Override
    public void entityName(Piece piece) {
        add(piece.isLast() ? Token.ENTITY_NAME : Token.PART_OF_ENTITY_NAME, piece);
    }

    @Override
    public void doctype(Piece piece) {
        add(piece.isLast() ? Token.DOCTYPE : Token.PART_OF_DOCTYPE, piece);
    }

    @Override
    public Verdict greaterThan() {
        long after = input.indexOf(index());
        return input.before(after, 2) == ']' && input.before(after, 3) == ']' ? Verdict.STOP : Verdict.CONTINUE;
    }

    @Override
    public void character() {
        add(Token.CHARACTER, tokenizer.code(), index());
    }

    @Override
    public void lineEnd() {
        add(Token.LINE_END, tokenizer.code(), index());
    }

    @Override
    public void tagEnd() {
        add(Token.TAG_END, 0, index());
    }

    @Override
    public void emptyTagEnd() {
        add(Token.EMPTY_TAG_END, 0, index());
    }

    @Override
    public void comment() {
        add(Token.COMMENT, 0, index());
    }

    @Override
    public void cdata() {
        add(Token.CDATA, 0, index());
    }

    @Override
    public void sectionEnd() {
        add(Token.SECTION_END, 0, index());
    }
}
