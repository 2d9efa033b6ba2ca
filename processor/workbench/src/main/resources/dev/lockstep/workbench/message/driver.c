/* Does the jobs on standard input, which are numbers in hexadecimal, and prints a line for each thing that comes of them.
 * It is included after the messages and before their glue. Each buffer is a block of its own, of just the size, so that
 * the sanitizer sees any access outside it or after its call. */
#include "visit.c"

struct result {
    lockstep_message_code_t code;
    size_t length;
    char why[1000];
};

struct codec {
    bool has_texts;
    size_t message_size, state_size, max_size;
    void (*visit)(void *message);
    void (*start)(void *state, bool has_handler);
    void (*set_inputs)(void *state);
    lockstep_message_code_t (*feed)(const uint8_t *start, const uint8_t *end, void *state);
    lockstep_message_code_t (*finish)(void *state, bool is_last);
    const lockstep_message_error_t *(*error)(void *state);
    void (*write)(void *buffer, size_t capacity, const void *message, struct result *result);
};

static const struct codec *find_codec(size_t index);

static const struct codec *codec;
static int32_t *inputs;
static size_t calls;

static void write_message(const void *message) {
    struct result result;
    codec->write(NULL, 0, message, &result);
    if (result.code != LOCKSTEP_MESSAGE_NO_ROOM) {
        require(result.code != LOCKSTEP_MESSAGE_OK && result.length == 0, "a refusal has a code and no length");
        printf("refused\t%s\n", result.why);
        return;
    }
    size_t size = result.length;
    require(size <= codec->max_size, "a message is within the greatest size");
    uint8_t *bytes = junk(size);
    if (size > 0) {
        codec->write(bytes, size - 1, message, &result);
        require(result.code == LOCKSTEP_MESSAGE_NO_ROOM && result.length == size, "a short buffer gives the size");
        require(bytes[0] == JUNK, "a short buffer is left alone");
    }
    codec->write(bytes, size, message, &result);
    require(result.code == LOCKSTEP_MESSAGE_OK && result.length == size, "the size that was asked for is that written");
    printf("written\t");
    for (size_t i = 0; i < size; i++) printf("%02x", bytes[i]);
    printf("\n");
    free(bytes);
}

static bool deliver(const void *message) {
    printf("delivered\t%zu\t", calls);
    codec->visit((void *)message);
    printf("\n");
    write_message(message);
    return true;
}

static bool report(const lockstep_message_error_t *error, void *user) {
    (void)user;
    printf("damage\t%d\t%llu\t%llu\t%lu", (int)error->code, (unsigned long long)error->offset,
           (unsigned long long)error->start, (unsigned long)error->length);
    if (codec->has_texts) printf("\t%s\t%s", error->path, error->reason);
    printf("\n");
    return true;
}

static void next_inputs(void) {
    size_t count = next();
    inputs = block(count * sizeof *inputs);
    for (size_t i = 0; i < count; i++) inputs[i] = (int32_t)next();
}

static void write_job(void) {
    void *message = block(codec->message_size);
    next_inputs();
    loading = true;
    codec->visit(message);
    loading = false;
    write_message(message);
}

static void read_job(void) {
    void *state = block(codec->state_size);
    lockstep_message_code_t code = LOCKSTEP_MESSAGE_OK;
    codec->start(state, next());
    calls = 0;
    for (size_t bursts = next(); bursts > 0; bursts--, calls++) {
        next_inputs();
        codec->set_inputs(state);
        for (size_t chunks = next(); chunks > 0; chunks--, calls++) {
            size_t size = next();
            uint8_t *chunk = junk(size);
            for (size_t i = 0; i < size; i++) chunk[i] = (uint8_t)next();
            codec->feed(chunk, chunk + size, state);
            free(chunk);
        }
        code = codec->finish(state, bursts == 1);
    }
    if (code != LOCKSTEP_MESSAGE_OK) {
        require(code == codec->error(state)->code, "the last code is that of the error");
        report(codec->error(state), NULL);
    }
}

#define GLUE(p, P, ARGUMENTS, ASSIGNMENTS)                                                                 \
    static bool p##_glue_deliver(const p##_t *message, void *user) {                                       \
        (void)user;                                                                                        \
        return deliver(message);                                                                           \
    }                                                                                                      \
    static void p##_glue_start(void *state, bool has_handler) {                                            \
        p##_start(state, p##_glue_deliver, has_handler ? report : NULL, NULL);                             \
    }                                                                                                      \
    static void p##_glue_inputs(void *any) {                                                               \
        p##_state_t *state = any;                                                                          \
        (void)state;                                                                                       \
        ASSIGNMENTS                                                                                        \
    }                                                                                                      \
    static lockstep_message_code_t p##_glue_feed(const uint8_t *start, const uint8_t *end, void *state) {  \
        return p##_feed(start, end, state);                                                                \
    }                                                                                                      \
    static lockstep_message_code_t p##_glue_finish(void *state, bool is_last) {                            \
        return is_last ? p##_end(state) : p##_idle(state);                                                 \
    }                                                                                                      \
    static const lockstep_message_error_t *p##_glue_error(void *state) {                                   \
        return &((p##_state_t *)state)->error;                                                             \
    }                                                                                                      \
    static void p##_glue_write(void *buffer, size_t capacity, const void *message, struct result *result) { \
        p##_write_result_t own = p##_write ARGUMENTS;                                                      \
        result->code = own.code;                                                                           \
        result->length = own.length;                                                                       \
        explain(result, own.path, own.reason);                                                             \
    }                                                                                                      \
    static const struct codec p##_glue = {                                                                 \
        P##_TEXTS, sizeof(p##_t), sizeof(p##_state_t), P##_MAX_SIZE, p##_glue_visit, p##_glue_start,       \
        p##_glue_inputs, p##_glue_feed, p##_glue_finish, p##_glue_error, p##_glue_write};

static void explain(struct result *result, const char *path, const char *reason) {
    snprintf(result->why, sizeof result->why, "%s%s%s", path, *path ? ": " : "", reason);
}

int main(void) {
    while (true) {
        codec = find_codec(next());
        if (next()) {
            read_job();
        } else {
            write_job();
        }
        free_blocks();
        printf("over\n");
        fflush(stdout);
    }
}
