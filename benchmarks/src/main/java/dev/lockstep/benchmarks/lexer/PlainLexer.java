package dev.lockstep.benchmarks.lexer;

import dev.lockstep.benchmarks.lexer.JavaTokens.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The reference: a regex cuts the tokens, and a table names the keywords and operators. */
final class PlainLexer {
    /** In the order of their kinds, which end the enum. */
    private static final List<String> SPELLINGS = List.of("""
            abstract assert boolean break byte case catch char class continue default do double else enum extends
            false final finally float for if implements import instanceof int interface long new null package
            private protected public return short static super switch synchronized this throw throws true try void
            volatile while ( ) { } [ ] ; , . @ ? : :: -> = == != < <= > >= ! ~ && || ++ -- + - * / % & | ^ << >> >>>
            """.strip().split("\\s+"));

    /** Each group is named for a kind, in the enum's order. */
    private static final Pattern TOKEN = Pattern.compile("""
            (?<identifier>[A-Za-z_$][\\w$]*+)
            |(?<integer>(?:0[xX][\\p{XDigit}_]++|\\d[\\d_]*+(?![.eE]))[lL]?)
            |(?<real>\\d[\\d_]*+(?:\\.\\d*+)?+(?:[eE][+-]?\\d++)?+(?![eE])[fFdD]?)
            |(?<string>"(?:[^"\\\\\\n]++|\\\\[^\\n])*+")
            |(?<character>'(?:[^'\\\\\\n]++|\\\\[^\\n])++')
            |(?<comment>//[^\\n]*+|/\\*(?s:.*?)\\*/)
            |(?<compoundAssign>(?:[-+*/%&|^]|<<|>>>?)=)
            |::|->|[=!<>]=|&&|\\|\\||\\+\\+|--|<<|>>>?|/(?!\\*)|[-(){}\\[\\];,.@?:=<>!~+*%&|^]
            """.replace("\n", ""));

    private PlainLexer() {}

    static long answer(String source) {
        Kind[] kinds = Kind.values();
        Map<String, Kind> spelt = new HashMap<>();
        for (int i = 0; i < SPELLINGS.size(); i++) {
            spelt.put(SPELLINGS.get(i), kinds[kinds.length - SPELLINGS.size() + i]);
        }
        long answer = 0;
        Matcher token = TOKEN.matcher(source);
        for (int at = 0; at < source.length(); ) {
            if (" \t\r\n".indexOf(source.charAt(at)) >= 0) {
                at++;
            } else if (token.region(at, source.length()).lookingAt()) {
                Kind kind = spelt.get(token.group());
                for (int group = 1; kind == null; group++) {
                    kind = token.start(group) < 0 ? null : kinds[group - 1];
                }
                answer = LexerWorkload.add(answer, kind, token.end() - at);
                at = token.end();
            } else {
                throw new IllegalArgumentException("no token begins at offset " + at);
            }
        }
        return answer;
    }
}
