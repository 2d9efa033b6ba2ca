/* Reads the documents on standard input with one binding. Each is the count of its chunks, then each chunk's size and bytes,
 * all in hexadecimal. Prints a line for each record and error. It is included after the binding's header and its visitors.
 * Each buffer is a block of its own, of just the size, so that the sanitizer sees any access outside it or after its call. */

/* As Finding.Cause. */
static const char *cause_of(lockstep_xml_code_t code) {
    if (code == LOCKSTEP_XML_STRING_FULL || code == LOCKSTEP_XML_LIST_FULL) return "DECLARED_ROOM";
    if (code == LOCKSTEP_XML_OUT_OF_RANGE) return "RANGE";
    if (code == LOCKSTEP_XML_VALUE_FULL) return "FIXED_ROOM";
    return code >= LOCKSTEP_XML_TOO_DEEP && code <= LOCKSTEP_XML_POSSIBLE_TWINS ? "FIXED_ROOM" : "DOCUMENT";
}

static void report(const char *kind, const lockstep_xml_error_t *error) {
    printf("%s\t%s\t%lu:%lu\t%s\t%s\n", kind, cause_of(error->code), (unsigned long)error->line,
           (unsigned long)error->column, lockstep_xml_message(error->code), error->field);
}

static bool skip(const lockstep_xml_error_t *error, void *user) {
    (void)user;
    report("bad", error);
    return true;
}

static bool deliver(const BINDING(_t) *record, void *user) {
    (void)user;
    printf("record\t");
    BINDING(_glue_visit)((void *)record);
    printf("\t");
#if BINDING_WRITES
    lockstep_xml_write_result_t result = BINDING(_write)(NULL, 0, record, 1);
    if (result.code == LOCKSTEP_XML_WRITE_NO_ROOM) {
        uint8_t *bytes = junk(result.length);
        result = BINDING(_write)(bytes, result.length, record, 1);
        require(result.code != LOCKSTEP_XML_WRITE_NO_ROOM, "the size that was asked for is enough");
        for (size_t i = 0; result.code == LOCKSTEP_XML_WRITE_OK && i < result.length; i++) printf("%02x", bytes[i]);
        free(bytes);
    }
#endif
    printf("\n");
    return true;
}

int main(void) {
    while (true) {
        size_t chunks = next();
        BINDING(_state_t) *state = junk(sizeof *state);
        BINDING(_start)(state, deliver, skip, NULL);
        for (; chunks > 0; chunks--) {
            size_t size = next();
            uint8_t *chunk = junk(size);
            for (size_t i = 0; i < size; i++) chunk[i] = (uint8_t)next();
            BINDING(_feed)(chunk, chunk + size, state);
            free(chunk);
        }
        if (BINDING(_end)(state) != LOCKSTEP_XML_OK) report("fatal", &state->error);
        free(state);
        printf("over\n");
        fflush(stdout);
    }
}
