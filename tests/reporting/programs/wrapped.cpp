#include <memory>

#include "vulkan/vulkan_funcs.hpp"

struct Renderer {
    vk::Device device;
    int createPass();
};

__attribute__((noinline)) int Renderer::createPass() {
    return device.createRenderPass<uint64_t>(BROKEN).result != 0; // call site
}

int main() {
    auto renderer = std::make_unique<Renderer>(Renderer{{open_device()}});
    return renderer->device.handle ? renderer->createPass() : 1;
}
