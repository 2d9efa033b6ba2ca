package dev.lockstep.xml.engine;

import dev.lockstep.Piece;
import dev.lockstep.Verdict;
import dev.lockstep.annotations.FinishCodes;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/** The Java face of the tokenizer's grammar, which says what each member means. */
@Grammar("""
        %define LOOK_BACK
        %define CONTROLS
        %include "lockstep:xml"
        """)
interface Tokenizer {
    int code();

    @FinishCodes
    enum Mistake {
        CDATA_END_IN_TEXT,
        BAD_REFERENCE,
        BAD_CHARACTER_REFERENCE,
        FORBIDDEN_CHARACTER_REFERENCE,
        BAD_MARKUP,
        BAD_DECLARATION,
        BAD_TAG,
        MISSING_EQUALS,
        UNQUOTED_VALUE,
        LESS_THAN_IN_VALUE,
        BAD_END_TAG,
        HYPHENS_IN_COMMENT,
        BAD_TARGET
    }

    @Hooks
    interface Tokens {
        void text(Piece piece);

        void elementName(Piece piece);

        void attributeName(Piece piece);

        void endName(Piece piece);

        void entityName(Piece piece);

        void target(Piece piece);

        void doctype(Piece piece);

        Verdict greaterThan();

        void character();

        void lineEnd();

        void tagEnd();

        void emptyTagEnd();

        void comment();

        void cdata();

        void sectionEnd();
    }
}
