/* Plain text, references, comments and CDATA sections, for the fast shape. */
#include "lockstep_xml_fast.h"

static bool is_wanted(const plain_t *p) {
    return p->gatherer != NULL && !p->r->skipping;
}

/* Each return has a line feed, which alone stands for both. */
static void gather_lines(plain_t *p, const uint8_t *at, const uint8_t *end) {
    for (;;) {
        const uint8_t *stop = p->has_returns ? lockstep_xml_find_return(at, end) : end;
        lockstep_xml_gather(p, (const char *)at, (size_t)(stop - at));
        if (stop == end) return;
        at = stop + 1;
    }
}

static void put_run(plain_t *p, const uint8_t *at, const uint8_t *end) {
    if (!is_wanted(p)) {
    } else if (lockstep_xml_can_gather(p, (size_t)(end - at))) {
        gather_lines(p, at, end);
    } else {
        /* An error must have the position of its character. */
        for (; at != end && !p->r->skipping; at++) {
            p->at = at + 1;
            if (*at != '\r') lockstep_xml_content_byte(p->r, (char)*at);
        }
        stop_on_error(p);
    }
    p->at = end;
}

SPAN(text) {
    const uint8_t *end = bytes + length;
    (void)first;
    /* The last piece comes once the next byte has been seen. Brackets that may turn out to be "]]>" are left. */
    if (!last || *end == '>') {
        for (; end != bytes && end[-1] == ']'; end--) tokens->c.stop = true;
    }
    if (end != bytes) put_run(PLAIN(tokens), bytes, end);
}

void lockstep_xml_plain_greaterThan_hook(lockstep_xml_plain_state_t *tokens, uint8_t last) {
    plain_t *p = PLAIN(tokens);
    (void)last;
    put_run(p, p->at, p->at + 1);
}

/* References */

static void put_character(plain_t *p, const char *bytes, size_t length) {
    if (!is_wanted(p)) return;
    if (lockstep_xml_can_gather(p, length)) {
        lockstep_xml_gather(p, bytes, length);
    } else {
        while (length-- > 0) lockstep_xml_content_byte(p->r, *bytes++);
        stop_on_error(p);
    }
}

/* Reads from after "&#" to past the semicolon. Gives 0 unless that is a character that XML allows. */
static uint32_t read_number(const char **from, const char *end) {
    const char *at = *from;
    uint32_t c = 0, base = at != end && *at == 'x' ? 16 : 10;
    for (at += base == 16; at != end && *at != ';'; at++) {
        uint32_t digit = (uint32_t)(uint8_t)*at - '0', letter = (uint32_t)((uint8_t)*at | 0x20) - 'a';
        if (digit > 9) digit = letter < 6 ? letter + 10 : base;
        if (digit >= base || (c = c * base + digit) > 0x10ffff) return 0;
    }
    if (at == end) return 0;
    *from = at + 1;
    return is_character(c) ? c : 0;
}

/* Likewise from after "&". */
static uint32_t read_entity(const char **from, const char *end) {
    for (const char *known = "<lt;\0>gt;\0&amp;\0'apos;\0\"quot;\0"; *known != 0; known = lockstep_xml_after(known)) {
        const char *at = *from, *letter = known + 1;
        for (; at != end && *at == *letter; at++) letter++;
        if (*letter != 0) continue;
        *from = at;
        return (uint8_t)*known;
    }
    return 0;
}

static char *put_utf8(uint32_t c, char *to) {
    unsigned more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    *to++ = (char)(more == 0 ? c : (0xff80u >> more | c >> 6 * more) & 0xff);
    while (more-- > 0) *to++ = (char)(0x80 | (c >> 6 * more & 0x3f));
    return to;
}

bool lockstep_xml_unescape(slice_t *value, char *to) {
    const char *at = value->text, *end = at + value->length;
    value->text = to;
    while (at != end) {
        char byte = *at++;
        if (byte == '&') {
            bool numbered = at != end && *at == '#';
            uint32_t c;
            at += numbered;
            c = numbered ? read_number(&at, end) : read_entity(&at, end);
            if (c == 0) return false;
            to = put_utf8(c, to);
        } else if (byte != '\r') {
            *to++ = is_space((uint8_t)byte) ? ' ' : byte;
        }
    }
    value->length = (size_t)(to - value->text);
    return true;
}

void lockstep_xml_plain_entity_hook(lockstep_xml_plain_state_t *tokens, uint8_t last) {
    plain_t *p = PLAIN(tokens);
    const uint8_t *end = p->at + sizeof "&lt";
    char byte = (char)tokens->c.code;
    if (!has_name_room(p->r, LONGEST_ENTITY_NAME)) {
        tokens->c.stop = true;
        return;
    }
    while (end[-1] != last) end++;
    p->at = end;
    put_character(p, &byte, 1);
}

SPAN(number) {
    const char *at = (const char *)bytes;
    uint32_t c = last ? read_number(&at, at + length) : 0;
    char encoded[4];
    (void)first;
    if (c != 0) {
        PLAIN(tokens)->at = bytes + length;
        put_character(PLAIN(tokens), encoded, (size_t)(put_utf8(c, encoded) - encoded));
    } else if (last) {
        tokens->c.stop = true;
    }
}

/* Sections */

SPAN(cdata) {
    plain_t *p = PLAIN(tokens);
    (void)first;
    if (!last) return;
    if (is_wanted(p)) {
        size_t inside = length - (sizeof "]]>" - 1);
        if (!lockstep_xml_can_gather(p, inside)) {
            tokens->c.stop = true;
            return;
        }
        gather_lines(p, bytes, bytes + inside);
    }
    p->at = bytes + length;
}

SPAN(comment) {
    (void)first;
    if (last) PLAIN(tokens)->at = bytes + length;
}
