/* Fills structs from numbers on standard input, or prints them as the same numbers, all in hexadecimal. What a driver may
 * have no use for is not static, so that no compiler warns of it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { JUNK = 0xa5 };

/* Whether a visit fills a struct from the input. Otherwise it prints the same numbers. */
static bool loading;

static void require(bool holds, const char *what) {
    if (holds) return;
    fprintf(stderr, "It is not so that %s\n", what);
    _Exit(1);
}

static uint64_t next(void) {
    unsigned long long number;
    if (scanf("%llx", &number) != 1) exit(0);
    return number;
}

static void *junk(size_t size) {
    return memset(malloc(size), JUNK, size);
}

/* For what a message that is loaded points to. It lasts to the end of the job. */
static void **blocks;
static size_t block_count;

void *block(size_t size) {
    if ((block_count & (block_count + 1)) == 0) blocks = realloc(blocks, 2 * (block_count + 1) * sizeof *blocks);
    return blocks[block_count++] = junk(size);
}

void free_blocks(void) {
    while (block_count > 0) free(blocks[--block_count]);
}

#define VISIT_AS(type)                                 \
    if (size == sizeof(type)) {                        \
        type bits = (type)value;                       \
        if (loading) memcpy(at, &bits, size);          \
        memcpy(&bits, at, size);                       \
        value = bits;                                  \
    }

uint64_t visit_bits(void *at, size_t size) {
    uint64_t value = loading ? next() : 0;
    VISIT_AS(uint8_t)
    VISIT_AS(uint16_t)
    VISIT_AS(uint32_t)
    VISIT_AS(uint64_t)
    if (!loading) printf(" %llx", (unsigned long long)value);
    return value;
}

#define VISIT(member) visit_bits(&(member), sizeof(member))

/* A count may pass the room, for a writer to refuse. Only what has room follows. */
size_t visit_count(size_t *count, size_t room) {
    require(loading || *count <= room, "a count is within its room");
    return VISIT(*count) < room ? *count : room;
}

void visit_bytes(void *bytes, size_t *length, size_t room, bool is_text) {
    uint8_t *each = bytes;
    size_t count = visit_count(length, room);
    for (size_t i = 0; i < count; i++) VISIT(each[i]);
    if (is_text && loading) each[count] = 0;
    require(!is_text || each[count] == 0, "a string ends with a NUL");
}

void show_signed(long long number) {
    printf(" %llx", (unsigned long long)number);
}
