package dev.lockstep.html.token;

/** The states that a tokenizer can be put in from outside. */
public enum TextState {
    DATA('D'),
    RCDATA('R'),
    RAWTEXT('W'),
    SCRIPT_DATA('S'),
    PLAINTEXT('P'),
    CDATA_SECTION('C');

    /** What the grammar calls it. */
    final byte letter;

    TextState(char letter) {
        this.letter = (byte) letter;
    }
}
