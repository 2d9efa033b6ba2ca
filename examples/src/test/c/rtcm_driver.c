#include "rtcm.h"

#define NAME rtcm
#include "echo.h"

static void describe(const rtcm_t *frame) {
    if (frame->body.kind == RTCM_BODY_POSITION) {
        const rtcm_position_t *at = &frame->body.as.position;
        printf(" %d at %lld %lld %lld", (int)at->station, (long long)at->x, (long long)at->y, (long long)at->z);
    } else if (frame->body.kind == RTCM_BODY_OBSERVATIONS) {
        const rtcm_observations_t *seen = &frame->body.as.observations;
        for (size_t i = 0; i < seen->satellites_count; i++) {
            printf(" %d:%.2f", (int)seen->satellites[i].id, seen->satellites[i].l1Range);
        }
    } else if (frame->body.kind == RTCM_BODY_EQUIPMENT) {
        printf(" %.*s", (int)frame->body.as.equipment.receiver_length, (const char *)frame->body.as.equipment.receiver);
    }
}
