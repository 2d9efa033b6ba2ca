/* What the readers and writers of values share. It is inlined for speed, or else taken from lockstep_xml_values.c. */
#ifndef LOCKSTEP_XML_SPANS_H
#define LOCKSTEP_XML_SPANS_H

#include "lockstep_xml_values.h"

#if __STDC_HOSTED__ || defined(__cplusplus)
#include <string.h>
#else
/* A freestanding target may lack the header, but gcc and clang require these two of it. */
void *memcpy(void *to, const void *from, size_t size);
void *memset(void *to, int byte, size_t size);
#endif

/* The text that is still to be read. */
typedef struct {
    const char *at;
    const char *end;
} span;

inline bool lockstep_xml_is_blank(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

inline void lockstep_xml_trim(span *rest, const char *text, size_t length) {
    for (; length > 0 && lockstep_xml_is_blank(*text); length--) {
        text++;
    }
    while (length > 0 && lockstep_xml_is_blank(text[length - 1])) {
        length--;
    }
    rest->at = text;
    rest->end = length > 0 ? text + length : text; /* An empty text may be null. */
}

inline bool lockstep_xml_take(span *rest, char c) {
    if (rest->at == rest->end || *rest->at != c) {
        return false;
    }
    rest->at++;
    return true;
}

/* Whether it was a minus. */
inline bool lockstep_xml_take_sign(span *rest) {
    return !lockstep_xml_take(rest, '+') && lockstep_xml_take(rest, '-');
}

/* Its value, or -1 if something else is next. */
inline int lockstep_xml_take_digit(span *rest) {
    if (rest->at == rest->end || *rest->at < '0' || *rest->at > '9') {
        return -1;
    }
    return *rest->at++ - '0';
}

/* The place, from 1, of the word that is all the rest, or else 0. Each word ends with a NUL, and so do the words. */
inline unsigned lockstep_xml_which_word(const span *rest, const char *words) {
    for (unsigned place = 1; *words != '\0'; place++) {
        const char *at = rest->at;
        for (; *words != '\0' && at != rest->end && *at == *words; at++) {
            words++;
        }
        if (*words == '\0' && at == rest->end) {
            return place;
        }
        while (*words++ != '\0') {
        }
    }
    return 0;
}

inline size_t lockstep_xml_copy_text(char *text, size_t capacity, const char *made, size_t length) {
    if (length <= capacity) {
        memcpy(text, made, length);
    }
    return length;
}

/* Puts at least `width` digits, and returns their end. */
inline char *lockstep_xml_put_digits(char *at, uint64_t value, unsigned width) {
    unsigned count = 1;
    for (uint64_t rest = value; rest > 9 || count < width; rest /= 10) {
        count++;
    }
    for (unsigned i = count; i > 0; i--, value /= 10) {
        at[i - 1] = (char) ('0' + value % 10);
    }
    return at + count;
}

#endif
