/* Whole numbers and booleans. */
#include "lockstep_xml_spans.h"

extern inline bool lockstep_xml_is_blank(char c);
extern inline void lockstep_xml_trim(span *rest, const char *text, size_t length);
extern inline bool lockstep_xml_take(span *rest, char c);
extern inline bool lockstep_xml_take_sign(span *rest);
extern inline int lockstep_xml_take_digit(span *rest);
extern inline unsigned lockstep_xml_which_word(const span *rest, const char *words);
extern inline size_t lockstep_xml_copy_text(char *text, size_t capacity, const char *made, size_t length);
extern inline char *lockstep_xml_put_digits(char *at, uint64_t value, unsigned width);

/* Gives the value modulo 2^64, if it is from -below to max. */
static lockstep_xml_value_status
read_whole(const char *text, size_t length, uint64_t *value, uint64_t below, uint64_t max) {
    span rest;
    uint64_t magnitude = 0;
    bool negative, overflow = false;
    lockstep_xml_trim(&rest, text, length);
    negative = lockstep_xml_take_sign(&rest);
    do {
        int digit = lockstep_xml_take_digit(&rest);
        if (digit < 0) {
            return LOCKSTEP_XML_VALUE_MALFORMED;
        }
        overflow = overflow || magnitude > UINT64_MAX / 10;
        magnitude = magnitude * 10 + (unsigned) digit;
        overflow = overflow || magnitude < (unsigned) digit;
    } while (rest.at != rest.end);
    *value = negative ? 0 - magnitude : magnitude;
    return overflow || magnitude > (negative ? below : max) ? LOCKSTEP_XML_VALUE_RANGE : LOCKSTEP_XML_VALUE_OK;
}

lockstep_xml_value_status lockstep_xml_read_signed(const char *text, size_t length, int64_t max, int64_t *value) {
    /* An int64_t is two's complement, and may be written as its unsigned kin. */
    return read_whole(text, length, (uint64_t *) value, (uint64_t) max + 1, (uint64_t) max);
}

lockstep_xml_value_status lockstep_xml_read_unsigned(const char *text, size_t length, uint64_t max, uint64_t *value) {
    return read_whole(text, length, value, 0, max);
}

size_t lockstep_xml_write_signed(char *text, size_t capacity, int64_t value) {
    char made[20];
    char *end;
    made[0] = '-';
    end = value < 0 ? lockstep_xml_put_digits(made + 1, 0 - (uint64_t) value, 1)
                    : lockstep_xml_put_digits(made, (uint64_t) value, 1);
    return lockstep_xml_copy_text(text, capacity, made, (size_t) (end - made));
}

size_t lockstep_xml_write_unsigned(char *text, size_t capacity, uint64_t value) {
    char made[20];
    return lockstep_xml_copy_text(text, capacity, made, (size_t) (lockstep_xml_put_digits(made, value, 1) - made));
}

lockstep_xml_value_status lockstep_xml_read_bool(const char *text, size_t length, bool *value) {
    span rest;
    unsigned word;
    lockstep_xml_trim(&rest, text, length);
    word = lockstep_xml_which_word(&rest, "true\0false\0" "1\0" "0\0");
    *value = word % 2 != 0;
    return word != 0 ? LOCKSTEP_XML_VALUE_OK : LOCKSTEP_XML_VALUE_MALFORMED;
}

size_t lockstep_xml_write_bool(char *text, size_t capacity, bool value) {
    return lockstep_xml_copy_text(text, capacity, value ? "true" : "false", value ? 4 : 5);
}
