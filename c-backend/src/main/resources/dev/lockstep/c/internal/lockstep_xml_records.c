/* From elements to records: walks the binding's paths, and fills in the struct. */
#include "lockstep_xml_private.h"
#include "lockstep_xml_spans.h"
#include "lockstep_xml_tracks.h"

/* "false", with some blanks. */
enum { NIL_ROOM = 16 };

/* The tracker calls these too. */
#define reject lockstep_xml_reject
#define begin_value lockstep_xml_begin_value

static bool is_filling(const reader_t *r) {
    return !r->skipping && r->error->code == LOCKSTEP_XML_OK;
}

static unsigned tell(reader_t *r, unsigned number, unsigned event, const void *subject) {
    return r->binding->follow == NULL ? 0 : r->binding->follow(r, number, event, subject);
}

void lockstep_xml_reject(reader_t *r, lockstep_xml_code_t code, const field_t *field) {
    if (!is_filling(r)) return;
    lockstep_xml_fail(r, code);
    if (field != NULL) r->error->field = field->name;
    r->skipping = true;
    if (r->on_error != NULL && r->on_error(r->error, r->user)) r->error->code = LOCKSTEP_XML_OK;
}

/* Where a path leads depends on a skipped entity. Outside a record, there is nothing to pass over. */
static void reject_unknown_path(reader_t *r) {
    if (r->record_depth != 0) {
        reject(r, LOCKSTEP_XML_SKIPPED_ENTITY, NULL);
    } else {
        lockstep_xml_fail(r, LOCKSTEP_XML_SKIPPED_ENTITY);
    }
}

void lockstep_xml_unknown_children(reader_t *r, unsigned depth) {
    tell(r, depth, LOCKSTEP_XML_AT_UNKNOWN_CHILDREN, NULL);
    for (const frame_t *walk = r->frames; walk < r->frames + r->frame_count; walk++) {
        if (walk->job != GATHER && walk->depth == depth && r->binding->nodes[walk->index].move_count > 0) {
            reject_unknown_path(r);
        }
    }
}

/* Values */

/* Takes the place for one more value, and gives its index. If there is none, the record is rejected. */
static uint16_t claim(reader_t *r, unsigned char *object, const field_t *field) {
    if (field->count != LOCKSTEP_XML_LIST) {
        bool *present = (bool *)(void *)(object + field->presence);
        if (*present) reject(r, LOCKSTEP_XML_REPEATED, field);
        *present = true;
    } else if (*size_at(object, field->presence) < field->max_items) {
        return (uint16_t)(*size_at(object, field->presence))++;
    } else {
        reject(r, LOCKSTEP_XML_LIST_FULL, field);
    }
    return 0;
}

/* A list and a string take their place at the start tag. Any other value may yet turn out to be blank. */
static bool claims_early(const field_t *field) {
    return field->count == LOCKSTEP_XML_LIST || field->convert == NULL;
}

/* The record began as zeroes, so a string always has its terminator. */
static void append(reader_t *r, const frame_t *to, const field_t *field, const char *text, size_t more) {
    size_t *length = size_at(to->object, field->inner) + to->item;
    if (more <= field->size - *length) {
        memcpy(to->object + field->offset + to->item * field->stride + *length, text, more);
        *length += more;
    } else {
        reject(r, LOCKSTEP_XML_STRING_FULL, field);
    }
}

static void store(reader_t *r, const frame_t *to, const field_t *field, const char *text, size_t length) {
    lockstep_xml_conversion_t conversion;
    lockstep_xml_value_status status;
    span trimmed;
    if (field->convert == NULL) {
        append(r, to, field, text, length);
        return;
    }
    lockstep_xml_trim(&trimmed, text, length);
    if (trimmed.at == trimmed.end && (field->count == LOCKSTEP_XML_OPTIONAL || field->default_text != NULL)) return;
    if (!claims_early(field)) claim(r, to->object, field);
    /* A second value must not replace the first, which stands if this one's element fails a test. */
    if (r->skipping) return;
    conversion.field = field;
    conversion.text = trimmed.at;
    conversion.length = (size_t)(trimmed.end - trimmed.at);
    conversion.value = to->object + field->offset + to->item * field->stride;
    conversion.value_length = field->inner == 0 ? NULL : size_at(to->object, field->inner) + to->item;
    status = field->convert(&conversion);
    if (status != LOCKSTEP_XML_VALUE_OK) {
        /* In the order of the statuses. */
        static const uint8_t codes[] = {
            LOCKSTEP_XML_BAD_VALUE, LOCKSTEP_XML_OUT_OF_RANGE, LOCKSTEP_XML_STRING_FULL, LOCKSTEP_XML_LIST_FULL};
        bool is_number = status == LOCKSTEP_XML_VALUE_TOO_LONG && field->inner == 0;
        reject(r, is_number ? LOCKSTEP_XML_VALUE_FULL : (lockstep_xml_code_t)codes[status - 1], field);
    }
}

/* Start tags */

static void push(reader_t *r, const frame_t *frame) {
    if (r->frame_count < r->binding->frame_room) {
        r->frames[r->frame_count++] = *frame;
    } else {
        lockstep_xml_fail(r, LOCKSTEP_XML_TOO_DEEP);
    }
}

static bool is_nil(reader_t *r, const field_t *field) {
    static const lockstep_xml_name_t name = {"nil", LOCKSTEP_XML_WORD_XSI};
    attribute_t nil;
    bool value = false;
    if (lockstep_xml_find_attribute(r, &name, &nil)
        && (nil.length > NIL_ROOM || lockstep_xml_read_bool(nil.text, nil.length, &value) != LOCKSTEP_XML_VALUE_OK)) {
        reject(r, LOCKSTEP_XML_BAD_VALUE, field);
    }
    return value;
}

static void enter(reader_t *r, frame_t *walk);

static void begin_object(reader_t *r, unsigned char *object, uint16_t start) {
    frame_t frame = {object, start, false, r->tag, r->depth, OBJECT};
    tell(r, 0, LOCKSTEP_XML_AT_OBJECT, &frame);
    enter(r, &frame);
}

static void begin_field(reader_t *r, unsigned char *object, uint16_t index) {
    const field_t *field = &r->binding->fields[index];
    frame_t frame = {object, index, 0, r->tag, r->depth, GATHER};
    attribute_t attribute = {NULL, 0, 0};
    if (field->from == LOCKSTEP_XML_FROM_ATTRIBUTE) {
        if (!lockstep_xml_find_attribute(r, &field->attribute, &attribute)) return;
    } else if (field->from == LOCKSTEP_XML_FROM_RUN) {
        if (!is_nil(r, field)) push(r, &frame);
        return;
    } else if (is_nil(r, field)) {
        if (field->count == LOCKSTEP_XML_LIST) reject(r, LOCKSTEP_XML_NIL_IN_LIST, field);
        return;
    }
    if (field->from == LOCKSTEP_XML_FROM_NO_ALTERNATIVE) reject(r, LOCKSTEP_XML_UNKNOWN_TYPE, field);
    if (claims_early(field)) frame.item = claim(r, object, field);
    if (!is_filling(r)) return;
    if (field->from == LOCKSTEP_XML_FROM_NESTED) {
        unsigned char *nested = object + field->offset + frame.item * field->stride;
        lockstep_xml_store_integer(nested, field->size, field->kind);
        begin_object(r, nested + field->inner, field->start);
    } else if (field->from != LOCKSTEP_XML_FROM_ATTRIBUTE) {
        push(r, &frame);
    } else if (attribute.length == VALUE_HAS_GAP) {
        reject(r, LOCKSTEP_XML_SKIPPED_ENTITY, field);
    } else if (attribute.length == VALUE_TOO_LONG) {
        reject(r, field->inner == 0 ? LOCKSTEP_XML_VALUE_FULL : LOCKSTEP_XML_STRING_FULL, field);
    } else {
        store(r, &frame, field, attribute.text, attribute.length);
    }
}

void lockstep_xml_begin_value(reader_t *r, unsigned char *object, uint16_t index) {
    begin_field(r, object, index);
    if (r->binding->bind_name != NULL) r->binding->bind_name(r, object, index);
}

static void end_object(reader_t *r, frame_t *frame);

static void end_record(reader_t *r) {
    if (is_filling(r) && !r->binding->deliver(r)) lockstep_xml_fail(r, LOCKSTEP_XML_STOPPED);
    r->record_depth = 0;
    r->skipping = false;
}

static void begin_record(reader_t *r, uint16_t number) {
    unsigned char *record = (unsigned char *)r + r->binding->record;
    const lockstep_xml_kind_t *kind;
    if (r->record_depth != 0) {
        lockstep_xml_fail(r, LOCKSTEP_XML_RECORD_IN_RECORD);
        return;
    }
    r->record_depth = r->depth;
    if (number == LOCKSTEP_XML_STRAY) {
        reject(r, LOCKSTEP_XML_UNKNOWN_ELEMENT, NULL);
        return;
    }
    if (r->kind != 0 && r->binding->wipe != NULL) {
        r->binding->wipe(r);
    } else {
        memset(record, 0, r->binding->record_size);
    }
    kind = &r->binding->kinds[number];
    r->kind = (uint16_t)(number + 1);
    lockstep_xml_store_integer(record, kind->tag_size, number);
    begin_object(r, record + kind->offset, kind->start);
    if (!kind->opening) {
        r->found = true;
    } else if (r->error->code == LOCKSTEP_XML_OK) {
        end_object(r, &r->frames[--r->frame_count]);
        end_record(r);
    }
}

static void check_last_key(reader_t *r, unsigned char *object, const field_t *map) {
    const field_t *key = &r->binding->fields[r->binding->nodes[map->start].first_field];
    unsigned char *other = object + map->offset, *entry = other + (*size_at(object, map->presence) - 1) * map->stride;
    if (!*(bool *)(void *)(entry + key->presence)) return;
    for (; other < entry; other += map->stride) {
        if (lockstep_xml_same((char *)other + key->offset, (char *)entry + key->offset)) {
            reject(r, LOCKSTEP_XML_REPEATED, map);
        }
    }
}

void lockstep_xml_bind_name(reader_t *r, unsigned char *object, uint16_t index) {
    const field_t *field = &r->binding->fields[index];
    const char *name = r->names + r->element_local;
    if (!is_filling(r)) return;
    if (field->from == LOCKSTEP_XML_FROM_NESTED && field->kind == LOCKSTEP_XML_KEYED) {
        check_last_key(r, object, field);
    } else if (field->from == LOCKSTEP_XML_FROM_ATTRIBUTE && field->attribute.local[0] == '#') {
        frame_t to = {object, index, 0, r->tag, r->depth, GATHER};
        if (claims_early(field)) to.item = claim(r, object, field);
        if (is_filling(r)) store(r, &to, field, name, (size_t)(lockstep_xml_after(name) - name) - 1);
    }
}

/* This recurses once for each level of nested bindings, however deep the document is. */
static void enter(reader_t *r, frame_t *walk) {
    const lockstep_xml_node_t *node = &r->binding->nodes[walk->index];
    if (node->lenient) walk->item = true;
    push(r, walk);
    for (unsigned i = 0; i < node->goal_count; i++) {
        if (tell(r, i, LOCKSTEP_XML_AT_GOAL, walk)) continue;
        if (walk->job == SEARCH) {
            begin_record(r, node->goals[i]);
        } else if (is_filling(r)) {
            begin_value(r, walk->object, node->goals[i]);
        }
    }
}

/* The walk's next move that fits the local name of the element, after one move or from the first. */
static const lockstep_xml_move_t *next_move(const reader_t *r, const frame_t *walk, unsigned *index) {
    const lockstep_xml_node_t *node;
    if (walk->job == GATHER || walk->depth + 1 != r->depth) return NULL;
    node = &r->binding->nodes[walk->index];
    while (*index < node->move_count) {
        const lockstep_xml_move_t *move = &node->moves[(*index)++];
        const char *local = move->element.local;
        if (local == NULL || lockstep_xml_same(local, r->names + r->element_local)) return move;
    }
    return NULL;
}

uint16_t lockstep_xml_room_for(reader_t *r, const char *attribute) {
    const char *local = lockstep_xml_local(attribute);
    uint16_t room = (uint16_t)tell(r, 0, LOCKSTEP_XML_AT_ATTRIBUTE, attribute);
    if (room < NIL_ROOM && lockstep_xml_same(local, "nil")) room = NIL_ROOM;
    for (const frame_t *walk = r->frames; walk < r->frames + r->frame_count; walk++) {
        const lockstep_xml_move_t *move;
        for (unsigned next = 0; (move = next_move(r, walk, &next)) != NULL;) {
            for (unsigned i = 0; i < move->keep_count; i++) {
                const lockstep_xml_keep_t *keep = &move->keeps[i];
                if (keep->room > room && keep->prefixed == (local != attribute) && lockstep_xml_same(keep->local, local)) {
                    room = keep->room;
                }
            }
        }
    }
    return room;
}

/* A type that cannot be told spoils its record. On the way to the records, there is none to skip. */
static unsigned digit_of_type(reader_t *r, const frame_t *walk, const lockstep_xml_probe_t *probe, const attribute_t *type) {
    unsigned digit = probe->type_digit(r, probe, type->text, type->length);
    if (digit != LOCKSTEP_XML_NO_DIGIT) return digit;
    if (walk->job == SEARCH) {
        lockstep_xml_fail(r, LOCKSTEP_XML_UNDECLARED_PREFIX);
    } else {
        reject(r, LOCKSTEP_XML_UNDECLARED_PREFIX, NULL);
    }
    return 0;
}

static uint16_t target_of(reader_t *r, const frame_t *walk, const lockstep_xml_move_t *move) {
    unsigned index = 0;
    for (unsigned i = 0; i < move->probe_count; i++) {
        const lockstep_xml_probe_t *probe = &move->probes[i];
        attribute_t attribute;
        unsigned digit = lockstep_xml_find_attribute(r, &probe->attribute, &attribute) ? probe->word_count : 0u;
        if (digit > 0 && attribute.length == VALUE_HAS_GAP) {
            reject_unknown_path(r);
            digit = 0;
        } else if (probe->type_digit == NULL) {
            while (digit > 0 && probe->words[digit - 1] != attribute.word) digit--;
        } else if (digit > 0) {
            digit = digit_of_type(r, walk, probe, &attribute);
        }
        index = index * (probe->word_count + 1u) + digit;
    }
    return move->targets[index];
}

static uint16_t step(reader_t *r, const frame_t *walk, uint8_t space) {
    const lockstep_xml_move_t *move;
    for (unsigned next = 0; (move = next_move(r, walk, &next)) != NULL;) {
        if (move->element.space == space || move->element.space == LOCKSTEP_XML_WORD_ANY) {
            return target_of(r, walk, move);
        }
        if (walk->job == SEARCH) r->near_miss = true;
    }
    return LOCKSTEP_XML_NOWHERE;
}

void lockstep_xml_open(reader_t *r, const frame_t *first, uint8_t space) {
    const frame_t *end = r->frames + r->frame_count;
    tell(r, space, LOCKSTEP_XML_AT_START_TAG, NULL);
    for (const frame_t *outer = first; outer < end && r->error->code == LOCKSTEP_XML_OK; outer++) {
        if (outer->job == GATHER) {
            const field_t *field = &r->binding->fields[outer->index];
            if (field->from == LOCKSTEP_XML_FROM_ELEMENT && field->convert != NULL) {
                reject(r, LOCKSTEP_XML_ELEMENT_IN_VALUE, field);
            }
        } else if (outer->depth + 1 == r->depth) {
            uint8_t job = outer->job == SEARCH ? SEARCH : WALK;
            frame_t walk = {outer->object, step(r, outer, space), outer->item, r->tag, r->depth, job};
            if (walk.index != LOCKSTEP_XML_NOWHERE) {
                enter(r, &walk);
            } else if (r->depth == 1) {
                lockstep_xml_fail(r, r->near_miss ? LOCKSTEP_XML_WRONG_NAMESPACE : LOCKSTEP_XML_WRONG_ROOT);
            } else if (job == WALK && !walk.item) {
                reject(r, LOCKSTEP_XML_UNKNOWN_ELEMENT, NULL);
            }
        }
    }
}

/* Text and end tags */

/* The frame's item is the list's count when the run began. So only another item ends a run, as in Java. */
void lockstep_xml_extend_run(reader_t *r, uint16_t index, char byte) {
    frame_t *frame = &r->frames[index], to = *frame;
    const field_t *list = &r->binding->fields[frame->index];
    const field_t *text = &r->binding->fields[r->binding->nodes[list->start].first_field];
    if (frame->item == 0 || frame->item != *size_at(frame->object, list->presence)) {
        frame->item = (uint16_t)(claim(r, frame->object, list) + 1);
        if (!is_filling(r)) return;
    }
    to.object += list->offset + (frame->item - 1u) * list->stride;
    lockstep_xml_store_integer(to.object, list->size, list->kind);
    to.object += list->inner;
    to.item = 0;
    append(r, &to, text, &byte, 1);
}

/* Strings go straight to their members. For all other values, the element's own text waits in the work area. */
void lockstep_xml_content_byte(reader_t *r, char byte) {
    bool held = false;
    tell(r, (uint8_t)byte, LOCKSTEP_XML_AT_TEXT, NULL);
    for (const frame_t *frame = r->frames; frame < r->frames + r->frame_count && !r->skipping; frame++) {
        const field_t *field;
        if (frame->job != GATHER) continue;
        field = &r->binding->fields[frame->index];
        if (frame->depth != r->depth && field->from != LOCKSTEP_XML_FROM_ELEMENT) continue;
        if (byte == 0) {
            reject(r, LOCKSTEP_XML_SKIPPED_ENTITY, field);
        } else if (field->from == LOCKSTEP_XML_FROM_RUN) {
            r->binding->extend_run(r, (uint16_t)(frame - r->frames), byte);
        } else if (field->convert == NULL) {
            append(r, frame, field, &byte, 1);
        } else if (!held) {
            unsigned length = (unsigned)(r->work_end - frame->text);
            bool full = length >= r->binding->text_room || r->work_end == r->binding->work_room;
            held = true;
            if (is_space((uint8_t)byte) && (length == 0 || full)) continue;
            if (full) {
                reject(r, LOCKSTEP_XML_VALUE_FULL, field);
            } else {
                r->work[r->work_end++] = byte;
            }
        }
    }
}

static void end_object(reader_t *r, frame_t *frame) {
    const lockstep_xml_node_t *node = &r->binding->nodes[frame->index];
    frame->item = 0;
    for (unsigned i = 0; i < node->field_count; i++) {
        const field_t *field = &r->binding->fields[node->first_field + i];
        const char *text = field->default_text;
        if (field->count != LOCKSTEP_XML_ONE || *(bool *)(void *)(frame->object + field->presence)) continue;
        if (text == NULL) {
            reject(r, LOCKSTEP_XML_MISSING, field);
        } else {
            store(r, frame, field, text, (size_t)(lockstep_xml_after(text) - text) - 1);
        }
    }
}

void lockstep_xml_close(reader_t *r) {
    uint16_t text = r->work_end;
    tell(r, 0, LOCKSTEP_XML_AT_END_TAG, NULL);
    while (r->frames[r->frame_count - 1].depth == r->depth) {
        frame_t *frame = &r->frames[--r->frame_count];
        text = frame->text;
        if (!is_filling(r)) continue;
        if (frame->job == OBJECT) {
            end_object(r, frame);
        } else if (frame->job == GATHER && r->binding->fields[frame->index].convert != NULL) {
            store(r, frame, &r->binding->fields[frame->index], r->work + text, (size_t)(r->work_end - text));
        }
    }
    r->work_end = text;
    if (r->depth == r->record_depth) end_record(r);
}
