/* Follows the paths that test words, positions or children. Only the tables of a binding that has some lead here. */
#include "lockstep_xml_tracks.h"

#include "lockstep_xml_private.h"

typedef lockstep_xml_run_t run_t;
typedef lockstep_xml_step_t step_t;
typedef lockstep_xml_trial_t trial_t;

static lockstep_xml_tracker_t *tracker_of(reader_t *r) {
    return (lockstep_xml_tracker_t *)part(r, r->binding->tracks->tracker);
}

static run_t *runs_of(reader_t *r) {
    return (run_t *)part(r, r->binding->tracks->runs);
}

static trial_t *trials_of(reader_t *r) {
    return (trial_t *)part(r, r->binding->tracks->trials);
}

static const lockstep_xml_track_t *track_of(const reader_t *r, const run_t *run) {
    return &r->binding->tracks->all[run->track];
}

static const step_t *next_step(const reader_t *r, const run_t *run) {
    return &track_of(r, run)->steps[run->taken];
}

/* Contexts */

static bool hold_error(const lockstep_xml_error_t *error, void *trial) {
    ((trial_t *)trial)->error = *error;
    return true;
}

void lockstep_xml_exchange(reader_t *r, lockstep_xml_context_t *other, bool with_work) {
    lockstep_xml_context_t own = {
        r->binding, r->frames, other->work, r->on_error, r->user, r->frame_count, other->work_end, r->skipping};
    r->binding = other->binding;
    r->frames = other->frames;
    r->frame_count = other->frame_count;
    r->on_error = other->on_error;
    r->user = other->user;
    r->skipping = other->skipping;
    if (with_work) {
        own.work = r->work;
        own.work_end = r->work_end;
        r->work = other->work;
        r->work_end = other->work_end;
    }
    *other = own;
}

/* Gives what leave_context needs. */
static trial_t *enter_context(reader_t *r, trial_t *trial, bool with_work) {
    trial_t *outer = tracker_of(r)->current;
    tracker_of(r)->current = trial;
    lockstep_xml_exchange(r, &trial->context, with_work);
    return outer;
}

static void leave_context(reader_t *r, trial_t *outer, bool with_work) {
    lockstep_xml_exchange(r, &tracker_of(r)->current->context, with_work);
    tracker_of(r)->current = outer;
}

void lockstep_xml_place_text(const reader_t *r, lockstep_xml_context_t *context) {
    frame_t *frame = context->frames + context->frame_count;
    while ((--frame)->depth == r->depth) frame->text = context->work_end;
}

/* The trials that read values, innermost first. Start with NULL. */
static trial_t *next_context(reader_t *r, trial_t *trial) {
    if (trial == NULL) trial = trials_of(r) + tracker_of(r)->trial_count;
    while (trial != trials_of(r)) {
        if ((--trial)->run->object != NULL) return trial;
    }
    return NULL;
}

/* A test that cannot be decided spoils what its track belongs to. Outside a record, there is nothing to pass over. */
static void doubt(reader_t *r, const run_t *run, lockstep_xml_code_t code) {
    if (r->record_depth == 0) {
        lockstep_xml_fail(r, code);
    } else if (run->within == NULL) {
        lockstep_xml_reject(r, code, NULL);
    } else {
        trial_t *outer = enter_context(r, run->within, false);
        lockstep_xml_reject(r, code, NULL);
        leave_context(r, outer, false);
    }
}

/* Tests on attributes */

static bool has_word(const attribute_t *attribute, const char *word) {
    for (size_t at = 0, start; at < attribute->length; at++) {
        for (start = at; at < attribute->length && !is_space((uint8_t)attribute->text[at]);) at++;
        if (lockstep_xml_same_bytes(attribute->text + start, word, at - start) && word[at - start] == 0) return true;
    }
    return false;
}

/* Sets the code if the answer means nothing. */
static bool passes(reader_t *r, const lockstep_xml_test_t *test, lockstep_xml_code_t *code) {
    attribute_t attribute;
    unsigned digit;
    if (!lockstep_xml_find_attribute(r, &test->probe.attribute, &attribute)) return !test->wanted;
    if (attribute.length == VALUE_HAS_GAP) {
        *code = LOCKSTEP_XML_SKIPPED_ENTITY;
        return false;
    }
    if (test->word != NULL) return has_word(&attribute, test->word);
    if (test->probe.type_digit == NULL) return test->probe.words[0] == attribute.word;
    digit = test->probe.type_digit(r, &test->probe, attribute.text, attribute.length);
    if (digit == LOCKSTEP_XML_NO_DIGIT) *code = LOCKSTEP_XML_UNDECLARED_PREFIX;
    return test->wanted && digit == 1;
}

static bool pass_all(reader_t *r, const step_t *step, unsigned from, unsigned to, lockstep_xml_code_t *code) {
    while (from < to && passes(r, &step->tests[from], code)) from++;
    return from == to;
}

static bool fits(reader_t *r, const step_t *step, uint8_t space, lockstep_xml_code_t *code) {
    return (step->element.local == NULL || lockstep_xml_same(step->element.local, r->names + r->element_local))
           && (step->element.space == space || step->element.space == LOCKSTEP_XML_WORD_ANY)
           && pass_all(r, step, 0, step->counted_tests, code);
}

/* Tests on children */

size_t lockstep_xml_items(unsigned char *object, const field_t *field) {
    if (field->count == LOCKSTEP_XML_LIST) return *size_at(object, field->presence);
    return *(bool *)(void *)(object + field->presence);
}

static void wipe_since(unsigned char *object, const field_t *field, size_t kept) {
    for (size_t item = lockstep_xml_items(object, field); item-- > kept;) {
        memset(object + field->offset + item * field->stride, 0, field->stride);
        if (field->from != LOCKSTEP_XML_FROM_NESTED && field->inner != 0) size_at(object, field->inner)[item] = 0;
    }
    if (field->count == LOCKSTEP_XML_LIST) {
        *size_at(object, field->presence) = kept;
    } else {
        *(bool *)(void *)(object + field->presence) = kept > 0;
    }
}

static trial_t *begin_trial(reader_t *r, run_t *run) {
    const lockstep_xml_tracks_t *tracks = r->binding->tracks;
    const step_t *step = next_step(r, run);
    size_t index = tracker_of(r)->trial_count;
    trial_t *trial = trials_of(r) + index;
    if (index == tracks->trial_room) {
        lockstep_xml_fail(r, run->object == NULL ? LOCKSTEP_XML_RECORD_IN_RECORD : LOCKSTEP_XML_TOO_DEEP);
        return NULL;
    }
    tracker_of(r)->trial_count++;
    memset(trial, 0, sizeof *trial);
    trial->run = run;
    trial->depth = r->depth;
    for (unsigned i = 0; i < step->child_count; i++) trial->tests[i].rest = step->children[i].text;
    if (run->object != NULL) {
        trial->items = lockstep_xml_items(run->object, &r->binding->fields[track_of(r, run)->field]);
        trial->context.binding = &tracker_of(r)->held;
        trial->context.on_error = hold_error;
        trial->context.user = trial;
        trial->context.work = (char *)part(r, tracks->work) + index * tracks->work_room;
        trial->context.frames = (frame_t *)part(r, tracks->frames) + index * tracks->frame_room;
        /* The first frame is at the depth of the document, so nothing ever ends it or steps from it. */
        trial->context.frame_count = 1;
    }
    return trial;
}

static void doubt_trial(reader_t *r, trial_t *trial, lockstep_xml_code_t code) {
    trial->is_in_doubt = true;
    doubt(r, trial->run, code);
}

static bool is_comparing(const trial_t *trial, const step_t *step, unsigned test) {
    return !trial->tests[test].passed && trial->tests[test].rest != NULL
           && trial->tests[test].taken == step->children[test].step_count;
}

static bool looks_into(const trial_t *trial, const step_t *step, unsigned test, unsigned depth) {
    unsigned taken = trial->tests[test].taken;
    return !trial->tests[test].passed && taken < step->children[test].step_count && trial->depth + taken == depth;
}

static void show_start_tag(reader_t *r, trial_t *trial, uint8_t space) {
    const step_t *step = next_step(r, trial->run);
    lockstep_xml_code_t code = LOCKSTEP_XML_OK;
    for (unsigned i = 0; i < step->child_count; i++) {
        const lockstep_xml_child_test_t *test = &step->children[i];
        if (looks_into(trial, step, i, r->depth - 1u) && fits(r, &test->steps[trial->tests[i].taken], space, &code)) {
            trial->tests[i].rest = test->text;
            trial->tests[i].passed = ++trial->tests[i].taken == test->step_count && test->text == NULL;
        }
    }
    if (code != LOCKSTEP_XML_OK) doubt_trial(r, trial, code);
}

static void show_end_tag(const reader_t *r, trial_t *trial) {
    const step_t *step = next_step(r, trial->run);
    for (unsigned i = 0; i < step->child_count; i++) {
        if (trial->depth + trial->tests[i].taken != r->depth) continue;
        if (is_comparing(trial, step, i) && *trial->tests[i].rest == 0) trial->tests[i].passed = true;
        trial->tests[i].taken--;
    }
}

static void count_sibling(run_t *run, const step_t *step) {
    if (run->count < step->position) run->count++;
}

void lockstep_xml_raise_held(reader_t *r, const lockstep_xml_error_t *error) {
    if (error->code == LOCKSTEP_XML_OK || r->skipping || r->error->code != LOCKSTEP_XML_OK) return;
    *r->error = *error;
    r->error->element = r->names + r->element;
    r->skipping = true;
    if (r->on_error != NULL && r->on_error(r->error, r->user)) r->error->code = LOCKSTEP_XML_OK;
}

/* Says whether the element was taken for a record, and is none. */
static bool end_trial(reader_t *r, trial_t *trial) {
    run_t *run = trial->run;
    const step_t *step = next_step(r, run);
    unsigned passed = 0;
    while (passed < step->child_count && trial->tests[passed].passed) passed++;
    if (step->counted_children > 0 && passed >= step->counted_children) count_sibling(run, step);
    if (trial->is_record) {
        r->on_error = trial->context.on_error;
        r->user = trial->context.user;
        bool failed = passed < step->child_count && !trial->is_in_doubt;
        r->skipping = failed;
        lockstep_xml_raise_held(r, &trial->error);
        return failed;
    } else if (run->object == NULL) {
        return false;
    } else if (passed < step->child_count) {
        /* A second row is the list that the text of the first is split into. */
        for (unsigned i = 0; i < (trial->items == 0 ? track_of(r, run)->field_count : 1u); i++) {
            wipe_since(run->object, &r->binding->fields[track_of(r, run)->field + i], trial->items);
        }
    } else if (run->within == NULL) {
        lockstep_xml_raise_held(r, &trial->error);
    } else {
        trial_t *outer = enter_context(r, run->within, false);
        lockstep_xml_raise_held(r, &trial->error);
        leave_context(r, outer, false);
    }
    return false;
}

/* Runs */

/* A track's runs lie together in the order of their steps, so one that is reached in two ways is the last. */
static void add_run(reader_t *r, run_t run) {
    lockstep_xml_tracker_t *tracker = tracker_of(r);
    run_t *end = runs_of(r) + tracker->run_count;
    if (tracker->run_count > 0 && end[-1].depth == run.depth && end[-1].object == run.object
        && end[-1].track == run.track && end[-1].taken == run.taken) {
        return;
    }
    if (tracker->run_count == r->binding->tracks->run_room) {
        lockstep_xml_fail(r, LOCKSTEP_XML_TOO_DEEP);
        return;
    }
    *end = run;
    tracker->run_count++;
}

static void begin_runs(reader_t *r, unsigned char *object, uint16_t start) {
    for (uint16_t i = 0; i < r->binding->tracks->count; i++) {
        run_t run = {object, tracker_of(r)->current, NULL, i, 0, 0, (uint8_t)(object == NULL ? 0 : r->depth)};
        if (r->binding->tracks->all[i].start == start) add_run(r, run);
    }
}

static void step_run(reader_t *r, run_t *run, uint8_t space) {
    const step_t *step = next_step(r, run);
    lockstep_xml_code_t code = LOCKSTEP_XML_OK;
    bool counts = fits(r, step, space, &code);
    bool advances = counts && (step->position == 0 || step->position == run->count + 1)
                    && pass_all(r, step, step->counted_tests, step->test_count, &code);
    run_t next = *run;
    next.depth = r->depth;
    next.count = 0;
    if (code != LOCKSTEP_XML_OK) doubt(r, run, code);
    if (step->any_depth) add_run(r, next);
    if (counts && step->counted_children == 0) count_sibling(run, step);
    if (step->counted_children > 0 ? counts : advances && step->child_count > 0) next.pending = begin_trial(r, run);
    next.taken++;
    if (advances) add_run(r, next);
}

/* What the reader calls */

static void follow_start_tag(reader_t *r, uint8_t space) {
    lockstep_xml_tracker_t *tracker = tracker_of(r);
    run_t *end, *first;
    if (r->depth == 1) {
        tracker->held = *r->binding;
        tracker->held.frame_room = r->binding->tracks->frame_room;
        tracker->held.work_room = r->binding->tracks->work_room;
        begin_runs(r, NULL, 0);
    }
    for (unsigned i = 0; i < tracker->trial_count; i++) show_start_tag(r, trials_of(r) + i, space);
    first = end = runs_of(r) + tracker->run_count;
    while (first != runs_of(r) && first[-1].depth + 1 == r->depth) first--;
    for (; first != end; first++) {
        if (first->taken < track_of(r, first)->step_count) step_run(r, first, space);
    }
    for (trial_t *trial = NULL; (trial = next_context(r, trial)) != NULL;) {
        enter_context(r, trial, false);
        lockstep_xml_open(r, r->frames + 1, space);
        leave_context(r, NULL, false);
        lockstep_xml_place_text(r, &trial->context);
    }
}

static bool admits(reader_t *r, const frame_t *walk, unsigned goal) {
    const uint16_t *gates = r->binding->tracks->gates[walk->index];
    unsigned track = gates == NULL ? LOCKSTEP_XML_NO_TRACK : gates[goal];
    const run_t *run = runs_of(r) + tracker_of(r)->run_count;
    trial_t *trial, *outer;
    if (track == LOCKSTEP_XML_NO_TRACK) return true;
    do {
        if (run == runs_of(r) || (--run)->depth != r->depth) return false;
    } while (run->track != track || run->object != walk->object || run->taken < track_of(r, run)->step_count);
    trial = run->pending;
    if (trial == NULL) return true;
    if (walk->job == SEARCH) {
        trial->is_record = true;
        trial->context.on_error = r->on_error;
        trial->context.user = r->user;
        r->on_error = hold_error;
        r->user = trial;
        return true;
    }
    if (r->skipping || trial->context.skipping || r->error->code != LOCKSTEP_XML_OK) return false;
    outer = enter_context(r, trial, false);
    lockstep_xml_begin_value(r, walk->object, r->binding->nodes[walk->index].goals[goal]);
    leave_context(r, outer, false);
    lockstep_xml_place_text(r, &trial->context);
    return false;
}

static uint16_t room_for(reader_t *r, const char *attribute) {
    uint16_t most = 0;
    for (trial_t *trial = NULL; (trial = next_context(r, trial)) != NULL;) {
        uint16_t room;
        enter_context(r, trial, false);
        room = lockstep_xml_room_for(r, attribute);
        leave_context(r, NULL, false);
        if (room > most) most = room;
    }
    return most;
}

static void content_byte(reader_t *r, char byte) {
    for (trial_t *trial = trials_of(r); trial < trials_of(r) + tracker_of(r)->trial_count; trial++) {
        const step_t *step = next_step(r, trial->run);
        for (unsigned i = 0; i < step->child_count; i++) {
            const char *rest = trial->tests[i].rest;
            if (!is_comparing(trial, step, i)) continue;
            if (byte == 0) doubt_trial(r, trial, LOCKSTEP_XML_SKIPPED_ENTITY);
            trial->tests[i].rest = byte != 0 && *rest == byte ? rest + 1 : NULL;
        }
    }
    for (trial_t *trial = NULL; (trial = next_context(r, trial)) != NULL;) {
        enter_context(r, trial, true);
        lockstep_xml_content_byte(r, byte);
        leave_context(r, NULL, true);
    }
}

static void unknown_children(reader_t *r, unsigned depth) {
    for (trial_t *trial = trials_of(r); trial < trials_of(r) + tracker_of(r)->trial_count; trial++) {
        const step_t *step = next_step(r, trial->run);
        for (unsigned i = 0; i < step->child_count; i++) {
            if (looks_into(trial, step, i, depth)) doubt_trial(r, trial, LOCKSTEP_XML_SKIPPED_ENTITY);
        }
    }
    for (trial_t *trial = NULL; (trial = next_context(r, trial)) != NULL;) {
        enter_context(r, trial, false);
        lockstep_xml_unknown_children(r, depth);
        leave_context(r, NULL, false);
    }
}

static bool follow_end_tag(reader_t *r) {
    bool no_record = false;
    lockstep_xml_tracker_t *tracker = tracker_of(r);
    for (trial_t *trial = NULL; (trial = next_context(r, trial)) != NULL;) {
        enter_context(r, trial, true);
        lockstep_xml_close(r);
        leave_context(r, NULL, true);
    }
    for (unsigned i = 0; i < tracker->trial_count; i++) show_end_tag(r, trials_of(r) + i);
    while (tracker->trial_count > 0 && trials_of(r)[tracker->trial_count - 1].depth == r->depth) {
        if (end_trial(r, trials_of(r) + --tracker->trial_count)) no_record = true;
    }
    while (tracker->run_count > 0 && runs_of(r)[tracker->run_count - 1].depth >= r->depth) tracker->run_count--;
    return no_record;
}

unsigned lockstep_xml_follow(reader_t *r, unsigned number, unsigned event, const void *subject) {
    const frame_t *frame = (const frame_t *)subject;
    if (event == LOCKSTEP_XML_AT_GOAL) return !admits(r, frame, number);
    if (event == LOCKSTEP_XML_AT_OBJECT) begin_runs(r, frame->object, frame->index);
    /* In a trial's context, the rest is only what the tracker itself is passing on. */
    if (tracker_of(r)->current != NULL) return 0;
    switch (event) {
    case LOCKSTEP_XML_AT_START_TAG: follow_start_tag(r, (uint8_t)number); break;
    case LOCKSTEP_XML_AT_ATTRIBUTE: return room_for(r, (const char *)subject);
    case LOCKSTEP_XML_AT_TEXT: content_byte(r, (char)number); break;
    case LOCKSTEP_XML_AT_UNKNOWN_CHILDREN: unknown_children(r, number); break;
    case LOCKSTEP_XML_AT_END_TAG: return follow_end_tag(r);
    default: break;
    }
    return 0;
}
