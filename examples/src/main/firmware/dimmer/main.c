/* A dimmer of four lamps. It answers each request on the UART, and passes over damage. */
#include <string.h>

#include "board.h"
#include "dimmer.h"

enum { LAMPS = 4 };

static dimmer_status_t status = {.percents_count = LAMPS};

static dimmer_body_t refusal(dimmer_reason_t reason) {
    return (dimmer_body_t){.kind = DIMMER_BODY_REFUSAL, .as.refusal.reason = reason};
}

static dimmer_body_t answer(const dimmer_body_t *request) {
    switch (request->kind) {
    case DIMMER_BODY_GET_STATUS:
        break;
    case DIMMER_BODY_SET_LEVEL:
        if (request->as.set_level.lamp >= LAMPS) return refusal(DIMMER_REASON_NO_SUCH_LAMP);
        if (request->as.set_level.percent > 100) return refusal(DIMMER_REASON_TOO_BRIGHT);
        status.percents[request->as.set_level.lamp] = request->as.set_level.percent;
        break;
    case DIMMER_BODY_RENAME:
        status.name_length = request->as.rename.name_length;
        memcpy(status.name, request->as.rename.name, status.name_length + 1);
        break;
    default:
        return refusal(DIMMER_REASON_UNKNOWN_REQUEST);
    }
    return (dimmer_body_t){.kind = DIMMER_BODY_STATUS, .as.status = status};
}

static bool on_request(const dimmer_t *request, void *user) {
    dimmer_t reply = {.id = request->id, .body = answer(&request->body)};
    uint8_t bytes[DIMMER_MAX_SIZE];
    dimmer_write_result_t result = dimmer_write(bytes, sizeof bytes, &reply);
    (void)user;
    for (size_t i = 0; i < result.length; i++) uart_put(bytes[i]);
    return result.code == LOCKSTEP_MESSAGE_OK;
}

static bool on_damage(const lockstep_message_error_t *error, void *user) {
    (void)user;
    status.lostBytes = (uint32_t)(status.lostBytes + error->length);
    return true;
}

int main(void) {
    static dimmer_state_t state;
    dimmer_start(&state, on_request, on_damage, NULL);
    for (;;) {
        uint8_t byte = uart_get();
        if (dimmer_feed(&byte, &byte + 1, &state) != LOCKSTEP_MESSAGE_OK) return 1;
    }
}
