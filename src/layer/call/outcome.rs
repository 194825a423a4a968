//! What a Vulkan command returns.

use ash::vk;

pub trait Outcome: Copy {
    /// The answer to a call that did not go down.
    const STOPPED: Self;

    fn is_success(self) -> bool {
        true
    }
}

impl Outcome for () {
    const STOPPED: Self = ();
}

impl Outcome for vk::DeviceAddress {
    const STOPPED: Self = 0;
}

impl Outcome for vk::Result {
    const STOPPED: Self = Self::ERROR_VALIDATION_FAILED_EXT;

    fn is_success(self) -> bool {
        self.as_raw() >= 0
    }
}
