/* A thermometer that sends readings and obeys the replies. Its input and output stand for a serial line. */
#include <stdio.h>

#include "packet.h"

static bool on_packet(const packet_t *packet, void *answered) {
    if (packet->body.kind == PACKET_BODY_FAN) {
        fprintf(stderr, "  C reads     the fan of device %d is to be %s\n", (int)packet->device,
                packet->body.as.fan.on ? "on" : "off");
        *(bool *)answered = true;
    }
    return true;
}

/* With noise, one bit flips on the way. */
static bool send_reading(double celsius, int humidity, bool noise) {
    packet_t packet = {.device = 7, .body = {.kind = PACKET_BODY_READING}};
    packet.body.as.reading.celsius = celsius;
    packet.body.as.reading.humidity = humidity;
    uint8_t bytes[PACKET_MAX_SIZE];
    packet_write_result_t result = packet_write(bytes, sizeof bytes, &packet);
    if (result.code != 0) return false;

    if (noise) bytes[5] ^= 0x40;
    fputs("  C writes   ", stderr);
    for (size_t i = 0; i < result.length; i++) fprintf(stderr, " %02x", bytes[i]);
    fputs(noise ? " (and a bit flips on the line)\n" : "\n", stderr);
    return fwrite(bytes, 1, result.length, stdout) == result.length;
}

static bool await_reply(packet_state_t *state, bool *answered) {
    if (fflush(stdout) != 0) return false;
    for (*answered = false; !*answered;) {
        int c = getchar();
        uint8_t byte = (uint8_t)c;
        if (c == EOF || packet_feed(&byte, &byte + 1, state) != 0) return false;
    }
    return true;
}

int main(void) {
    bool answered;
    packet_state_t state;
    packet_start(&state, on_packet, NULL, &answered);
    bool ok = send_reading(21.5, 40, false) && await_reply(&state, &answered) && send_reading(24.9, 43, true) &&
              send_reading(27.25, 45, false) && await_reply(&state, &answered);
    return ok ? 0 : 1;
}
