/* The tables and the state for paths that test words, positions or children. They are private to the generated code.
 *
 * The automaton leaves such tests out. The path is also a track, which is followed step by step, and its goal counts only
 * at an element where the track arrives too. */
#ifndef LOCKSTEP_XML_TRACKS_H
#define LOCKSTEP_XML_TRACKS_H

#include "lockstep_xml.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Of one step. */
enum { LOCKSTEP_XML_MOST_CHILD_TESTS = 4 };

/* Passes if the probe gives a digit and the value has the word, if there is one; or if not, when that is wanted. */
typedef struct {
    lockstep_xml_probe_t probe;
    const char *word;
    bool wanted;
} lockstep_xml_test_t;

typedef struct lockstep_xml_step lockstep_xml_step_t;

/* Passes if some element at the end of the steps has the text, or is there at all if that is NULL. */
typedef struct {
    const lockstep_xml_step_t *steps;
    const char *text;
    uint16_t step_count;
} lockstep_xml_child_test_t;

/* The tests that come before the position, and so decide which siblings count, are the first of their arrays. */
struct lockstep_xml_step {
    lockstep_xml_name_t element;
    const lockstep_xml_test_t *tests;
    const lockstep_xml_child_test_t *children;
    uint16_t counted_tests, test_count, counted_children, child_count;
    uint16_t position; /* from 1, or 0 for any */
    bool any_depth;
};

typedef struct {
    const lockstep_xml_step_t *steps;
    uint16_t step_count;
    uint16_t start; /* the first node of its automaton */
    uint16_t field, field_count; /* the rows that fill its member */
} lockstep_xml_track_t;

typedef struct lockstep_xml_trial lockstep_xml_trial_t;

/* A track that has taken some steps to reach an open element. */
typedef struct {
    unsigned char *object;         /* NULL on the way to the records */
    lockstep_xml_trial_t *within;  /* the trial that the object itself is read under, or NULL */
    lockstep_xml_trial_t *pending; /* the one that this track has entered, or NULL */
    uint16_t track, taken;
    uint16_t count; /* of children, for a position */
    uint8_t depth;
} lockstep_xml_run_t;

/* What a trial exchanges with the reader, so that the values under it are read apart and a bad one stops no others. */
typedef struct {
    const lockstep_xml_binding_t *binding;
    lockstep_xml_frame_t *frames;
    char *work;
    lockstep_xml_on_error_t on_error;
    void *user;
    uint16_t frame_count, work_end;
    bool skipping;
} lockstep_xml_context_t;

/* An open element whose children are being tested. Values go to their member at once, and are wiped if it fails. */
struct lockstep_xml_trial {
    lockstep_xml_run_t *run; /* that of its parent */
    lockstep_xml_context_t context;
    lockstep_xml_error_t error; /* the first, which counts only if it passes */
    size_t items;               /* that the member had before */
    struct {
        const char *rest; /* of the text, or NULL after a mismatch */
        uint16_t taken;
        bool passed;
    } tests[LOCKSTEP_XML_MOST_CHILD_TESTS];
    uint8_t depth;
    bool is_record, is_in_doubt;
};

typedef struct {
    lockstep_xml_trial_t *current; /* whose context the reader has, or NULL */
    lockstep_xml_binding_t held;   /* the binding, with the rooms of a trial */
    uint16_t run_count, trial_count;
} lockstep_xml_tracker_t;

/* What the reader tells the tracker of, before it acts itself. */
enum {
    LOCKSTEP_XML_AT_START_TAG,       /* with the word of its namespace */
    LOCKSTEP_XML_AT_OBJECT,          /* with its frame */
    LOCKSTEP_XML_AT_GOAL,            /* with its walk and its index. Gives 1 if the reader is to pass over it */
    LOCKSTEP_XML_AT_ATTRIBUTE,       /* with its name. Gives the room that its value needs */
    LOCKSTEP_XML_AT_TEXT,            /* with a byte */
    LOCKSTEP_XML_AT_UNKNOWN_CHILDREN, /* with their parent's depth */
    LOCKSTEP_XML_AT_END_TAG          /* Gives 1 if the element was taken for a record, and has failed its tests */
};

lockstep_xml_follow_t lockstep_xml_follow;

/* Ancestors are read apart as trials are, with these. */
/* Exchanges the reader's context with another. The attributes of a start tag stay in the reader's work area. */
void lockstep_xml_exchange(lockstep_xml_reader_t *reader, lockstep_xml_context_t *other, bool with_work);
/* The text of the element that has just been opened goes to the context's work area. */
void lockstep_xml_place_text(const lockstep_xml_reader_t *reader, lockstep_xml_context_t *context);
size_t lockstep_xml_items(unsigned char *object, const lockstep_xml_field_t *field);
/* An error keeps its position and its getter, but the name of its element has gone. */
void lockstep_xml_raise_held(lockstep_xml_reader_t *reader, const lockstep_xml_error_t *error);

/* In place of a goal's track. */
#define LOCKSTEP_XML_NO_TRACK 0xffffu

struct lockstep_xml_tracks {
    const lockstep_xml_track_t *all;
    const uint16_t *const *gates;                /* for each node, the track of each goal, or NULL if none has one */
    size_t tracker, runs, trials, frames, work;  /* offsets into the state */
    size_t run_room, trial_room;
    uint16_t frame_room, work_room; /* of each trial */
    uint16_t count;
};

#ifdef __cplusplus
}
#endif

#endif
