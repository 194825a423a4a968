//! Describes each distinct pass to a report, once, and tells which pass a finding is about.

mod parts;
mod shapes;

use std::hash::{BuildHasher, Hash, Hasher};

use ash::vk::{self, Handle};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::report::Report;
use crate::finding::Findings;
use crate::model::aliasing::for_each_overlap;
use crate::model::{ImageView, PassBegin, RenderPass, Rendering, Shared, ViewPlace};
use crate::report::channel::Counter;
use crate::report::pass::{Part, PassKey, PassLink, Sketch};
use crate::state::{CurrentPass, Recording};

/// A program may put the frame's number in its labels. Passes past this many are not described.
const MOST_PASSES: usize = 10_000;
const WHY_LEFT_OUT: &str = "a device has more than 10,000 distinct passes; the rules still apply";
/// At this size a memo starts afresh.
const MOST_REMEMBERED: usize = 1 << 16;

/// A pass, at one of the times when it can be described.
#[derive(Clone, Copy)]
pub enum PassRef<'a> {
    Created(&'a RenderPass),
    Begun(&'a PassBegin),
    Dynamic(&'a Rendering),
}

#[derive(Clone)]
pub struct Entry {
    pub key: PassKey,
    pub counter: Option<Counter>,
}

#[derive(Default)]
pub struct Sketches(Mutex<Known>);

#[derive(Default)]
struct Known {
    /// Those that were created, and those that were begun. A begin adds its area and names to
    /// what the creation of the same pass has said.
    by_key: [FxHashMap<PassKey, Entry>; 2],
    /// Spares a begin that was met before the making of its sketch.
    by_fingerprint: FxHashMap<u64, Entry>,
    /// The pass that an object has been begun in. `None` once there are several.
    by_object: FxHashMap<(vk::ObjectType, u64), Option<PassLink>>,
}

impl<'a> PassRef<'a> {
    pub fn pass(self) -> Option<&'a Shared<RenderPass>> {
        if let Self::Begun(begin) = self { begin.pass.get() } else { None }
    }

    /// The views that are known, each with its row in the sketch.
    fn views(self) -> Vec<(u32, &'a Shared<ImageView>)> {
        let mut views = Vec::new();
        match self {
            Self::Created(_) => {}
            Self::Begun(begin) => {
                views.extend(
                    (0..).zip(begin.views()).filter_map(|(row, it)| Some((row, it.get()?))),
                );
            }
            Self::Dynamic(it) => it.for_each_view(|_, view| views.push((views.len() as u32, view))),
        }
        views
    }

    fn fingerprint(self, name: Option<&str>) -> Option<u64> {
        let hasher = &mut xxhash_rust::xxh3::Xxh3DefaultBuilder::new().build_hasher();
        match self {
            Self::Created(_) => return None,
            Self::Begun(begin) => begin.pass.get()?.serial.hash(hasher),
            Self::Dynamic(rendering) => {
                (rendering.flags, rendering.view_mask).hash(hasher);
                for it in &rendering.attachments {
                    let views = (it.view.is_null(), it.resolve_view.is_null());
                    (
                        it.slot.aspect(),
                        views,
                        it.layout,
                        it.resolve_layout,
                        it.load_op,
                        it.store_op,
                    )
                        .hash(hasher);
                }
            }
        }
        self.views().iter().for_each(|(_, view)| view.serial.hash(hasher));
        name.hash(hasher);
        Some(hasher.finish())
    }

    fn sketch(self, name: Option<&str>) -> Option<Sketch> {
        let (shape, regions) = match self {
            Self::Created(pass) => (shapes::of_pass(pass), None),
            Self::Begun(begin) => (shapes::of_pass(begin.pass.get()?), Some(&begin.regions)),
            Self::Dynamic(rendering) => (shapes::of_rendering(rendering), Some(&rendering.regions)),
        };
        let (mut views, mut view_names) = (self.views(), vec![None; shape.attachments.len()]);
        for (row, view) in &views {
            if let Some(name) = view_names.get_mut(*row as usize) {
                *name = view.name().debug_name.or(view.image.name().debug_name).map(String::from);
            }
        }
        if let Self::Dynamic(rendering) = self {
            // Depth and stencil share a view by rule, which is no alias.
            let mut places: Vec<ViewPlace> = Vec::new();
            rendering.for_each_view(|place, _| places.push(place));
            views.retain(|(row, _)| rendering.depth_partner(places[*row as usize]).is_none());
        }
        let mut aliases = Vec::new();
        for_each_overlap(&views, |first, second| aliases.push([first.0, second.0]));
        let shape_key = PassKey::of(&shape);
        let is_bare = name.is_none() && aliases.is_empty();
        let area = regions.and_then(|it| it.effective_render_area());
        Some(Sketch {
            key: if is_bare { shape_key } else { PassKey::of(&(shape_key, name, &aliases)) },
            shape_key,
            name: name.map(str::to_owned),
            call_site: None,
            shape,
            aliases,
            area: area.map(|it| [it.extent.width, it.extent.height]),
            view_names,
        })
    }

    /// Says of each finding that has no pass yet that it is about this one.
    pub fn link(self, key: PassKey, subpass: Option<u32>, findings: &mut Findings) {
        let command = findings.command;
        for finding in findings.iter_mut().filter(|it| it.pass.is_none()) {
            finding.pass =
                Some(PassLink { key, parts: parts::of(finding, command, self, subpass) });
        }
    }
}

impl Sketches {
    /// Describes the pass if it is new. `None` if it is not known, or past the limit.
    pub fn meet(&self, given: PassRef, name: Option<&str>, report: &dyn Report) -> Option<Entry> {
        let fingerprint = given.fingerprint(name);
        if let Some(entry) =
            fingerprint.and_then(|it| self.0.lock().by_fingerprint.get(&it).cloned())
        {
            return Some(entry);
        }
        let sketch = given.sketch(name)?;
        let key = sketch.key;
        let (known, count) = {
            let known = &self.0.lock().by_key[usize::from(fingerprint.is_some())];
            (known.get(&key).cloned(), known.len())
        };
        if known.is_none() && count >= MOST_PASSES {
            report.unchecked("what further passes look like, for the page", WHY_LEFT_OUT);
            return None;
        }
        // Unlocked, because finding the call site takes the dynamic linker's lock.
        let entry = known.unwrap_or_else(|| Entry { key, counter: report.record_pass(sketch) });
        self.0.lock().remember(fingerprint, given, &entry);
        Some(entry)
    }

    /// For a call on the device that has a pass object at hand.
    #[cold]
    #[inline(never)]
    pub fn link_to_pass(&self, pass: &RenderPass, report: &dyn Report, findings: &mut Findings) {
        if let Some(entry) = self.meet(PassRef::Created(pass), None, report) {
            PassRef::Created(pass).link(entry.key, None, findings);
        }
    }

    /// For a command in a pass that was begun in its own command buffer.
    pub fn link_to_current(recording: &Recording, findings: &mut Findings) {
        let Some(key) = recording.latest_pass.as_ref().and_then(|it| it.key) else { return };
        match recording.pass.current() {
            Some(CurrentPass::Object { begin, subpass, .. }) => {
                PassRef::Begun(begin).link(key, Some(subpass), findings)
            }
            Some(CurrentPass::Dynamic(rendering)) => {
                PassRef::Dynamic(rendering).link(key, Some(0), findings)
            }
            Some(CurrentPass::Inherited(_)) | None => {}
        }
    }

    /// For any other call: by the objects of a finding that belong to one pass alone.
    pub fn link_by_objects(&self, findings: &mut Findings) {
        let known = self.0.lock();
        for finding in findings.iter_mut().filter(|it| it.pass.is_none()) {
            let links = finding
                .objects
                .iter()
                .filter_map(|it| known.by_object.get(&(it.object_type, it.handle)));
            finding.pass = links.flatten().max_by_key(|it| it.parts.len()).cloned();
        }
    }
}

impl Known {
    fn remember(&mut self, fingerprint: Option<u64>, given: PassRef, entry: &Entry) {
        if self.by_fingerprint.len().max(self.by_object.len()) >= MOST_REMEMBERED {
            self.by_fingerprint.clear();
            self.by_object.clear();
        }
        self.by_key[usize::from(fingerprint.is_some())].insert(entry.key, entry.clone());
        self.by_fingerprint.extend(fingerprint.map(|it| (it, entry.clone())));
        let pass = given.pass().map(|it| ((vk::ObjectType::RENDER_PASS, it.handle.as_raw()), None));
        let images = given.views().into_iter().map(|(attachment, view)| {
            (
                (vk::ObjectType::IMAGE, view.image.handle.as_raw()),
                Some(Part::Attachment { attachment }),
            )
        });
        for (object, part) in pass.into_iter().chain(images) {
            let link = PassLink { key: entry.key, parts: part.into_iter().collect() };
            self.by_object.entry(object).or_insert(Some(link)).take_if(|it| it.key != entry.key);
        }
    }
}
