package dev.lockstep.examples.json;

import dev.lockstep.Bytes;
import dev.lockstep.Piece;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/**
 * One JSON text (RFC 8259) as a stream of events. Names, strings and numbers are handed over in place, so they can be of
 * any length. The parser is done once the input has ended after a whole value.
 *
 * <p>The RFC leaves a parser some choices, and these are ours:
 *
 * <ul>
 *   <li>The input is UTF-8. A byte order mark at its start is skipped.
 *   <li>An escaped surrogate without its partner fails the parse, so every name and string is well-formed UTF-8.
 *   <li>Arrays and objects nest up to {@link #MAX_DEPTH} deep. One more fails with {@code TOO_DEEP}.
 *   <li>A name that occurs twice in an object is reported twice.
 * </ul>
 */
@Grammar("""
        // Only arrays and objects are rules. So the stack counts just them, and a scalar costs no call.
        stack 1000;

        local int code_point;
        local int low;

        parser {
            optional { "ef bb bf"b; }
            blanks();
            value();
            end;
        }

        // Each label is one byte, so that a misspelt word is reported as that, and not as a bad number.
        macro value() {
            case {
                "{" -> { object(); }
                "[" -> { array(); }
                /"/ -> { characters(); string(); }
                "t" -> { "rue"; trueValue(); }
                "f" -> { "alse"; falseValue(); }
                "n" -> { "ull"; nullValue(); }
                else -> { span number { /-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+\\-]?[0-9]+)?/; } }
            }
            blanks();
        }

        rule object { startObject(); list(member, "}"); endObject(); }

        rule array { startArray(); list(value, "]"); endArray(); }

        macro member() {
            /"/; inName = true; characters(); name(); inName = false;
            blanks(); ":"; blanks();
            value();
        }

        macro list(macro item, match close) {
            blanks();
            case {
                close -> { }
                else -> { loop { item(); case { "," -> { blanks(); } close -> { break; } } } }
            }
        }

        macro blanks() { /[ \\t\\r\\n]*/; }

        // From after the opening quote to after the closing one.
        macro characters() {
            loop {
                span text { u/[^"\\\\\\x{0}-\\x{1f}]*/; }
                case {
                    /"/ -> { break; }
                    "\\\\" -> { escape_sequence(); }
                }
            }
        }

        macro escape_sequence() {
            case {
                /["\\\\\\/]/ -> { code_point = [$last]; }
                "b" -> { code_point = '\\b'; }
                "f" -> { code_point = 0x0c; }
                "n" -> { code_point = '\\n'; }
                "r" -> { code_point = '\\r'; }
                "t" -> { code_point = '\\t'; }
                "u" -> { utf16(); }
            }
            encode();
            escape();
        }

        macro utf16() {
            code_point = read hex{4};
            if code_point >= 0xdc00 && code_point <= 0xdfff { raise nomatch; }
            if code_point >= 0xd800 && code_point <= 0xdbff {
                "\\\\u";
                low = read hex{4};
                if low < 0xdc00 || low > 0xdfff { raise nomatch; }
                code_point = [0x10000 + ((code_point - 0xd800) << 10) + (low - 0xdc00)];
            }
        }

        macro encode() {
            delete character;
            if code_point < 0x80 { character += [code_point]; }
            elif code_point < 0x800 { lead(0xc0, 6); trail(0); }
            elif code_point < 0x10000 { lead(0xe0, 12); trail(6); trail(0); }
            else { lead(0xf0, 18); trail(12); trail(6); trail(0); }
        }

        macro lead(expr marker, expr shift) { character += [marker | (code_point >> shift)]; }

        macro trail(expr shift) { character += [0x80 | ((code_point >> shift) & 0x3f)]; }
        """)
@EmitC(value = "json", userPointer = true, indirectStartPointer = true)
public interface Json {
    /** The grammar's {@code stack}. */
    int MAX_DEPTH = 1000;

    /** Whether the text and the escapes being reported belong to a name rather than to a string. */
    boolean inName();

    /** What the last escape stands for, in UTF-8. A surrogate pair is one escape. */
    @Capacity(4)
    Bytes character();

    /**
     * A name or a string comes as {@link #text} and {@link #escape} in the order of the input, and then {@link #name} or
     * {@link #string} closes it. One that has no escapes and lies inside a chunk is a single piece of text.
     */
    @Hooks
    interface Events {
        void startObject();

        void endObject();

        void startArray();

        void endArray();

        /** Part of a run of characters that stand for themselves. A chunk's end may cut a character in two. */
        void text(Json json, Piece piece);

        /** An escape, which {@link Json#character()} holds decoded. */
        void escape(Json json);

        void name();

        void string();

        /** Part of a number as it is written, so that no precision is lost. It is valid once its last piece has come. */
        void number(Piece piece);

        void trueValue();

        void falseValue();

        void nullValue();
    }
}
