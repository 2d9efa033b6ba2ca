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

/* Attributes */

SPAN(attributeName) {
    plain_t *p = PLAIN(tokens);
    plain_attribute_t *attribute = &p->attributes[p->count];
    (void)first;
    (void)last;
    attribute->name = attribute->local = slice_of(bytes, length);
    attribute->space = LOCKSTEP_XML_WORD_EMPTY;
}

SPAN(value) {
    plain_t *p = PLAIN(tokens);
    (void)first;
    (void)last;
    p->attributes[p->count].value = slice_of(bytes, length);
    if (p->count < MOST_ATTRIBUTES - 1) {
        p->count++;
    } else {
        tokens->c.stop = true;
    }
}

/* Takes the prefix off a name, and gives the word of its namespace. False if it is not declared. */
static bool resolve_prefix(const reader_t *r, slice_t *name, uint8_t *space) {
    slice_t prefix = {name->text, 0};
    const char *declaration;
    while (name->text[prefix.length] != ':') {
        if (++prefix.length == name->length) return true;
    }
    name->text += prefix.length + 1;
    name->length -= prefix.length + 1;
    declaration = lockstep_xml_declaration_of(r, prefix.text, prefix.length);
    *space = declaration != NULL ? (uint8_t)declaration[1] : (uint8_t)LOCKSTEP_XML_WORD_XML;
    return declaration != NULL || spells(prefix, "xml");
}

/* Whether each fits after the element's name, declares nothing, and has a local name of its own. */
static bool has_plain_attributes(plain_t *p) {
    for (plain_attribute_t *one = p->attributes; one < p->attributes + p->count; one++) {
        if (!has_name_room(p->r, p->name.length + 1 + one->name.length)) return false;
        if (one->name.length == 5 && spells(one->name, "xmlns")) return false;
        if (p->tokens.c.prefixed && !resolve_prefix(p->r, &one->local, &one->space)) return false;
        for (const plain_attribute_t *other = p->attributes; other < one; other++) {
            if (other->local.length == one->local.length
                && lockstep_xml_same_bytes(other->local.text, one->local.text, one->local.length)) {
                return false;
            }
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

static uint8_t word_of(const char *const *words, slice_t text) {
    for (uint8_t i = 0; words[i] != NULL; i++) {
        if (spells(text, words[i])) return i;
    }
    return LOCKSTEP_XML_WORD_UNKNOWN;
}

static bool find_in_place(lockstep_xml_tag_t *tag, const lockstep_xml_name_t *name, attribute_t *found) {
    plain_t *p = PLAIN((char *)tag - offsetof(plain_t, tag));
    for (const plain_attribute_t *one = p->attributes; one < p->attributes + p->count; one++) {
        if (!spells(one->local, name->local) || one->space != name->space) continue;
        found->text = one->value.text;
        found->length = one->value.length;
        found->word = word_of(p->r->binding->words, one->value);
        /* Only a string can have less room than this, and its own capacity gives the same error. */
        if (found->length > LOCKSTEP_XML_VALUE_BYTES && found->length > room_of(p->r, one)) {
            found->length = VALUE_TOO_LONG;
        }
        return true;
    }
    return false;
}

/* Tags */

static void end_element(plain_t *p) {
    lockstep_xml_close_element(p->r);
    if (p->r->depth == 0) p->tokens.c.stop = true;
}

static bool begin_element(plain_t *p, const uint8_t *end) {
    reader_t *r = p->r;
    uint16_t outer = r->element;
    slice_t local = p->name;
    uint8_t space = LOCKSTEP_XML_WORD_EMPTY;
    if (r->depth == LOCKSTEP_XML_DEPTH || !has_name_room(r, p->name.length + 1) || (p->tokens.c.uneven && r->ascii)
        || (p->tokens.c.prefixed && !resolve_prefix(r, &local, &space)) || !has_plain_attributes(p)) {
        return false;
    }
    if (r->namespaces_end > 0 && local.length == p->name.length) {
        const char *declaration = lockstep_xml_declaration_of(r, "", 0);
        if (declaration != NULL) space = (uint8_t)declaration[1];
    }
    r->element = r->names_end;
    memcpy(r->names + r->element, p->name.text, p->name.length);
    r->names_end = (uint16_t)(r->element + p->name.length + 1);
    r->names[r->names_end - 1] = 0;
    r->depth++;
    if (!would_fit_work_area(p, (size_t)(end - p->at))) {
        r->depth--;
        r->names_end = r->element;
        r->element = outer;
        return false;
    }
    r->name = r->local = r->names_end;
    r->tag = r->work_end;
    pass_markup(p, end);
    lockstep_xml_open(r, space);
    return true;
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
    if (tokens->c.stop || !begin_element(p, bytes + length)) {
        tokens->c.stop = true;
        return;
    }
    if (*bytes == '/') end_element(p);
    stop_on_error(p);
}

SPAN(endTagEnd) {
    plain_t *p = PLAIN(tokens);
    (void)first;
    if (!last) return;
    if (!has_name_room(p->r, p->name.length) || !spells(p->name, p->r->names + p->r->element)) {
        tokens->c.stop = true;
        return;
    }
    pass_markup(p, bytes + length);
    end_element(p);
    stop_on_error(p);
}

const uint8_t *lockstep_xml_read_plain(reader_t *r, const uint8_t *start, const uint8_t *end, bool *cut) {
    plain_t p;
    p.tag.find = find_in_place;
    p.r = r;
    p.at = start;
    r->in_place = &p.tag;
    lockstep_xml_plain_start(&p.tokens);
    *cut = lockstep_xml_plain_feed(start, end, &p.tokens) == LOCKSTEP_XML_PLAIN_OK && !p.tokens.c.stop;
    r->in_place = NULL;
    return p.at;
}
