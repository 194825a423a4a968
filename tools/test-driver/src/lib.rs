//! A Vulkan driver that does no work.
