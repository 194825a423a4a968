//! What the driver said about Android's external formats.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ash::vk;

/// A device has a handful. Of any beyond these, nothing is known.
const MOST_FORMATS: usize = 32;

struct Answer {
    external_format: u64,
    color_format: vk::Format,
    /// Two hardware buffers of this external format got different answers.
    varies: AtomicBool,
}

/// It only grows, so that the begin of a pass reads it without a lock.
#[derive(Default)]
pub struct ExternalFormats([OnceLock<Answer>; MOST_FORMATS]);

impl ExternalFormats {
    /// Keeps the color format that is resolved to `external_format`.
    pub fn learn(&self, external_format: u64, color_format: vk::Format) {
        let new = || Answer { external_format, color_format, varies: AtomicBool::new(false) };
        let mut answers = self.0.iter().map(|slot| slot.get_or_init(new));
        if let Some(answer) = answers.find(|it| it.external_format == external_format) {
            answer.varies.fetch_or(answer.color_format != color_format, Relaxed);
        }
    }

    /// The color format that is resolved to `external_format`, if that is known.
    pub fn color_format(&self, external_format: u64) -> Option<vk::Format> {
        let mut answers = self.0.iter().map_while(OnceLock::get);
        let answer = answers.find(|it| it.external_format == external_format)?;
        (!answer.varies.load(Relaxed)).then_some(answer.color_format)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NARROW: vk::Format = vk::Format::R8G8B8A8_UNORM;
    const WIDE: vk::Format = vk::Format::R16G16B16A16_UNORM;

    #[test]
    fn answers_that_disagree_are_forgotten() {
        let formats = ExternalFormats::default();
        for (external, color) in [(7, NARROW), (9, WIDE), (7, WIDE), (9, WIDE), (7, NARROW)] {
            formats.learn(external, color);
        }
        assert_eq!([7, 8, 9].map(|it| formats.color_format(it)), [None, None, Some(WIDE)]);
    }

    #[test]
    fn formats_past_the_limit_are_unknown() {
        let (formats, last) = (ExternalFormats::default(), MOST_FORMATS as u64);
        (1..=last + 1).for_each(|external| formats.learn(external, NARROW));
        assert_eq!([last, last + 1].map(|it| formats.color_format(it)), [Some(NARROW), None]);
    }
}
