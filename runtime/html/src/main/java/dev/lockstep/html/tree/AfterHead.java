package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import java.util.Objects;

/** The mode "after head". */
final class AfterHead extends InsertionMode {
    AfterHead(TreeState tree) {
        super(tree);
    }

    @Override
    void text(TextRun run) {
        if (run.startsWithSpace()) {
            inserter.text(run.takeSpace());
        } else {
            implyBody();
        }
    }

    @Override
    void startTag(CurrentTag token) {
        switch (token.tag) {
            case HTML -> tree.inBody.startTag(token);
            case BODY -> {
                inserter.open();
                tree.framesetOk = false;
                tree.switchTo(tree.inBody);
            }
            case FRAMESET -> {
                inserter.open();
                tree.switchTo(tree.inFrameset);
            }
            case BASE, BASEFONT, BGSOUND, LINK, META, NOFRAMES, SCRIPT, STYLE, TEMPLATE, TITLE -> {
                unexpectedStartTag();
                StackEntry head = open.push(Objects.requireNonNull(tree.head));
                tree.inHead.startTag(token);
                open.remove(head);
            }
            case HEAD -> unexpectedStartTag();
            default -> implyBody().startTag(token);
        }
    }

    @Override
    void endTag(CurrentTag token) {
        switch (token.tag) {
            case TEMPLATE -> tree.inHead.endTag(token);
            case BODY, HTML, BR -> implyBody().endTag(token);
            default -> unexpectedEndTag();
        }
    }

    @Override
    boolean endOfFile() {
        return implyBody().endOfFile();
    }

    private InsertionMode implyBody() {
        inserter.openImplied(HtmlTag.BODY);
        return tree.switchTo(tree.inBody);
    }
}
