#include "mistake.h"

__attribute__((noinline)) int create_pass(void *device) {
    uint64_t pass;
    return vkCreateRenderPass(device, &BROKEN, NULL, &pass) != 0; /* call site */
}

int main(void) {
    void *device = open_device();
    return device ? create_pass(device) : 1;
}
