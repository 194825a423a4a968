//! A call that has reached a hook, and the orders in which it can be checked, passed on and kept.

use ash::vk::{self, Handle};

use super::outcome::Outcome;
use crate::finding::Findings;
use crate::layer::Function;
use crate::layer::context::{contain, report_to_all};
use crate::layer::device::Device;
use crate::registry::{Command, EntryPoint, Field};

/// Calls the next layer's function with the application's own arguments.
pub trait Down<R>: FnOnce(Function) -> R {}
impl<R, D: FnOnce(Function) -> R> Down<R> for D {}

/// A call that has reached a hook and not yet gone down. `H` is its first parameter's type.
pub struct Call<H, D> {
    pub entry: EntryPoint,
    /// That of `entry`. In most hooks it is a constant, and so is all that depends on it alone.
    pub command: Command,
    pub handle: H,
    down: D,
}

pub type DeviceCall<D> = Call<vk::Device, D>;
pub type QueueCall<D> = Call<vk::Queue, D>;
pub type BufferCall<D> = Call<vk::CommandBuffer, D>;

impl<H: Handle + Copy, D> Call<H, D> {
    /// # Safety
    /// `handle` is null or points to mapped memory, and is not destroyed during the call.
    #[inline(always)]
    pub unsafe fn new(entry: EntryPoint, command: Command, handle: H, down: D) -> Self {
        Self { entry, command, handle, down }
    }

    /// Goes down with no check.
    #[inline(always)]
    pub fn pass_on<R: Outcome>(self, device: &Device) -> R
    where
        D: Down<R>,
    {
        device.next(self.entry).map_or(R::STOPPED, self.down)
    }

    fn field() -> Field {
        match H::TYPE {
            vk::ObjectType::DEVICE => Field::device,
            vk::ObjectType::QUEUE => Field::queue,
            _ => Field::commandBuffer,
        }
    }

    /// A call with no device has nowhere to go, so that is reported and the call is dropped.
    #[inline]
    pub(super) fn device<'a>(&self) -> Option<&'a Device> {
        // SAFETY: the promise made to `new`.
        let device = unsafe { Device::of(self.handle) };
        if device.is_none() {
            report_to_all(self.entry, Self::field(), self.handle.as_raw());
        }
        device
    }

    /// Checks the call, and lets it go down unless a finding stops it. `after` then gets what
    /// `check` decoded, and the result, be that success or not.
    #[inline]
    pub fn checked<R: Outcome, M: Default>(
        self,
        check: impl FnOnce(&Device, &mut Findings) -> M,
        after: impl FnOnce(&Device, M, R),
    ) -> R
    where
        D: Down<R>,
    {
        let Some(device) = self.device() else { return R::STOPPED };
        let context = device.context(self.entry);
        let Some(model) = device.check(&context, check) else { return R::STOPPED };
        let result = self.pass_on(device);
        context.keep(|| after(device, model, result));
        result
    }

    /// Checks nothing. `after` runs if the call succeeded.
    #[inline]
    pub fn observed<R: Outcome>(self, after: impl FnOnce(&Device, R)) -> R
    where
        D: Down<R>,
    {
        self.checked(
            |_, _| (),
            |device, (), result: R| {
                if result.is_success() {
                    after(device, result);
                }
            },
        )
    }

    /// Checks the call, and runs `before` ahead of the driver. Destruction needs this order: once
    /// the driver has freed a handle, another thread may be given it.
    #[inline]
    pub fn prepared<R: Outcome, M: Default>(
        self,
        check: impl FnOnce(&Device, &mut Findings) -> M,
        before: impl FnOnce(&Device, M),
    ) -> R
    where
        D: Down<R>,
    {
        self.surrounded(check, before, |_, _| ())
    }

    /// As `prepared`, and `after` then gets the result, be that success or not, even if a finding
    /// stopped the call.
    #[inline]
    pub fn surrounded<R: Outcome, M: Default>(
        self,
        check: impl FnOnce(&Device, &mut Findings) -> M,
        before: impl FnOnce(&Device, M),
        after: impl FnOnce(&Device, R),
    ) -> R
    where
        D: Down<R>,
    {
        let Some(device) = self.device() else { return R::STOPPED };
        let context = device.context(self.entry);
        let result = device.check(&context, check).map_or(R::STOPPED, |model| {
            context.keep(|| before(device, model));
            self.pass_on(device)
        });
        context.keep(|| after(device, result));
        result
    }

    /// A call that changes no state.
    #[inline]
    pub fn only_checked<R: Outcome>(self, check: impl FnOnce(&Device, &mut Findings)) -> R
    where
        D: Down<R>,
    {
        self.prepared(check, |_, ()| ())
    }

    /// `prepared`, with nothing to check.
    #[inline]
    pub fn before<R: Outcome>(self, before: impl FnOnce(&Device)) -> R
    where
        D: Down<R>,
    {
        self.prepared(|_, _| (), |device, ()| before(device))
    }
}

impl<D: Down<()>> DeviceCall<D> {
    /// `vkDestroyDevice`, which takes a null handle, and after which the device is gone.
    pub fn destroy_device(self) {
        if self.handle.is_null() {
            return;
        }
        if let Some(device) = self.device().and_then(|device| contain(|| device.forget()).ok()?) {
            self.pass_on(&device);
        }
    }
}
