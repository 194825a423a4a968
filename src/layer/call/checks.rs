//! Runs a hook's closures, with panics contained and findings delivered.

use super::stacks;
use crate::finding::Findings;
use crate::layer::context::{Context, contain};
use crate::layer::delivery::Verdict;
use crate::layer::device::Device;
use crate::model::StackId;
use crate::model::sync::Site;
use crate::registry::{Command, EntryPoint};

impl Device {
    /// What gives the stack of the call at hand.
    pub fn stack_source(&self) -> fn() -> StackId {
        if self.wants.call_sites { stacks::current } else { StackId::default }
    }

    pub fn site(&self, command: Command) -> Site {
        Site::on_host(command, self.stack_source()())
    }

    /// For what is found only after a call has gone down.
    pub fn deliver_late(&self, entry: EntryPoint, findings: Findings) {
        self.context(entry).deliver(findings);
    }

    #[inline(always)]
    pub(super) fn context(&self, entry: EntryPoint) -> Context<'_> {
        Context { instance: &self.instance, entry, command_buffer: None }
    }

    /// `None` if a finding stops the call.
    #[inline(always)]
    pub(super) fn check<M: Default>(
        &self,
        context: &Context,
        check: impl FnOnce(&Self, &mut Findings) -> M,
    ) -> Option<M> {
        context.check(|findings| {
            let model = check(self, findings);
            if let Some(page) = self.page.as_ref().filter(|_| !findings.is_empty()) {
                page.passes.link_by_objects(findings);
            }
            model
        })
    }
}

impl Context<'_> {
    /// `None` if a finding stops the call.
    #[inline(always)]
    pub(super) fn check<M: Default>(&self, check: impl FnOnce(&mut Findings) -> M) -> Option<M> {
        let mut findings = Findings::new(self.entry.command());
        let model = contain(|| check(&mut findings)).unwrap_or_else(|text| {
            self.report_panic(text);
            M::default()
        });
        (findings.is_empty() || self.deliver(findings) == Verdict::Proceed).then_some(model)
    }

    #[inline(always)]
    pub(super) fn keep(&self, update: impl FnOnce()) {
        if let Err(text) = contain(update) {
            self.report_panic(text);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ffi::{c_char, c_void};

    use ash::vk;

    use super::*;
    use crate::layer::Function;
    use crate::layer::delivery::Delivery;
    use crate::layer::instance::{Instance, Next};
    use crate::model::Enabled;

    unsafe extern "system" fn find_nothing(_: vk::Instance, _: *const c_char) -> Option<Function> {
        None
    }

    unsafe extern "system" fn keep_and_refuse(
        _: vk::DebugUtilsMessageSeverityFlagsEXT,
        _: vk::DebugUtilsMessageTypeFlagsEXT,
        data: *const vk::DebugUtilsMessengerCallbackDataEXT,
        heard: *mut c_void,
    ) -> vk::Bool32 {
        // SAFETY: the layer passes its message, and the test's own vector.
        let (data, heard) = unsafe { (&*data, &mut *heard.cast::<Vec<String>>()) };
        // SAFETY: the message is a C string.
        heard.push(unsafe { data.message_as_c_str() }.unwrap().to_string_lossy().into_owned());
        vk::TRUE
    }

    #[test]
    fn a_panic_is_reported_and_the_call_goes_on() {
        let mut heard = Vec::<String>::new();
        let mut messenger = vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::ERROR)
            .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
            .pfn_user_callback(Some(keep_and_refuse))
            .user_data((&raw mut heard).cast());
        let info = vk::InstanceCreateInfo::default().push_next(&mut messenger);
        let (handle, enabled) = (vk::Instance::null(), Enabled::new(0));
        // SAFETY: the lookup ignores its arguments, and the chain is whole.
        let (next, delivery) =
            unsafe { (Next::fetch(find_nothing, handle, &enabled), Delivery::for_instance(&info)) };
        let instance = &Instance { handle, enabled, next, delivery };
        let context =
            Context { instance, entry: EntryPoint::vkCreateRenderPass, command_buffer: None };

        assert_eq!(context.check::<u32>(|_| panic!("in a rule")), Some(0));
        context.keep(|| panic!("in the state"));
        assert_eq!(heard.len(), 2);
        for (text, cause) in heard.iter().zip(["in a rule", "in the state"]) {
            assert!(
                text.starts_with("error[PASSLINT-internal-error]") && text.contains(cause),
                "{text}"
            );
        }
    }
}
