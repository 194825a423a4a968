/* The little of Vulkan that a program needs to create one broken render pass. */
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uint32_t sType; const void *pNext; uint32_t flags; const void *pApplicationInfo;
    uint32_t enabledLayerCount; const char *const *ppEnabledLayerNames;
    uint32_t enabledExtensionCount; const void *ppEnabledExtensionNames;
} VkInstanceCreateInfo;

typedef struct {
    uint32_t sType; const void *pNext; uint32_t flags, queueFamilyIndex, queueCount;
    const float *pQueuePriorities;
} VkDeviceQueueCreateInfo;

typedef struct {
    uint32_t sType; const void *pNext; uint32_t flags, queueCreateInfoCount;
    const VkDeviceQueueCreateInfo *pQueueCreateInfos;
    uint32_t enabledLayerCount; const void *ppEnabledLayerNames;
    uint32_t enabledExtensionCount; const void *ppEnabledExtensionNames, *pEnabledFeatures;
} VkDeviceCreateInfo;

typedef struct { uint32_t attachment, layout; } VkAttachmentReference;

typedef struct {
    uint32_t flags, pipelineBindPoint, inputAttachmentCount; const void *pInputAttachments;
    uint32_t colorAttachmentCount; const VkAttachmentReference *pColorAttachments;
    const void *pResolveAttachments, *pDepthStencilAttachment;
    uint32_t preserveAttachmentCount; const void *pPreserveAttachments;
} VkSubpassDescription;

typedef struct {
    uint32_t sType; const void *pNext; uint32_t flags, attachmentCount; const void *pAttachments;
    uint32_t subpassCount; const VkSubpassDescription *pSubpasses;
    uint32_t dependencyCount; const void *pDependencies;
} VkRenderPassCreateInfo;

int vkCreateInstance(const VkInstanceCreateInfo *, const void *, void **);
int vkEnumeratePhysicalDevices(void *, uint32_t *, void **);
int vkCreateDevice(void *, const VkDeviceCreateInfo *, const void *, void **);
int vkCreateRenderPass(void *, const VkRenderPassCreateInfo *, const void *, uint64_t *);

#ifdef __cplusplus
}
#endif

/* Its subpass draws to attachment 7, of none. */
static const VkAttachmentReference MISSING = {7, 2};
static const VkSubpassDescription SUBPASS = {0, 0, 0, NULL, 1, &MISSING, NULL, NULL, 0, NULL};
static const VkRenderPassCreateInfo BROKEN = {38, NULL, 0, 0, NULL, 1, &SUBPASS, 0, NULL};

static inline void *open_device(void) {
    const char *layer = "VK_LAYER_PASSLINT_render_pass";
    const float priority = 1;
    VkInstanceCreateInfo instance_info = {1, NULL, 0, NULL, 1, &layer, 0, NULL};
    VkDeviceQueueCreateInfo queue = {2, NULL, 0, 0, 1, &priority};
    VkDeviceCreateInfo device_info = {3, NULL, 0, 1, &queue, 0, NULL, 0, NULL, NULL};
    void *instance = NULL, *physical_device = NULL, *device = NULL;
    uint32_t count = 1;
    if (vkCreateInstance(&instance_info, NULL, &instance) == 0 &&
        vkEnumeratePhysicalDevices(instance, &count, &physical_device) >= 0) {
        vkCreateDevice(physical_device, &device_info, NULL, &device);
    }
    return device;
}
