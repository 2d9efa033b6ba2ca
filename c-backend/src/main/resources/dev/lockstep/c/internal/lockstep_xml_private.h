/* How the parts of the XML reader call each other. */
#ifndef LOCKSTEP_XML_PRIVATE_H
#define LOCKSTEP_XML_PRIVATE_H

#include "lockstep_xml.h"

#if __STDC_HOSTED__ || defined(__cplusplus)
#include <string.h>
#else
void *memcpy(void *to, const void *from, size_t size);
void *memset(void *to, int byte, size_t size);
#endif

typedef lockstep_xml_reader_t reader_t;
typedef lockstep_xml_field_t field_t;
typedef lockstep_xml_frame_t frame_t;
typedef lockstep_xml_attribute_t attribute_t;

/* A frame's job. An OBJECT is a walk from the element of a record or of a nested binding. */
enum { SEARCH, WALK, OBJECT, GATHER };

/* What the next character of text belongs to. */
enum { IN_CONTENT, IN_COMMENT, IN_DECLARATION, IN_TAG, IN_ATTRIBUTE, IN_NAMESPACE, IN_END_TAG,
       BEFORE_DOCTYPE_NAME, IN_DOCTYPE_NAME, AFTER_DOCTYPE_NAME,
       /* In a content model. Only a star can follow one that is mixed, and it must if that has names. */
       BEFORE_ITEM, IN_ITEM, AFTER_ITEM, MAY_REPEAT, MAY_STAR, MUST_STAR };

/* In place of the length of an attribute's value. */
#define VALUE_TOO_LONG 0xffffu
#define VALUE_HAS_GAP 0xfffeu

/* What an attribute takes in the work area between its name's NUL and its value. */
enum { ATTRIBUTE_HEAD = 3 };

/* What a namespace declaration takes after its prefix's NUL. */
enum { DECLARATION_TAIL = 6 };

/* A reader's encoding. Of an OTHER one, only the characters of ASCII are known. */
enum { UTF_8, LATIN_1, ASCII, OTHER };

/* A member of the state, by its offset. */
static inline void *part(reader_t *r, size_t offset) {
    return (char *)r + offset;
}

static inline size_t *size_at(unsigned char *object, size_t offset) {
    return (size_t *)(void *)(object + offset);
}

static inline bool is_space(uint32_t c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static inline bool is_character(uint32_t c) {
    return c < ' ' ? is_space(c) : (c < 0xd800 || c >= 0xe000) && c != 0xfffe && c != 0xffff && c <= 0x10ffff;
}

static inline uint32_t hash_on(uint32_t hash, char byte) {
    return (hash ^ (uint8_t)byte) * UINT32_C(16777619);
}

static inline bool begins_character(uint8_t byte) {
    return (byte & 0xc0) != 0x80;
}

/* These are inlined for speed, or else shared from lockstep_xml.c. */

inline bool lockstep_xml_same(const char *a, const char *b) {
    for (; *a == *b; a++, b++) {
        if (*a == 0) return true;
    }
    return false;
}

inline bool lockstep_xml_same_bytes(const char *a, const char *b, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (a[i] != b[i]) return false;
    }
    return true;
}

inline const char *lockstep_xml_local(const char *name) {
    for (const char *at = name; *at != 0; at++) {
        if (*at == ':') return at + 1;
    }
    return name;
}

/* lockstep_xml.c */
void lockstep_xml_fail(reader_t *r, lockstep_xml_code_t code);
/* What follows a string's terminator. */
const char *lockstep_xml_after(const char *text);
/* Adds to the name being read, without a check or with one. */
void lockstep_xml_hold(reader_t *r, char byte);
void lockstep_xml_spell(reader_t *r, uint32_t c);
/* Ends the name being read, which lasts until the next one begins. */
char *lockstep_xml_take_name(reader_t *r);

/* lockstep_xml_prolog.c */
void lockstep_xml_prolog_byte(reader_t *r, char byte);
void lockstep_xml_read_declaration(reader_t *r);

/* lockstep_xml_tags.c */
/* The tail of the innermost declaration of a prefix, or NULL: its element's depth, then its URI's word. */
const char *lockstep_xml_declaration_of(const reader_t *r, const char *prefix, size_t length);
void lockstep_xml_begin_attribute(reader_t *r, const char *name);
void lockstep_xml_attribute_byte(reader_t *r, char byte);
void lockstep_xml_attribute_gap(reader_t *r);
/* Checks the tag's names, and gives the word of the element's namespace. */
uint8_t lockstep_xml_complete_tag(reader_t *r);
bool lockstep_xml_find_attribute(reader_t *r, const lockstep_xml_name_t *name, attribute_t *found);
void lockstep_xml_drop_namespaces(reader_t *r);

/* lockstep_xml_records.c */
void lockstep_xml_reject(reader_t *r, lockstep_xml_code_t code, const field_t *field);
void lockstep_xml_begin_value(reader_t *r, unsigned char *object, uint16_t index);
uint16_t lockstep_xml_room_for(reader_t *r, const char *attribute);
/* The frames before the first have no interest in the element. */
void lockstep_xml_open(reader_t *r, const frame_t *first, uint8_t space);
/* A NUL stands for an entity that was skipped. */
void lockstep_xml_content_byte(reader_t *r, char byte);
/* A skipped entity may hold or rename children of the open element at a depth. */
void lockstep_xml_unknown_children(reader_t *r, unsigned depth);
void lockstep_xml_close(reader_t *r);

/* lockstep_xml_types.c */
void lockstep_xml_store_integer(void *member, size_t size, uint64_t value);

#endif
