/* mistake.h, for the Rust program. */
#include "mistake.h"

void *the_device(void) { return open_device(); }
const void *the_broken_pass(void) { return &BROKEN; }
