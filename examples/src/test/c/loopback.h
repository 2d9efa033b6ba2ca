/* TCP on this machine alone, for drivers that talk to a peer. Include it first. */
#ifndef LOOPBACK_H
#define LOOPBACK_H

#define _POSIX_C_SOURCE 200809L

#include <arpa/inet.h>
#include <poll.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define REQUIRE(holds) ((holds) ? (void)0 : (perror(#holds), exit(1)))

/* The test sees each line at once, and the driver does not outlive a test that was killed. */
static inline void begin_driver(void) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    alarm(300);
}

static inline struct sockaddr_in loopback(int port) {
    return (struct sockaddr_in){
        .sin_family = AF_INET, .sin_port = htons((uint16_t)port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
}

static inline int connect_to(const char *port) {
    struct sockaddr_in address = loopback(atoi(port));
    int link = socket(AF_INET, SOCK_STREAM, 0);
    REQUIRE(connect(link, (struct sockaddr *)&address, sizeof address) == 0);
    return link;
}

/* Prints a free port, and waits for one connection to it. */
static inline int accept_one(void) {
    struct sockaddr_in address = loopback(0);
    socklen_t size = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    REQUIRE(bind(listener, (struct sockaddr *)&address, size) == 0 && listen(listener, 1) == 0);
    REQUIRE(getsockname(listener, (struct sockaddr *)&address, &size) == 0);
    printf("listening on %d\n", ntohs(address.sin_port));
    int link = accept(listener, NULL, NULL);
    REQUIRE(link >= 0);
    return link;
}

static inline void send_all(int link, const uint8_t *bytes, size_t length) {
    REQUIRE(send(link, bytes, length, 0) == (ssize_t)length);
}

#endif
