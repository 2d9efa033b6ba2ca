/* Passes over many bytes at a time, for the fast shape. They spare its tokens from checking characters and counting
 * lines. Where gcc and clang have no vectors, there is one lane. */
#include "lockstep_xml_fast.h"

#if !defined(LOCKSTEP_NO_VECTORS) && defined(__GNUC__) && __STDC_HOSTED__ && (defined(__SSE2__) || defined(__ARM_NEON))
typedef uint8_t lanes_t __attribute__((vector_size(16)));

static inline lanes_t load(const uint8_t *at) {
    lanes_t lanes;
    memcpy(&lanes, at, sizeof lanes);
    return lanes;
}

static inline bool any(lanes_t lanes) {
    uint64_t halves[2];
    memcpy(halves, &lanes, sizeof halves);
    return (halves[0] | halves[1]) != 0;
}
#else
typedef uint8_t lanes_t;

static inline lanes_t load(const uint8_t *at) {
    return *at;
}

static inline bool any(lanes_t lanes) {
    return lanes != 0;
}
#endif

/* A lane that is true has at least its lowest bit set. */
#define IS(comparison) ((lanes_t)(comparison))

enum { LANES = sizeof(lanes_t), LOOK_BACK = 3 };

static size_t first_true(lanes_t lanes) {
    uint8_t each[LANES];
    size_t index = 0;
    memcpy(each, &lanes, sizeof each);
    while (each[index] == 0) index++;
    return index;
}

/* The bytes that cannot follow the three before them. */
static inline lanes_t faults(const uint8_t *at) {
    lanes_t c = load(at), one = load(at - 1), two = load(at - 2), three = load(at - 3);
    lanes_t awaited = IS(IS(one >= 0xc0) | IS(two >= 0xe0) | IS(three >= 0xf0));
    return IS((awaited ^ IS((c & 0xc0) == 0x80)) | IS(c >= 0xf5) | IS((c & 0xfe) == 0xc0)
              /* Forms that are too long, surrogates, and what lies beyond Unicode. */
              | (IS(one == 0xe0) & IS(c <= 0x9f)) | (IS(one == 0xf0) & IS(c <= 0x8f))
              | (IS(one == 0xed) & IS(c >= 0xa0)) | (IS(one == 0xf4) & IS(c >= 0x90))
              /* U+FFFE, U+FFFF, control characters, and a return that ends a line alone. */
              | (IS(two == 0xef) & IS(one == 0xbf) & IS(c >= 0xbe))
              | (IS(c <= 0x1f) & IS(c != '\t') & IS(c != '\n') & IS(c != '\r')) | (IS(one == '\r') & IS(c != '\n')));
}

/* Takes off a character or a line end that the end cuts. */
static const uint8_t *last_whole(const uint8_t *start, const uint8_t *end) {
    if (end - start >= 1 && (end[-1] >= 0xc0 || end[-1] == '\r')) return end - 1;
    if (end - start >= 2 && end[-2] >= 0xe0) return end - 2;
    return end - start >= 3 && end[-3] >= 0xf0 ? end - 3 : end;
}

/* A copy of the lanes at an offset near the start, with spaces where there is no input. */
static const uint8_t *pad(uint8_t *edge, const uint8_t *start, size_t offset, size_t length) {
    memset(edge, ' ', LOOK_BACK + LANES);
    memcpy(edge + LOOK_BACK - offset, start, length < offset + LANES ? length : offset + LANES);
    return edge + LOOK_BACK;
}

const uint8_t *lockstep_xml_vet(const uint8_t *start, const uint8_t *end, bool only_ascii, bool *has_returns) {
    size_t length = (size_t)(end - start);
    bool was_unusual = false;
    for (size_t done = 0; done < length; done += LANES) {
        uint8_t edge[LOOK_BACK + LANES];
        const uint8_t *at;
        lanes_t c, bad;
        bool unusual;
        /* The last step overlaps the one before it, or is filled up with spaces. */
        if (length - done < LANES && length >= LANES) done = length - LANES;
        at = start + done;
        c = load(length >= LANES ? at : pad(edge, start, done, length));
        unusual = any(IS(IS(IS(c - ' ') >= 0x60) & IS(c != '\n') & IS(c != '\t')));
        if (!unusual && !was_unusual) continue;
        was_unusual = unusual;
        if (done < LOOK_BACK) at = pad(edge, start, done, length);
        *has_returns = *has_returns || any(IS(c == '\r'));
        bad = only_ascii ? IS(faults(at) | IS(c >= 0x80)) : faults(at);
        if (any(bad)) {
            size_t good = done + first_true(bad);
            return last_whole(start, good < length ? start + good : end);
        }
    }
    return last_whole(start, end);
}

const uint8_t *lockstep_xml_find_return(const uint8_t *at, const uint8_t *end) {
    while (end - at >= LANES && !any(IS(load(at) == '\r'))) at += LANES;
    while (at != end && *at != '\r') at++;
    return at;
}

/* Of the bytes that have these bits under the mask. */
static inline size_t count(const uint8_t *at, const uint8_t *end, uint8_t mask, uint8_t bits) {
    size_t sum = 0;
    while (end - at >= LANES) {
        uint8_t each[LANES] = {0};
        lanes_t sums = load(each);
        size_t rounds = (size_t)(end - at) / LANES;
        for (rounds = rounds < UINT8_MAX ? rounds : UINT8_MAX; rounds > 0; rounds--, at += LANES) {
            sums = IS(sums + (IS((load(at) & mask) == bits) & 1));
        }
        memcpy(each, &sums, sizeof each);
        for (size_t i = 0; i < LANES; i++) sum += each[i];
    }
    for (; at != end; at++) sum += (*at & mask) == bits;
    return sum;
}

void lockstep_xml_advance(reader_t *r, const uint8_t *start, const uint8_t *end) {
    const uint8_t *line = end;
    if (start == end) return;
    while (line - start >= LANES && !any(IS(load(line - LANES) == '\n'))) line -= LANES;
    while (line != start && line[-1] != '\n') line--;
    if (line != start) {
        r->line += (uint32_t)count(start, line, 0xff, '\n');
        r->column = 0;
    }
    /* A return shares the column of its line feed. */
    r->column += (uint32_t)((size_t)(end - line) - count(line, end, 0xc0, 0x80) - (end[-1] == '\r'));
}
