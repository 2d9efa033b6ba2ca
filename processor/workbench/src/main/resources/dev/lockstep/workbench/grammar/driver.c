/* Drives generated parsers. The including file defines "parsers", after this one.
 *
 * Reads trials from standard input: the parser's index, the count of verdicts and each one, for each input a 0 or
 * else a 1 and its value, the count of chunks, then each chunk's size and its bytes, all in decimal. Prints a line for
 * each event: kind, name, offset, byte, symbols offered, outputs, and for a piece its bytes and marks. A failure
 * ends with what the parser says of it, if anything. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(EXPECTED_VECTOR) && EXPECTED_VECTOR != G0_VECTOR
#error "the first parser does not use the vectors that are to be tested"
#endif

#ifdef GUARD_PAGES
#include <sys/mman.h>

enum { ROOM = 1 << 20 }; /* A multiple of any page size. */

/* The chunk ends where memory that cannot be read begins. */
static uint8_t *new_chunk(size_t size) {
    static uint8_t *room;
    if (room == NULL) {
        room = mmap(NULL, 2 * ROOM, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (room == MAP_FAILED || mprotect(room, ROOM, PROT_READ | PROT_WRITE) != 0) {
            abort();
        }
    }
    if (size > ROOM) {
        abort();
    }
    return room + ROOM - size;
}

static void free_chunk(uint8_t *chunk) { (void)chunk; }
#else
/* Exactly sized, so that the sanitizer sees any read beyond it. */
static uint8_t *new_chunk(size_t size) { return malloc(size); }

static void free_chunk(uint8_t *chunk) { free(chunk); }
#endif

enum { NO_END = -1, MORE, FAILED, MOST_VERDICTS = 64, MOST_EVENTS = 100000, EVENTS_PER_BYTE = 16 };

struct parser {
    size_t state_size;
    int first_yield;
    const char *const *results;
    int (*start)(void *state);
    int (*feed)(const uint8_t **start, const uint8_t *end, void *state);
    int (*end)(void *state);
    bool (*consumed_last)(void *state);
    void (*release)(void *state);
    void (*print)(void *state);
    void (*explain)(void *state);
};

static const struct parser *find_parser(size_t index);

static const struct parser *parser;
static size_t offered;
static size_t events;
static size_t verdicts[MOST_VERDICTS], verdict_count, verdicts_given;
static uintptr_t fed_from, fed_to;

static void print_event(const char *what, size_t offset, unsigned last, void *state) {
    if (++events > MOST_EVENTS + EVENTS_PER_BYTE * offered) {
        fputs("the parser goes on for ever\n", stderr);
        exit(1);
    }
    printf("%s,%zu,%u,%zu", what, offset, last, offered);
    parser->print(state);
}

static void report(const char *what, size_t offset, unsigned last, void *state) {
    print_event(what, offset, last, state);
    parser->explain(state);
    putchar('\n');
}

size_t next_verdict(void) { return verdicts[verdicts_given++ % verdict_count]; }

void print_signed(int64_t value) { printf(",%" PRId64, value); }

void print_unsigned(uint64_t value) { printf(",%" PRIu64, value); }

void print_bytes(const void *buffer, size_t length, bool terminated) {
    const uint8_t *bytes = buffer;
    putchar(',');
    for (size_t i = 0; i < length; i++) {
        putchar("0123456789abcdef"[bytes[i] >> 4]);
        putchar("0123456789abcdef"[bytes[i] & 15]);
    }
    if (terminated && bytes != NULL && bytes[length] != 0) {
        fputs(" with no terminator", stdout);
    }
}

void report_piece(const char *what, const uint8_t *bytes, size_t length, bool first, bool last, void *state) {
    /* A byte that labels looked ahead at comes alone, as a copy. */
    if (length > 1 && ((uintptr_t)bytes < fed_from || (uintptr_t)bytes + length > fed_to)) {
        fputs("a piece lies outside the bytes being fed\n", stderr);
        exit(1);
    }
    print_event(what, 0, 0, state);
    print_bytes(bytes, length, false);
    printf(",%d,%d\n", first, last);
}

static bool read_number(size_t *number) { return scanf("%zu", number) == 1; }

static size_t next_number(void) {
    size_t number;
    if (!read_number(&number)) {
        abort();
    }
    return number;
}

uint64_t next_setting(void) {
    uint64_t bits;
    if (scanf("%" SCNu64, &bits) != 1) {
        abort();
    }
    return bits;
}

static int feed(const uint8_t *chunk, size_t size, void *state) {
    const uint8_t *cursor = chunk;
    size_t before = offered;
    int result;
    offered += size;
    do {
        fed_from = (uintptr_t)cursor;
        fed_to = (uintptr_t)(chunk + size);
        result = parser->feed(&cursor, chunk + size, state);
        fed_to = fed_from;
        size_t offset = before + (size_t)(cursor - chunk);
        if (result == MORE && cursor != chunk + size) {
            fputs("the parser asked for more in the middle of a chunk\n", stderr);
            exit(1);
        } else if (result != MORE) {
            bool finished = result != FAILED && result < parser->first_yield;
            report(parser->results[result], finished && parser->consumed_last(state) ? offset + 1 : offset, 0, state);
        }
    } while (result >= parser->first_yield);
    return result;
}

static void run_trial(void) {
    void *state = malloc(parser->state_size);
    memset(state, 0xa5, parser->state_size); /* Nothing may count on fresh memory being zero. */
    offered = 0;
    events = 0;
    verdicts_given = 0;
    verdict_count = next_number();
    for (size_t i = 0; i < verdict_count; i++) {
        verdicts[i] = next_number();
    }
    int result = parser->start(state);
    if (result != MORE) {
        report(parser->results[result], 0, 0, state);
    }
    if (result >= parser->first_yield) {
        const uint8_t nothing = 0;
        result = feed(&nothing, 0, state);
    }
    for (size_t chunks = next_number(); chunks > 0; chunks--) {
        size_t size = next_number();
        uint8_t *chunk = new_chunk(size);
        for (size_t i = 0; i < size; i++) {
            chunk[i] = (uint8_t)next_number();
        }
        if (result == MORE) {
            result = feed(chunk, size, state);
        }
        free_chunk(chunk);
    }
    if (result == MORE) {
        size_t length = offered++;
        do {
            result = parser->end(state);
            if (result == MORE) {
                fputs("the parser asked for more at the end of input\n", stderr);
                exit(1);
            } else if (result != NO_END) {
                report(parser->results[result], length, 0, state);
            }
        } while (result >= parser->first_yield);
    }
    parser->release(state);
    free(state);
}

int main(void) {
    size_t index;
    while (read_number(&index)) {
        parser = find_parser(index);
        run_trial();
        puts("over");
        fflush(stdout); /* After a crash, the count of these lines tells which trial it was. */
    }
    return 0;
}
