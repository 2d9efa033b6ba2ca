#include "mavlink.h"

#define NAME mavlink
#include "echo.h"

static void describe(const mavlink_t *frame) {
    printf(" from %d", (int)frame->systemId);
    if (frame->body.kind == MAVLINK_BODY_GLOBAL_POSITION_INT) {
        const mavlink_global_position_int_t *at = &frame->body.as.global_position_int;
        printf(" at %ld %ld, heading %d", (long)at->lat, (long)at->lon, (int)at->hdg);
    } else if (frame->body.kind == MAVLINK_BODY_PARAM_VALUE) {
        printf(" %s", frame->body.as.param_value.paramId);
    } else if (frame->body.kind == MAVLINK_BODY_UNKNOWN) {
        printf(" unknown %ld, salt %d", (long)frame->body.as.unknown.id, (int)frame->body.as.unknown.crcExtra);
    }
    if (frame->has_signature) printf(" signed at %lld", (long long)frame->signature.timestamp);
}
