//! The rule table: pure functions from models to findings, one folder a subject.
//!
//! Each event of `Subject` goes to every subject. An event that concerns one subject alone is a
//! function of that subject's module, which its hook calls.

#![forbid(unsafe_code)]

mod actors;
pub mod catalogue;
mod declared_formats;
mod entry;
pub mod follow;
mod implicit;
mod incompatibility;
mod limits;
mod rectangles;
mod rule;

pub mod advice;
pub mod aliasing;
pub mod areas;
pub mod attachments;
pub mod barriers;
pub mod clears;
pub mod contents;
pub mod dependencies;
pub mod draws;
pub mod feedback;
pub mod flow;
pub mod framebuffers;
pub mod hazards;
pub mod layouts;
pub mod lifetimes;
pub mod mappings;
pub mod multiview;
pub mod pipelines;
pub mod queries;
pub mod rates;
pub mod resolves;
pub mod samples;
pub mod secondaries;
pub mod shaders;
pub mod subpasses;
pub mod suspension;
pub mod targets;
pub mod tiles;
pub mod views;

/// What nearly every file of rules uses.
mod prelude {
    pub use ash::vk;

    pub use super::rule::Ids::*;
    pub use super::rule::{Out, Rules};
    pub(crate) use super::rule::{rule_table, rules};
    pub use super::{Execution, Listed, Pairing, Subject};
    pub use crate::finding::Findings;
    pub(crate) use crate::model::path;
    pub use crate::model::*;
    pub use crate::registry::{Command, Extension, Feature, Form, FormatFacts, newer};
    pub use crate::report::counted;
    pub use crate::state::{CurrentPass, DeviceState, Position, Recording};
}

use std::hash::BuildHasher;

use prelude::*;
use rustc_hash::FxBuildHasher;

/// A pass that is begun, with the framebuffer and views that it is begun on.
#[derive(Clone, Copy)]
pub struct Pairing<'a> {
    pub pass: &'a Shared<RenderPass>,
    pub framebuffer: &'a Shared<Framebuffer>,
    /// There may be more or fewer of these than the pass has attachments.
    pub views: &'a [Lookup<ImageView>],
}

impl<'a> Pairing<'a> {
    /// Each attachment whose view is known. There are none if the two counts differ.
    pub fn attached(self) -> impl Iterator<Item = (&'a Attachment, &'a Shared<ImageView>)> {
        let is_whole = self.views.len() == self.pass.attachments.len();
        let pairs = self.pass.attachments.iter().zip(self.views).filter(move |_| is_whole);
        pairs.filter_map(|(attachment, view)| Some((attachment, view.get()?)))
    }
}

/// A command buffer that is submitted or executed, and the field that gives it.
#[derive(Clone, Copy)]
pub struct Listed<'a> {
    pub at: Path,
    pub recording: &'a Recording,
}

/// One secondary in a `vkCmdExecuteCommands`.
#[derive(Clone, Copy)]
pub struct Execution<'a> {
    pub primary: &'a Recording,
    /// Its place in `pCommandBuffers`.
    pub index: u32,
    pub secondary: &'a Recording,
}

/// Declares the events, and for each a function that hands it to every subject.
macro_rules! events {
    (@table [$($subject:ty),* $(,)?]) => {
        const SUBJECTS: &[(&str, &[Rules])] = &[$((<$subject>::TITLE, <$subject>::SETS)),*];
    };
    (@each [$($subject:ty),* $(,)?] $event:ident $arguments:tt) => {
        $(<$subject as Subject>::$event $arguments;)*
    };
    ($subjects:tt $($(#[$doc:meta])* $visibility:vis fn $event:ident($($name:ident: $type:ty),*);)*) => {
        pub trait Subject {
            /// Its heading in the docs.
            const TITLE: &str;
            const SETS: &[Rules];

            $($(#[$doc])*
            #[inline(always)]
            #[allow(unused_variables)]
            fn $event($($name: $type,)* device: &DeviceState, findings: &mut Findings) {})*
        }

        events!(@table $subjects);

        $(#[inline]
        $visibility fn $event($($name: $type,)* device: &DeviceState, findings: &mut Findings) {
            events!(@each $subjects $event($($name,)* device, findings));
        })*
    };
}

events! {
    [
        attachments::Attachments, subpasses::Subpasses, dependencies::Dependencies,
        samples::Samples, resolves::Resolves, multiview::Multiview, rates::Rates, tiles::Tiles,
        targets::Targets, framebuffers::Framebuffers, views::Views, areas::Areas, aliasing::Aliasing, flow::Flow,
        lifetimes::Lifetimes, layouts::Layouts, barriers::Barriers, pipelines::Pipelines,
        draws::Draws, clears::Clears, secondaries::Secondaries, suspension::Suspension,
        mappings::Mappings, feedback::Feedback, shaders::Shaders, hazards::Hazards, contents::Contents,
        queries::Queries, advice::Advice,
    ]

    pub fn pass_created(pass: &RenderPass);
    pub fn framebuffer_created(framebuffer: &Framebuffer);
    /// What a pass, a framebuffer and its views decide alone. It is not raised again for a
    /// pairing that gave no finding, so nothing that changes may be read here.
    fn paired(pairing: Pairing);
    /// Raised at every begin of a pass object. `recording` is as it was before.
    fn pass_beginning(begin: &PassBegin, recording: &Recording);
    /// What a `VkRenderingInfo` decides alone, at a begin or in a query.
    pub fn rendering_described(rendering: &Rendering);
    /// Raised at every begin of a dynamic pass. `recording` is as it was before.
    fn rendering_beginning(rendering: &Rendering, recording: &Recording);
    /// Raised at every end of a pass, of either kind, even if none is open. `recording` is as it
    /// was before.
    pub fn pass_ending(end: &PassEnd, recording: &Recording);
    /// Raised for every hooked `vkCmd*`, even outside a recording, except on the fast paths: a
    /// repeated draw, and most pipeline binds.
    pub fn command_recorded(command: Command, recording: &Recording);
    pub fn recording_begun(begin: &RecordingBegin);
    pub fn recording_ended(recording: &Recording);
    /// Raised once for a `vkCmdExecuteCommands`.
    pub fn secondaries_executed(primary: &Recording);
    /// Raised for each of its secondaries.
    pub fn secondary_executed(execution: Execution);
}

pub fn pass_begun(
    begin: &PassBegin,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    pass_beginning(begin, recording, device, findings);
    let (Some(pass), Some(framebuffer)) = (begin.pass.get(), begin.framebuffer.get()) else {
        return;
    };
    let serials = begin.given_views.iter().map(|view| view.get().map(|view| view.serial));
    let fingerprint =
        serials.fold(pass.serial.get(), |all, it| FxBuildHasher.hash_one((all, it)).max(1));
    if !framebuffer.clean_pairings.contains(fingerprint) {
        let count_before = findings.count();
        paired(Pairing { pass, framebuffer, views: begin.views() }, device, findings);
        if findings.count() == count_before {
            framebuffer.clean_pairings.add(fingerprint);
        }
    }
}

/// As `pass_begun`, with no memory of clean pairings, which hold for the real device alone.
pub fn pass_begun_afresh(
    begin: &PassBegin,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    pass_beginning(begin, recording, device, findings);
    if let (Some(pass), Some(framebuffer)) = (begin.pass.get(), begin.framebuffer.get()) {
        paired(Pairing { pass, framebuffer, views: begin.views() }, device, findings);
    }
}

pub fn rendering_begun(
    rendering: &Rendering,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    rendering_described(rendering, device, findings);
    rendering_beginning(rendering, recording, device, findings);
}
