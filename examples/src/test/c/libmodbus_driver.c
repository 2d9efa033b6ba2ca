/* The peer, which has none of our code:  tcp server | tcp client PORT STEP... | rtu server TTY | rtu client TTY STEP... */
#include "modbus_bench.h"

#include <errno.h>
#include <modbus/modbus.h>

static void serve(modbus_t *modbus) {
    modbus_mapping_t *tables = modbus_mapping_new(BITS, BITS, REGISTERS, REGISTERS);
    for (int i = 0; i < BITS; i++) tables->tab_input_bits[i] = discrete_input(i);
    for (int i = 0; i < REGISTERS; i++) tables->tab_input_registers[i] = input_register(i);
    /* A server sleeps for this long before some exceptions. */
    modbus_set_response_timeout(modbus, 0, 1);
    puts("serving");
    uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
    for (int length; (length = modbus_receive(modbus, request)) > 0;) {
        REQUIRE(modbus_reply(modbus, request, length, tables) > 0);
    }
}

/* For a function that the library does not know, so neither does it check the reply. */
static void ask_raw(modbus_t *modbus, int function) {
    uint8_t request[] = {UNIT, (uint8_t)function};
    uint8_t reply[MODBUS_TCP_MAX_ADU_LENGTH];
    REQUIRE(modbus_send_raw_request(modbus, request, sizeof request) > 0);
    REQUIRE(modbus_receive_confirmation(modbus, reply) > 0);
    const uint8_t *pdu = reply + modbus_get_header_length(modbus);
    REQUIRE(pdu[0] == (function | 0x80));
    printf("exception %d\n", pdu[1]);
}

static void ask(modbus_t *modbus, step_t step) {
    uint8_t bits[MOST_VALUES];
    for (int i = 0; i < MOST_VALUES; i++) bits[i] = (uint8_t)step.values[i];
    int result;
    switch (step.function) {
    case 1: result = modbus_read_bits(modbus, step.address, step.count, bits); break;
    case 2: result = modbus_read_input_bits(modbus, step.address, step.count, bits); break;
    case 3: result = modbus_read_registers(modbus, step.address, step.count, step.values); break;
    case 4: result = modbus_read_input_registers(modbus, step.address, step.count, step.values); break;
    case 5: result = modbus_write_bit(modbus, step.address, bits[0]); break;
    case 6: result = modbus_write_register(modbus, step.address, step.values[0]); break;
    case 15: result = modbus_write_bits(modbus, step.address, step.count, bits); break;
    case 16: result = modbus_write_registers(modbus, step.address, step.count, step.values); break;
    default: ask_raw(modbus, step.function); return;
    }
    if (result < 0) {
        REQUIRE(errno >= EMBXILFUN && errno <= EMBXGTAR);
        printf("exception %d\n", errno - MODBUS_ENOBASE);
    } else if (step.function <= 2) {
        PRINT_VALUES(bits, result);
    } else if (step.function <= 4) {
        PRINT_VALUES(step.values, result);
    } else {
        printf("wrote %d\n", result);
    }
}

int main(int argc, char **argv) {
    begin_driver();
    REQUIRE(argc >= 3);
    bool is_tcp = strcmp(argv[1], "tcp") == 0;
    bool is_server = strcmp(argv[2], "server") == 0;
    modbus_t *modbus = is_tcp ? modbus_new_tcp("127.0.0.1", is_server ? 0 : atoi(argv[3]))
                              : modbus_new_rtu(argv[3], 115200, 'N', 8, 1);
    REQUIRE(modbus && modbus_set_slave(modbus, UNIT) == 0);
    modbus_set_response_timeout(modbus, 120, 0);
    modbus_set_byte_timeout(modbus, 120, 0);
    REQUIRE((is_tcp && is_server ? modbus_set_socket(modbus, accept_one()) : modbus_connect(modbus)) == 0);
    if (is_server) serve(modbus);
    for (int i = 4; i < argc; i++) ask(modbus, step_of(argv[i]));
    return 0;
}
