/* The constant tables that describe an XML binding. They are private to the generated code. */
#ifndef LOCKSTEP_XML_TABLES_H
#define LOCKSTEP_XML_TABLES_H

#include "lockstep_xml_values.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A word is a namespace or a condition's value that the binding knows. The reader keeps its number, not its text. */
enum {
    LOCKSTEP_XML_WORD_EMPTY,
    LOCKSTEP_XML_WORD_XML,
    LOCKSTEP_XML_WORD_XMLNS,
    LOCKSTEP_XML_WORD_XSI,
    LOCKSTEP_XML_WORD_ANY = 254,
    LOCKSTEP_XML_WORD_UNKNOWN = 255
};

#define LOCKSTEP_XML_NOWHERE 0xffffu

typedef struct lockstep_xml_reader lockstep_xml_reader_t;
typedef struct lockstep_xml_field lockstep_xml_field_t;
typedef struct lockstep_xml_tracks lockstep_xml_tracks_t;
typedef struct lockstep_xml_ancestors lockstep_xml_ancestors_t;
typedef unsigned lockstep_xml_follow_t(lockstep_xml_reader_t *reader, unsigned number, unsigned event, const void *subject);

typedef struct {
    const char *local; /* NULL for any */
    uint8_t space;     /* a word */
} lockstep_xml_name_t;

/* In place of a probe's digit: the prefix of the type is not declared. */
#define LOCKSTEP_XML_NO_DIGIT 0xffffu

/* An attribute that conditions test, and the words that they ask for; or for xsi:type, the names. */
typedef struct lockstep_xml_probe lockstep_xml_probe_t;
typedef unsigned lockstep_xml_digit_t(
    const lockstep_xml_reader_t *reader, const lockstep_xml_probe_t *probe, const char *text, size_t length);
struct lockstep_xml_probe {
    lockstep_xml_name_t attribute;
    const uint8_t *words;
    const lockstep_xml_name_t *types;
    lockstep_xml_digit_t *type_digit;
    uint16_t word_count; /* or that of the types */
};

/* As a keep's room: as much as the work area has. */
#define LOCKSTEP_XML_ALL_ROOM 65000u

/* An attribute that may turn out to be bound once its tag has ended, and the room that its value needs till then. */
typedef struct {
    const char *local;
    uint16_t room;
    bool prefixed;
} lockstep_xml_keep_t;

/* Each probe gives a digit, and the digits choose the target. */
typedef struct {
    lockstep_xml_name_t element;
    const lockstep_xml_probe_t *probes;
    const lockstep_xml_keep_t *keeps;
    const uint16_t *targets;
    uint16_t probe_count, keep_count;
} lockstep_xml_move_t;

typedef struct {
    const lockstep_xml_move_t *moves;
    const uint16_t *goals; /* fields; or on the way to the records, a kind */
    uint16_t move_count, goal_count;
    uint16_t first_field, field_count; /* of the interface that the node belongs to */
    bool lenient;                      /* that interface is not strict, or binds this element whole */
} lockstep_xml_node_t;

enum { LOCKSTEP_XML_ONE, LOCKSTEP_XML_OPTIONAL, LOCKSTEP_XML_LIST };
enum { LOCKSTEP_XML_FROM_ATTRIBUTE, LOCKSTEP_XML_FROM_ELEMENT, LOCKSTEP_XML_FROM_TEXT, LOCKSTEP_XML_FROM_NESTED,
       LOCKSTEP_XML_FROM_RUN, LOCKSTEP_XML_FROM_NO_ALTERNATIVE };

/* Text to read, with no blanks around it, and the member that it goes to. */
typedef struct {
    const lockstep_xml_field_t *field;
    const char *text;
    size_t length;
    void *value;
    size_t *value_length;
} lockstep_xml_conversion_t;

typedef lockstep_xml_value_status lockstep_xml_convert_t(const lockstep_xml_conversion_t *conversion);

/* Is called at a start tag, once the value of the field with this index has begun. */
typedef void lockstep_xml_naming_t(lockstep_xml_reader_t *reader, unsigned char *object, uint16_t index);

/* Adds a byte to a list of choices, whose alternative for runs of text is the field of the frame with this index. */
typedef void lockstep_xml_extend_t(lockstep_xml_reader_t *reader, uint16_t frame, char byte);

/* As the kind of a list: it is a map. The first field of each item is its key, a string from the start tag. */
#define LOCKSTEP_XML_KEYED 0xffffu

/* A getter, or one alternative of a choice. The offsets are into the struct of its interface. */
struct lockstep_xml_field {
    uint8_t count, from;
    uint16_t max_items;
    uint16_t start; /* a nested binding's first node */
    uint16_t kind;  /* its tag in a choice; or the zone that a time assumes, less LOCKSTEP_XML_NO_ZONE */
    const char *name;
    const char *default_text;
    lockstep_xml_convert_t *convert; /* NULL for a string or a nested binding */
    const char *const *spellings;    /* of an enum, with NULL at the end */
    lockstep_xml_name_t attribute;   /* "#name" stands for the local name of the element */
    size_t offset, stride;
    size_t presence; /* the offset of a bool, or of a list's count */
    size_t inner;    /* the offset of the first length; or, in a choice, that of the union from the tag */
    size_t size;     /* of a number, an enum or a choice's tag; or the capacity */
};

/* In place of a kind: a strict binding refuses the element, which lies among the records and is none. */
#define LOCKSTEP_XML_STRAY 0xffffu

/* A kind of record. If there are several, a record is a tag and a union. */
typedef struct {
    uint16_t start;           /* its first node */
    uint8_t tag_size, offset; /* of the union */
    bool opening;             /* it is only the start tag of the element around the others */
} lockstep_xml_kind_t;

#define LOCKSTEP_XML_ASSUMED_ZONE(field) ((int)(field)->kind + LOCKSTEP_XML_NO_ZONE)

typedef struct {
    const lockstep_xml_node_t *nodes; /* first those that find the records */
    const lockstep_xml_field_t *fields;
    const char *const *words; /* with NULL at the end */
    const lockstep_xml_kind_t *kinds;
    const lockstep_xml_tracks_t *tracks; /* NULL unless paths test words, positions or children */
    const lockstep_xml_ancestors_t *ancestors; /* NULL unless paths go up */
    lockstep_xml_follow_t *follow;             /* hears of what is read, for those two, or is NULL */
    bool (*deliver)(lockstep_xml_reader_t *reader);
    void (*wipe)(lockstep_xml_reader_t *reader);     /* zeroes the last record, or is NULL to have all bytes zeroed */
    lockstep_xml_naming_t *bind_name;                /* NULL unless there is a map, or a getter for a name */
    lockstep_xml_extend_t *extend_run;               /* NULL unless a choice has runs of text */
    size_t error, frames, work, record, record_size; /* offsets into the state, and a size */
    uint16_t frame_room, work_room, text_room;
    uint16_t name_room, namespace_room, depth_room; /* the first two follow the work area */
} lockstep_xml_binding_t;

/* A firmware keeps only those that its tables name. */
lockstep_xml_naming_t lockstep_xml_bind_name;
lockstep_xml_extend_t lockstep_xml_extend_run;
lockstep_xml_digit_t lockstep_xml_type_digit, lockstep_xml_presence_digit;
lockstep_xml_convert_t lockstep_xml_to_signed, lockstep_xml_to_unsigned, lockstep_xml_to_bool, lockstep_xml_to_float,
    lockstep_xml_to_enum, lockstep_xml_to_timestamp, lockstep_xml_to_uuid, lockstep_xml_to_base64, lockstep_xml_to_hex,
    lockstep_xml_to_items;
#if DBL_MANT_DIG == 53
lockstep_xml_convert_t lockstep_xml_to_double;
#endif

/* For the fast shape. */
lockstep_xml_convert_t lockstep_xml_fast_signed, lockstep_xml_fast_unsigned, lockstep_xml_fast_float;
#if DBL_MANT_DIG == 53
lockstep_xml_convert_t lockstep_xml_fast_double;
#endif
void lockstep_xml_fast_wipe(lockstep_xml_reader_t *reader);

#ifdef __cplusplus
}
#endif

#endif
