/* Serves the paths that go up. Only the tables of a binding that has some lead here. */
#include "lockstep_xml_ancestors.h"

#include "lockstep_xml_private.h"

typedef lockstep_xml_ancestor_t ancestor_t;
typedef lockstep_xml_loan_t loan_t;

static bool keep_error(const lockstep_xml_error_t *error, void *ancestor) {
    ((ancestor_t *)ancestor)->error = *error;
    return true;
}

static void start_lending(reader_t *r, lockstep_xml_lender_t *lender) {
    const lockstep_xml_ancestors_t *all = r->binding->ancestors;
    lender->own = r->binding;
    lender->apart = *r->binding;
    lender->apart.follow = NULL;
    lender->apart.frame_room = all->frame_room;
    lender->apart.work_room = all->work_room;
    for (size_t i = 0; i < all->count; i++) {
        ancestor_t *ancestor = (ancestor_t *)part(r, all->ancestors) + i;
        const loan_t *loan = &all->loans[i];
        /* It stands for every parent of such an ancestor, and so never ends. */
        frame_t parent = {(unsigned char *)part(r, loan->values), loan->start, true, 0, (uint8_t)(loan->depth - 1), WALK};
        ancestor->context.binding = &lender->apart;
        ancestor->context.on_error = keep_error;
        ancestor->context.user = ancestor;
        ancestor->context.work = (char *)part(r, all->work) + i * all->work_room;
        ancestor->context.frames = (frame_t *)part(r, all->frames) + i * all->frame_room;
        ancestor->context.frames[0] = parent;
        ancestor->context.frame_count = 1;
    }
}

static size_t items_in_loan(reader_t *r, const loan_t *loan) {
    const lockstep_xml_node_t *node = &r->binding->nodes[loan->start];
    size_t items = 0;
    for (unsigned i = 0; i < node->field_count; i++) {
        items += lockstep_xml_items((unsigned char *)part(r, loan->values), &r->binding->fields[node->first_field + i]);
    }
    return items;
}

/* Says whether the values are whole and good, and otherwise rejects the record. */
static bool can_lend(reader_t *r, const loan_t *loan, const ancestor_t *ancestor) {
    const lockstep_xml_node_t *node = &r->binding->nodes[loan->start];
    lockstep_xml_raise_held(r, &ancestor->error);
    for (unsigned i = 0; i < ancestor->context.frame_count; i++) {
        if (ancestor->context.frames[i].job != WALK) lockstep_xml_reject(r, LOCKSTEP_XML_LATE_VALUE, NULL);
    }
    for (unsigned i = 0; i < node->field_count; i++) {
        const field_t *field = &r->binding->fields[node->first_field + i];
        if (field->count == LOCKSTEP_XML_ONE && field->default_text == NULL
            && lockstep_xml_items((unsigned char *)part(r, loan->values), field) == 0) {
            lockstep_xml_reject(r, LOCKSTEP_XML_MISSING, field);
        }
    }
    return !r->skipping;
}

/* The object applies any defaults itself, at its end tag. */
static void lend(reader_t *r, const loan_t *loan, ancestor_t *ancestor, const frame_t *object) {
    if (object->index != loan->borrower || r->depth != loan->depth + loan->up || r->skipping) return;
    if (!ancestor->is_lent) {
        if (!can_lend(r, loan, ancestor)) return;
        ancestor->is_lent = true;
        ancestor->items = items_in_loan(r, loan);
    }
    for (const lockstep_xml_piece_t *piece = loan->pieces; piece < loan->pieces + loan->piece_count; piece++) {
        memcpy(object->object + piece->to, part(r, loan->values + piece->from), piece->size);
    }
}

/* Records that have been given cannot be taken back. */
static void refuse_late_value(reader_t *r, const loan_t *loan, ancestor_t *ancestor) {
    if (!ancestor->is_lent || (!ancestor->context.skipping && items_in_loan(r, loan) == ancestor->items)) return;
    ancestor->is_lent = false;
    if (r->record_depth != 0 && r->record_depth <= loan->depth) {
        lockstep_xml_reject(r, LOCKSTEP_XML_LATE_VALUE, NULL);
    } else {
        lockstep_xml_fail(r, LOCKSTEP_XML_LATE_VALUE);
    }
}

/* Lets an ancestor read what the reader is about to. Gives the room that an attribute needs. */
static unsigned show_ancestor(reader_t *r, ancestor_t *ancestor, unsigned number, unsigned event, const void *subject) {
    bool with_work = event == LOCKSTEP_XML_AT_TEXT || event == LOCKSTEP_XML_AT_END_TAG;
    uint8_t record_depth = r->record_depth;
    unsigned room = 0;
    /* Faults are held as those of a record are, but no record ends here. */
    r->record_depth = r->depth == 1 ? 2 : 1;
    lockstep_xml_exchange(r, &ancestor->context, with_work);
    switch (event) {
    case LOCKSTEP_XML_AT_START_TAG: lockstep_xml_open(r, r->frames, (uint8_t)number); break;
    case LOCKSTEP_XML_AT_ATTRIBUTE: room = lockstep_xml_room_for(r, (const char *)subject); break;
    case LOCKSTEP_XML_AT_TEXT: lockstep_xml_content_byte(r, (char)number); break;
    case LOCKSTEP_XML_AT_UNKNOWN_CHILDREN: lockstep_xml_unknown_children(r, number); break;
    default: lockstep_xml_close(r); break;
    }
    lockstep_xml_exchange(r, &ancestor->context, with_work);
    r->record_depth = record_depth;
    if (event == LOCKSTEP_XML_AT_START_TAG) lockstep_xml_place_text(r, &ancestor->context);
    return room;
}

static unsigned serve(reader_t *r, const loan_t *loan, ancestor_t *ancestor, unsigned number, unsigned event, const void *subject) {
    unsigned room;
    if ((event == LOCKSTEP_XML_AT_UNKNOWN_CHILDREN ? number : r->depth) < loan->depth) return 0;
    if (event == LOCKSTEP_XML_AT_START_TAG && r->depth == loan->depth) {
        memset(part(r, loan->values), 0, loan->size);
        ancestor->error.code = LOCKSTEP_XML_OK;
        ancestor->context.skipping = ancestor->is_lent = ancestor->is_relied_on = false;
    }
    room = show_ancestor(r, ancestor, number, event, subject);
    if (event == LOCKSTEP_XML_AT_START_TAG || event == LOCKSTEP_XML_AT_END_TAG) refuse_late_value(r, loan, ancestor);
    return room;
}

/* An element borrows at its start tag. If it then fails a test on its children, it was no record, and leaves no trace. */
static void settle_loans(reader_t *r, bool failed) {
    const lockstep_xml_ancestors_t *all = r->binding->ancestors;
    for (size_t i = 0; i < all->count; i++) {
        ancestor_t *ancestor = (ancestor_t *)part(r, all->ancestors) + i;
        if (failed && !ancestor->is_relied_on) ancestor->is_lent = false;
        ancestor->is_relied_on = ancestor->is_lent;
    }
}

unsigned lockstep_xml_lend(reader_t *r, unsigned number, unsigned event, const void *subject) {
    const lockstep_xml_ancestors_t *all = r->binding->ancestors;
    lockstep_xml_lender_t *lender = (lockstep_xml_lender_t *)part(r, all->lender);
    unsigned most = 0, room;
    if (lender->own == NULL) start_lending(r, lender);
    /* With another binding, the tracker is only passing on what has been heard of here. */
    for (size_t i = 0; i < all->count && r->binding == lender->own && r->error->code == LOCKSTEP_XML_OK; i++) {
        ancestor_t *ancestor = (ancestor_t *)part(r, all->ancestors) + i;
        if (event == LOCKSTEP_XML_AT_OBJECT) {
            lend(r, &all->loans[i], ancestor, (const frame_t *)subject);
        } else if (event != LOCKSTEP_XML_AT_GOAL) {
            room = serve(r, &all->loans[i], ancestor, number, event, subject);
            if (room > most) most = room;
        }
    }
    room = all->tracker == NULL ? 0 : all->tracker(r, number, event, subject);
    if (event == LOCKSTEP_XML_AT_END_TAG && r->binding == lender->own && r->depth == r->record_depth) settle_loans(r, room != 0);
    return room > most ? room : most;
}
