/* One buffer that ends in a sentinel, which is re2c's fastest way to meet the end of input. */
#include "lexer/kinds.h"
#include "turns.h"

#define TOKEN(kind) { answer = mix(answer, ((uint64_t)(YYCURSOR - start) << 8) + kind); continue; }

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    const uint8_t *YYCURSOR = bytes, *YYMARKER = bytes;
    uint64_t answer = 0;
    (void)chunk;
    for (;;) {
        const uint8_t *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = uint8_t;
        re2c:yyfill:enable = 0;

        digits = [0-9][0-9_]*;
        exponent = [eE][+-]?[0-9]+;

        [ \t\r\n]+ { continue; }

        "abstract" { TOKEN(T_ABSTRACT) }
        "assert" { TOKEN(T_ASSERT) }
        "boolean" { TOKEN(T_BOOLEAN) }
        "break" { TOKEN(T_BREAK) }
        "byte" { TOKEN(T_BYTE) }
        "case" { TOKEN(T_CASE) }
        "catch" { TOKEN(T_CATCH) }
        "char" { TOKEN(T_CHAR) }
        "class" { TOKEN(T_CLASS) }
        "continue" { TOKEN(T_CONTINUE) }
        "default" { TOKEN(T_DEFAULT) }
        "do" { TOKEN(T_DO) }
        "double" { TOKEN(T_DOUBLE) }
        "else" { TOKEN(T_ELSE) }
        "enum" { TOKEN(T_ENUM) }
        "extends" { TOKEN(T_EXTENDS) }
        "false" { TOKEN(T_FALSE) }
        "final" { TOKEN(T_FINAL) }
        "finally" { TOKEN(T_FINALLY) }
        "float" { TOKEN(T_FLOAT) }
        "for" { TOKEN(T_FOR) }
        "if" { TOKEN(T_IF) }
        "implements" { TOKEN(T_IMPLEMENTS) }
        "import" { TOKEN(T_IMPORT) }
        "instanceof" { TOKEN(T_INSTANCEOF) }
        "int" { TOKEN(T_INT) }
        "interface" { TOKEN(T_INTERFACE) }
        "long" { TOKEN(T_LONG) }
        "new" { TOKEN(T_NEW) }
        "null" { TOKEN(T_NULL) }
        "package" { TOKEN(T_PACKAGE) }
        "private" { TOKEN(T_PRIVATE) }
        "protected" { TOKEN(T_PROTECTED) }
        "public" { TOKEN(T_PUBLIC) }
        "return" { TOKEN(T_RETURN) }
        "short" { TOKEN(T_SHORT) }
        "static" { TOKEN(T_STATIC) }
        "super" { TOKEN(T_SUPER) }
        "switch" { TOKEN(T_SWITCH) }
        "synchronized" { TOKEN(T_SYNCHRONIZED) }
        "this" { TOKEN(T_THIS) }
        "throw" { TOKEN(T_THROW) }
        "throws" { TOKEN(T_THROWS) }
        "true" { TOKEN(T_TRUE) }
        "try" { TOKEN(T_TRY) }
        "void" { TOKEN(T_VOID) }
        "volatile" { TOKEN(T_VOLATILE) }
        "while" { TOKEN(T_WHILE) }
        "(" { TOKEN(T_LEFT_PAREN) }
        ")" { TOKEN(T_RIGHT_PAREN) }
        "{" { TOKEN(T_LEFT_BRACE) }
        "}" { TOKEN(T_RIGHT_BRACE) }
        "[" { TOKEN(T_LEFT_BRACKET) }
        "]" { TOKEN(T_RIGHT_BRACKET) }
        ";" { TOKEN(T_SEMICOLON) }
        "," { TOKEN(T_COMMA) }
        "." { TOKEN(T_DOT) }
        "@" { TOKEN(T_AT) }
        "?" { TOKEN(T_QUESTION) }
        ":" { TOKEN(T_COLON) }
        "::" { TOKEN(T_METHOD_REFERENCE) }
        "->" { TOKEN(T_ARROW) }
        "=" { TOKEN(T_ASSIGN) }
        "==" { TOKEN(T_EQUAL) }
        "!=" { TOKEN(T_NOT_EQUAL) }
        "<" { TOKEN(T_LESS) }
        "<=" { TOKEN(T_AT_MOST) }
        ">" { TOKEN(T_GREATER) }
        ">=" { TOKEN(T_AT_LEAST) }
        "!" { TOKEN(T_NOT) }
        "~" { TOKEN(T_COMPLEMENT) }
        "&&" { TOKEN(T_AND) }
        "||" { TOKEN(T_OR) }
        "++" { TOKEN(T_INCREMENT) }
        "--" { TOKEN(T_DECREMENT) }
        "+" { TOKEN(T_PLUS) }
        "-" { TOKEN(T_MINUS) }
        "*" { TOKEN(T_STAR) }
        "/" { TOKEN(T_SLASH) }
        "%" { TOKEN(T_PERCENT) }
        "&" { TOKEN(T_AMPERSAND) }
        "|" { TOKEN(T_BAR) }
        "^" { TOKEN(T_CARET) }
        "<<" { TOKEN(T_SHIFT_LEFT) }
        ">>" { TOKEN(T_SHIFT_RIGHT) }
        ">>>" { TOKEN(T_SHIFT_UNSIGNED) }

        "+=" | "-=" | "*=" | "/=" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>=" | ">>>=" { TOKEN(T_COMPOUND_ASSIGN) }
        [A-Za-z_$][A-Za-z0-9_$]* { TOKEN(T_IDENTIFIER) }
        (digits | "0" [xX][0-9a-fA-F_]+) [lL]? { TOKEN(T_INTEGER) }
        digits ("." [0-9]* exponent? | exponent) [fFdD]? { TOKEN(T_REAL) }
        ["] ([^"\\\n\x00] | [\\][^\n\x00])* ["] { TOKEN(T_STRING) }
        ['] ([^'\\\n\x00] | [\\][^\n\x00])+ ['] { TOKEN(T_CHARACTER) }
        "//" [^\n\x00]* | "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/" { TOKEN(T_COMMENT) }
        * { return start == bytes + size ? answer : REFUSED; }
        */
    }
}
