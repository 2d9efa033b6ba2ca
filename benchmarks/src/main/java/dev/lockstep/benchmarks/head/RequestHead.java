package dev.lockstep.benchmarks.head;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/** The head of an HTTP/1 request. Every byte is checked, and the method, the URL and each header are copied out. */
@Grammar("""
        parser {
            request_line();
            loop {
                optional { line_end(); finish; }
                header_line();
            }
        }

        macro request_line() {
            method += /[[:upper:]]+/; " ";
            url += /[[:graph:]]+/; " ";
            "HTTP/1."; /0|1/; line_end();
        }

        macro header_line() {
            name += /[[:alnum:]_\\-]+/;
            ":"; /\\ */;
            value += /[[:graph:]][[:print:]]*/; line_end();
            header();
            delete name;
            delete value;
        }

        macro line_end() { "\\r\\n"; }
        """)
@EmitC("request_head")
public interface RequestHead {
    @Capacity(15)
    Bytes method();

    @Capacity(511)
    Bytes url();

    @Capacity(63)
    Bytes name();

    @Capacity(511)
    Bytes value();

    @Hooks
    interface Events<U> {
        void header(RequestHead head, U user);
    }
}
