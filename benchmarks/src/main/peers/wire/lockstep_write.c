#include "writing.h"

static size_t write_frame(uint8_t *out, size_t room, const frame_t *frame) { return frame_write(out, room, frame).length; }
