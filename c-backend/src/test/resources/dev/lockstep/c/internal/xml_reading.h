/* Reads each document of a file with one binding, in chunks of several sizes that all end at a guard page. For each
 * reading it prints what was found, byte 1, a digest of every record's bytes and every error's place, and byte 2. */
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "lockstep_xml.h"

enum { MOST_BYTES = 1 << 22, GUARD_BYTES = 1 << 16 };

typedef void reading_t(const uint8_t *document, size_t length, size_t chunk, bool skips);

extern const char *const codes[];
static uint8_t *guard;
static uint32_t digest;

static void absorb(const void *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) digest = (digest ^ ((const uint8_t *)bytes)[i]) * 16777619u + 1;
}

static bool skip(const lockstep_xml_error_t *e, void *user) {
    fprintf((FILE *)user, "%s(%s) ", codes[e->code], e->field);
    absorb(&e->line, sizeof e->line);
    absorb(&e->column, sizeof e->column);
    absorb(e->element, strlen(e->element));
    return true;
}

static void finish(lockstep_xml_code_t code, const lockstep_xml_error_t *e) {
    printf("%s", codes[code]);
    if (code != LOCKSTEP_XML_OK) printf("@%u:%u<%s>%s", e->line, e->column, e->element, e->field);
    printf("\1%x\2", digest);
    digest = 0;
}

/* Needs p_print(record). */
#define READING(p) \
    static bool p##_on_record(const p##_t *record, void *user) { \
        (void)user; \
        absorb(record, sizeof *record); \
        return p##_print(record); \
    } \
    static void p##_read(const uint8_t *document, size_t length, size_t chunk, bool skips) { \
        p##_state_t state; \
        memset(&state, 0xa5, sizeof state); \
        p##_start(&state, p##_on_record, skips ? skip : NULL, stdout); \
        p##_feed(NULL, NULL, &state); \
        for (size_t at = 0, n; at < length; at += n) { \
            n = length - at < chunk ? length - at : chunk; \
            p##_feed((uint8_t *)memcpy(guard - n, document + at, n), guard, &state); \
            memset(guard - n, '<', n); \
        } \
        finish(p##_end(&state), &state.error); \
    }

/* The arguments are the file, "skip" or "stop", and the sizes. Each document follows four bytes of length. */
static int read_all(reading_t *reading, char **arguments) {
    static uint8_t document[MOST_BYTES];
    uint8_t head[4];
    FILE *in = fopen(arguments[0], "rb");
    guard = mmap(NULL, MOST_BYTES + GUARD_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (in == NULL || guard == MAP_FAILED || mprotect(guard += MOST_BYTES, GUARD_BYTES, PROT_NONE) != 0) return 1;
    while (fread(head, 1, 4, in) == 4) {
        size_t length = (size_t)head[1] << 16 | (size_t)head[2] << 8 | head[3];
        if (length > MOST_BYTES || fread(document, 1, length, in) != length) return 1;
        for (char **size = arguments + 2; *size != NULL; size++) {
            reading(document, length, (size_t)atol(*size), strcmp(arguments[1], "skip") == 0);
        }
    }
    return fclose(in);
}
