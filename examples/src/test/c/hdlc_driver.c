#include "hdlc.h"

#define NAME hdlc
#include "echo.h"

static void describe(const hdlc_t *frame) {
    printf(" %02x%02x", (unsigned)frame->address, (unsigned)frame->control);
    print_hex(frame->information, frame->information_length);
}
