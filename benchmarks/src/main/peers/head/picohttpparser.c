/* libh2o exports picohttpparser's functions, but installs no header for them. */
#include "turns.h"

struct phr_header {
    const char *name;
    size_t name_length;
    const char *value;
    size_t value_length;
};

int phr_parse_request(const char *bytes, size_t size, const char **method, size_t *method_length, const char **path,
                      size_t *path_length, int *minor_version, struct phr_header *headers, size_t *header_count,
                      size_t size_already_seen);

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    struct phr_header headers[256];
    const char *method, *path;
    size_t method_length, path_length, count = sizeof headers / sizeof *headers;
    int minor_version;
    uint64_t total = 0;
    (void)chunk;
    if (phr_parse_request((const char *)bytes, size, &method, &method_length, &path, &path_length, &minor_version,
                          headers, &count, 0) < 0) {
        return REFUSED;
    }
    for (size_t i = 0; i < count; i++) total += headers[i].value_length;
    return total;
}
