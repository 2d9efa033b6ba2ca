/* Only the one callback that the answer needs is set. */
#include "llhttp.h"
#include "turns.h"

static uint64_t total;

static int on_value(llhttp_t *parser, const char *at, size_t length) {
    (void)parser, (void)at;
    total += length;
    return 0;
}

static const llhttp_settings_t settings = {.on_header_value = on_value};

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    llhttp_t parser;
    (void)chunk;
    total = 0;
    llhttp_init(&parser, HTTP_REQUEST, &settings);
    llhttp_errno_t result = llhttp_execute(&parser, (const char *)bytes, size);
    return result == HPE_OK || result == HPE_PAUSED_UPGRADE ? total : REFUSED;
}
