//! Commands, and where each may be recorded.

use ash::vk;

use super::generated::commands::{COMMANDS, ENTRY_POINTS, KNOWN_COMMANDS};
use super::{Command, EntryPoint, Field, Implicit};

/// Which side of a pass's begin and end a command belongs on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Inside,
    Outside,
    Either,
}

pub struct CommandFacts {
    pub pass: Side,
    /// It is an action or synchronization command, and not just one that sets state.
    pub acts: bool,
    /// One of these must be among the pool's. Empty where the layer does not check that.
    pub queues: vk::QueueFlags,
    pub primary_only: bool,
    pub implicit: &'static [(Field, Implicit)],
}

impl CommandFacts {
    pub(super) const UNCHECKED: Self = Self {
        pass: Side::Either,
        acts: false,
        queues: vk::QueueFlags::empty(),
        primary_only: false,
        implicit: &[],
    };
}

/// The generation of a command or structure that has two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    V1,
    V2,
}

impl Command {
    #[inline]
    pub fn facts(self) -> &'static CommandFacts {
        &(const { &COMMANDS })[self as usize]
    }

    #[inline]
    pub fn form(self) -> Form {
        static FORMS: [Form; Command::COUNT] = {
            let (mut forms, mut at) = ([Form::V1; Command::COUNT], 0);
            while at < Command::COUNT {
                forms[at] = form_of(Command::NAMES[at].as_bytes());
                at += 1;
            }
            forms
        };
        FORMS[self as usize]
    }

    #[inline]
    pub fn begins_pass(self) -> bool {
        matches!(
            self,
            Self::vkCmdBeginRenderPass | Self::vkCmdBeginRenderPass2 | Self::vkCmdBeginRendering
        )
    }

    pub fn is_draw(self) -> bool {
        self.name().starts_with("vkCmdDraw")
    }
}

/// The second has a `2` before its vendor's capitals.
const fn form_of(name: &[u8]) -> Form {
    match name {
        [rest @ .., b'A'..=b'Z'] => form_of(rest),
        [.., b'2'] => Form::V2,
        _ => Form::V1,
    }
}

impl EntryPoint {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.binary_search_by_key(&name, |entry| entry.name()).ok().map(|at| Self::ALL[at])
    }

    /// The command that this is a name of.
    #[inline]
    pub const fn command(self) -> Command {
        ENTRY_POINTS[self as usize]
    }
}

/// Whether the registry has a command of this name, hooked or not. Names are compared by hash, so
/// one unknown name in about five million passes for a known one.
pub fn is_known_command(name: &str) -> bool {
    KNOWN_COMMANDS.binary_search(&xxhash_rust::xxh32::xxh32(name.as_bytes(), 0)).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_are_known_by_every_name_whether_hooked_or_not() {
        assert!(EntryPoint::ALL.iter().all(|entry| is_known_command(entry.name())));
        for name in ["vkCreateInstance", "vkCmdSetViewport", "vkTrimCommandPoolKHR"] {
            assert!(is_known_command(name), "{name}");
        }
        for name in ["", "vkCmdDrawTeapotEXT", "VkRenderingInfoKHR"] {
            assert!(!is_known_command(name), "{name}");
        }
    }
}
