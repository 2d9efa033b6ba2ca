/* A server and a client of Modbus:  server | client PORT STEP...
   The including file names its generated code with request_(name) and REQUEST(NAME) for requests, and likewise for replies. It
   also defines the functions that are declared here, which know the frame. */
#ifndef MODBUS_PEER_H
#define MODBUS_PEER_H

static void address_request(request_(t) *request);
static void address_reply(reply_(t) *reply, const request_(t) *request);
static bool is_reply_to(const reply_(t) *reply, const request_(t) *request);

enum { QUIET_MILLISECONDS = 500 };

static int wire;

/* The server. */

static bool coils[BITS];
static uint16_t holding_registers[REGISTERS];

static bool refuse(reply_(pdu_t) *reply, int function, reply_(reason_t) reason) {
    reply->kind = REPLY(PDU_REFUSAL);
    reply->as.refusal = (reply_(refusal_t)){.function = function | 0x80, .reason = reason};
    return false;
}

static bool admit(reply_(pdu_t) *reply, int function, int address, int count, int most, int table_size) {
    if (count < 1 || count > most) return refuse(reply, function, REPLY(REASON_ILLEGAL_VALUE));
    return address + count <= table_size || refuse(reply, function, REPLY(REASON_ILLEGAL_ADDRESS));
}

static size_t whole_bytes(int bits) { return (size_t)(bits + 7) / 8 * 8; }

/* The reply is all zeros at first. */
static void answer(const request_(pdu_t) *request, reply_(pdu_t) *reply) {
    switch (request->kind) {
    case REQUEST(PDU_READ_COILS): {
        request_(read_coils_t) ask = request->as.read_coils;
        if (!admit(reply, 1, ask.address, ask.count, 2000, BITS)) break;
        reply->kind = REPLY(PDU_COILS);
        reply->as.coils.values_count = whole_bytes(ask.count);
        for (int i = 0; i < ask.count; i++) reply->as.coils.values[i] = coils[ask.address + i];
        break;
    }
    case REQUEST(PDU_READ_DISCRETE_INPUTS): {
        request_(read_discrete_inputs_t) ask = request->as.read_discrete_inputs;
        if (!admit(reply, 2, ask.address, ask.count, 2000, BITS)) break;
        reply->kind = REPLY(PDU_DISCRETE_INPUTS);
        reply->as.discrete_inputs.values_count = whole_bytes(ask.count);
        for (int i = 0; i < ask.count; i++) reply->as.discrete_inputs.values[i] = discrete_input(ask.address + i);
        break;
    }
    case REQUEST(PDU_READ_HOLDING_REGISTERS): {
        request_(read_holding_registers_t) ask = request->as.read_holding_registers;
        if (!admit(reply, 3, ask.address, ask.count, 125, REGISTERS)) break;
        reply->kind = REPLY(PDU_HOLDING_REGISTERS);
        reply->as.holding_registers.values_count = (size_t)ask.count;
        for (int i = 0; i < ask.count; i++) reply->as.holding_registers.values[i] = holding_registers[ask.address + i];
        break;
    }
    case REQUEST(PDU_READ_INPUT_REGISTERS): {
        request_(read_input_registers_t) ask = request->as.read_input_registers;
        if (!admit(reply, 4, ask.address, ask.count, 125, REGISTERS)) break;
        reply->kind = REPLY(PDU_INPUT_REGISTERS);
        reply->as.input_registers.values_count = (size_t)ask.count;
        for (int i = 0; i < ask.count; i++) reply->as.input_registers.values[i] = input_register(ask.address + i);
        break;
    }
    case REQUEST(PDU_WRITE_COIL): {
        request_(write_coil_t) ask = request->as.write_coil;
        if (ask.value != 0xff00 && ask.value != 0) {
            refuse(reply, 5, REPLY(REASON_ILLEGAL_VALUE));
        } else if (admit(reply, 5, ask.address, 1, 1, BITS)) {
            coils[ask.address] = ask.value != 0;
            reply->kind = REPLY(PDU_COIL_WRITTEN);
            reply->as.coil_written = (reply_(coil_written_t)){.address = ask.address, .value = ask.value};
        }
        break;
    }
    case REQUEST(PDU_WRITE_REGISTER): {
        request_(write_register_t) ask = request->as.write_register;
        if (!admit(reply, 6, ask.address, 1, 1, REGISTERS)) break;
        holding_registers[ask.address] = (uint16_t)ask.value;
        reply->kind = REPLY(PDU_REGISTER_WRITTEN);
        reply->as.register_written = (reply_(register_written_t)){.address = ask.address, .value = ask.value};
        break;
    }
    case REQUEST(PDU_WRITE_COILS): {
        const request_(write_coils_t) *ask = &request->as.write_coils;
        int count = (int)ask->values_count;
        if (!admit(reply, 15, ask->address, count, 1968, BITS)) break;
        for (int i = 0; i < count; i++) coils[ask->address + i] = ask->values[i];
        reply->kind = REPLY(PDU_COILS_WRITTEN);
        reply->as.coils_written = (reply_(coils_written_t)){.address = ask->address, .count = count};
        break;
    }
    case REQUEST(PDU_WRITE_REGISTERS): {
        const request_(write_registers_t) *ask = &request->as.write_registers;
        int count = (int)ask->values_count;
        if (!admit(reply, 16, ask->address, count, 123, REGISTERS)) break;
        for (int i = 0; i < count; i++) holding_registers[ask->address + i] = (uint16_t)ask->values[i];
        reply->kind = REPLY(PDU_REGISTERS_WRITTEN);
        reply->as.registers_written = (reply_(registers_written_t)){.address = ask->address, .count = count};
        break;
    }
    case REQUEST(PDU_OTHER): refuse(reply, request->as.other.function, REPLY(REASON_ILLEGAL_FUNCTION)); break;
    }
}

static bool on_request(const request_(t) *request, void *user) {
    (void)user;
    reply_(t) reply;
    memset(&reply, 0, sizeof reply);
    address_reply(&reply, request);
    answer(&request->pdu, &reply.pdu);
    uint8_t bytes[REPLY(MAX_SIZE)];
    reply_(write_result_t) written = reply_(write)(bytes, sizeof bytes, &reply);
    REQUIRE(written.code == LOCKSTEP_MESSAGE_OK);
    send_all(wire, bytes, written.length);
    return true;
}

static void serve(void) {
    static request_(state_t) state;
    request_(start)(&state, on_request, NULL, NULL);
    for (;;) {
        struct pollfd input = {.fd = wire, .events = POLLIN};
        if (IS_SERIAL && poll(&input, 1, QUIET_MILLISECONDS) == 0) {
            REQUIRE(request_(idle)(&state) == LOCKSTEP_MESSAGE_OK);
            continue;
        }
        uint8_t bytes[64];
        ssize_t count = read(wire, bytes, sizeof bytes);
        if (count <= 0) break;
        REQUIRE(request_(feed)(bytes, bytes + count, &state) == LOCKSTEP_MESSAGE_OK);
    }
    REQUIRE(request_(end)(&state) == LOCKSTEP_MESSAGE_OK);
}

/* The client. */

typedef struct {
    step_t step;
    request_(t) request;
    bool is_answered;
} exchange_t;

static void compose(const step_t *step, request_(pdu_t) *request) {
    int address = step->address, count = step->count;
    switch (step->function) {
    case 1:
        request->kind = REQUEST(PDU_READ_COILS);
        request->as.read_coils = (request_(read_coils_t)){.address = address, .count = count};
        break;
    case 2:
        request->kind = REQUEST(PDU_READ_DISCRETE_INPUTS);
        request->as.read_discrete_inputs = (request_(read_discrete_inputs_t)){.address = address, .count = count};
        break;
    case 3:
        request->kind = REQUEST(PDU_READ_HOLDING_REGISTERS);
        request->as.read_holding_registers = (request_(read_holding_registers_t)){.address = address, .count = count};
        break;
    case 4:
        request->kind = REQUEST(PDU_READ_INPUT_REGISTERS);
        request->as.read_input_registers = (request_(read_input_registers_t)){.address = address, .count = count};
        break;
    case 5:
        request->kind = REQUEST(PDU_WRITE_COIL);
        request->as.write_coil = (request_(write_coil_t)){.address = address, .value = step->values[0] ? 0xff00 : 0};
        break;
    case 6:
        request->kind = REQUEST(PDU_WRITE_REGISTER);
        request->as.write_register = (request_(write_register_t)){.address = address, .value = step->values[0]};
        break;
    case 15:
        request->kind = REQUEST(PDU_WRITE_COILS);
        request->as.write_coils = (request_(write_coils_t)){.address = address, .values_count = (size_t)count};
        for (int i = 0; i < count; i++) request->as.write_coils.values[i] = step->values[i];
        break;
    case 16:
        request->kind = REQUEST(PDU_WRITE_REGISTERS);
        request->as.write_registers = (request_(write_registers_t)){.address = address, .values_count = (size_t)count};
        for (int i = 0; i < count; i++) request->as.write_registers.values[i] = step->values[i];
        break;
    default:
        request->kind = REQUEST(PDU_OTHER);
        request->as.other = (request_(other_t)){.function = step->function};
    }
}

static bool on_reply(const reply_(t) *frame, void *user) {
    exchange_t *exchange = user;
    const reply_(pdu_t) *reply = &frame->pdu;
    REQUIRE(is_reply_to(frame, &exchange->request));
    switch (reply->kind) {
    case REPLY(PDU_COILS): PRINT_VALUES(reply->as.coils.values, exchange->step.count); break;
    case REPLY(PDU_DISCRETE_INPUTS): PRINT_VALUES(reply->as.discrete_inputs.values, exchange->step.count); break;
    case REPLY(PDU_HOLDING_REGISTERS):
        PRINT_VALUES(reply->as.holding_registers.values, reply->as.holding_registers.values_count);
        break;
    case REPLY(PDU_INPUT_REGISTERS):
        PRINT_VALUES(reply->as.input_registers.values, reply->as.input_registers.values_count);
        break;
    case REPLY(PDU_COIL_WRITTEN):
    case REPLY(PDU_REGISTER_WRITTEN): puts("wrote 1"); break;
    case REPLY(PDU_COILS_WRITTEN): printf("wrote %d\n", (int)reply->as.coils_written.count); break;
    case REPLY(PDU_REGISTERS_WRITTEN): printf("wrote %d\n", (int)reply->as.registers_written.count); break;
    case REPLY(PDU_REFUSAL):
        REQUIRE(reply->as.refusal.function == (exchange->step.function | 0x80));
        printf("exception %d\n", (int)reply->as.refusal.reason + 1);
        break;
    }
    exchange->is_answered = true;
    return true;
}

static void ask(step_t step) {
    static reply_(state_t) state;
    exchange_t exchange = {.step = step};
    address_request(&exchange.request);
    compose(&step, &exchange.request.pdu);
    uint8_t bytes[REQUEST(MAX_SIZE)];
    request_(write_result_t) written = request_(write)(bytes, sizeof bytes, &exchange.request);
    REQUIRE(written.code == LOCKSTEP_MESSAGE_OK);
    send_all(wire, bytes, written.length);

    reply_(start)(&state, on_reply, NULL, &exchange);
    while (!exchange.is_answered) {
        ssize_t count = read(wire, bytes, 64);
        REQUIRE(count > 0 && reply_(feed)(bytes, bytes + count, &state) == LOCKSTEP_MESSAGE_OK);
    }
}

int main(int argc, char **argv) {
    begin_driver();
    REQUIRE(argc >= 2);
    bool is_server = strcmp(argv[1], "server") == 0;
    wire = is_server ? accept_one() : connect_to(argv[2]);
    if (is_server) serve();
    for (int i = 3; i < argc; i++) ask(step_of(argv[i]));
    return 0;
}

#endif
