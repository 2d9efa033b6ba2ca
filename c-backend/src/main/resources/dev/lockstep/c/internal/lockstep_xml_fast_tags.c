/* Plain tags, for the fast shape. Their attributes stay where they lie in the chunk. */
#include "lockstep_xml_fast.h"

static slice_t slice_of(const uint8_t *bytes, size_t length) {
    slice_t slice = {(const char *)bytes, length};
    return slice;
}

/* A slice has no NUL, so this reads no further than the word's. */
static bool spells(slice_t slice, const char *word) {
    return lockstep_xml_same_bytes(slice.text, word, slice.length) && word[slice.length] == 0;
}

static inline bool same_word(const char *a, const char *b, size_t offset) {
    uint32_t one, other;
    memcpy(&one, a + offset, sizeof one);
    memcpy(&other, b + offset, sizeof other);
    return one == other;
}

/* Both have so many bytes. */
static inline bool same_bytes(const char *a, const char *b, size_t length) {
    if (sizeof(size_t) < 8 || !__STDC_HOSTED__ || length < 4) return lockstep_xml_same_bytes(a, b, length);
    for (size_t i = 0; i < length - 4; i += 4) {
        if (!same_word(a, b, i)) return false;
    }
    return same_word(a, b, length - 4);
}

static inline bool are_equal(slice_t a, slice_t b) {
    return a.length == b.length && same_bytes(a.text, b.text, a.length);
}

static uint8_t word_of(const char *const *words, slice_t text) {
    if (text.length == 0) return LOCKSTEP_XML_WORD_EMPTY;
    for (uint8_t i = LOCKSTEP_XML_WORD_EMPTY + 1; words[i] != NULL; i++) {
        if (spells(text, words[i])) return i;
    }
    return LOCKSTEP_XML_WORD_UNKNOWN;
}

/* Namespaces */

/* Gives the word of a prefix's namespace, or of the default one. False if a prefix is not declared. */
static inline bool look_up(plain_t *p, slice_t prefix, uint8_t *space) {
    size_t slot = prefix.length == 0 ? 0 : 1 + ((uint8_t)prefix.text[0] + 3 * prefix.length) % (KNOWN_PREFIXES - 1);
    if ((p->known >> slot & 1) == 0 || !are_equal(p->prefixes[slot], prefix)) {
        const char *declaration = lockstep_xml_declaration_of(p->r, prefix.text, prefix.length);
        uint8_t implied = prefix.length == 0 ? LOCKSTEP_XML_WORD_EMPTY : LOCKSTEP_XML_WORD_XML;
        if (declaration == NULL && prefix.length > 0 && !spells(prefix, "xml")) return false;
        p->spaces[slot] = declaration != NULL ? (uint8_t)declaration[1] : implied;
        p->prefixes[slot] = prefix;
        p->known = (uint8_t)(p->known | 1u << slot);
    }
    *space = p->spaces[slot];
    return true;
}

/* Takes the prefix off a name, and gives it. It is empty if there is none. */
static inline slice_t split(const plain_t *p, slice_t *name) {
    slice_t prefix = {name->text, 0};
    if (!p->tokens.c.prefixed) return prefix;
    for (size_t i = 1; i < name->length; i++) {
        if (name->text[i] != ':') continue;
        prefix.length = i;
        name->text += i + 1;
        name->length -= i + 1;
        break;
    }
    return prefix;
}

static inline bool is_declaration(slice_t name) {
    return name.length >= 5 && same_bytes(name.text, "xmlns", 5) && (name.length == 5 || name.text[5] == ':');
}

/* False for one that involves the reserved names, or that does not fit. */
static bool declare(plain_t *p, plain_attribute_t *declaration) {
    reader_t *r = p->r;
    slice_t prefix = declaration->name;
    uint8_t word = word_of(r->binding->words, declaration->value);
    uint32_t hash = 0;
    char *to = r->namespaces + r->namespaces_end;
    if (split(p, &prefix).length == 0) prefix.length = 0;
    if (declaration->escaped || word == LOCKSTEP_XML_WORD_XML || word == LOCKSTEP_XML_WORD_XMLNS
        || (word == LOCKSTEP_XML_WORD_EMPTY && prefix.length > 0) || spells(prefix, "xml") || spells(prefix, "xmlns")
        || prefix.length + 1 + DECLARATION_TAIL > (size_t)(r->binding->namespace_room - r->namespaces_end)) {
        return false;
    }
    for (size_t i = 0; word == LOCKSTEP_XML_WORD_UNKNOWN && i < declaration->value.length; i++) {
        hash = hash_on(hash, declaration->value.text[i]);
    }
    memcpy(to, prefix.text, prefix.length);
    to += prefix.length;
    *to++ = 0;
    *to++ = (char)(r->depth + 1);
    *to++ = (char)word;
    for (unsigned shift = 0; shift < 32; shift += 8) *to++ = (char)(hash >> shift & 0xff);
    r->namespaces_end = (uint16_t)(to - r->namespaces);
    p->known = 0;
    declaration->space = LOCKSTEP_XML_WORD_XMLNS;
    return true;
}

/* Attributes */

SPAN(attributeName) {
    plain_t *p = PLAIN(tokens);
    plain_attribute_t *attribute = &p->attributes[p->count];
    (void)first;
    (void)last;
    attribute->name = slice_of(bytes, length);
    attribute->local = slice_of(bytes, length);
    attribute->space = LOCKSTEP_XML_WORD_EMPTY;
}

SPAN(value) {
    plain_t *p = PLAIN(tokens);
    (void)first;
    (void)last;
    p->attributes[p->count].value = slice_of(bytes, length);
    p->attributes[p->count].escaped = tokens->c.escaped;
    tokens->c.escaped = false;
    if (p->count < MOST_ATTRIBUTES - 1) {
        p->count++;
    } else {
        tokens->c.stop = true;
    }
}

/* What a value stands for is put beyond the end of the work area, whenever it is needed. */
static bool can_unescape(plain_t *p, slice_t value) {
    reader_t *r = p->r;
    return has_name_room(r, p->name.length + 1 + LONGEST_ENTITY_NAME)
           && value.length <= (size_t)(r->binding->work_room - r->work_end)
           && lockstep_xml_unescape(&value, r->work + r->work_end);
}

/* Whether each fits after the element's name, is good, and has a local name of its own. Makes the declarations. */
static bool has_plain_attributes(plain_t *p) {
    plain_attribute_t *end = p->attributes + p->count;
    for (plain_attribute_t *one = p->attributes; one < end; one++) {
        if (!has_name_room(p->r, p->name.length + 1 + one->name.length)) return false;
        if (is_declaration(one->name) ? !declare(p, one) : one->escaped && !can_unescape(p, one->value)) return false;
    }
    for (plain_attribute_t *one = p->attributes; one < end; one++) {
        if (one->space != LOCKSTEP_XML_WORD_XMLNS) {
            slice_t prefix = split(p, &one->local);
            if (prefix.length > 0 && !look_up(p, prefix, &one->space)) return false;
        }
        for (const plain_attribute_t *other = p->attributes; other < one; other++) {
            if (are_equal(other->local, one->local)) return false;
        }
    }
    return true;
}

/* How much of its value the small reader would keep. */
static size_t room_of(reader_t *r, const plain_attribute_t *attribute) {
    char *name = r->names + r->names_end;
    memcpy(name, attribute->name.text, attribute->name.length);
    name[attribute->name.length] = 0;
    return lockstep_xml_room_for(r, name);
}

static bool would_fit_work_area(plain_t *p, size_t tag_length) {
    size_t room = (size_t)(p->r->binding->work_room - p->r->work_end);
    /* An attribute takes no more there than it does in its tag. */
    if (tag_length <= room) return true;
    for (const plain_attribute_t *one = p->attributes; one < p->attributes + p->count; one++) {
        size_t kept = room_of(p->r, one), head = one->name.length + 1 + ATTRIBUTE_HEAD;
        if (kept > one->value.length) kept = one->value.length;
        if (head > room || kept > room - head) return false;
        room -= head + kept;
    }
    return true;
}

static plain_t *owner_of(lockstep_xml_tag_t *tag) {
    return PLAIN((char *)tag - offsetof(plain_t, tag));
}

static bool find_in_place(lockstep_xml_tag_t *tag, const lockstep_xml_name_t *name, attribute_t *found) {
    plain_t *p = owner_of(tag);
    for (const plain_attribute_t *one = p->attributes; one < p->attributes + p->count; one++) {
        slice_t value = one->value;
        if (!spells(one->local, name->local) || one->space != name->space || one->space == LOCKSTEP_XML_WORD_XMLNS) continue;
        if (one->escaped) lockstep_xml_unescape(&value, p->r->work + p->r->work_end);
        found->text = value.text;
        found->length = value.length;
        found->word = word_of(p->r->binding->words, value);
        /* Only a string can have less room than this, and its own capacity gives the same error. */
        if (found->length > LOCKSTEP_XML_VALUE_BYTES && found->length > room_of(p->r, one)) {
            found->length = VALUE_TOO_LONG;
        }
        return true;
    }
    return false;
}

/* Tags */

/* Looks among the frames from this one on. */
static void find_gatherer(plain_t *p, const frame_t *frame) {
    for (; p->gatherer == NULL && frame < p->r->frames + p->r->frame_count; frame++) {
        if (frame->job == GATHER) p->gatherer = frame;
    }
}

/* As the small reader does, but it passes over what has nothing to do. */
static void end_element(plain_t *p) {
    reader_t *r = p->r;
    size_t outer = r->element;
    if (r->frames[r->frame_count - 1].depth == r->depth) {
        lockstep_xml_close(r);
        if (p->gatherer != NULL && p->gatherer >= r->frames + r->frame_count) p->gatherer = NULL;
        stop_on_error(p);
    }
    if (r->namespaces_end > 0 && (uint8_t)r->namespaces[r->namespaces_end - DECLARATION_TAIL] == r->depth) {
        lockstep_xml_drop_namespaces(r);
        p->known = 0;
    }
    r->name = r->local = r->names_end = r->element;
    if (--r->depth == 0) {
        p->tokens.c.stop = true;
        return;
    }
    do outer--;
    while (outer > 0 && r->names[outer - 1] != 0);
    r->element = (uint16_t)outer;
}

/* Only a walk that has come to the parent cares about an element, and a value that is being gathered. */
static void open_element(plain_t *p, uint8_t space) {
    reader_t *r = p->r;
    const frame_t *end = r->frames + r->frame_count, *first = end;
    while (first != r->frames && first[-1].depth + 1 == r->depth) first--;
    if (p->gatherer != NULL && p->gatherer < first) first = p->gatherer;
    if (first == end) return;
    lockstep_xml_open(r, first, space);
    find_gatherer(p, end);
    stop_on_error(p);
}

static bool begin_element(plain_t *p, const uint8_t *end) {
    reader_t *r = p->r;
    uint16_t outer = r->element, outer_namespaces = r->namespaces_end;
    slice_t local = p->name;
    uint8_t space;
    if (r->depth == r->binding->depth_room || !has_name_room(r, p->name.length + 1)) return false;
    if ((p->count == 0 || has_plain_attributes(p)) && look_up(p, split(p, &local), &space)) {
        char *name = r->names + r->names_end;
        r->element = r->names_end;
        r->names_end = (uint16_t)(r->element + p->name.length + 1);
        r->element_local = (uint16_t)(r->names_end - 1 - local.length);
        r->depth++;
        name[p->name.length] = 0;
        memcpy(name, p->name.text, p->name.length);
        if (would_fit_work_area(p, (size_t)(end - p->at))) {
            r->name = r->local = r->names_end;
            r->tag = r->work_end;
            r->rooted = true;
            p->at = end;
            open_element(p, space);
            return true;
        }
        r->depth--;
        r->names_end = r->element;
        r->element = outer;
    }
    r->namespaces_end = outer_namespaces;
    return false;
}

SPAN(tagName) {
    (void)first;
    (void)last;
    PLAIN(tokens)->name = slice_of(bytes, length);
    PLAIN(tokens)->count = 0;
}

SPAN(startTagEnd) {
    plain_t *p = PLAIN(tokens);
    (void)first;
    if (!last) return;
    if (tokens->c.stop || !begin_element(p, bytes + length)) tokens->c.stop = true;
    if (*bytes == '/' && !tokens->c.stop) end_element(p);
    tokens->c.prefixed = false;
}

SPAN(endTagEnd) {
    plain_t *p = PLAIN(tokens);
    const reader_t *r = p->r;
    slice_t open = {r->names + r->element, (size_t)(r->names_end - r->element) - 1};
    (void)first;
    if (!last) return;
    if (r->depth == 0 || !has_name_room(r, p->name.length) || !are_equal(p->name, open)) {
        tokens->c.stop = true;
        return;
    }
    p->at = bytes + length;
    end_element(p);
    tokens->c.prefixed = false;
}

static bool locate(lockstep_xml_tag_t *tag) {
    plain_t *p = owner_of(tag);
    lockstep_xml_advance(p->r, p->counted, p->at - 1);
    p->counted = p->at - 1;
    return begins_character(*p->counted);
}

const uint8_t *lockstep_xml_read_plain(reader_t *r, const uint8_t *start, const uint8_t *end, bool has_returns, bool *cut) {
    plain_t p;
    p.tag.find = find_in_place;
    p.tag.locate = locate;
    p.r = r;
    p.at = p.counted = start;
    p.has_returns = has_returns;
    p.known = 0;
    p.gatherer = NULL;
    find_gatherer(&p, r->frames);
    r->in_place = &p.tag;
    lockstep_xml_plain_start(&p.tokens);
    *cut = lockstep_xml_plain_feed(start, end, &p.tokens) == LOCKSTEP_XML_PLAIN_OK && !p.tokens.c.stop;
    r->in_place = NULL;
    lockstep_xml_advance(r, p.counted, p.at);
    return p.at;
}
