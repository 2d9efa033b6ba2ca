/* Prints what the message p makes of some bytes, with only put: each message as it is written back, and all damage. */

static p_state_t state;

static void put_text(const char *text) {
    while (*text != 0) put(*text++);
}

static void put_number(unsigned number) {
    if (number > 9) put_number(number / 10);
    put((char)('0' + number % 10));
}

static void put_written(const p_t *message) {
    static uint8_t bytes[P_MAX_SIZE];
    p_write_result_t result = p_write(bytes, sizeof bytes, message INPUTS);
    if (result.code != LOCKSTEP_MESSAGE_OK) {
        put_text(CODES[result.code]);
        put_text(" at ");
        put_text(result.path);
        put_text(": ");
        put_text(result.reason);
    }
    for (size_t i = 0; i < result.length; i++) {
        put("0123456789abcdef"[bytes[i] >> 4]);
        put("0123456789abcdef"[bytes[i] & 15]);
    }
    put('\n');
}

static bool on_message(const p_t *message, void *user) {
    (void)user;
    put_written(message);
    return true;
}

static bool on_error(const lockstep_message_error_t *error, void *user) {
    (void)user;
    put_number((unsigned)error->start);
    put('+');
    put_number((unsigned)error->length);
    put(' ');
    put_text(CODES[error->code]);
    put(' ');
    put_number((unsigned)error->offset);
    put_text(" '");
    put_text(error->path);
    put_text("'\n");
    return true;
}

static void feed(const uint8_t *bytes, size_t count, size_t chunk) {
    for (size_t at = 0; at < count; at += chunk) {
        p_feed(bytes + at, bytes + (count - at < chunk ? count : at + chunk), &state);
    }
}
