/* One buffer, so each field is marked and then copied in one go. */
#include <string.h>

#include "turns.h"

/* Not static, so that the copies cannot be optimised away. */
uint8_t method[15], url[511], name[63], value[511];

#define COPY(field) { if ((size_t)(p - mark) > sizeof field) return REFUSED; memcpy(field, mark, (size_t)(p - mark)); }

%%{
    machine head;
    alphtype unsigned char;

    action mark { mark = p; }
    action method { COPY(method) }
    action url { COPY(url) }
    action name { COPY(name) }
    action value { COPY(value) total += (uint64_t)(p - mark); }

    include "head.rl";
    write data;
}%%

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    const uint8_t *p = bytes, *pe = bytes + size, *mark = bytes;
    uint64_t total = 0;
    int cs;
    (void)chunk;
    %% write init;
    %% write exec;
    return cs >= head_first_final ? total : REFUSED;
}
