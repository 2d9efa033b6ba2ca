package dev.lockstep.benchmarks.lexer;

import dev.lockstep.Piece;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;
import dev.lockstep.annotations.YieldCodes;

/** The tokens of Java, but for text blocks and names beyond ASCII. Each is handed over in place, and then yielded. */
@Grammar("""
        parser {
            loop {
                /[ \\t\\r\\n]*/;
                case {
                    end -> { finish; }
                    else -> { span token { one_token(); } yield TOKEN; }
                }
            }
        }

        macro one_token() {
            greedy case {
                prio 1 {
                    "abstract" -> { kind = ABSTRACT; }
                    "assert" -> { kind = ASSERT; }
                    "boolean" -> { kind = BOOLEAN; }
                    "break" -> { kind = BREAK; }
                    "byte" -> { kind = BYTE; }
                    "case" -> { kind = CASE; }
                    "catch" -> { kind = CATCH; }
                    "char" -> { kind = CHAR; }
                    "class" -> { kind = CLASS; }
                    "continue" -> { kind = CONTINUE; }
                    "default" -> { kind = DEFAULT; }
                    "do" -> { kind = DO; }
                    "double" -> { kind = DOUBLE; }
                    "else" -> { kind = ELSE; }
                    "enum" -> { kind = ENUM; }
                    "extends" -> { kind = EXTENDS; }
                    "false" -> { kind = FALSE; }
                    "final" -> { kind = FINAL; }
                    "finally" -> { kind = FINALLY; }
                    "float" -> { kind = FLOAT; }
                    "for" -> { kind = FOR; }
                    "if" -> { kind = IF; }
                    "implements" -> { kind = IMPLEMENTS; }
                    "import" -> { kind = IMPORT; }
                    "instanceof" -> { kind = INSTANCEOF; }
                    "int" -> { kind = INT; }
                    "interface" -> { kind = INTERFACE; }
                    "long" -> { kind = LONG; }
                    "new" -> { kind = NEW; }
                    "null" -> { kind = NULL; }
                    "package" -> { kind = PACKAGE; }
                    "private" -> { kind = PRIVATE; }
                    "protected" -> { kind = PROTECTED; }
                    "public" -> { kind = PUBLIC; }
                    "return" -> { kind = RETURN; }
                    "short" -> { kind = SHORT; }
                    "static" -> { kind = STATIC; }
                    "super" -> { kind = SUPER; }
                    "switch" -> { kind = SWITCH; }
                    "synchronized" -> { kind = SYNCHRONIZED; }
                    "this" -> { kind = THIS; }
                    "throw" -> { kind = THROW; }
                    "throws" -> { kind = THROWS; }
                    "true" -> { kind = TRUE; }
                    "try" -> { kind = TRY; }
                    "void" -> { kind = VOID; }
                    "volatile" -> { kind = VOLATILE; }
                    "while" -> { kind = WHILE; }
                }
                /[A-Za-z_$][A-Za-z0-9_$]*/ -> { kind = IDENTIFIER; }
                /([0-9][0-9_]*|0[xX][0-9a-fA-F_]+)[lL]?/ -> { kind = INTEGER; }
                /[0-9][0-9_]*(\\.[0-9]*([eE][+\\-]?[0-9]+)?|[eE][+\\-]?[0-9]+)[fFdD]?/ -> { kind = REAL; }
                /"([^"\\\\\\n]|\\\\[^\\n])*"/ -> { kind = STRING; }
                /'([^'\\\\\\n]|\\\\[^\\n])+'/ -> { kind = CHARACTER; }
                /\\/\\/[^\\n]*/, /\\/\\*([^*]|\\*+[^*\\/])*\\*+\\// -> { kind = COMMENT; }
                "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=" -> { kind = COMPOUND_ASSIGN; }
                "(" -> { kind = LEFT_PAREN; }
                ")" -> { kind = RIGHT_PAREN; }
                "{" -> { kind = LEFT_BRACE; }
                "}" -> { kind = RIGHT_BRACE; }
                "[" -> { kind = LEFT_BRACKET; }
                "]" -> { kind = RIGHT_BRACKET; }
                ";" -> { kind = SEMICOLON; }
                "," -> { kind = COMMA; }
                "." -> { kind = DOT; }
                "@" -> { kind = AT; }
                "?" -> { kind = QUESTION; }
                ":" -> { kind = COLON; }
                "::" -> { kind = METHOD_REFERENCE; }
                "->" -> { kind = ARROW; }
                "=" -> { kind = ASSIGN; }
                "==" -> { kind = EQUAL; }
                "!=" -> { kind = NOT_EQUAL; }
                "<" -> { kind = LESS; }
                "<=" -> { kind = AT_MOST; }
                ">" -> { kind = GREATER; }
                ">=" -> { kind = AT_LEAST; }
                "!" -> { kind = NOT; }
                "~" -> { kind = COMPLEMENT; }
                "&&" -> { kind = AND; }
                "||" -> { kind = OR; }
                "++" -> { kind = INCREMENT; }
                "--" -> { kind = DECREMENT; }
                "+" -> { kind = PLUS; }
                "-" -> { kind = MINUS; }
                "*" -> { kind = STAR; }
                "/" -> { kind = SLASH; }
                "%" -> { kind = PERCENT; }
                "&" -> { kind = AMPERSAND; }
                "|" -> { kind = BAR; }
                "^" -> { kind = CARET; }
                "<<" -> { kind = SHIFT_LEFT; }
                ">>" -> { kind = SHIFT_RIGHT; }
                ">>>" -> { kind = SHIFT_UNSIGNED; }
            }
        }
        """)
@EmitC("java_tokens")
public interface JavaTokens {
    /** Of the token that was just yielded. */
    Kind kind();

    /** {@code kinds.h} has the same order. */
    enum Kind {
        IDENTIFIER,
        INTEGER,
        REAL,
        STRING,
        CHARACTER,
        COMMENT,
        COMPOUND_ASSIGN,
        ABSTRACT,
        ASSERT,
        BOOLEAN,
        BREAK,
        BYTE,
        CASE,
        CATCH,
        CHAR,
        CLASS,
        CONTINUE,
        DEFAULT,
        DO,
        DOUBLE,
        ELSE,
        ENUM,
        EXTENDS,
        FALSE,
        FINAL,
        FINALLY,
        FLOAT,
        FOR,
        IF,
        IMPLEMENTS,
        IMPORT,
        INSTANCEOF,
        INT,
        INTERFACE,
        LONG,
        NEW,
        NULL,
        PACKAGE,
        PRIVATE,
        PROTECTED,
        PUBLIC,
        RETURN,
        SHORT,
        STATIC,
        SUPER,
        SWITCH,
        SYNCHRONIZED,
        THIS,
        THROW,
        THROWS,
        TRUE,
        TRY,
        VOID,
        VOLATILE,
        WHILE,
        LEFT_PAREN,
        RIGHT_PAREN,
        LEFT_BRACE,
        RIGHT_BRACE,
        LEFT_BRACKET,
        RIGHT_BRACKET,
        SEMICOLON,
        COMMA,
        DOT,
        AT,
        QUESTION,
        COLON,
        METHOD_REFERENCE,
        ARROW,
        ASSIGN,
        EQUAL,
        NOT_EQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        NOT,
        COMPLEMENT,
        AND,
        OR,
        INCREMENT,
        DECREMENT,
        PLUS,
        MINUS,
        STAR,
        SLASH,
        PERCENT,
        AMPERSAND,
        BAR,
        CARET,
        SHIFT_LEFT,
        SHIFT_RIGHT,
        SHIFT_UNSIGNED
    }

    @YieldCodes
    enum Yield {
        TOKEN
    }

    @Hooks
    interface Events {
        void token(Piece piece);
    }
}
