/* What the writers of all XML bindings share. An application needs the codes and the result from here. */
#ifndef LOCKSTEP_XML_WRITER_H
#define LOCKSTEP_XML_WRITER_H

#include "lockstep_xml_values.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    LOCKSTEP_XML_WRITE_OK,
    /* All is well but the size of the buffer. */
    LOCKSTEP_XML_WRITE_NO_ROOM,
    /* A string is not UTF-8, or has a character that XML does not allow. */
    LOCKSTEP_XML_WRITE_BAD_TEXT,
    /* A length is above its @Capacity, or a string has no terminator at its length. */
    LOCKSTEP_XML_WRITE_BAD_LENGTH,
    /* A count is above its @MaxItems, or the record is the root and there is not exactly one. */
    LOCKSTEP_XML_WRITE_BAD_COUNT,
    /* An enum, the kind of a choice, a date or a decimal is out of range, or a map has a key twice. */
    LOCKSTEP_XML_WRITE_BAD_VALUE,
    /* An absent string would be read back as empty, empty binary data as absent, an item of a text as several, or a run
     * of text as none or as part of the one before. */
    LOCKSTEP_XML_WRITE_AMBIGUOUS
} lockstep_xml_write_code_t;

typedef struct {
    lockstep_xml_write_code_t code;
    /* With OK, the bytes written. With NO_ROOM, the bytes needed, or SIZE_MAX if no buffer is enough. Otherwise 0. */
    size_t length;
    /* What was refused: the index of the record, and the getter, as in "TrackPoint.name". Otherwise 0 and "". */
    size_t record;
    const char *field;
} lockstep_xml_write_result_t;

/* A phrase in English for a code. */
const char *lockstep_xml_write_message(lockstep_xml_write_code_t code);

/* All that follows is private to the generated code. */

typedef struct {
    char *buffer;
    size_t capacity;
    size_t used; /* falls behind result.length once something has not fitted */
    size_t record;
    const char *field;
    bool in_tag; /* a start tag still lacks its '>' */
    const char *tested; /* then, that '>' and the children that its path tests, or "" if there are none */
    lockstep_xml_write_result_t result;
} lockstep_xml_writer_t;

void lockstep_xml_begin_writing(lockstep_xml_writer_t *w, void *buffer, size_t capacity);
lockstep_xml_write_result_t lockstep_xml_finish_writing(lockstep_xml_writer_t *w);
/* Only the first refusal is kept. */
void lockstep_xml_refuse(lockstep_xml_writer_t *w, lockstep_xml_write_code_t code);

/* The text of an enum's constant. For a value that has none, it refuses the record and gives NULL. */
const char *lockstep_xml_spelling(lockstep_xml_writer_t *w, unsigned value, const char *const *spellings, size_t *length);
/* Gives the count, or refuses it and gives 0. */
size_t lockstep_xml_check_count(lockstep_xml_writer_t *w, size_t count, size_t max);

void lockstep_xml_put_markup(lockstep_xml_writer_t *w, const char *markup);
/* A tag is a name, and then any declarations and fixed attributes, each after a space. A '>' and children may follow. */
void lockstep_xml_put_start(lockstep_xml_writer_t *w, const char *tag);
void lockstep_xml_put_end(lockstep_xml_writer_t *w, const char *tag);

/* Each writes its value as the attribute of that name, or with NULL as text. */
void lockstep_xml_put_string(lockstep_xml_writer_t *w, const char *name, const char *text, size_t length, size_t max);
void lockstep_xml_put_base64(lockstep_xml_writer_t *w, const char *name, const uint8_t *bytes, size_t count, size_t max);
void lockstep_xml_put_hex(lockstep_xml_writer_t *w, const char *name, const uint8_t *bytes, size_t count, size_t max);
/* The spellings end with NULL. */
void lockstep_xml_put_enum(lockstep_xml_writer_t *w, const char *name, unsigned value, const char *const *spellings);
void lockstep_xml_put_signed(lockstep_xml_writer_t *w, const char *name, int64_t value);
void lockstep_xml_put_unsigned(lockstep_xml_writer_t *w, const char *name, uint64_t value);
void lockstep_xml_put_bool(lockstep_xml_writer_t *w, const char *name, bool value);
void lockstep_xml_put_float(lockstep_xml_writer_t *w, const char *name, float value);
#if DBL_MANT_DIG == 53
void lockstep_xml_put_double(lockstep_xml_writer_t *w, const char *name, double value);
#endif
void lockstep_xml_put_timestamp(lockstep_xml_writer_t *w, const char *name, const lockstep_xml_timestamp *value);
void lockstep_xml_put_uuid(lockstep_xml_writer_t *w, const char *name, const uint8_t value[16]);

/* Between the first two, the items of one text are put with NULL for a name, but for words, which have the list's. */
void lockstep_xml_begin_items(lockstep_xml_writer_t *w, const char *name);
void lockstep_xml_end_items(lockstep_xml_writer_t *w, const char *name);
void lockstep_xml_put_word(lockstep_xml_writer_t *w, const char *name, const char *text, size_t length, size_t max);
void lockstep_xml_put_enum_word(lockstep_xml_writer_t *w, const char *name, unsigned value, const char *const *spellings);

/* Whether a value is the default that has these bytes, or this text. */
bool lockstep_xml_is_bytes(const void *bytes, size_t count, const char *other, size_t length);
bool lockstep_xml_is_float(float value, const char *text, size_t length);
#if DBL_MANT_DIG == 53
bool lockstep_xml_is_double(double value, const char *text, size_t length);
#endif
bool lockstep_xml_is_timestamp(const lockstep_xml_timestamp *value, const char *text, size_t length);

#ifdef __cplusplus
}
#endif

#endif
