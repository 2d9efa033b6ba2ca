/* Plain text, comments and CDATA sections, for the fast shape. */
#include "lockstep_xml_fast.h"

enum { LONGEST_ENTITY_NAME = 4 };

static void put_run(plain_t *p, const uint8_t *bytes, size_t length, size_t columns) {
    p->at = bytes + length;
    if (p->r->record_depth == 0) {
        p->r->column += (uint32_t)columns;
    } else if (length > 0) {
        lockstep_xml_content_run(p->r, (const char *)bytes, length, columns);
        stop_on_error(p);
    }
}

static void put_character(plain_t *p, char byte) {
    if (p->r->record_depth == 0) return;
    lockstep_xml_content_byte(p->r, byte);
    stop_on_error(p);
}

SPAN(text) {
    (void)first;
    (void)last;
    put_run(PLAIN(tokens), bytes, length, length);
}

SPAN(wideText) {
    size_t columns = 0;
    (void)first;
    if (PLAIN(tokens)->r->ascii) length = 0;
    if (!last) {
        /* The last character may not be whole. */
        while (length > 0 && !begins_character(bytes[--length])) {}
    }
    for (size_t i = 0; i < length; i++) columns += begins_character(bytes[i]);
    put_run(PLAIN(tokens), bytes, length, columns);
    if (!last || length == 0) tokens->c.stop = true;
}

SPAN(brackets) {
    (void)first;
    /* The last piece comes once the next byte has been seen. */
    if (last && bytes[length] != '>') {
        put_run(PLAIN(tokens), bytes, length, length);
    } else {
        tokens->c.stop = true;
    }
}

static void put_line_end(plain_t *p) {
    p->at += p->at[0] == '\r' && p->at[1] == '\n' ? 2 : 1;
    p->r->column++;
    put_character(p, '\n');
    p->r->line++;
    p->r->column = 0;
}

void lockstep_xml_plain_lineEnd_hook(lockstep_xml_plain_state_t *tokens, uint8_t last) {
    (void)last;
    put_line_end(PLAIN(tokens));
}

void lockstep_xml_plain_entity_hook(lockstep_xml_plain_state_t *tokens, uint8_t last) {
    plain_t *p = PLAIN(tokens);
    if (!has_name_room(p->r, LONGEST_ENTITY_NAME)) {
        tokens->c.stop = true;
        return;
    }
    do p->r->column++;
    while (*p->at++ != last);
    put_character(p, (char)tokens->c.code);
}

SPAN(cdata) {
    plain_t *p = PLAIN(tokens);
    const uint8_t *end;
    (void)first;
    if (!last || p->r->ascii) {
        tokens->c.stop = true;
        return;
    }
    end = bytes + length - (sizeof "]]>" - 1);
    p->r->column += (uint32_t)(bytes - p->at);
    p->at = bytes;
    while (p->at != end) {
        const uint8_t *stop = p->at;
        size_t columns = 0;
        for (; stop != end && *stop != '\n' && *stop != '\r'; stop++) columns += begins_character(*stop);
        put_run(p, p->at, (size_t)(stop - p->at), columns);
        if (stop != end) put_line_end(p);
    }
    pass_markup(p, bytes + length);
}

SPAN(comment) {
    (void)first;
    if (!last || PLAIN(tokens)->r->ascii) {
        tokens->c.stop = true;
        return;
    }
    tokens->c.uneven = true;
    pass_markup(PLAIN(tokens), bytes + length);
}
