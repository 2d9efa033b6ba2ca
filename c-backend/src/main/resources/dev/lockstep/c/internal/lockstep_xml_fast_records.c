/* What the fast shape does to a record in bulk. */
#include "lockstep_xml_fast.h"

/* Up to this size it is quicker to zero an object than to find out what is in it. */
enum { SMALL_OBJECT = 256 };

/* False, with nothing done, if the text does not fit. */
static bool gather_whole(reader_t *r, const frame_t *frame, const char *text, size_t length) {
    const field_t *field = &r->binding->fields[frame->index];
    size_t held;
    if (field->convert == NULL) {
        size_t *filled = size_at(frame->object, field->inner) + frame->item;
        if (length > field->size - *filled) return false;
        memcpy(frame->object + field->offset + frame->item * field->stride + *filled, text, length);
        *filled += length;
        return true;
    }
    held = (size_t)(r->work_end - frame->text);
    for (; held == 0 && length > 0 && is_space((uint8_t)*text); length--) text++;
    if (length > (size_t)(r->binding->work_room - r->work_end) || held + length > r->binding->text_room) return false;
    memcpy(r->work + r->work_end, text, length);
    r->work_end = (uint16_t)(r->work_end + length);
    return true;
}

void lockstep_xml_content_run(reader_t *r, const char *text, size_t length, size_t columns) {
    uint32_t last_column = r->column + (uint32_t)columns;
    const frame_t *taker = NULL;
    unsigned takers = 0;
    for (const frame_t *frame = r->frames; frame < r->frames + r->frame_count; frame++) {
        if (frame->job != GATHER) continue;
        if (frame->depth != r->depth && r->binding->fields[frame->index].from == LOCKSTEP_XML_FROM_TEXT) continue;
        taker = frame;
        takers++;
    }
    if (takers > 1 || (takers == 1 && !r->skipping && !gather_whole(r, taker, text, length))) {
        /* An error must have the column of its character. */
        for (; length > 0 && !r->skipping; length--) {
            r->column += begins_character((uint8_t)*text);
            lockstep_xml_content_byte(r, *text++);
        }
    }
    r->column = last_column;
}

static void wipe_object(const lockstep_xml_binding_t *binding, unsigned char *object, uint16_t start);

static void wipe_item(const lockstep_xml_binding_t *binding, unsigned char *object, const field_t *field, size_t item) {
    unsigned char *value = object + field->offset + item * field->stride;
    size_t used = field->stride;
    if (field->from == LOCKSTEP_XML_FROM_NESTED) {
        bool is_choice = field->size > 0;
        if (!is_choice && used > SMALL_OBJECT) {
            wipe_object(binding, value, field->start);
            return;
        }
    } else if (field->inner != 0) {
        size_t *length = size_at(object, field->inner) + item;
        if (field->convert == NULL) used = *length;
        *length = 0;
    }
    memset(value, 0, used);
}

static void wipe_object(const lockstep_xml_binding_t *binding, unsigned char *object, uint16_t start) {
    const lockstep_xml_node_t *node = &binding->nodes[start];
    for (unsigned i = 0; i < node->field_count; i++) {
        const field_t *field = &binding->fields[node->first_field + i];
        if (field->count == LOCKSTEP_XML_LIST) {
            size_t *count = size_at(object, field->presence);
            while (*count > 0) wipe_item(binding, object, field, --*count);
        } else {
            /* A default fills a string without marking it present. */
            wipe_item(binding, object, field, 0);
            *(bool *)(void *)(object + field->presence) = false;
        }
    }
}

/* A record has room for its longest lists and strings, and mostly uses little of it. */
void lockstep_xml_fast_wipe(reader_t *r) {
    unsigned char *record = (unsigned char *)r + r->binding->record;
    if (r->binding->record_size <= SMALL_OBJECT) {
        memset(record, 0, r->binding->record_size);
    } else {
        wipe_object(r->binding, record, r->binding->record_start);
    }
}
