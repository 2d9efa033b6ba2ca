/* The tables and the state for paths that go up. They are private to the generated code.
 *
 * Without "//", the ancestor that such a path starts from lies at a known depth. Each element at that depth is read into a
 * struct of its own, from which the values are copied to each object that wants them. */
#ifndef LOCKSTEP_XML_ANCESTORS_H
#define LOCKSTEP_XML_ANCESTORS_H

#include "lockstep_xml_tracks.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A member to copy, by its offsets. */
typedef struct {
    size_t to, from, size;
} lockstep_xml_piece_t;

/* What the objects of one interface at one depth take from one ancestor. */
typedef struct {
    const lockstep_xml_piece_t *pieces;
    size_t values, size; /* an offset into the state, and the size of the struct there */
    uint16_t piece_count;
    uint16_t start;       /* the node of the ancestor's parent, whose one move takes any element */
    uint16_t borrower;    /* the first node of the interface */
    uint16_t depth, up;   /* of the ancestor, and how far below it the objects are */
} lockstep_xml_loan_t;

/* The state of a loan. Its values are read apart, so that a bad one counts only for those who borrow it. */
typedef struct {
    lockstep_xml_context_t context;
    lockstep_xml_error_t error; /* the first */
    size_t items;               /* that it had when it was lent */
    bool is_lent;
    bool is_relied_on;          /* by a record that has ended, and has not failed a test */
} lockstep_xml_ancestor_t;

typedef struct {
    const lockstep_xml_binding_t *own;
    lockstep_xml_binding_t apart; /* the same, with the rooms of an ancestor */
} lockstep_xml_lender_t;

struct lockstep_xml_ancestors {
    const lockstep_xml_loan_t *loans;
    lockstep_xml_follow_t *tracker;         /* or NULL */
    size_t lender, ancestors, frames, work; /* offsets into the state */
    uint16_t frame_room, work_room;         /* of each ancestor */
    uint16_t count;
};

/* Passes each event on to the tracker, if there is one. */
lockstep_xml_follow_t lockstep_xml_lend;

#ifdef __cplusplus
}
#endif

#endif
