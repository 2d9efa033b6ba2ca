#include "control_packet.h"

#define NAME control_packet
#include "echo.h"

static void describe(const control_packet_t *packet) {
    if (packet->body.kind == CONTROL_PACKET_BODY_PUBLISH) {
        const control_packet_publish_t *publish = &packet->body.as.publish;
        printf(" qos %d id %d payload %d", (int)publish->qos, (int)publish->id, (int)publish->payload_length);
    }
}
