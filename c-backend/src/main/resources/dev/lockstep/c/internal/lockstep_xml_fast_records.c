/* What the fast shape does to a record in bulk. */
#include "lockstep_xml_fast.h"

/* Up to this size it is quicker to zero an object than to find out what is in it. */
enum { SMALL_OBJECT = 256 };

/* The field that takes the text of the innermost element through this frame, or NULL. */
static inline const field_t *taker_of(const reader_t *r, const frame_t *frame) {
    const field_t *field;
    if (frame->job != GATHER) return NULL;
    field = &r->binding->fields[frame->index];
    return frame->depth != r->depth && field->from != LOCKSTEP_XML_FROM_ELEMENT ? NULL : field;
}

bool lockstep_xml_can_gather(const plain_t *p, size_t length) {
    const reader_t *r = p->r;
    for (const frame_t *frame = p->gatherer; frame < r->frames + r->frame_count; frame++) {
        const field_t *field = taker_of(r, frame);
        if (field == NULL) continue;
        if (field->from == LOCKSTEP_XML_FROM_RUN) return false;
        if (field->convert == NULL) {
            if (length > field->size - size_at(frame->object, field->inner)[frame->item]) return false;
        } else if (length > (size_t)(r->binding->work_room - r->work_end)
                   || (size_t)(r->work_end - frame->text) + length > r->binding->text_room) {
            return false;
        }
    }
    return true;
}

/* As lockstep_xml_content_byte does for each byte. */
void lockstep_xml_gather(const plain_t *p, const char *text, size_t length) {
    reader_t *r = p->r;
    bool held = false;
    for (const frame_t *frame = p->gatherer, *end = r->frames + r->frame_count; frame < end; frame++) {
        const field_t *field = taker_of(r, frame);
        if (field == NULL) continue;
        if (field->convert == NULL) {
            size_t *filled = size_at(frame->object, field->inner) + frame->item;
            unsigned char *to = frame->object + field->offset + frame->item * field->stride + *filled;
            *filled += length;
            memcpy(to, text, length);
        } else if (!held) {
            size_t blanks = 0;
            while (r->work_end == frame->text && blanks < length && is_space((uint8_t)text[blanks])) blanks++;
            memcpy(r->work + r->work_end, text + blanks, length - blanks);
            r->work_end = (uint16_t)(r->work_end + (length - blanks));
            held = true;
        }
    }
}

static void wipe_object(const lockstep_xml_binding_t *binding, unsigned char *object, uint16_t start);

static void wipe_item(const lockstep_xml_binding_t *binding, unsigned char *object, const field_t *field, size_t item) {
    unsigned char *value = object + field->offset + item * field->stride;
    size_t used = field->stride;
    if (field->from == LOCKSTEP_XML_FROM_NESTED || field->from == LOCKSTEP_XML_FROM_RUN) {
        bool is_choice = field->size > 0;
        if (!is_choice && used > SMALL_OBJECT) {
            wipe_object(binding, value, field->start);
            return;
        }
    } else if (field->inner != 0 && used != 0) { /* The text of a list has no member: its items do. */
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
        const lockstep_xml_kind_t *kind = &r->binding->kinds[r->kind - 1];
        wipe_object(r->binding, record + kind->offset, kind->start);
    }
}
