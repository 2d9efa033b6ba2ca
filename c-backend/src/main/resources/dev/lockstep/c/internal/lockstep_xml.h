/* What all XML bindings share. An application needs the capacities, the codes and lockstep_xml_error_t from here. */
#ifndef LOCKSTEP_XML_H
#define LOCKSTEP_XML_H

#include "lockstep_xml_tables.h"
#include "lockstep_xml_tokens.h"

/* To change a capacity for both shapes, define it alike for every file that includes this one. Otherwise the fast shape
 * has more, as SOAP and Office documents need, unless addresses have only 16 bits. */
#define LOCKSTEP_XML_IF_ROOMY(more, less) (SIZE_MAX > 0xffffu ? more : less)

/* Elements open at once. */
#ifdef LOCKSTEP_XML_DEPTH
#define LOCKSTEP_XML_FAST_DEPTH LOCKSTEP_XML_DEPTH
#else
#define LOCKSTEP_XML_DEPTH 32
#define LOCKSTEP_XML_FAST_DEPTH LOCKSTEP_XML_IF_ROOMY(128, 32)
#endif
/* The names of the open elements and the name being read, with one more byte each. */
#ifdef LOCKSTEP_XML_NAME_BYTES
#define LOCKSTEP_XML_FAST_NAME_BYTES LOCKSTEP_XML_NAME_BYTES
#else
#define LOCKSTEP_XML_NAME_BYTES 192
#define LOCKSTEP_XML_FAST_NAME_BYTES LOCKSTEP_XML_IF_ROOMY(2048, 192)
#endif
/* The namespace declarations in force. Each takes its prefix and 7 bytes, however long its URI is. */
#ifdef LOCKSTEP_XML_NAMESPACE_BYTES
#define LOCKSTEP_XML_FAST_NAMESPACE_BYTES LOCKSTEP_XML_NAMESPACE_BYTES
#else
#define LOCKSTEP_XML_NAMESPACE_BYTES 192
#define LOCKSTEP_XML_FAST_NAMESPACE_BYTES LOCKSTEP_XML_IF_ROOMY(2048, 192)
#endif
/* The attributes of one tag. Each takes its name and 4 bytes. A binding adds the room for the values that it binds. */
#ifdef LOCKSTEP_XML_ATTRIBUTE_BYTES
#define LOCKSTEP_XML_FAST_ATTRIBUTE_BYTES LOCKSTEP_XML_ATTRIBUTE_BYTES
#else
#define LOCKSTEP_XML_ATTRIBUTE_BYTES 160
#define LOCKSTEP_XML_FAST_ATTRIBUTE_BYTES LOCKSTEP_XML_IF_ROOMY(2048, 160)
#endif
/* The text of a number, a timestamp or another value that is not a string. */
#ifndef LOCKSTEP_XML_VALUE_BYTES
#define LOCKSTEP_XML_VALUE_BYTES 64
#endif

#if LOCKSTEP_XML_DEPTH > 255
#error "LOCKSTEP_XML_DEPTH can be at most 255"
#endif
#if LOCKSTEP_XML_NAME_BYTES > 65535 || LOCKSTEP_XML_NAMESPACE_BYTES > 65535
#error "LOCKSTEP_XML_NAME_BYTES and LOCKSTEP_XML_NAMESPACE_BYTES can be at most 65535"
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    LOCKSTEP_XML_OK,
    LOCKSTEP_XML_STOPPED, /* The record's callback returned false. */

    /* One record is bad. The application may skip it. */
    LOCKSTEP_XML_MISSING,
    LOCKSTEP_XML_REPEATED,
    LOCKSTEP_XML_BAD_VALUE,
    LOCKSTEP_XML_OUT_OF_RANGE,
    LOCKSTEP_XML_NIL_IN_LIST,
    LOCKSTEP_XML_ELEMENT_IN_VALUE,
    LOCKSTEP_XML_UNKNOWN_ELEMENT,
    LOCKSTEP_XML_UNKNOWN_TYPE,
    LOCKSTEP_XML_SKIPPED_ENTITY,
    LOCKSTEP_XML_STRING_FULL,
    LOCKSTEP_XML_LIST_FULL,
    LOCKSTEP_XML_VALUE_FULL,

    /* The document is not one for this binding. */
    LOCKSTEP_XML_WRONG_ROOT,
    LOCKSTEP_XML_WRONG_NAMESPACE,
    LOCKSTEP_XML_LATE_VALUE, /* If the ancestor lies in a record, only that is bad. */

    /* The document may be well-formed, but this reader cannot take it. */
    LOCKSTEP_XML_TOO_DEEP,
    LOCKSTEP_XML_NAMES_FULL,
    LOCKSTEP_XML_NAMESPACES_FULL,
    LOCKSTEP_XML_ATTRIBUTES_FULL,
    LOCKSTEP_XML_OTHER_ENCODING,
    LOCKSTEP_XML_DOCTYPE_DECLARES,
    LOCKSTEP_XML_RECORD_IN_RECORD,
    LOCKSTEP_XML_POSSIBLE_TWINS,

    /* The document is not well-formed. */
    LOCKSTEP_XML_BAD_CHARACTER,
    LOCKSTEP_XML_BAD_SYNTAX,
    LOCKSTEP_XML_BAD_NAME,
    LOCKSTEP_XML_BAD_DECLARATION,
    LOCKSTEP_XML_BAD_DOCTYPE,
    LOCKSTEP_XML_BAD_NAMESPACE,
    LOCKSTEP_XML_UNDECLARED_PREFIX,
    LOCKSTEP_XML_UNDECLARED_ENTITY,
    LOCKSTEP_XML_TWIN_ATTRIBUTES,
    LOCKSTEP_XML_WRONG_END_TAG,
    LOCKSTEP_XML_OUTSIDE_ROOT,
    LOCKSTEP_XML_TRUNCATED
} lockstep_xml_code_t;

typedef struct {
    lockstep_xml_code_t code;
    /* From 1, in characters: where the reader was when it could tell. */
    uint32_t line, column;
    /* The getter, as in "TrackPoint.latitude", or "" if the error is not about one. */
    const char *field;
    /* The name of the innermost open element, or "". It points into the state, and lasts until the reader goes on. */
    const char *element;
} lockstep_xml_error_t;

/* Hears of a bad record. Returns true to skip it and go on, or false to stop with this error. */
typedef bool (*lockstep_xml_on_error_t)(const lockstep_xml_error_t *error, void *user);

/* A phrase in English for a code. */
const char *lockstep_xml_message(lockstep_xml_code_t code);

/* All that follows is private to the generated code. */

/* Something that is going on in an open element: a walk along the binding's paths, or the gathering of a value. */
typedef struct {
    unsigned char *object;
    uint16_t index; /* of a walk's state, or a value's field */
    uint16_t item;  /* whether a walk is lenient, a value's place in its list, or that of a run from 1 */
    uint16_t text;  /* where the element's own text starts in the work area */
    uint8_t depth;
    uint8_t job;
} lockstep_xml_frame_t;

typedef struct {
    const char *text;
    size_t length;
    uint8_t word;
} lockstep_xml_attribute_t;

/* A start tag that is read where it lies, and so has no attributes in the work area. */
typedef struct lockstep_xml_tag lockstep_xml_tag_t;
struct lockstep_xml_tag {
    bool (*find)(lockstep_xml_tag_t *tag, const lockstep_xml_name_t *name, lockstep_xml_attribute_t *found);
    /* Brings the position up to just before the last byte that was read. True if that byte is one more column. */
    bool (*locate)(lockstep_xml_tag_t *tag);
};

struct lockstep_xml_reader {
    lockstep_xml_tokens_state_t tokens; /* first, so that a hook can find the reader */
    uint8_t depth, record_depth, mode, pending_bytes, word, encoding;
    char declaring; /* the first letter of a keyword in the internal subset */
    bool marked, after_return, standalone, has_doctype, external_subset, rooted;
    bool skipping, found, near_miss, version_1_1;
    /* Offsets into names: the innermost element's and the one being read, each with its local part, and the end. */
    uint16_t element, element_local, name, local, names_end;
    /* Offsets into work, and into namespaces. */
    uint16_t tag, work_end, value, value_room, namespaces_end;
    uint16_t frame_count, word_length;
    uint16_t kind; /* of the last record, plus 1 */
    uint32_t character, least_character, hash;
    const lockstep_xml_binding_t *binding;
    lockstep_xml_frame_t *frames;
    char *work, *names, *namespaces;
    lockstep_xml_tag_t *in_place;
    lockstep_xml_on_error_t on_error;
    void *user;
    lockstep_xml_error_t *error;
    uint32_t line, column;
};

/* The reader is the first member of a binding's state, in which the binding's offsets find the rest. */
void lockstep_xml_start(
    lockstep_xml_reader_t *reader, const lockstep_xml_binding_t *binding, lockstep_xml_on_error_t on_error, void *user);
lockstep_xml_code_t lockstep_xml_feed(const uint8_t *start, const uint8_t *end, lockstep_xml_reader_t *reader);
lockstep_xml_code_t lockstep_xml_end(lockstep_xml_reader_t *reader);

/* What the fast shape adds to a reader. */
typedef struct {
    uint16_t between_tokens; /* the tokenizer's state there */
    uint16_t held;
    uint8_t tag[256]; /* the start of one that a chunk's end has cut */
} lockstep_xml_fast_t;

/* Follows lockstep_xml_start. */
void lockstep_xml_fast_start(const lockstep_xml_reader_t *reader, lockstep_xml_fast_t *fast);
lockstep_xml_code_t lockstep_xml_fast_feed(
    const uint8_t *start, const uint8_t *end, lockstep_xml_reader_t *reader, lockstep_xml_fast_t *fast);
lockstep_xml_code_t lockstep_xml_fast_end(lockstep_xml_reader_t *reader, lockstep_xml_fast_t *fast);

#ifdef __cplusplus
}
#endif

#endif
