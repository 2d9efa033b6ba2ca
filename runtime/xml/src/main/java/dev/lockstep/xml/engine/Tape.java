package dev.lockstep.xml.engine;

import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.Verdict;
import dev.lockstep.xml.syntax.Characters;

/**
 * The {@link Token}s of a batch of input.
 *
 * <p>Tokenizing a batch at a time keeps the tokenizer in its loop, with hooks that are a few stores, and lets a pull
 * reader take nodes one by one without pausing it.
 */
final class Tape implements Tokenizer.Tokens {
    /** The most bytes tokenized at once. Small enough that they and their tokens are still in the cache when read. */
    static final int MAX_BATCH = 4096;

    /** There is at most a token for each byte, and a few that earlier bytes held back. */
    private static final int SLACK = 8;

    final TokenizerParser tokenizer = new TokenizerParser(this);
    private final EntityInput input;
    private long[] tokens = {};
    int next;
    private int size;

    /** Turns the tokenizer's offset into an index of the array. */
    private int shift;

    Tape(EntityInput input) {
        this.input = input;
    }

    Status feed(byte[] bytes, int from, int length) {
        rewind(from, length);
        return tokenizer.feed(bytes, from, length);
    }

    /** Any last tokens are empty, and lie at {@code index}. */
    Status end(int index) {
        rewind(index, 0);
        Status status = tokenizer.end();
        for (int i = 0; i < size; i++) {
            tokens[i] = Token.endingAt(tokens[i], index);
        }
        return status;
    }

    /** For when the bytes have been moved towards the start of an array. */
    void moveDown(int distance) {
        shift -= distance;
        for (int i = 0; i < size; i++) {
            tokens[i] = Token.endingAt(tokens[i], Token.end(tokens[i]) - distance);
        }
    }

    boolean hasNext() {
        return next < size;
    }

    long peek() {
        return tokens[next];
    }

    /** Whether the last token is a character, some text, a whole reference or the end of some markup, and ends here. */
    boolean endsAt(int index) {
        return size > 0 && Token.end(tokens[size - 1]) == index && Token.leavesNothingOpen(tokens[size - 1]);
    }

    /** Puts another token in the place of the next one. */
    void replaceNext(int kind, int lengthOrCharacter) {
        tokens[next] = Token.of(kind, lengthOrCharacter, Token.end(tokens[next]));
    }

    void reset() {
        tokenizer.reset();
        next = 0;
        size = 0;
    }

    /** The index of the first byte that the tokenizer has not consumed. */
    int index() {
        return (int) tokenizer.offset() + shift;
    }

    private void rewind(int from, int length) {
        if (tokens.length < length + SLACK) {
            tokens = new long[Math.min(2 * length, MAX_BATCH) + SLACK];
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
        add(piece.isLast() ? Token.END_NAME : Token.PART_OF_END_NAME, piece);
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
        add(Characters.isAllowed(tokenizer.code()) ? Token.CHARACTER : Token.CONTROL, tokenizer.code(), index());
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
