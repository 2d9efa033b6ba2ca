#include "modbus_bench.h"

#include "modbus_tcp_reply.h"
#include "modbus_tcp_request.h"

#define request_(name) modbus_tcp_request_##name
#define REQUEST(name) MODBUS_TCP_REQUEST_##name
#define reply_(name) modbus_tcp_reply_##name
#define REPLY(name) MODBUS_TCP_REPLY_##name
#define IS_SERIAL false
#include "modbus_peer.h"

static void address_request(modbus_tcp_request_t *request) {
    static uint16_t transaction;
    request->transaction = ++transaction;
    request->unit = UNIT;
}

static void address_reply(modbus_tcp_reply_t *reply, const modbus_tcp_request_t *request) {
    reply->transaction = request->transaction;
    reply->unit = request->unit;
}

static bool is_reply_to(const modbus_tcp_reply_t *reply, const modbus_tcp_request_t *request) {
    return reply->transaction == request->transaction && reply->unit == request->unit;
}
