/* The fast shape. It takes plain tokens whole, and hands all else to the small reader, with which it shares its state.
 * Only that reader finds fault with the XML, so the two shapes agree on every error and its position. */
#include "lockstep_xml_fast.h"

/* So that no span is delivered in pieces for its size alone. */
#define MOST_AT_ONCE (SIZE_MAX / 4 < 0x40000000u ? SIZE_MAX / 4 : 0x40000000u)

/* So many bytes are vetted at a time, and are still in the cache when they are read. */
#define WINDOW (MOST_AT_ONCE / 2 < 0x4000u ? MOST_AT_ONCE / 2 : 0x4000u)

/* Between two tokens in the root, or at what may be the root's start tag. */
static bool may_be_plain(const reader_t *r, const lockstep_xml_fast_t *fast, const uint8_t *at, const uint8_t *end) {
    if (r->tokens.state != fast->between_tokens || r->pending_bytes > 0 || r->after_return) return false;
    if (r->version_1_1) return false; /* Only the small reader knows its line ends. */
    return r->depth > 0 || (!r->rooted && *at == '<' && (end - at == 1 || (at[1] != '!' && at[1] != '?')));
}

/* How far to vet next. A long token is read again each time, so the steps grow with it. */
static const uint8_t *window_end(const uint8_t *token, const uint8_t *vetted, const uint8_t *end) {
    size_t so_far = (size_t)(vetted - token);
    size_t more = so_far < WINDOW ? WINDOW : so_far < MOST_AT_ONCE / 2 ? so_far : 0;
    return (size_t)(end - vetted) > more ? vetted + more : end;
}

/* The next place where a token may have ended. To pass one costs only time. */
static const uint8_t *next_boundary(const uint8_t *at, const uint8_t *end) {
    while (at != end) {
        uint8_t byte = *at++;
        if (byte == '>' || byte == ';' || byte == '\n') break;
    }
    return at;
}

/* With `may_hold`, a plain tag that the end cuts waits for its rest. */
static void read_chunk(reader_t *r, lockstep_xml_fast_t *fast, const uint8_t *at, const uint8_t *end, bool may_hold) {
    const uint8_t *vetted = at;
    bool has_returns = false;
    while (at != end && r->error->code == LOCKSTEP_XML_OK) {
        const uint8_t *stop;
        if (may_be_plain(r, fast, at, end)) {
            bool cut = true;
            if (vetted <= at) {
                vetted = at;
            } else if ((at = lockstep_xml_read_plain(r, at, vetted, has_returns, &cut)) == end) {
                return;
            }
            if (cut && vetted != end) {
                stop = lockstep_xml_vet(vetted, window_end(at, vetted, end), r->encoding != UTF_8, &has_returns);
                if (stop != vetted) {
                    vetted = stop;
                    continue;
                }
            } else if (cut && may_hold && *at == '<' && (size_t)(end - at) < sizeof fast->tag) {
                fast->held = (uint16_t)(end - at);
                memcpy(fast->tag, at, fast->held);
                return;
            }
        }
        stop = next_boundary(at, end);
        lockstep_xml_feed(at, stop, r);
        at = stop;
    }
}

static void read_held(reader_t *r, lockstep_xml_fast_t *fast) {
    size_t length = fast->held;
    fast->held = 0;
    read_chunk(r, fast, fast->tag, fast->tag + length, false);
}

void lockstep_xml_fast_start(const reader_t *r, lockstep_xml_fast_t *fast) {
    fast->between_tokens = r->tokens.state;
    fast->held = 0;
}

lockstep_xml_code_t lockstep_xml_fast_feed(
    const uint8_t *start, const uint8_t *end, reader_t *r, lockstep_xml_fast_t *fast) {
    if (fast->held > 0) {
        /* A record ends only at a '>', so none is delivered late. */
        size_t held = fast->held;
        bool ready = false;
        while (start != end && !ready) {
            uint8_t byte = *start++;
            fast->tag[held++] = byte;
            ready = byte == '>' || held == sizeof fast->tag;
        }
        fast->held = (uint16_t)held;
        if (ready) read_held(r, fast);
    }
    read_chunk(r, fast, start, end, true);
    return r->error->code;
}

lockstep_xml_code_t lockstep_xml_fast_end(reader_t *r, lockstep_xml_fast_t *fast) {
    read_held(r, fast);
    return lockstep_xml_end(r);
}
