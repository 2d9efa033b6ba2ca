/* The example takes the size of its chunks, so it is its own driver. */
#include "../../main/c/html/links.c"
