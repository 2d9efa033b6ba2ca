# The rules that every firmware shares. Its Makefile sets NAME and SOURCES, then includes this file.
#
#   make                   builds $(BUILD)/$(NAME).elf
#   make size              shows the flash and RAM of each part
#   make run INPUT=FILE    runs it under QEMU, with the file arriving on the UART
#   make -s serve          runs it until it is killed, with the UART as standard input and output

BOARD := $(dir $(lastword $(MAKEFILE_LIST)))
BUILD ?= $(BOARD)../../../../target/firmware/$(NAME)

CC := arm-none-eabi-gcc
SIZE := arm-none-eabi-size
QEMU := qemu-system-arm -machine mps2-an385 -nodefaults -nic none -display none -serial stdio -semihosting

CPU := -mcpu=cortex-m0 -mthumb
SOURCES += $(addprefix $(BOARD),startup.c syscalls.c uart.c)
CPPFLAGS += $(addprefix -I,$(sort $(dir $(SOURCES)))) -MMD -MP
# Debian pairs gcc's stdint.h with newlib's inttypes.h, which then lacks PRId64 unless this header came first.
CPPFLAGS += -include sys/types.h
CFLAGS += -std=c11 -Os -g -ffunction-sections -fdata-sections -Wall -Wextra -Wpedantic -Wconversion -Werror
LDFLAGS += -nostartfiles -T $(BOARD)board.ld -Wl,--gc-sections

OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(notdir $(SOURCES)))
FIRMWARE := $(BUILD)/$(NAME).elf
vpath %.c $(sort $(dir $(SOURCES)))

.PHONY: all size run serve clean
all: $(FIRMWARE)

$(FIRMWARE): $(OBJECTS) $(BOARD)board.ld
	$(CC) $(CPU) $(LDFLAGS) -o $@ $(OBJECTS)

$(BUILD)/%.o: %.c $(MAKEFILE_LIST) | $(SOURCES) $(BUILD)
	$(CC) $(CPU) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(BUILD):
	mkdir -p $@

size: $(FIRMWARE)
	$(SIZE) $(OBJECTS) $(FIRMWARE)

run: $(FIRMWARE)
	@test -f "$(INPUT)" -a -r "$(INPUT)" || { echo 'INPUT="$(INPUT)" is not a readable file' >&2; exit 1; }
	{ wc -c < "$(INPUT)"; cat "$(INPUT)"; } | $(QEMU) -kernel $(FIRMWARE)

serve: $(FIRMWARE)
	$(QEMU) -kernel $(FIRMWARE)

clean:
	rm -f $(FIRMWARE) $(OBJECTS) $(OBJECTS:.o=.d)

-include $(OBJECTS:.o=.d)
