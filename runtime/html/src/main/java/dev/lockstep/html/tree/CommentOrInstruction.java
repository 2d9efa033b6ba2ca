package dev.lockstep.html.tree;

/** A comment or a processing instruction, which the parser treats alike. */
final class CommentOrInstruction extends Node {
    private final String target;
    private final String data;

    /** A comment has an empty target. */
    CommentOrInstruction(PageText source, int start, int end, String target, String data) {
        super(source, start, end);
        this.target = target;
        this.data = data;
    }

    @Override
    public Kind kind() {
        return target.isEmpty() ? Kind.COMMENT : Kind.PROCESSING_INSTRUCTION;
    }

    @Override
    public String name() {
        return target;
    }

    @Override
    public String text() {
        return data;
    }
}
