package dev.lockstep.html.token;

import dev.lockstep.Bytes;
import dev.lockstep.Piece;
import dev.lockstep.Verdict;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;
import dev.lockstep.html.HtmlErrorCode;

/** The Java face of the tokenizer's grammar, which says what each member means. */
@Grammar(file = "html.lockstep", defines = "JAVA")
interface Tokens {
    enum Part {
        TEXT,
        TAG_NAME,
        ATTRIBUTE_NAME,
        ATTRIBUTE_VALUE,
        COMMENT,
        DOCTYPE_NAME,
        PUBLIC_ID,
        SYSTEM_ID
    }

    Part part();

    @Capacity(TokenAssembler.HELD)
    Bytes held();

    @Capacity(32)
    Bytes lastStartTag();

    boolean equalsFollows();

    boolean endTag();

    boolean selfClosing();

    boolean forceQuirks();

    HtmlErrorCode error();

    int back();

    @Hooks
    interface Events {
        void text(Piece piece);

        void tagName(Piece piece);

        void attributeName(Piece piece);

        void attributeValue(Piece piece);

        void comment(Piece piece);

        void doctypePart(Piece piece);

        void released();

        void replaced();

        void namedReference();

        void nullCharacter();

        void dropped();

        void rawTextEnds();

        void attributeBegins();

        void attributeNamed();

        void valueBegins();

        void valueEnds();

        Verdict tag();

        void commentEnds();

        void targetEnds();

        void instructionEnds();

        Verdict cdataOpens();

        void doctypePartBegins();

        void doctypeEnds();

        void parseError();
    }
}
