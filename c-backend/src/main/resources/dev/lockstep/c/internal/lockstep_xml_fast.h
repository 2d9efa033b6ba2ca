/* What the fast shape knows while it reads plain tokens. A token changes the reader only once it is whole, and only if
 * the small reader would find nothing wrong with it and have room for it. Otherwise it is left to that reader. */
#ifndef LOCKSTEP_XML_FAST_H
#define LOCKSTEP_XML_FAST_H

#include "lockstep_xml_plain.h"
#include "lockstep_xml_private.h"

/* A small processor has less stack. */
enum { MOST_ATTRIBUTES = sizeof(void *) < 8 ? 24 : 64, KNOWN_PREFIXES = 8, LONGEST_ENTITY_NAME = 4 };

typedef struct {
    const char *text;
    size_t length;
} slice_t;

typedef struct {
    slice_t name, local, value;
    uint8_t space;
    bool escaped;
} plain_attribute_t;

typedef struct {
    lockstep_xml_plain_state_t tokens; /* first, so that a hook can find the rest */
    lockstep_xml_tag_t tag;
    reader_t *r;
    const uint8_t *at;       /* all before it has been read */
    const uint8_t *counted;  /* the reader's line and column are those of this byte's predecessor */
    const frame_t *gatherer; /* the outermost frame that gathers text, or NULL */
    bool has_returns;
    /* Prefixes that were looked up since the declarations last changed, with a bit for each that was. */
    uint8_t known, spaces[KNOWN_PREFIXES];
    slice_t prefixes[KNOWN_PREFIXES];
    slice_t name;
    size_t count;
    plain_attribute_t attributes[MOST_ATTRIBUTES];
} plain_t;

#define PLAIN(tokens) ((plain_t *)(void *)(tokens))
#define SPAN(name) \
    void lockstep_xml_plain_##name##_span( \
        lockstep_xml_plain_state_t *tokens, const uint8_t *bytes, size_t length, bool first, bool last)

static inline bool has_name_room(const reader_t *r, size_t length) {
    return length < (size_t)(r->binding->name_room - r->names_end);
}

static inline void stop_on_error(plain_t *p) {
    if (p->r->error->code != LOCKSTEP_XML_OK) p->tokens.c.stop = true;
}

/* lockstep_xml_fast_bytes.c */
/* The end of the whole characters that XML allows, where each return has its line feed. */
const uint8_t *lockstep_xml_vet(const uint8_t *start, const uint8_t *end, bool only_ascii, bool *has_returns);
/* The next carriage return, or the end. */
const uint8_t *lockstep_xml_find_return(const uint8_t *at, const uint8_t *end);
/* Moves the position over vetted bytes. */
void lockstep_xml_advance(reader_t *r, const uint8_t *start, const uint8_t *end);

/* lockstep_xml_fast_tags.c */
/* Reads plain tokens from vetted bytes, and gives the first byte that it left. With `cut`, it was only the end that
 * stopped it. */
const uint8_t *lockstep_xml_read_plain(reader_t *r, const uint8_t *start, const uint8_t *end, bool has_returns, bool *cut);

/* lockstep_xml_fast_text.c */
/* Writes what a value stands for, which is never longer. False if a reference is not a good and plain one. */
bool lockstep_xml_unescape(slice_t *value, char *to);

/* lockstep_xml_fast_records.c */
/* Whether all that gather text have room for so much more. */
bool lockstep_xml_can_gather(const plain_t *p, size_t length);
void lockstep_xml_gather(const plain_t *p, const char *text, size_t length);

#endif
