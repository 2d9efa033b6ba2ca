/* A client of the MQTT broker on the port in its argument. It publishes on "answer" whatever comes on "ask", with the same
   quality of service. A message on "leave" makes it unsubscribe, ping, and go with no goodbye, so that its will is sent. */
#include "loopback.h"

#include "control_packet.h"

#define TEXT(member, literal) .member = literal, .member##_length = sizeof literal - 1
#define SEND(KIND, member, ...) \
    send_packet(&(control_packet_t){.body = {.kind = CONTROL_PACKET_BODY_##KIND, .as.member = {__VA_ARGS__}}})

static int broker;

static void send_packet(const control_packet_t *packet) {
    static uint8_t bytes[CONTROL_PACKET_MAX_SIZE];
    control_packet_write_result_t written = control_packet_write(bytes, sizeof bytes, packet);
    REQUIRE(written.code == LOCKSTEP_MESSAGE_OK);
    send_all(broker, bytes, written.length);
}

static void on_publish(const control_packet_t *packet) {
    const control_packet_publish_t *publish = &packet->body.as.publish;
    if (publish->qos == CONTROL_PACKET_QOS_AT_LEAST_ONCE) SEND(PUB_ACK, pub_ack, .id = publish->id);
    if (publish->qos == CONTROL_PACKET_QOS_EXACTLY_ONCE) SEND(PUB_REC, pub_rec, .id = publish->id);
    if (strcmp(publish->topic, "leave") == 0) {
        SEND(UNSUBSCRIBE, unsubscribe, .id = 1001, .filters = {"ask"}, .filters_length = {3}, .filters_count = 1);
        return;
    }
    control_packet_t answer = *packet;
    answer.body.as.publish.topic_length = strlen(strcpy(answer.body.as.publish.topic, "answer"));
    send_packet(&answer);
}

static bool on_packet(const control_packet_t *packet, void *user) {
    (void)user;
    const control_packet_body_t *body = &packet->body;
    switch (body->kind) {
    case CONTROL_PACKET_BODY_CONN_ACK:
        REQUIRE(body->as.conn_ack.verdict == CONTROL_PACKET_VERDICT_ACCEPTED);
        SEND(SUBSCRIBE, subscribe, .id = 1000, .subscriptions_count = 2,
             .subscriptions = {{TEXT(filter, "ask"), .qos = CONTROL_PACKET_QOS_EXACTLY_ONCE},
                               {TEXT(filter, "leave"), .qos = CONTROL_PACKET_QOS_AT_MOST_ONCE}});
        break;
    case CONTROL_PACKET_BODY_SUB_ACK:
        printf("granted %d and %d\n", (int)body->as.sub_ack.grants[0], (int)body->as.sub_ack.grants[1]);
        break;
    case CONTROL_PACKET_BODY_PUBLISH: on_publish(packet); break;
    case CONTROL_PACKET_BODY_PUB_REC: SEND(PUB_REL, pub_rel, .id = body->as.pub_rec.id); break;
    case CONTROL_PACKET_BODY_PUB_REL: SEND(PUB_COMP, pub_comp, .id = body->as.pub_rel.id); break;
    case CONTROL_PACKET_BODY_UNSUB_ACK: SEND(PING_REQ, ping_req, 0); break;
    case CONTROL_PACKET_BODY_PING_RESP: return false;
    default: break;
    }
    return true;
}

int main(int argc, char **argv) {
    static control_packet_state_t state;
    begin_driver();
    REQUIRE(argc == 2);
    broker = connect_to(argv[1]);
    SEND(CONNECT, connect, TEXT(clientId, "relay"), .cleanSession = true, .has_will = true,
         .will = {TEXT(topic, "answer"), TEXT(payload, "gone")}, .has_user = true, TEXT(user, "guest"),
         .has_password = true, TEXT(password, "unchecked"));

    control_packet_start(&state, on_packet, NULL, NULL);
    lockstep_message_code_t code = LOCKSTEP_MESSAGE_OK;
    while (code == LOCKSTEP_MESSAGE_OK) {
        uint8_t bytes[1024];
        ssize_t count = read(broker, bytes, sizeof bytes);
        REQUIRE(count > 0);
        code = control_packet_feed(bytes, bytes + count, &state);
    }
    return code != LOCKSTEP_MESSAGE_STOPPED;
}
