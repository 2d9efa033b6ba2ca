/* What the fast shape knows while it reads plain tokens. A token changes the reader only once it is whole, and only if
 * the small reader would find nothing wrong with it and have room for it. Otherwise it is left to that reader. */
#ifndef LOCKSTEP_XML_FAST_H
#define LOCKSTEP_XML_FAST_H

#include "lockstep_xml_plain.h"
#include "lockstep_xml_private.h"

enum { MOST_ATTRIBUTES = 24 };

typedef struct {
    const char *text;
    size_t length;
} slice_t;

typedef struct {
    slice_t name, local, value;
    uint8_t space;
} plain_attribute_t;

typedef struct {
    lockstep_xml_plain_state_t tokens; /* first, so that a hook can find the rest */
    lockstep_xml_tag_t tag;
    reader_t *r;
    const uint8_t *at; /* all before it has been read */
    slice_t name;
    size_t count;
    plain_attribute_t attributes[MOST_ATTRIBUTES];
} plain_t;

#define PLAIN(tokens) ((plain_t *)(void *)(tokens))
#define SPAN(name) \
    void lockstep_xml_plain_##name##_span( \
        lockstep_xml_plain_state_t *tokens, const uint8_t *bytes, size_t length, bool first, bool last)

static inline bool has_name_room(const reader_t *r, size_t length) {
    return length < (size_t)(LOCKSTEP_XML_NAME_BYTES - r->names_end);
}

static inline void stop_on_error(plain_t *p) {
    if (p->r->error->code != LOCKSTEP_XML_OK) p->tokens.c.stop = true;
}

/* Moves the position to the markup's last character. */
static inline void pass_markup(plain_t *p, const uint8_t *end) {
    reader_t *r = p->r;
    if (!p->tokens.c.uneven) {
        r->column += (uint32_t)(end - p->at);
    } else {
        for (const uint8_t *at = p->at; at < end; at++) {
            if (*at == '\n' || *at == '\r') {
                if (*at == '\r' || at[-1] != '\r') r->line++;
                r->column = 0;
            } else if (begins_character(*at)) {
                r->column++;
            }
        }
    }
    p->at = end;
    p->tokens.c.uneven = p->tokens.c.prefixed = false;
}

/* lockstep_xml_fast_tags.c */
/* Reads plain tokens, and gives the first byte that it left. With `cut`, that begins a token which was plain so far. */
const uint8_t *lockstep_xml_read_plain(reader_t *r, const uint8_t *start, const uint8_t *end, bool *cut);

/* lockstep_xml_fast_records.c */
/* Passes on whole characters of one line, and moves the position over them. */
void lockstep_xml_content_run(reader_t *r, const char *text, size_t length, size_t columns);

#endif
