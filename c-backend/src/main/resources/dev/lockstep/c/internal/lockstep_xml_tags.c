/* The attributes of the start tag being read, and the namespaces in force.
 *
 * A declaration may follow the names that it affects, so attributes wait in the work area until their tag ends. Each
 * is its name, a NUL, its value's word, two bytes of length, and its value if that may be bound.
 * A declaration is its prefix, a NUL, its element's depth, its URI's word and four bytes of the URI's hash. */
#include "lockstep_xml_private.h"

enum { SPACE_SIZE = 5 };

/* Moves to the first word that begins as the text so far does. A NUL asks for a whole word. */
static void match_word(reader_t *r, char byte) {
    const char *const *words = r->binding->words;
    if (r->word == LOCKSTEP_XML_WORD_UNKNOWN) return;
    for (uint8_t i = r->word; words[i] != NULL; i++) {
        if ((i == r->word || lockstep_xml_same_bytes(words[i], words[r->word], r->word_length))
            && words[i][r->word_length] == byte) {
            r->word = i;
            r->word_length++;
            return;
        }
    }
    r->word = LOCKSTEP_XML_WORD_UNKNOWN;
}

/* Namespaces */

static void put_declared(reader_t *r, uint32_t byte) {
    if (r->namespaces_end < r->binding->namespace_room) {
        r->namespaces[r->namespaces_end++] = (char)(byte & 0xff);
    } else {
        lockstep_xml_fail(r, LOCKSTEP_XML_NAMESPACES_FULL);
    }
}

const char *lockstep_xml_declaration_of(const reader_t *r, const char *prefix, size_t length) {
    const char *found = NULL;
    for (const char *at = r->namespaces; at < r->namespaces + r->namespaces_end;) {
        const char *tail = lockstep_xml_after(at);
        if (lockstep_xml_same_bytes(at, prefix, length) && at[length] == 0) found = tail;
        at = tail + DECLARATION_TAIL;
    }
    return found;
}

/* The word and the hash of a name's namespace. */
static const char *space_of(reader_t *r, const char *name, bool of_element) {
    static const char none[SPACE_SIZE] = {LOCKSTEP_XML_WORD_EMPTY}, xml[SPACE_SIZE] = {LOCKSTEP_XML_WORD_XML};
    size_t length = (size_t)(lockstep_xml_local(name) - name);
    const char *tail = length > 0 || of_element ? lockstep_xml_declaration_of(r, name, length - (length > 0)) : NULL;
    if (tail != NULL) return tail + 1;
    if (lockstep_xml_same_bytes(name, "xml:", 4)) return xml;
    if (length > 0) lockstep_xml_fail(r, LOCKSTEP_XML_UNDECLARED_PREFIX);
    return none;
}

static void begin_declaration(reader_t *r, const char *prefix) {
    const char *twin = lockstep_xml_declaration_of(r, prefix, (size_t)(lockstep_xml_after(prefix) - prefix) - 1);
    if (twin != NULL && (uint8_t)*twin == r->depth) lockstep_xml_fail(r, LOCKSTEP_XML_TWIN_ATTRIBUTES);
    r->mode = IN_NAMESPACE;
    r->value = r->namespaces_end;
    r->hash = 0;
    do put_declared(r, (uint8_t)*prefix);
    while (*prefix++ != 0);
}

static void end_declaration(reader_t *r) {
    const char *prefix = r->namespaces + r->value;
    uint32_t hash = r->word == LOCKSTEP_XML_WORD_UNKNOWN ? r->hash : 0;
    if (r->word == LOCKSTEP_XML_WORD_XMLNS || lockstep_xml_same(prefix, "xmlns")
        || (r->word == LOCKSTEP_XML_WORD_XML) != lockstep_xml_same(prefix, "xml")
        || (r->word == LOCKSTEP_XML_WORD_EMPTY && *prefix != 0)) {
        lockstep_xml_fail(r, LOCKSTEP_XML_BAD_NAMESPACE);
    }
    put_declared(r, r->depth);
    put_declared(r, r->word);
    for (unsigned shift = 0; shift < 32; shift += 8) put_declared(r, hash >> shift);
}

unsigned lockstep_xml_type_digit(const reader_t *r, const lockstep_xml_probe_t *probe, const char *text, size_t length) {
    size_t prefix = 1, local;
    const char *tail;
    uint8_t space;
    for (; length > 0 && is_space((uint8_t)*text); length--) text++;
    while (length > 0 && is_space((uint8_t)text[length - 1])) length--;
    while (prefix < length && text[prefix] != ':') prefix++;
    if (prefix >= length) prefix = 0;
    local = prefix + (prefix > 0);
    tail = lockstep_xml_declaration_of(r, text, prefix);
    space = tail != NULL ? (uint8_t)tail[1] : (uint8_t)(prefix == 0 ? LOCKSTEP_XML_WORD_EMPTY : LOCKSTEP_XML_WORD_XML);
    for (unsigned i = 0; i < probe->word_count; i++) {
        const lockstep_xml_name_t *type = &probe->types[i];
        if (!lockstep_xml_same_bytes(text + local, type->local, length - local) || type->local[length - local] != 0) continue;
        if (tail == NULL && prefix > 0 && !lockstep_xml_same_bytes(text, "xml:", 4)) return LOCKSTEP_XML_NO_DIGIT;
        if (type->space == space || type->space == LOCKSTEP_XML_WORD_ANY) return i + 1;
    }
    return 0;
}

unsigned lockstep_xml_presence_digit(const reader_t *r, const lockstep_xml_probe_t *probe, const char *text, size_t length) {
    (void)r;
    (void)probe;
    (void)text;
    (void)length;
    return 1;
}

void lockstep_xml_drop_namespaces(reader_t *r) {
    const char *at = r->namespaces;
    while (at < r->namespaces + r->namespaces_end) {
        const char *tail = lockstep_xml_after(at);
        if ((uint8_t)*tail == r->depth) break;
        at = tail + DECLARATION_TAIL;
    }
    r->namespaces_end = (uint16_t)(at - r->namespaces);
}

/* Attributes */

static void put_work(reader_t *r, char byte) {
    if (r->work_end < r->binding->work_room) {
        r->work[r->work_end++] = byte;
    } else {
        lockstep_xml_fail(r, LOCKSTEP_XML_ATTRIBUTES_FULL);
    }
}

static void end_attribute(reader_t *r) {
    match_word(r, 0);
    if (r->mode == IN_NAMESPACE) {
        end_declaration(r);
    } else if (r->mode == IN_ATTRIBUTE) {
        char *head = r->work + r->value - ATTRIBUTE_HEAD;
        unsigned length = r->value_room >= VALUE_HAS_GAP ? r->value_room : (unsigned)(r->work_end - r->value);
        head[0] = (char)r->word;
        head[1] = (char)(length & 0xff);
        head[2] = (char)(length >> 8);
    }
    r->word = LOCKSTEP_XML_WORD_UNKNOWN;
}

void lockstep_xml_begin_attribute(reader_t *r, const char *name) {
    end_attribute(r);
    if (r->error->code != LOCKSTEP_XML_OK) return;
    r->word = 0;
    r->word_length = 0;
    if (lockstep_xml_same_bytes(name, "xmlns", 5) && (name[5] == 0 || name[5] == ':')) {
        begin_declaration(r, name + 5 + (name[5] != 0));
        return;
    }
    r->mode = IN_ATTRIBUTE;
    r->value_room = lockstep_xml_room_for(r, name);
    do put_work(r, *name);
    while (*name++ != 0);
    for (int i = 0; i < ATTRIBUTE_HEAD; i++) put_work(r, 0);
    r->value = r->work_end;
}

/* Drops the value, and keeps the reason in place of its length. */
static void spoil(reader_t *r, uint16_t reason) {
    r->value_room = reason;
    r->work_end = r->value;
}

void lockstep_xml_attribute_byte(reader_t *r, char byte) {
    match_word(r, byte);
    if (r->mode == IN_NAMESPACE) {
        r->hash = hash_on(r->hash, byte);
    } else if (r->value_room == 0) {
        spoil(r, VALUE_TOO_LONG);
    } else if (r->value_room < VALUE_HAS_GAP) {
        r->value_room--;
        put_work(r, byte);
    }
}

void lockstep_xml_attribute_gap(reader_t *r) {
    if (r->mode == IN_ATTRIBUTE) spoil(r, VALUE_HAS_GAP);
}

/* Gives the next attribute. */
static const char *unpack(const char *name, attribute_t *attribute) {
    const char *head = lockstep_xml_after(name);
    attribute->word = (uint8_t)head[0];
    attribute->length = (size_t)(uint8_t)head[1] | (size_t)(uint8_t)head[2] << 8;
    attribute->text = head + ATTRIBUTE_HEAD;
    return attribute->text + (attribute->length >= VALUE_HAS_GAP ? 0 : attribute->length);
}

uint8_t lockstep_xml_complete_tag(reader_t *r) {
    attribute_t unused;
    end_attribute(r);
    if (r->error->code != LOCKSTEP_XML_OK) return LOCKSTEP_XML_WORD_UNKNOWN;
    for (const char *one = r->work + r->tag; one < r->work + r->work_end; one = unpack(one, &unused)) {
        const char *space = space_of(r, one, false);
        for (const char *other = r->work + r->tag; other < one; other = unpack(other, &unused)) {
            if (lockstep_xml_same(lockstep_xml_local(one), lockstep_xml_local(other))
                && lockstep_xml_same_bytes(space, space_of(r, other, false), SPACE_SIZE)) {
                /* Hashes that differ prove that two URIs do. Equal ones prove nothing. */
                bool proven = (uint8_t)*space != LOCKSTEP_XML_WORD_UNKNOWN || lockstep_xml_same(one, other);
                lockstep_xml_fail(r, proven ? LOCKSTEP_XML_TWIN_ATTRIBUTES : LOCKSTEP_XML_POSSIBLE_TWINS);
            }
        }
    }
    return (uint8_t)*space_of(r, r->names + r->element, true);
}

bool lockstep_xml_find_attribute(reader_t *r, const lockstep_xml_name_t *name, attribute_t *found) {
    if (r->in_place != NULL) return r->in_place->find(r->in_place, name, found);
    for (const char *at = r->work + r->tag; at < r->work + r->work_end;) {
        const char *next = unpack(at, found);
        if (lockstep_xml_same(lockstep_xml_local(at), name->local) && (uint8_t)*space_of(r, at, false) == name->space) {
            return true;
        }
        at = next;
    }
    return false;
}
