package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.token.DoctypeToken;
import dev.lockstep.html.token.TagToken;
import dev.lockstep.html.token.TokenSink;
import dev.lockstep.html.token.TokenText;

/** The standard's "tree construction dispatcher": hands each token to the insertion mode or to foreign content. */
final class TreeBuilder implements TokenSink {
    private final TreeState tree;
    private final PageText source;
    private final CurrentTag token;
    private final TextRun run;
    private final InForeign inForeign;
    private boolean cdataOpened;

    TreeBuilder(TreeState tree) {
        this.tree = tree;
        this.source = tree.document.source;
        this.token = tree.token;
        this.run = new TextRun(source, token);
        this.inForeign = new InForeign(tree);
    }

    @Override
    public void text(byte[] utf8, int from, int to, long start, long end, boolean verbatim) {
        run.add(utf8, from, to, (int) start, (int) end, verbatim);
        if (cdataOpened) {
            cdataOpened = false;
            // If the section was empty, this text follows its end instead.
            if (source.bytes[(int) start - 1] == '[') {
                run.markCdata();
            }
        }
    }

    @Override
    public void nullCharacter(long offset) {
        flushText();
        run.setNull((int) offset);
        flushText();
    }

    @Override
    public void startTag(TagToken tag) {
        endText();
        token.set(tag, tree.names.get(tag.name()));
        if (InForeign.takesStartTag(tree.adjustedCurrent(), token.tag)) {
            inForeign.startTag(token);
        } else {
            tree.mode.startTag(token);
        }
        if (token.selfClosing) {
            tree.error(HtmlErrorCode.NON_VOID_HTML_ELEMENT_START_TAG_WITH_TRAILING_SOLIDUS);
        }
    }

    @Override
    public void endTag(TagToken tag) {
        endText();
        token.set(tag, tree.names.get(tag.name()));
        if (isInForeignElement()) {
            inForeign.endTag(token);
        } else {
            tree.mode.endTag(token);
        }
    }

    @Override
    public void comment(TokenText data, long start, long end) {
        remark(new CommentOrInstruction(source, (int) start, (int) end, "", data.toString()));
    }

    @Override
    public void processingInstruction(TokenText target, TokenText data, long start, long end) {
        remark(new CommentOrInstruction(source, (int) start, (int) end, target.toString(), data.toString()));
    }

    @Override
    public void doctype(DoctypeToken doctype) {
        endText();
        token.start = (int) doctype.start();
        tree.mode.doctype(doctype);
    }

    @Override
    public void endOfFile(long offset) {
        endText();
        token.start = (int) offset;
        boolean stopped = false;
        while (!stopped) {
            stopped = tree.mode.endOfFile();
        }
        tree.open.popAll();
        tree.inserter.finish();
        tree.document.end = (int) offset;
        if (tree.context != null) {
            tree.open.root().element.moveChildrenTo(tree.document);
        }
    }

    @Override
    public void error(HtmlErrorCode code, long offset) {
        tree.document.errors.add(code, (int) offset);
    }

    @Override
    public boolean allowsCdata() {
        // Text can reopen formatting elements, and so change the answer.
        flushText();
        cdataOpened = isInForeignElement();
        return cdataOpened;
    }

    private boolean isInForeignElement() {
        return tree.adjustedCurrent().type.has(ElementCategories.FOREIGN);
    }

    private void remark(CommentOrInstruction remark) {
        endText();
        (isInForeignElement() ? inForeign : tree.mode).remark(remark);
    }

    private void endText() {
        flushText();
        tree.skipsLineFeed = false;
        tree.inTable.endText();
    }

    private void flushText() {
        if (tree.skipsLineFeed && !run.isEmpty()) {
            tree.skipsLineFeed = false;
            run.skipLineFeed();
        }
        while (!run.isEmpty()) {
            if (InForeign.takesText(tree.adjustedCurrent())) {
                inForeign.text(run);
            } else {
                tree.mode.text(run);
            }
        }
    }
}
