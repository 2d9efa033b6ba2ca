package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.TextState;

/** The mode "in head", whose rules the others borrow for metadata, scripts and templates. */
final class InHead extends InsertionMode {
    InHead(TreeState tree) {
        super(tree);
    }

    @Override
    void text(TextRun run) {
        if (run.startsWithSpace()) {
            inserter.text(run.takeSpace());
        } else {
            leave();
        }
    }

    @Override
    void startTag(CurrentTag token) {
        switch (token.tag) {
            case HTML -> tree.inBody.startTag(token);
            case BASE, BASEFONT, BGSOUND, LINK -> inserter.empty();
            case META -> {
                inserter.empty();
                tree.reader.sawMeta(token.token());
            }
            case TITLE -> tree.inText.enter(TextState.RCDATA);
            case NOFRAMES, STYLE -> tree.inText.enter(TextState.RAWTEXT);
            case SCRIPT -> tree.inText.enter(TextState.SCRIPT_DATA);
            case NOSCRIPT -> {
                if (tree.document.options().scripting()) {
                    tree.inText.enter(TextState.RAWTEXT);
                } else {
                    inserter.open();
                    tree.switchTo(tree.inHeadNoscript);
                }
            }
            case TEMPLATE -> {
                inserter.open();
                formatting.pushMarker();
                tree.framesetOk = false;
                tree.templateModes.push(tree.switchTo(tree.inTemplate));
            }
            case HEAD -> unexpectedStartTag();
            default -> leave().startTag(token);
        }
    }

    @Override
    void endTag(CurrentTag token) {
        switch (token.tag) {
            case HEAD -> {
                open.close(open.current());
                tree.switchTo(tree.afterHead);
            }
            case BODY, HTML, BR -> leave().endTag(token);
            case TEMPLATE -> endTemplate();
            default -> unexpectedEndTag();
        }
    }

    @Override
    boolean endOfFile() {
        return leave().endOfFile();
    }

    private void endTemplate() {
        StackEntry template = open.find(HtmlTag.TEMPLATE);
        if (template == null) {
            unexpectedEndTag();
            return;
        }
        open.popWhile(ElementCategories.THOROUGH_END);
        tree.popInside(template);
        open.close(template);
        formatting.clearToMarker();
        tree.templateModes.pop();
        tree.resetMode();
    }

    private InsertionMode leave() {
        open.pop();
        return tree.switchTo(tree.afterHead);
    }

    /** The mode "in head noscript". */
    static final class Noscript extends InsertionMode {
        Noscript(TreeState tree) {
            super(tree);
        }

        @Override
        void text(TextRun run) {
            if (run.startsWithSpace()) {
                inserter.text(run.takeSpace());
            } else {
                leave(HtmlErrorCode.UNEXPECTED_TEXT);
            }
        }

        @Override
        void startTag(CurrentTag token) {
            switch (token.tag) {
                case HTML, BASEFONT, BGSOUND, LINK, META, NOFRAMES, STYLE -> tree.inHead.startTag(token);
                case HEAD, NOSCRIPT -> unexpectedStartTag();
                default -> leave(HtmlErrorCode.UNEXPECTED_START_TAG).startTag(token);
            }
        }

        @Override
        void endTag(CurrentTag token) {
            switch (token.tag) {
                case NOSCRIPT -> {
                    open.close(open.current());
                    tree.switchTo(tree.inHead);
                }
                case BR -> leave(HtmlErrorCode.UNEXPECTED_END_TAG).endTag(token);
                default -> unexpectedEndTag();
            }
        }

        @Override
        boolean endOfFile() {
            return leave(HtmlErrorCode.UNCLOSED_ELEMENT).endOfFile();
        }

        private InsertionMode leave(HtmlErrorCode why) {
            tree.error(why);
            open.pop();
            return tree.switchTo(tree.inHead);
        }
    }
}
