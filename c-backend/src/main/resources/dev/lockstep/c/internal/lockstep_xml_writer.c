/* From values to markup. Once the buffer is full the writer goes on counting, so that it can tell the size needed. */
#include "lockstep_xml_writer.h"

typedef lockstep_xml_writer_t writer_t;

/* The buffer */

void lockstep_xml_begin_writing(writer_t *w, void *buffer, size_t capacity) {
    w->buffer = (char *)buffer;
    w->capacity = buffer == NULL ? 0 : capacity;
    w->used = w->record = w->result.length = w->result.record = 0;
    w->field = w->tested = w->result.field = "";
    w->in_tag = false;
    w->result.code = LOCKSTEP_XML_WRITE_OK;
}

lockstep_xml_write_result_t lockstep_xml_finish_writing(writer_t *w) {
    if (w->result.code != LOCKSTEP_XML_WRITE_OK) {
        w->result.length = 0;
    } else if (w->used != w->result.length) {
        w->result.code = LOCKSTEP_XML_WRITE_NO_ROOM;
    } else {
        return w->result;
    }
    /* Leave nothing that could be taken for a document. */
    while (w->used > 0) w->buffer[--w->used] = 0;
    return w->result;
}

void lockstep_xml_refuse(writer_t *w, lockstep_xml_write_code_t code) {
    if (w->result.code != LOCKSTEP_XML_WRITE_OK) return;
    w->result.code = code;
    w->result.record = w->record;
    w->result.field = w->field;
}

size_t lockstep_xml_check_count(writer_t *w, size_t count, size_t max) {
    if (count <= max) return count;
    lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_COUNT);
    return 0;
}

static size_t room(const writer_t *w) {
    return w->used == w->result.length ? w->capacity - w->used : 0;
}

static char *next(const writer_t *w) {
    return room(w) == 0 ? NULL : w->buffer + w->used;
}

/* Counts bytes that were written at next() if there was room for them all. */
static void advance(writer_t *w, size_t length) {
    if (length <= room(w)) w->used += length;
    w->result.length = length > SIZE_MAX - w->result.length ? SIZE_MAX : w->result.length + length;
}

static void put(writer_t *w, char byte) {
    if (room(w) > 0) w->buffer[w->used] = byte;
    advance(w, 1);
}

/* Tags */

void lockstep_xml_put_markup(writer_t *w, const char *markup) {
    for (; *markup != 0; markup++) put(w, *markup);
}

static void begin_content(writer_t *w) {
    if (w->in_tag) lockstep_xml_put_markup(w, *w->tested != 0 ? w->tested : ">");
    w->in_tag = false;
}

void lockstep_xml_put_start(writer_t *w, const char *tag) {
    begin_content(w);
    put(w, '<');
    for (; *tag != 0 && *tag != '>'; tag++) put(w, *tag);
    w->tested = tag;
    w->in_tag = true;
}

void lockstep_xml_put_end(writer_t *w, const char *tag) {
    if (w->in_tag && *w->tested == 0) {
        put(w, '/');
    } else {
        begin_content(w);
        lockstep_xml_put_markup(w, "</");
        for (; *tag != 0 && *tag != ' ' && *tag != '>'; tag++) put(w, *tag);
    }
    put(w, '>');
    w->in_tag = false;
}

static void open_value(writer_t *w, const char *name) {
    if (name == NULL) {
        begin_content(w);
    } else {
        put(w, ' ');
        lockstep_xml_put_markup(w, name);
        lockstep_xml_put_markup(w, "=\"");
    }
}

static void close_value(writer_t *w, const char *name) {
    if (name != NULL) put(w, '"');
}

/* Text */

/* The bytes that the first character takes, or 0 if it is not UTF-8 or not allowed in XML. */
static size_t character_length(const unsigned char *text, size_t length) {
    uint32_t c = text[0];
    size_t count = c >= 0xf0 ? 4 : c >= 0xe0 ? 3 : 2;
    if (c < 0x80) return c >= ' ' || c == '\t' || c == '\n' || c == '\r' ? 1 : 0;
    if (c < 0xc2 || c > 0xf4 || count > length) return 0;
    c &= 0x7fu >> count;
    for (size_t i = 1; i < count; i++) {
        if ((text[i] & 0xc0u) != 0x80) return 0;
        c = c << 6 | (text[i] & 0x3fu);
    }
    if (count == 3 && (c < 0x800 || (c >= 0xd800 && c <= 0xdfff) || c >= 0xfffe)) return 0;
    return count == 4 && (c < 0x10000 || c > 0x10ffff) ? 0 : count;
}

/* A parser would turn a bare carriage return into a line feed, and any blank in an attribute into a space. */
static const char *escape(char byte, bool in_attribute) {
    if (byte == '&') return "&amp;";
    if (byte == '<') return "&lt;";
    if (byte == '>') return "&gt;";
    if (byte == '\r') return "&#13;";
    if (!in_attribute) return NULL;
    return byte == '"' ? "&quot;" : byte == '\n' ? "&#10;" : byte == '\t' ? "&#9;" : NULL;
}

static void put_escaped(writer_t *w, const char *name, const char *text, size_t length) {
    if (name == NULL && length == 0) return;
    open_value(w, name);
    for (size_t at = 0, end = 0; at < length; at++) {
        const char *reference = escape(text[at], name != NULL);
        if (at == end) end += character_length((const unsigned char *)text + at, length - at);
        if (at == end) {
            lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_TEXT);
            return;
        } else if (reference != NULL) {
            lockstep_xml_put_markup(w, reference);
        } else {
            put(w, text[at]);
        }
    }
    close_value(w, name);
}

/* Without the terminator's check, a string whose length was never set would be written as empty. */
void lockstep_xml_put_string(writer_t *w, const char *name, const char *text, size_t length, size_t max) {
    if (length > max || text[length] != 0) {
        lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_LENGTH);
    } else {
        put_escaped(w, name, text, length);
    }
}

const char *lockstep_xml_spelling(writer_t *w, unsigned value, const char *const *spellings, size_t *length) {
    for (; value > 0 && *spellings != NULL; value--) spellings++;
    if (*spellings == NULL) {
        lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_VALUE);
        return NULL;
    }
    *length = 0;
    while ((*spellings)[*length] != 0) ++*length;
    return *spellings;
}

void lockstep_xml_put_enum(writer_t *w, const char *name, unsigned value, const char *const *spellings) {
    size_t length = 0;
    const char *spelling = lockstep_xml_spelling(w, value, spellings, &length);
    if (spelling != NULL) put_escaped(w, name, spelling, length);
}

/* Values whose text needs no escapes, and so goes straight into the buffer */

static void close_plain(writer_t *w, const char *name, size_t length) {
    advance(w, length);
    close_value(w, name);
}

void lockstep_xml_put_base64(writer_t *w, const char *name, const uint8_t *bytes, size_t count, size_t max) {
    if (count > max) {
        lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_LENGTH);
        return;
    }
    if (name == NULL && count == 0) return;
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_base64(next(w), room(w), bytes, count));
}

void lockstep_xml_put_hex(writer_t *w, const char *name, const uint8_t *bytes, size_t count, size_t max) {
    if (count > max) {
        lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_LENGTH);
        return;
    }
    if (name == NULL && count == 0) return;
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_hex(next(w), room(w), bytes, count));
}

void lockstep_xml_put_signed(writer_t *w, const char *name, int64_t value) {
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_signed(next(w), room(w), value));
}

void lockstep_xml_put_unsigned(writer_t *w, const char *name, uint64_t value) {
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_unsigned(next(w), room(w), value));
}

void lockstep_xml_put_bool(writer_t *w, const char *name, bool value) {
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_bool(next(w), room(w), value));
}

void lockstep_xml_put_float(writer_t *w, const char *name, float value) {
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_float(next(w), room(w), value));
}

#if DBL_MANT_DIG == 53
void lockstep_xml_put_double(writer_t *w, const char *name, double value) {
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_double(next(w), room(w), value));
}
#endif

void lockstep_xml_put_timestamp(writer_t *w, const char *name, const lockstep_xml_timestamp *value) {
    size_t length;
    open_value(w, name);
    length = lockstep_xml_write_timestamp(next(w), room(w), value);
    if (length == 0) lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_VALUE);
    close_plain(w, name, length);
}

void lockstep_xml_put_uuid(writer_t *w, const char *name, const uint8_t value[16]) {
    open_value(w, name);
    close_plain(w, name, lockstep_xml_write_uuid(next(w), room(w), value));
}

/* Defaults. Numbers are compared by their texts, so that any NaN equals another and the two zeros differ, as in Java. */

bool lockstep_xml_is_bytes(const void *bytes, size_t count, const char *other, size_t length) {
    size_t at = 0;
    if (count != length) return false;
    while (at < count && ((const char *)bytes)[at] == other[at]) at++;
    return at == count;
}

bool lockstep_xml_is_float(float value, const char *text, size_t length) {
    char mine[LOCKSTEP_XML_MAX_VALUE_TEXT], theirs[LOCKSTEP_XML_MAX_VALUE_TEXT];
    float other;
    return lockstep_xml_read_float(text, length, &other) == LOCKSTEP_XML_VALUE_OK
           && lockstep_xml_is_bytes(mine, lockstep_xml_write_float(mine, sizeof mine, value), theirs,
                                    lockstep_xml_write_float(theirs, sizeof theirs, other));
}

#if DBL_MANT_DIG == 53
bool lockstep_xml_is_double(double value, const char *text, size_t length) {
    char mine[LOCKSTEP_XML_MAX_VALUE_TEXT], theirs[LOCKSTEP_XML_MAX_VALUE_TEXT];
    double other;
    return lockstep_xml_read_double(text, length, &other) == LOCKSTEP_XML_VALUE_OK
           && lockstep_xml_is_bytes(mine, lockstep_xml_write_double(mine, sizeof mine, value), theirs,
                                    lockstep_xml_write_double(theirs, sizeof theirs, other));
}
#endif

bool lockstep_xml_is_timestamp(const lockstep_xml_timestamp *value, const char *text, size_t length) {
    lockstep_xml_timestamp other;
    return lockstep_xml_read_timestamp(text, length, &other) == LOCKSTEP_XML_VALUE_OK
           && value->seconds == other.seconds && value->nanos == other.nanos;
}

const char *lockstep_xml_write_message(lockstep_xml_write_code_t code) {
    switch (code) {
    case LOCKSTEP_XML_WRITE_OK: return "no error";
    case LOCKSTEP_XML_WRITE_NO_ROOM: return "the buffer is too small";
    case LOCKSTEP_XML_WRITE_BAD_TEXT: return "the string is not UTF-8, or has a character that XML does not allow";
    case LOCKSTEP_XML_WRITE_BAD_LENGTH: return "the length is above the @Capacity, or the string does not end there";
    case LOCKSTEP_XML_WRITE_BAD_COUNT: return "the count is above the @MaxItems, or the document needs one record";
    case LOCKSTEP_XML_WRITE_BAD_VALUE: return "the enum, kind, date or decimal is out of range, or a key is repeated";
    case LOCKSTEP_XML_WRITE_AMBIGUOUS: return "a reader could not tell here whether the value is absent or empty, or where it ends";
    }
    return "not a code of the XML writer";
}
