package dev.lockstep.examples.http;

import dev.lockstep.Bytes;
import dev.lockstep.Piece;
import dev.lockstep.Verdict;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.FinishCodes;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/**
 * The requests of one HTTP/1.1 connection, by RFC 9112. Wherever two recipients could disagree about where a request
 * ends, it is refused. No input makes the parser fail: it always finishes with an {@link Outcome}.
 *
 * <p>The form of the target and the meaning of other fields are the application's business, as is a limit on the count
 * of fields or the size of a body. The parser keeps neither.
 */
@Grammar("""
        %define TOKEN /[[:alnum:]!#$%&'*+.^_`|~\\-]+/
        %define QUOTED /"([^\\x00-\\x08\\x0a-\\x1f\\x7f"\\\\]|\\\\[^\\x00-\\x08\\x0a-\\x1f\\x7f])*"/

        local enum{OTHER, HOST, CONTENT_LENGTH, TRANSFER_ENCODING} field;
        local bool has_host;
        local bool has_length;
        local bool has_codings;
        local int{size 8} size;

        parser {
            loop {
                case {
                    "\\r" -> { line_feed(); }
                    end -> { finish CLOSED; }
                    else -> { request(); }
                }
            }
        }

        macro request() {
            delete method; delete target;
            has_host = false; has_length = false; has_codings = false;
            contentLength = 0; chunked = false; encoded = false;

            part(request_method, BAD_REQUEST_LINE, METHOD_TOO_LONG);
            part(target_and_version, BAD_REQUEST_LINE, TARGET_TOO_LONG);
            fields(header_value, header);

            if has_codings && has_length { finish LENGTH_WITH_TRANSFER_ENCODING; }
            if has_codings && !chunked { finish CHUNKED_NOT_LAST; }
            if minorVersion > 0 && !has_host { finish MISSING_HOST; }
            head();

            if chunked { chunks(); fields(any_value, trailer); }
            elif contentLength > 0 { content(contentLength); }
            complete();
        }

        macro request_method() { method += TOKEN; " "; }

        macro target_and_version() {
            target += /[[:graph:]]+/;
            " HTTP/";
            size = read decimal{1}; "."; minorVersion = read decimal{1};
            line_end();
            if size != 1 { finish UNSUPPORTED_VERSION; }
        }

        // Fields

        macro fields(macro field_value, hook report) {
            loop {
                case {
                    "\\r" -> { line_feed(); break; }
                    " ", "\\t" -> { finish OBSOLETE_FOLDING; }
                    else -> { part(field_name, BAD_FIELD_NAME, FIELD_TOO_LONG); field_value(); report(); }
                }
            }
        }

        macro field_name() {
            delete name;
            foreach {
                greedy case {
                    prio 1 "Host"i -> { field = HOST; }
                    prio 1 "Content-Length"i -> { field = CONTENT_LENGTH; }
                    prio 1 "Transfer-Encoding"i -> { field = TRANSFER_ENCODING; }
                    TOKEN -> { field = OTHER; }
                }
            } do { name += [$last]; }
            case {
                ":" -> { blanks(); }
                /[ \\t]+:/ -> { finish SPACE_BEFORE_COLON; }
            }
        }

        macro header_value() {
            if field == HOST { rest_of_line(host, BAD_HOST); }
            elif field == CONTENT_LENGTH { rest_of_line(lengths, BAD_LENGTH); }
            elif field == TRANSFER_ENCODING { rest_of_line(codings, BAD_TRANSFER_ENCODING); }
            else { any_value(); }
        }

        macro any_value() { rest_of_line(text, BAD_FIELD_VALUE); }

        macro text() { optional { /[^\\x00-\\x20\\x7f][^\\x00-\\x08\\x0a-\\x1f\\x7f]*/; } }

        macro host() {
            if has_host { finish REPEATED_HOST; }
            has_host = true;
            optional { /\\[[\\w.~!$&'()*+,;=:\\-]+\\]|([\\w.~!$&'()*+,;=\\-]|%[[:xdigit:]]{2})+/; }
            optional { /:\\d*/; }
            blanks();
        }

        // A length may be repeated, in a list or in another field, if it stays the same.
        macro lengths() {
            loop {
                number(decimal_size);
                if has_length && size != contentLength { finish CONFLICTING_LENGTHS; }
                has_length = true;
                contentLength = [size];
                blanks();
                case { "," -> { blanks(); } else -> { break; } }
            }
        }

        // Several fields make one list, whose empty elements do not count.
        macro codings() {
            if minorVersion == 0 { finish TRANSFER_ENCODING_IN_HTTP_1_0; }
            has_codings = true;
            loop {
                greedy case {
                    prio 1 "chunked"i -> { if chunked { finish CHUNKED_NOT_LAST; } chunked = true; blanks(); }
                    TOKEN -> { if chunked { finish CHUNKED_NOT_LAST; } encoded = true; parameters(); }
                    else -> { }
                }
                case { "," -> { blanks(); } else -> { break; } }
            }
        }

        macro parameters() {
            blanks();
            loop {
                case { ";" -> { blanks(); } else -> { break; } }
                TOKEN; blanks();
                optional { "="; blanks(); case { TOKEN, QUOTED -> { } } blanks(); }
            }
        }

        // Bodies

        macro chunks() {
            loop {
                try { number(hex_size); } catch (nomatch) { refuse(BAD_CHUNK); }
                rest_of_line(parameters, BAD_CHUNK);
                if valueLength != paddedValue.len { finish BAD_CHUNK; }
                if valueLength > 0 { extensions(); }
                if size == 0 { break; }
                content(size);
                try { line_end(); } catch (nomatch) { refuse(BAD_CHUNK); }
            }
        }

        macro content(out length) {
            try { span body { take [length]; } } catch (nomatch) { finish TRUNCATED; }
        }

        macro decimal_size() { size = read decimal; }
        macro hex_size() { size = read hex; }
        macro number(macro digits) { try { digits(); } catch (overflow) { finish LENGTH_OVERFLOW; } }

        // Lines

        // Takes all the blanks there are. As /[ \\t]*/ it would be ambiguous around an empty value.
        macro blanks() { loop { case { " ", "\\t" -> { } else -> { break; } } } }

        // Keeps a copy of what the syntax reads, so that a field is checked and reported in one pass.
        macro rest_of_line(macro syntax, finishcode malformed) {
            delete paddedValue;
            valueLength = 0;
            try {
                try {
                    foreach { syntax(); } do {
                        paddedValue += [$last];
                        if $last > ' ' { valueLength = [paddedValue.len]; }
                    }
                    line_end();
                } catch (nomatch) { refuse(malformed); }
            } catch (outofspace) { finish FIELD_TOO_LONG; }
        }

        macro line_end() { "\\r"; line_feed(); }

        macro line_feed() {
            case { "\\n" -> { } end -> { finish TRUNCATED; } else -> { finish BARE_CR; } }
        }

        // Refusals

        macro part(macro syntax, finishcode malformed, finishcode too_long) {
            try {
                try { syntax(); } catch (nomatch) { refuse(malformed); }
            } catch (outofspace) { finish too_long; }
        }

        // The byte that did not fit is still to be read, and may name a more exact cause.
        macro refuse(finishcode malformed) {
            case {
                end -> { finish TRUNCATED; }
                "\\n" -> { finish BARE_LF; }
                "\\r" -> { line_feed(); finish malformed; }
                else -> { finish malformed; }
            }
        }
        """)
@EmitC("http")
public interface Http {
    @Capacity(32)
    Bytes method();

    /** As it was sent, with its percent escapes. */
    @Capacity(8192)
    Bytes target();

    /** The x of HTTP/1.x. */
    int minorVersion();

    /** The name of the current field, in the sender's case. */
    @Capacity(256)
    Bytes name();

    /** The current field's value, or a chunk's extensions, and any blanks that trail it. */
    @Capacity(8192)
    Bytes paddedValue();

    /** How much of {@link #paddedValue()} is the value. */
    int valueLength();

    /** The value without the blanks around it. */
    default Bytes value() {
        return paddedValue().slice(0, valueLength());
    }

    /** The size of a body that is not chunked; 0 if there is none. */
    long contentLength();

    boolean chunked();

    /** Whether a transfer coding such as gzip lies under the chunks. The application must undo it, or answer 501. */
    boolean encoded();

    /** Why the connection is over. All but the first are refusals: answer with the status, and close. */
    @FinishCodes
    enum Outcome {
        /** The input ended between requests. */
        CLOSED,
        /** The input ended inside a request. */
        TRUNCATED,
        BARE_CR,
        BARE_LF,
        BAD_REQUEST_LINE,
        METHOD_TOO_LONG,
        TARGET_TOO_LONG,
        UNSUPPORTED_VERSION,
        BAD_FIELD_NAME,
        BAD_FIELD_VALUE,
        /** A name, a value or a chunk's extensions do not fit. */
        FIELD_TOO_LONG,
        SPACE_BEFORE_COLON,
        /** A field line begins with a blank. */
        OBSOLETE_FOLDING,
        MISSING_HOST,
        REPEATED_HOST,
        BAD_HOST,
        BAD_LENGTH,
        CONFLICTING_LENGTHS,
        /** The size of a body or a chunk is 2^63 or more. */
        LENGTH_OVERFLOW,
        BAD_TRANSFER_ENCODING,
        LENGTH_WITH_TRANSFER_ENCODING,
        TRANSFER_ENCODING_IN_HTTP_1_0,
        /** The transfer codings lack chunked, or go on after it. */
        CHUNKED_NOT_LAST,
        BAD_CHUNK;

        /** The status with which to refuse. */
        public int status() {
            return switch (this) {
                case TARGET_TOO_LONG -> 414;
                case FIELD_TOO_LONG -> 431;
                case METHOD_TOO_LONG -> 501;
                case UNSUPPORTED_VERSION -> 505;
                default -> 400;
            };
        }
    }

    /** In the order of their calls. A request can be refused at any point before {@link #complete}. */
    @Hooks
    interface Events {
        /** Every header field, those that the grammar interprets too. */
        void header(Http http);

        /** The headers are over, and agree on how the body is framed. This is the time for a 100 (Continue). */
        void head(Http http);

        /** The value holds the extensions of the next chunk, from the end of its size. */
        default void extensions(Http http) {}

        /** Content, in place. A body of known length is one span, and so is each chunk. */
        void body(Piece piece);

        /** A field after the last chunk. It never bears on framing, whatever its name. */
        default void trailer(Http http) {}

        /** Called with the request's last byte. Pause to hold back pipelined requests, or to switch protocols. */
        Verdict complete(Http http);
    }
}
