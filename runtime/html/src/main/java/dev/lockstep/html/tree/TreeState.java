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
final class TreeState {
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
    final TagNames names = new TagNames();
    final CurrentTag token;
    final CopyBudget copies;
    final SelectedContent selects;
    final OpenElements open;
    final ActiveFormatting formatting = new ActiveFormatting();
    final Inserter inserter;
    final Deque<InsertionMode> templateModes = new ArrayDeque<>();

    final InsertionMode beforeHtml;
    final InsertionMode beforeHead;
    final InHead inHead;
    final InsertionMode inHeadNoscript;
    final InsertionMode afterHead;
    final InBody inBody;
    final InText inText;
    final InTable inTable;
    final InsertionMode inCaption;
    final InsertionMode inColumnGroup;
    final InsertionMode inTableBody;
    final InsertionMode inRow;
    final InsertionMode inCell;
    final InsertionMode inTemplate;
    final InsertionMode afterBody;
    final InsertionMode afterAfterBody;
    final InsertionMode inFrameset;
    final InsertionMode afterFrameset;
    final InsertionMode afterAfterFrameset;

    InsertionMode mode;
    boolean framesetOk = true;
    boolean skipsLineFeed;

    /** The element that a fragment is parsed in. It is not on the stack. */
    @Nullable
    StackEntry context;

    @Nullable
    Element head;

    @Nullable
    StackEntry form;

    TreeState(Document document, Reader reader) {
        this.document = document;
        this.reader = reader;
        PageText source = document.source;
        token = new CurrentTag(source, names.get("html"));
        copies = new CopyBudget(source, token, document.options());
        selects = new SelectedContent(copies);
        open = new OpenElements(token, selects, Element.of(source, TagNames.html(HtmlTag.HTML), Attribute.NONE, 0, 0));
        inserter = new Inserter(source, token, open, copies);

        mode = new BeforeHeadModes.Initial(this);
        beforeHtml = new BeforeHeadModes.BeforeHtml(this);
        beforeHead = new BeforeHeadModes.BeforeHead(this);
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
        afterBody = new AfterBodyModes.AfterBody(this);
        afterAfterBody = new AfterBodyModes.AfterAfterBody(this);
        inFrameset = new FramesetModes.InFrameset(this);
        afterFrameset = new FramesetModes.AfterFrameset(this);
        afterAfterFrameset = new FramesetModes.AfterAfterFrameset(this);
    }

    /** Returns the mode, so that the caller can reprocess its token in it. */
    InsertionMode switchTo(InsertionMode next) {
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
    StackEntry adjustedCurrent() {
        StackEntry current = open.current();
        return context != null && current == open.root() ? context : current;
    }

    /** Pops what is inside an element that is about to be closed, with an error if any of it needed an end tag. */
    void popInside(StackEntry element) {
        while (open.current() != element && open.current().type.has(ElementCategories.IMPLIED_END)) {
            open.pop();
        }
        if (open.current() != element) {
            error(HtmlErrorCode.UNCLOSED_ELEMENT);
            open.popInside(element);
        }
    }

    /** "Reset the insertion mode appropriately." */
    InsertionMode resetMode() {
        StackEntry deciding = open.innermostOf(DECIDING_THE_MODE);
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
