// A wrapper with the file name and namespace of Vulkan-Hpp's.
#include "../mistake.h"

namespace vk {
template <typename Handle> struct ResultValue {
    int result;
    Handle value;
};

struct Device {
    void *handle;

    template <typename Handle>
    ResultValue<Handle> createRenderPass(const VkRenderPassCreateInfo &info) const {
        ResultValue<Handle> created{};
        created.result = vkCreateRenderPass(handle, &info, nullptr, &created.value);
        return created;
    }
};
} // namespace vk
