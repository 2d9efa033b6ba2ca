#include "modbus_bench.h"

#include "modbus_rtu_reply.h"
#include "modbus_rtu_request.h"

#define request_(name) modbus_rtu_request_##name
#define REQUEST(name) MODBUS_RTU_REQUEST_##name
#define reply_(name) modbus_rtu_reply_##name
#define REPLY(name) MODBUS_RTU_REPLY_##name
#define IS_SERIAL true
#include "modbus_peer.h"

static void address_request(modbus_rtu_request_t *request) { request->unit = UNIT; }

static void address_reply(modbus_rtu_reply_t *reply, const modbus_rtu_request_t *request) {
    reply->unit = request->unit;
}

static bool is_reply_to(const modbus_rtu_reply_t *reply, const modbus_rtu_request_t *request) {
    return reply->unit == request->unit;
}
