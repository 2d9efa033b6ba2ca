/* What the peers share: they follow the steps, convert values with the C library, and keep no struct. */
#include <stdlib.h>

#include "binder/steps.h"

enum { MOST_TEXT = 2 << 20 };

struct record {
    uint64_t sum;
    bool bad;
    int required, counts[16];
};

/* An element's text, gathered from its pieces. */
static char gathered[MOST_TEXT + 1];

static inline size_t gather(size_t length, const char *text, size_t more) {
    if (length + more <= MOST_TEXT) memcpy(gathered + length, text, more);
    return length + more;
}

static inline bool matches(const struct step *step, const char *name, enum naming naming) {
    const char *wanted = naming == BY_NAMESPACE ? step->expanded : step->written;
    return *wanted == '*' || (*wanted == *name && strcmp(wanted, name) == 0);
}

/* Takes the prefix off, where the binding has any namespace. */
static inline const char *name_for(const char *name, enum naming naming) {
    const char *colon = naming == BY_LOCAL_NAME ? strchr(name, ':') : NULL;
    return colon ? colon + 1 : name;
}

static inline const struct step *child_of(const struct step *step, const char *name, enum naming naming) {
    const struct step *const *child = step->children;
    while (*child && !matches(*child, name, naming)) child++;
    return *child;
}

static inline int two_digits(const char *at) { return (at[0] - '0') * 10 + at[1] - '0'; }

/* Checks only the length and the zone. Where they are wrong, `end` stays at the start. */
static inline int64_t to_seconds(const char *text, char **end) {
    *end = (char *)text;
    if (strnlen(text, 20) < 20) return 0;
    int month = two_digits(text + 5), year = two_digits(text) * 100 + two_digits(text + 2) - (month < 3);
    int64_t day = year * 365 + year / 4 - year / 100 + year / 400 + (153 * ((month + 9) % 12) + 2) / 5
                  + two_digits(text + 8) - 719469;
    int64_t seconds = ((day * 24 + two_digits(text + 11)) * 60 + two_digits(text + 14)) * 60 + two_digits(text + 17);
    const char *zone = text + 19;
    while (*zone == '.' || (*zone >= '0' && *zone <= '9')) zone++;
    if (*zone == 'Z') {
        *end = (char *)zone + 1;
    } else if (strnlen(zone, 6) == 6 && zone[3] == ':') {
        seconds += (*zone == '-' ? 60 : -60) * (two_digits(zone + 1) * 60 + two_digits(zone + 4));
        *end = (char *)zone + 6;
    }
    return seconds;
}

static inline const char *past_blanks(const char *text) {
    while (*text == ' ' || *text == '\n' || *text == '\t') text++;
    return text;
}

/* A NUL follows the text, unless it is longer than any capacity. */
static inline void take(struct record *record, const struct value *value, const char *text, size_t length) {
    if (length > (value->kind == STRING ? value->capacity : (size_t)MOST_TEXT)) {
        record->bad = true;
    } else if (value->kind == STRING) {
        record->sum += of_string(text, length);
    } else {
        char *end;
        if (*(text = past_blanks(text)) == 0) return;
        record->sum += value->kind == INTEGER ? (uint64_t)strtoll(text, &end, 10)
                       : value->kind == REAL  ? of_real(strtod(text, &end))
                                              : (uint64_t)to_seconds(text, &end);
        record->bad |= *past_blanks(end) != 0;
    }
    record->bad |= ++record->counts[value->slot] > value->most;
    record->required += value->least;
}

static inline void take_gathered(struct record *record, const struct value *value, size_t length) {
    if (length <= MOST_TEXT) gathered[length] = 0;
    take(record, value, gathered, length);
}

/* Gives the record's digest, and clears it for the next. */
static inline uint64_t finish(struct record *record, const struct format *format) {
    uint64_t digest = record->bad || record->required < format->required ? BAD_RECORD : record->sum;
    memset(record, 0, sizeof *record);
    return digest;
}
