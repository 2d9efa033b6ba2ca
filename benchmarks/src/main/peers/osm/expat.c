/* One reused parser without namespaces, and the C library's conversions. Tags are tallied in place. */
#include <expat.h>
#include <stdbool.h>
#include <stdlib.h>

#include "osm/tally.h"

/* Expat copies what it is fed, so pieces that stay in the cache suit it best. */
#define PIECE 65536

struct progress {
    uint64_t answer;
    int depth;
    bool in_node;
};

static void on_start(void *user, const char *name, const char **attributes) {
    struct progress *progress = user;
    if (++progress->depth == 2 && (progress->in_node = strcmp(name, "node") == 0)) {
        int64_t id = 0;
        double latitude = 0, longitude = 0;
        for (; *attributes; attributes += 2) {
            if (strcmp(attributes[0], "id") == 0) id = strtoll(attributes[1], NULL, 10);
            else if (strcmp(attributes[0], "lat") == 0) latitude = strtod(attributes[1], NULL);
            else if (strcmp(attributes[0], "lon") == 0) longitude = strtod(attributes[1], NULL);
        }
        progress->answer = add_node(progress->answer, id, latitude, longitude);
    } else if (progress->depth == 3 && progress->in_node && strcmp(name, "tag") == 0) {
        const char *key = "", *value = "";
        for (; *attributes; attributes += 2) {
            if (strcmp(attributes[0], "k") == 0) key = attributes[1];
            else if (strcmp(attributes[0], "v") == 0) value = attributes[1];
        }
        progress->answer = add_tag(progress->answer, key, value);
    }
}

static void on_end(void *user, const char *name) {
    (void)name;
    ((struct progress *)user)->depth--;
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    static XML_Parser parser;
    struct progress progress = {0, 0, false};
    (void)chunk;
    if (!parser) parser = XML_ParserCreate(NULL);
    if (!parser || !XML_ParserReset(parser, NULL)) return REFUSED;
    XML_SetUserData(parser, &progress);
    XML_SetElementHandler(parser, on_start, on_end);
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, PIECE);
        if (XML_Parse(parser, (const char *)at, (int)(next - at), next == end) != XML_STATUS_OK) return REFUSED;
    }
    return progress.answer;
}
