/* Step.java and Format.java in C, and the arithmetic of PlainReading.java. FormatsHeader.java prints the tables. */
#include <stdbool.h>
#include <string.h>

#include "turns.h"

#define BAD_RECORD ((uint64_t)-2)

enum kind { STRING, INTEGER, REAL, INSTANT };
enum naming { BY_LOCAL_NAME, AS_WRITTEN, BY_NAMESPACE };

struct value {
    const char *attribute; /* NULL for the element's text */
    enum kind kind;
    size_t capacity;
    int least, most, slot;
};

struct step {
    const char *written, *expanded;
    bool is_record;
    int value_count;
    struct value values[4];
    const struct step *children[8]; /* with NULL at the end */
};

struct format {
    const char *binding, *root, *sign;
    enum naming naming;
    int required;
    const struct step *first;
};

#include "formats.h"

/* An application knows its format, so this looks at each input only once. */
static const struct format *format_of(const uint8_t *bytes) {
    static const uint8_t *known;
    static const struct format *format;
    if (bytes != known) {
        const char *name = (const char *)(known = bytes);
        while (*name && (*name++ != '<' || *name == '?' || *name == '!')) {}
        format = formats;
        while (strncmp(name, format->root, strlen(format->root)) || !strstr((const char *)bytes, format->sign)) format++;
    }
    return format;
}

static inline uint64_t of_string(const char *text, size_t length) {
    const uint8_t *bytes = (const uint8_t *)text;
    return length == 0 ? 0 : (uint64_t)length << 24 | bytes[0] << 16 | bytes[length / 2] << 8 | bytes[length - 1];
}

static inline uint64_t of_real(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}
