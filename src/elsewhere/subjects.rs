//! What makes a command worth asking about again. Each is hashed only while devices are named.

use std::hash::{Hash, Hasher};

use crate::model::pipeline::{Pipeline, Switches};
use crate::model::{ImageView, Lookup, PassBegin, RecordingBegin, Rendering, Shared, Slot};
use crate::state::Recording;

/// Programs make new views all the time, but few new kinds.
fn hash_kind(view: &Lookup<ImageView>, state: &mut impl Hasher) {
    let kind = |it: &Shared<ImageView>| {
        (it.format, it.samples, it.usage, it.extent, it.layer_count, it.image.flags)
    };
    view.get().map(kind).hash(state);
}

pub struct Begun<'a>(pub &'a PassBegin);

impl Hash for Begun<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self(it) = self;
        let size = it.framebuffer.get().map(|it| (it.extent, it.layers));
        (it.pass.get().map(|it| it.serial), size, &it.regions, it.contents, it.transform)
            .hash(state);
        (it.sample_locations.attachments.len(), it.sample_locations.subpasses.len()).hash(state);
        it.views().iter().for_each(|view| hash_kind(view, state));
    }
}

pub struct Dynamic<'a>(pub &'a Rendering);

impl Hash for Dynamic<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self(it) = self;
        (it.flags, &it.regions, it.layer_count, it.view_mask, it.single_sampled_at()).hash(state);
        (it.tile_shading.is_some(), it.tile_memory_size).hash(state);
        for it in &it.attachments {
            (it.slot.aspect(), it.layout, it.load_op, it.store_op, it.feedback_loop).hash(state);
            (it.resolve_mode, it.resolve_layout, it.flags.is_empty()).hash(state);
            hash_kind(&it.view, state);
            hash_kind(&it.resolve_view, state);
        }
        for it in it.density_map.iter().chain(&it.shading_rate) {
            (it.path, it.layout, it.texel).hash(state);
            hash_kind(&it.view, state);
        }
    }
}

pub struct Opened<'a>(pub &'a RecordingBegin);

impl Hash for Opened<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.usage.hash(state);
        let Some(it) = &self.0.inheritance else { return };
        (it.pass.is_null(), it.mapping.locations.is_some(), it.mapping.inputs.is_some())
            .hash(state);
        if let Some(it) = &it.rendering {
            let formats = &it.formats;
            (it.flags, it.samples, formats.view_mask).hash(state);
            (&formats.colors, formats.depth, formats.stencil).hash(state);
        }
    }
}

/// The pass that a command is in.
pub struct Within<'a>(pub &'a Recording);

impl Hash for Within<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Some(pass) = self.0.pass.current() else { return };
        pass.subpass().map(|(pass, subpass)| (pass.serial, subpass.index)).hash(state);
        if let Some(targets) = pass.targets() {
            targets.view_mask().hash(state);
            for slot in targets.colors().chain([Slot::Depth, Slot::Stencil]) {
                (targets.format(slot), targets.samples(slot)).hash(state);
            }
        }
    }
}

/// The barriers of one command in a pass.
pub struct Fenced<'a>(pub &'a Recording);

impl Hash for Fenced<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Within(self.0).hash(state);
        for barrier in &self.0.barriers {
            (barrier.image().is_some(), barrier.scopes.map(|it| (it.stages, it.accesses)))
                .hash(state);
        }
    }
}

/// A command buffer, and a secondary that it executes.
pub struct Nested<'a>(pub &'a Recording, pub &'a Recording);

impl Hash for Nested<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self(host, guest) = self;
        (host.buffer.is_primary(), host.usage, guest.usage, guest.executed.nesting_level)
            .hash(state);
    }
}

pub struct Drawn<'a>(pub Option<&'a Shared<Pipeline>>, pub &'a Switches);

impl Hash for Drawn<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self(pipeline, switches) = self;
        (pipeline.map(|it| it.serial), switches).hash(state);
    }
}
