import dev.lockstep.benchmarks.lexer.JavaTokens.Kind;
import dev.lockstep.benchmarks.lexer.LexerWorkload;
import dev.lockstep.benchmarks.work.Latin1Reader;
import dev.lockstep.benchmarks.work.Reading;

%%

%public
%final
%class JflexLexer
%implements Reading
%8bit
%type Kind

%{
  private Latin1Reader input;

  public JflexLexer(byte[] source) {
    input = new Latin1Reader(source);
  }

  @Override
  public long read() throws java.io.IOException {
    yyreset(input.rewind());
    long answer = 0;
    for (Kind kind = yylex(); kind != null; kind = yylex()) {
      answer = LexerWorkload.add(answer, kind, yylength());
    }
    return answer;
  }
%}

Digits = [0-9][0-9_]*
Exponent = [eE][+\-]?[0-9]+

%%

[ \t\r\n]+ { }

"abstract" { return Kind.ABSTRACT; }
"assert" { return Kind.ASSERT; }
"boolean" { return Kind.BOOLEAN; }
"break" { return Kind.BREAK; }
"byte" { return Kind.BYTE; }
"case" { return Kind.CASE; }
"catch" { return Kind.CATCH; }
"char" { return Kind.CHAR; }
"class" { return Kind.CLASS; }
"continue" { return Kind.CONTINUE; }
"default" { return Kind.DEFAULT; }
"do" { return Kind.DO; }
"double" { return Kind.DOUBLE; }
"else" { return Kind.ELSE; }
"enum" { return Kind.ENUM; }
"extends" { return Kind.EXTENDS; }
"false" { return Kind.FALSE; }
"final" { return Kind.FINAL; }
"finally" { return Kind.FINALLY; }
"float" { return Kind.FLOAT; }
"for" { return Kind.FOR; }
"if" { return Kind.IF; }
"implements" { return Kind.IMPLEMENTS; }
"import" { return Kind.IMPORT; }
"instanceof" { return Kind.INSTANCEOF; }
"int" { return Kind.INT; }
"interface" { return Kind.INTERFACE; }
"long" { return Kind.LONG; }
"new" { return Kind.NEW; }
"null" { return Kind.NULL; }
"package" { return Kind.PACKAGE; }
"private" { return Kind.PRIVATE; }
"protected" { return Kind.PROTECTED; }
"public" { return Kind.PUBLIC; }
"return" { return Kind.RETURN; }
"short" { return Kind.SHORT; }
"static" { return Kind.STATIC; }
"super" { return Kind.SUPER; }
"switch" { return Kind.SWITCH; }
"synchronized" { return Kind.SYNCHRONIZED; }
"this" { return Kind.THIS; }
"throw" { return Kind.THROW; }
"throws" { return Kind.THROWS; }
"true" { return Kind.TRUE; }
"try" { return Kind.TRY; }
"void" { return Kind.VOID; }
"volatile" { return Kind.VOLATILE; }
"while" { return Kind.WHILE; }
"(" { return Kind.LEFT_PAREN; }
")" { return Kind.RIGHT_PAREN; }
"{" { return Kind.LEFT_BRACE; }
"}" { return Kind.RIGHT_BRACE; }
"[" { return Kind.LEFT_BRACKET; }
"]" { return Kind.RIGHT_BRACKET; }
";" { return Kind.SEMICOLON; }
"," { return Kind.COMMA; }
"." { return Kind.DOT; }
"@" { return Kind.AT; }
"?" { return Kind.QUESTION; }
":" { return Kind.COLON; }
"::" { return Kind.METHOD_REFERENCE; }
"->" { return Kind.ARROW; }
"=" { return Kind.ASSIGN; }
"==" { return Kind.EQUAL; }
"!=" { return Kind.NOT_EQUAL; }
"<" { return Kind.LESS; }
"<=" { return Kind.AT_MOST; }
">" { return Kind.GREATER; }
">=" { return Kind.AT_LEAST; }
"!" { return Kind.NOT; }
"~" { return Kind.COMPLEMENT; }
"&&" { return Kind.AND; }
"||" { return Kind.OR; }
"++" { return Kind.INCREMENT; }
"--" { return Kind.DECREMENT; }
"+" { return Kind.PLUS; }
"-" { return Kind.MINUS; }
"*" { return Kind.STAR; }
"/" { return Kind.SLASH; }
"%" { return Kind.PERCENT; }
"&" { return Kind.AMPERSAND; }
"|" { return Kind.BAR; }
"^" { return Kind.CARET; }
"<<" { return Kind.SHIFT_LEFT; }
">>" { return Kind.SHIFT_RIGHT; }
">>>" { return Kind.SHIFT_UNSIGNED; }

"+=" | "-=" | "*=" | "/=" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>=" | ">>>=" { return Kind.COMPOUND_ASSIGN; }
[A-Za-z_$][A-Za-z0-9_$]* { return Kind.IDENTIFIER; }
({Digits} | 0[xX][0-9a-fA-F_]+) [lL]? { return Kind.INTEGER; }
{Digits} ("." [0-9]* {Exponent}? | {Exponent}) [fFdD]? { return Kind.REAL; }
\" ([^\"\\\n] | \\[^\n])* \" { return Kind.STRING; }
' ([^'\\\n] | \\[^\n])+ ' { return Kind.CHARACTER; }
"//" [^\n]* | "/*" ~"*/" { return Kind.COMMENT; }
[^] { throw new java.io.IOException("no token begins with " + yytext()); }
