package dev.lockstep.html.tree;

import static dev.lockstep.html.HtmlTag.BODY;
import static dev.lockstep.html.HtmlTag.CAPTION;
import static dev.lockstep.html.HtmlTag.COLGROUP;
import static dev.lockstep.html.HtmlTag.FRAMESET;
import static dev.lockstep.html.HtmlTag.HEAD;
import static dev.lockstep.html.HtmlTag.TABLE;
import static dev.lockstep.html.HtmlTag.TBODY;
import static dev.lockstep.html.HtmlTag.TD;
import static dev.lockstep.html.HtmlTag.TEMPLATE;
import static dev.lockstep.html.HtmlTag.TFOOT;
import static dev.lockstep.html.HtmlTag.TH;
import static dev.lockstep.html.HtmlTag.THEAD;
import static dev.lockstep.html.HtmlTag.TR;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.TagToken;
import dev.lockstep.html.token.TextState;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The state that the insertion modes share. */
final class Construction {
    private static final HtmlTag[] DECIDING_THE_MODE = {
        TD, TH, TR, TBODY, THEAD, TFOOT, CAPTION, COLGROUP, TABLE, TEMPLATE, HEAD, BODY, FRAMESET
    };

    /** What tree construction asks of the stages before it. */
    interface Reader {
        void switchTo(TextState state);

        /** A {@code meta} element may change the encoding. */
        void sawMeta(TagToken meta);
    }

    final Document document;
    final Reader reader;
    final Names names = new Names();
    final Tag token;
    final Copies copies;
    final SelectedContent selects;
    final OpenElements open;
    final ActiveFormatting formatting = new ActiveFormatting();
    final Inserter inserter;
    final Deque<Mode> templateModes = new ArrayDeque<>();

    final Mode beforeHtml;
    final Mode beforeHead;
    final InHead inHead;
    final Mode inHeadNoscript;
    final Mode afterHead;
    final InBody inBody;
    final InText inText;
    final InTable inTable;
    final Mode inCaption;
    final Mode inColumnGroup;
    final Mode inTableBody;
    final Mode inRow;
    final Mode inCell;
    final Mode inTemplate;
    final Mode afterBody;
    final Mode afterAfterBody;
    final Mode inFrameset;
    final Mode afterFrameset;
    final Mode afterAfterFrameset;

    Mode mode;
    boolean framesetOk = true;
    boolean skipsLineFeed;

    /** The element that a fragment is parsed in. It is not on the stack. */
    @Nullable
    Open context;

    @Nullable
    Element head;

    @Nullable
    Open form;

    Construction(Document document, Reader reader) {
        this.document = document;
        this.reader = reader;
        Source source = document.source;
        token = new Tag(source, names.get("html"));
        copies = new Copies(source, token, document.options());
        selects = new SelectedContent(copies);
        open = new OpenElements(token, selects, Element.of(source, Names.html(HtmlTag.HTML), Attribute.NONE, 0, 0));
        inserter = new Inserter(source, token, open, copies);

        mode = new Prologue.Initial(this);
        beforeHtml = new Prologue.BeforeHtml(this);
        beforeHead = new Prologue.BeforeHead(this);
        inHead = new InHead(this);
        inHeadNoscript = new InHead.Noscript(this);
        afterHead = new AfterHead(this);
        inBody = new InBody(this);
        inText = new InText(this);
        inTable = new InTable(this);
        inCaption = new TableParts.InCaption(this);
        inColumnGroup = new TableParts.InColumnGroup(this);
        inTableBody = new TableRows.InTableBody(this);
        inRow = new TableRows.InRow(this);
        inCell = new TableRows.InCell(this);
        inTemplate = new InTemplate(this);
        afterBody = new Epilogue.AfterBody(this);
        afterAfterBody = new Epilogue.AfterAfterBody(this);
        inFrameset = new Frames.InFrameset(this);
        afterFrameset = new Frames.AfterFrameset(this);
        afterAfterFrameset = new Frames.AfterAfterFrameset(this);
    }

    /** Returns the mode, so that the caller can reprocess its token in it. */
    Mode switchTo(Mode next) {
        mode = next;
        return next;
    }

    void error(HtmlErrorCode code) {
        document.errors.add(code, token.start);
    }

    boolean isFragmentIn(HtmlTag tag) {
        return context != null && context.is(tag);
    }

    /** The "adjusted current node". */
    Open adjustedCurrent() {
        Open current = open.current();
        return context != null && current == open.root() ? context : current;
    }

    /** Pops what is inside an element that is about to be closed, with an error if any of it needed an end tag. */
    void popInside(Open element) {
        while (open.current() != element && open.current().type.has(Traits.IMPLIED_END)) {
            open.pop();
        }
        if (open.current() != element) {
            error(HtmlErrorCode.UNCLOSED_ELEMENT);
            open.popInside(element);
        }
    }

    /** "Reset the insertion mode appropriately." */
    Mode resetMode() {
        Open deciding = open.innermostOf(DECIDING_THE_MODE);
        boolean last = deciding == open.root();
        if (last && context != null) {
            deciding = context;
        }
        return switchTo(
                switch (deciding.type.htmlTag()) {
                    case TD, TH -> last ? inBody : inCell;
                    case TR -> inRow;
                    case TBODY, THEAD, TFOOT -> inTableBody;
                    case CAPTION -> inCaption;
                    case COLGROUP -> inColumnGroup;
                    case TABLE -> inTable;
                    case TEMPLATE -> templateModes.element();
                    case HEAD -> last ? inBody : inHead;
                    case FRAMESET -> inFrameset;
                    case HTML -> head == null ? beforeHead : afterHead;
                    default -> inBody;
                });
    }
}
