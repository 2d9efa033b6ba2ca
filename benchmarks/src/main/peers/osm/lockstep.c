#include "map_node.h"
#include "osm/tally.h"

static bool on_node(const map_node_t *node, void *user) {
    uint64_t answer = add_node(*(uint64_t *)user, node->id, node->latitude, node->longitude);
    for (size_t i = 0; i < node->tags_count; i++) answer = add_tag(answer, node->tags[i].key, node->tags[i].value);
    *(uint64_t *)user = answer;
    return true;
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    static map_node_state_t state;
    uint64_t answer = 0;
    map_node_start(&state, on_node, NULL, &answer);
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, chunk);
        map_node_feed(at, next, &state);
    }
    return map_node_end(&state) == LOCKSTEP_XML_OK ? answer : REFUSED;
}
