# Firmware that answers requests on its UART. Compiling Dimmer.java writes dimmer.c and dimmer.h.
GENERATED ?= ../../../../target/generated-sources/annotations/c

NAME := dimmer
SOURCES := $(GENERATED)/dimmer.c main.c

include ../board/board.mk

$(GENERATED)/dimmer.c:
	$(error $@ is missing. Run "mvn compile" in the project's top folder)
