#include "any_child.h"
#include "atom_entry.h"
#include "binder/steps.h"
#include "fast_track_point.h"
#include "headline.h"
#include "junit_case.h"
#include "osm_node.h"
#include "route_point.h"
#include "rpc_row.h"
#include "upnp_service.h"
#include "wiki_page.h"

/* An absent value is all zeroes, and so adds nothing. */
#define TEXT(member) of_string(member, member##_length)
#define EACH(list) for (size_t i = 0; i < list##_count; i++)

static uint64_t of_atom_entry(const atom_entry_t *r) {
    uint64_t sum = TEXT(r->id) + TEXT(r->title) + r->updated.seconds + TEXT(r->summary) + of_real(r->elevation);
    EACH(r->links) sum += TEXT(r->links[i].target);
    EACH(r->categories) sum += of_string(r->categories[i], r->categories_length[i]);
    return sum;
}

static uint64_t of_headline(const headline_t *r) { return TEXT(r->title) + TEXT(r->link) + TEXT(r->published); }

static uint64_t of_fast_track_point(const fast_track_point_t *r) {
    return of_real(r->latitude) + of_real(r->longitude) + of_real(r->elevation) + r->time.seconds;
}

static uint64_t of_route_point(const route_point_t *r) {
    return of_real(r->latitude) + of_real(r->longitude) + of_real(r->elevation) + r->time.seconds + TEXT(r->name)
           + TEXT(r->symbol);
}

static uint64_t of_junit_case(const junit_case_t *r) {
    uint64_t sum = TEXT(r->owner) + TEXT(r->name) + of_real(r->seconds);
    EACH(r->outcomes) {
        const junit_case_outcomes_t *o = &r->outcomes[i];
        sum += o->kind == JUNIT_CASE_OUTCOMES_SKIPPED   ? TEXT(o->as.skipped.message)
               : o->kind == JUNIT_CASE_OUTCOMES_FAILURE ? TEXT(o->as.failure.message) + TEXT(o->as.failure.trace)
                                                        : TEXT(o->as.crash.message) + TEXT(o->as.crash.trace);
    }
    return sum;
}

static uint64_t of_wiki_page(const wiki_page_t *r) {
    return r->id + TEXT(r->title) + r->edited.seconds + TEXT(r->editor) + TEXT(r->text);
}

static uint64_t of_osm_node(const osm_node_t *r) {
    uint64_t sum = r->id + of_real(r->latitude) + of_real(r->longitude) + r->edited.seconds;
    EACH(r->tags) sum += TEXT(r->tags[i].key) + TEXT(r->tags[i].value);
    return sum;
}

static uint64_t of_upnp_service(const upnp_service_t *r) { return TEXT(r->type) + TEXT(r->id) + TEXT(r->control); }

static uint64_t of_rpc_row(const rpc_row_t *r) {
    uint64_t sum = 0;
    EACH(r->names) sum += of_string(r->names[i], r->names_length[i]);
    EACH(r->numbers) sum += r->numbers[i];
    EACH(r->strings) sum += of_string(r->strings[i], r->strings_length[i]);
    return sum;
}

static uint64_t of_any_child(const any_child_t *r) { return TEXT(r->id) + TEXT(r->text); }

static bool on_error(const lockstep_xml_error_t *error, void *answer) {
    (void)error;
    *(uint64_t *)answer = mix(*(uint64_t *)answer, BAD_RECORD);
    return true;
}

#define READER(p) \
    static bool on_##p(const p##_t *record, void *answer) { \
        *(uint64_t *)answer = mix(*(uint64_t *)answer, of_##p(record)); \
        return true; \
    } \
    static uint64_t read_##p(const uint8_t *at, const uint8_t *end, size_t chunk) { \
        static p##_state_t state; \
        uint64_t answer = 1; \
        p##_start(&state, on_##p, on_error, &answer); \
        for (const uint8_t *next; at < end; at = next) p##_feed(at, next = chunk_end(at, end, chunk), &state); \
        return p##_end(&state) == LOCKSTEP_XML_OK ? answer : REFUSED; \
    }
#define BINDINGS(X) \
    X(atom_entry) X(headline) X(fast_track_point) X(route_point) X(junit_case) X(wiki_page) X(osm_node) \
    X(upnp_service) X(rpc_row) X(any_child)

BINDINGS(READER)

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    const char *binding = format_of(bytes)->binding;
#define TRY(p) if (strcmp(binding, #p) == 0) return read_##p(bytes, bytes + size, chunk);
    BINDINGS(TRY)
    return REFUSED;
}
