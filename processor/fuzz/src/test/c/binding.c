/* The C binding: both shapes, whole and in chunks, must give the same records, errors and positions, and what the writer
 * makes of a record must read back as that record. */
#include "fast.h"
#include "fast_search.h"
#include "small.h"
#include "small_search.h"
#include "trace.h"

/* A field's name begins with its interface's, which is not the same for the two shapes. */
static const char *getter(const char *field) {
    const char *dot = strchr(field, '.');
    return dot ? dot : field;
}

static bool on_error(const lockstep_xml_error_t *error, void *trace) {
    note(trace, "%lu:%lu %s %s <%s>\n", (unsigned long)error->line, (unsigned long)error->column,
         lockstep_xml_message(error->code), getter(error->field), error->element);
    return true;
}

/* Each chunk is a block of its own, so that the sanitizer sees a read past its end, or after its call. */
#define DEFINE_PARSE(p)                                                                 \
    static void p##_parse(const uint8_t *data, size_t size, size_t longest, trace_t *trace) { \
        p##_state_t *state = malloc(sizeof *state);                                     \
        trace->length = 0;                                                              \
        trace->text[0] = '\0';                                                          \
        p##_start(state, p##_note, on_error, trace);                                    \
        for (size_t at = 0, length; at < size; at += length) {                          \
            length = longest < size ? 1 + (at * 31 + size) % longest : size;            \
            if (length > size - at) length = size - at;                                 \
            uint8_t *chunk = memcpy(malloc(length), data + at, length);                 \
            lockstep_xml_code_t code = p##_feed(chunk, chunk + length, state);          \
            free(chunk);                                                                \
            if (code != LOCKSTEP_XML_OK) break;                                         \
        }                                                                               \
        if (p##_end(state) != LOCKSTEP_XML_OK) on_error(&state->error, trace);          \
        free(state);                                                                    \
    }

/* A record is shown as the document that holds only it. */
#define DEFINE_READING(p)                                                                \
    static bool p##_note(const p##_t *record, void *trace) {                             \
        char text[2048];                                                                 \
        lockstep_xml_write_result_t result = p##_write(text, sizeof text, record, 1);    \
        require_same("Writing", lockstep_xml_write_message(LOCKSTEP_XML_WRITE_OK),       \
                     lockstep_xml_write_message(result.code));                           \
        note(trace, "%.*s", (int)result.length, text);                                   \
        return true;                                                                     \
    }                                                                                    \
    DEFINE_PARSE(p)

#define DEFINE_SEARCH(p)                                                                             \
    static bool p##_note(const p##_t *record, void *trace) {                                         \
        note(trace, "%zu [%s]", record->all_length, record->all);                                    \
        for (size_t i = 0; i < record->numbers_count; i++) note(trace, " n%ld", (long)record->numbers[i]); \
        for (size_t i = 0; i < record->marks_count; i++) note(trace, " x%ld", (long)record->marks[i]);     \
        note(trace, "\n");                                                                           \
        return true;                                                                                 \
    }                                                                                                \
    DEFINE_PARSE(p)

DEFINE_READING(fast)
DEFINE_READING(small)
DEFINE_SEARCH(fast_search)
DEFINE_SEARCH(small_search)

typedef void parse_t(const uint8_t *data, size_t size, size_t longest, trace_t *trace);

static trace_t expected, actual;

static void compare(parse_t *small, parse_t *fast, const uint8_t *data, size_t size) {
    size_t longest = (size_t)1 << size % 9;
    small(data, size, size, &expected);
    small(data, size, longest, &actual);
    require_same("The small shape in chunks", expected.text, actual.text);
    fast(data, size, size, &actual);
    require_same("The fast shape", expected.text, actual.text);
    fast(data, size, longest, &actual);
    require_same("The fast shape in chunks", expected.text, actual.text);
}

/* Reads the first record of the trace again. */
static void read_back(void) {
    char *start = strstr(expected.text, "<?xml "), *end = start ? strstr(start, "</r></a>") : NULL;
    if (!end) return;
    end += strlen("</r></a>");
    char *next = strstr(start + 1, "<?xml ");
    if (next && next < end) return; /* The first record was an empty element. */
    *end = '\0';
    fast_parse((const uint8_t *)start, (size_t)(end - start), SIZE_MAX, &actual);
    require_same("What was written and read back", start, actual.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    compare(small_search_parse, fast_search_parse, data, size);
    compare(small_parse, fast_parse, data, size);
    read_back();
    return 0;
}
