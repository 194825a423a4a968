//! What one begin of a pass, of either kind, moves between tile memory and main memory.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::{
    self, AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageAspectFlags as Aspect,
};

use super::layout::{Layouts, is_read_only};
use super::sync::{Action, Operation, Part, Place, Site};
use super::{
    Attachment, Axis, Image, ImageView, ObjectName, PassBegin, Path, RenderPass, Rendering, Role,
    Roles, Shared, Slot, StackId, Subpass, ViewPlace, layers_reached, path,
};
use crate::report::pass::PassKey;

/// What later advice calls a pass by.
pub struct PassName {
    /// Such as `the pass labeled "shadows"`.
    pub phrase: String,
    pub object: Option<ObjectName>,
    /// Of a pass object.
    pub created_at: Option<StackId>,
    pub begun_at: Site,
    /// Only while passes are recorded.
    pub key: Option<PassKey>,
}

/// Texels of one image.
#[derive(Clone, PartialEq)]
pub struct Region {
    pub aspects: Aspect,
    pub mips: Range<u32>,
    pub layers: Range<u32>,
    /// `None` for all of each layer.
    pub area: Option<vk::Rect2D>,
}

impl Region {
    pub fn covers(&self, other: &Self) -> bool {
        let holds = |a: &Range<u32>, b: &Range<u32>| a.start <= b.start && b.end <= a.end;
        self.aspects.contains(other.aspects)
            && holds(&self.mips, &other.mips)
            && holds(&self.layers, &other.layers)
            && self.area.is_none_or(|area| other.area.is_some_and(|it| encloses(area, it)))
    }
}

pub fn encloses(outer: vk::Rect2D, inner: vk::Rect2D) -> bool {
    let along =
        |axis: Axis| axis.start(outer) <= axis.start(inner) && axis.end(inner) <= axis.end(outer);
    along(Axis::X) && along(Axis::Y)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Berth {
    Attachment(u32),
    Dynamic(ViewPlace),
}

/// One aspect of one attachment.
#[derive(Clone)]
pub struct Plane {
    pub pass: Arc<PassName>,
    pub berth: Berth,
    /// Its attachment's position in the pass's sketch.
    pub row: u32,
    pub view: Shared<ImageView>,
    pub region: Region,
    /// `None` where the pass has no say: it is resumed, or this is a dynamic resolve target.
    pub load: Option<Load>,
    /// `None` in a pass that is suspended.
    pub store: Option<Store>,
    /// Its load operation could be CLEAR.
    pub may_clear: bool,
    /// Only draws and clears can use it within the pass: it is no input, and no end of a resolve.
    pub is_only_drawn_to: bool,
    /// Some draw or clear may have touched it, as of the end of the latest subpass.
    pub is_drawn: bool,
    /// It is written, and then read as an input within the pass.
    pub is_handed_on: bool,
    /// Of one pixel, with all its layers and samples.
    pub pixel_bytes: u64,
    /// Of one load or store.
    pub bytes: u64,
}

impl Plane {
    pub fn image(&self) -> &Shared<Image> {
        &self.view.image
    }

    pub fn is_loaded(&self) -> bool {
        self.load == Some(Load::LOAD)
    }

    pub fn is_stored(&self) -> bool {
        self.store == Some(Store::STORE)
    }

    /// What was in memory before the pass is of no account to it.
    pub fn starts_afresh(&self) -> bool {
        matches!(self.load, Some(Load::CLEAR | Load::DONT_CARE))
    }

    /// Once its pass has ended: nothing in the pass has used it.
    pub fn is_idle(&self) -> bool {
        self.is_only_drawn_to && !self.is_drawn
    }

    /// Where draws reach it. `subpass` is `None` in a dynamic pass.
    pub fn slot_in(&self, subpass: Option<&Subpass>) -> Option<Slot> {
        let position = |role| {
            let is_own = |index| self.berth == Berth::Attachment(index);
            subpass?.of(role).iter().position(|it| is_own(it.attachment.0))
        };
        match (self.berth, self.region.aspects) {
            (Berth::Dynamic(ViewPlace::Rendered(slot)), _) => Some(slot),
            (_, Aspect::COLOR) => position(Role::Color).map(|it| Slot::Color(it as u32)),
            (_, Aspect::DEPTH) => position(Role::DepthStencil).and(Some(Slot::Depth)),
            _ => position(Role::DepthStencil).and(Some(Slot::Stencil)),
        }
    }

    /// It is stored whatever the application says.
    pub fn is_dynamic_resolve(&self) -> bool {
        matches!(self.berth, Berth::Dynamic(ViewPlace::Resolved(_)))
    }

    /// The fields that have its load and its store operation.
    pub fn operation_paths(&self) -> [Path; 2] {
        let holder = match self.berth {
            Berth::Attachment(index) => path!(pCreateInfo.pAttachments[index]),
            Berth::Dynamic(place) => place.structure(),
        };
        match (self.berth, self.region.aspects) {
            (Berth::Attachment(_), Aspect::STENCIL) => {
                [path!(holder, stencilLoadOp), path!(holder, stencilStoreOp)]
            }
            _ => [path!(holder, loadOp), path!(holder, storeOp)],
        }
    }
}

impl std::fmt::Display for Plane {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match (self.berth, self.region.aspects) {
            (Berth::Attachment(index), Aspect::STENCIL) => {
                write!(out, "the stencil of attachment {index}")
            }
            (Berth::Attachment(index), _) => write!(out, "attachment {index}"),
            (Berth::Dynamic(place), _) => place.fmt(out),
        }
    }
}

/// The layouts in which a shader can read what a dynamic pass renders to.
const READ_IN_PLACE: Layouts =
    Layouts::LOCAL_READ.or(Layouts::FEEDBACK_LOOP).and_also(vk::ImageLayout::GENERAL);
const NOT_BY_DRAWS: Roles = Roles::of(&[Role::Input, Role::Resolve, Role::DepthStencilResolve]);

impl Attachment {
    /// Each aspect of its format, with the operations that apply to it.
    pub fn operations(&self) -> impl Iterator<Item = (Aspect, Load, Store)> + use<> {
        let aspects = self.format_facts().aspects();
        let all = [
            (Aspect::COLOR, self.load_op, self.store_op),
            (Aspect::DEPTH, self.load_op, self.store_op),
            (Aspect::STENCIL, self.stencil_load_op, self.stencil_store_op),
        ];
        all.into_iter().filter(move |(aspect, ..)| aspects.contains(*aspect))
    }
}

impl RenderPass {
    /// Whether the first subpass that uses `it` allows a load operation of CLEAR on `aspect`.
    pub fn may_clear(&self, it: &Attachment, aspect: Aspect) -> bool {
        let Some(subpass) = it.first_use().and_then(|first| self.subpass(first)) else {
            return false;
        };
        let mut own = subpass.references.iter().filter(|one| one.attachment.0 == it.index);
        own.clone().any(|one| one.seat.role != Role::Input)
            && own.all(|one| match aspect {
                Aspect::STENCIL => !is_read_only(one.layout_of_stencil(), aspect),
                _ => !is_read_only(one.layout, aspect),
            })
    }

    fn resolves_from(&self, it: &Attachment) -> bool {
        let ends = [(Role::Color, Role::Resolve), (Role::DepthStencil, Role::DepthStencilResolve)];
        self.subpasses.iter().any(|subpass| {
            let mut pairs =
                ends.iter().flat_map(|(from, to)| subpass.of(*from).iter().zip(subpass.of(*to)));
            pairs.any(|(from, to)| from.attachment.0 == it.index && to.attachment.used().is_some())
        })
    }
}

pub struct Traffic {
    /// An attachment that no subpass names has none, since it is neither loaded nor stored.
    pub planes: Vec<Plane>,
    pub area: vk::Rect2D,
    /// The framebuffer's, or what all views of a dynamic pass have.
    pub extent: vk::Extent2D,
    /// Of the field that has `area`.
    pub area_path: Path,
    /// What `vkGetRenderAreaGranularity` says, if it was asked.
    pub granularity: Option<vk::Extent2D>,
    pub allows_merging: bool,
}

/// What all planes of a pass have in common.
struct Setting {
    pass: Arc<PassName>,
    area: vk::Rect2D,
    layers: u32,
}

impl Setting {
    /// A plane that has no operation yet.
    fn plane(
        &self,
        berth: Berth,
        row: u32,
        view: &Shared<ImageView>,
        aspect: Aspect,
        mask: u32,
    ) -> Plane {
        let (rendered, count) = match mask {
            0 => (0..self.layers, self.layers),
            _ => (mask.trailing_zeros()..layers_reached(mask), mask.count_ones()),
        };
        let texel_bytes = match aspect {
            Aspect::DEPTH => view.format_facts.depth_bits / 8,
            Aspect::STENCIL => view.format_facts.stencil_bits / 8,
            _ => view.format_facts.block_bytes,
        };
        let product = |factors: &[u32], first: u64| {
            factors.iter().fold(first, |all, it| all.saturating_mul(u64::from(*it)))
        };
        let pixel_bytes = product(&[count, view.samples.as_raw()], texel_bytes.into());
        let at = |layer| view.base_layer.saturating_add(layer);
        Plane {
            pass: self.pass.clone(),
            berth,
            row,
            view: view.clone(),
            region: Region {
                aspects: aspect,
                mips: view.mips(),
                layers: at(rendered.start)..at(rendered.end),
                area: Some(self.area).filter(|area| !encloses(*area, view.extent.into())),
            },
            load: None,
            store: None,
            may_clear: false,
            is_only_drawn_to: false,
            is_drawn: false,
            is_handed_on: false,
            pixel_bytes,
            bytes: product(&[self.area.extent.width, self.area.extent.height], pixel_bytes),
        }
    }
}

impl Traffic {
    /// `None` where the pass, its framebuffer or its one render area is not known.
    pub fn of_pass(begin: &PassBegin, name: PassName) -> Option<Self> {
        let (pass, framebuffer) = (begin.pass.get()?, begin.framebuffer.get()?);
        let area = begin.regions.effective_render_area().filter(|_| pass.is_coherent)?;
        let setting = Setting { pass: Arc::new(name), area, layers: framebuffer.layers };
        let mut planes = Vec::new();
        for (it, view) in pass.attachments.iter().zip(begin.views()) {
            let Some(view) = view.get().filter(|_| it.roles.has_any(Roles::FULL_SIZE)) else {
                continue;
            };
            let spans_subpasses = it.used_in.as_ref().is_some_and(|it| it.start() != it.end());
            let is_only_drawn_to = !it.roles.has_any(NOT_BY_DRAWS)
                && !it.flags.contains(vk::AttachmentDescriptionFlags::MAY_ALIAS)
                && !pass.resolves_from(it);
            planes.extend(it.operations().map(|(aspect, load, store)| Plane {
                load: Some(load),
                store: Some(store),
                may_clear: pass.may_clear(it, aspect),
                is_only_drawn_to,
                is_handed_on: spans_subpasses && it.roles.has(Role::Input),
                ..setting.plane(Berth::Attachment(it.index), it.index, view, aspect, it.views)
            }));
        }
        Some(Self {
            planes,
            area,
            extent: framebuffer.extent,
            area_path: begin.regions.render_area_path(),
            granularity: None,
            allows_merging: !pass.disallows_merging
                && !pass.subpasses.iter().any(|it| it.disallows_merging),
        })
    }

    /// `None` where each device has a render area of its own.
    pub fn of_rendering(rendering: &Rendering, name: PassName) -> Option<Self> {
        let area = rendering.regions.effective_render_area().filter(|_| rendering.is_whole)?;
        let setting = Setting { pass: Arc::new(name), area, layers: rendering.layer_count };
        let loads = !rendering.flags.contains(vk::RenderingFlags::RESUMING);
        let stores = !rendering.flags.contains(vk::RenderingFlags::SUSPENDING);
        let (mut planes, mut rows) = (Vec::new(), 0..);
        rendering.for_each_view(|place, view| {
            let row = rows.next().unwrap_or_default();
            let (ViewPlace::Rendered(slot) | ViewPlace::Resolved(slot)) = place else { return };
            let Some(it) = rendering.given(slot) else { return };
            let plane = setting.plane(
                Berth::Dynamic(place),
                row,
                view,
                Slot::aspect(slot),
                rendering.view_mask,
            );
            planes.push(match place {
                ViewPlace::Rendered(_) => Plane {
                    load: loads.then_some(it.load_op),
                    store: stores.then_some(it.store_op),
                    may_clear: !is_read_only(it.layout, slot.aspect()),
                    is_only_drawn_to: it.resolve_view.is_null() && !READ_IN_PLACE.has(it.layout),
                    is_handed_on: it.layout == vk::ImageLayout::RENDERING_LOCAL_READ_KHR,
                    ..plane
                },
                _ => Plane { store: stores.then_some(Store::STORE), ..plane },
            });
        });
        let least =
            |axis: Axis| planes.iter().map(|it| axis.size(it.view.extent)).min().unwrap_or(0);
        Some(Self {
            extent: vk::Extent2D { width: least(Axis::X), height: least(Axis::Y) },
            planes,
            area,
            area_path: rendering.regions.render_area_path(),
            granularity: None,
            allows_merging: true,
        })
    }

    /// The plane whose load or store operation `by` is.
    pub fn plane_of(&self, part: Part, aspect: Aspect) -> Option<&Plane> {
        let Action::Pass(Operation::Load(_) | Operation::Store(_), place) = part.action()? else {
            return None;
        };
        let berth = match place {
            Place::Attachment { index, .. } => Berth::Attachment(index),
            Place::Dynamic(place) => Berth::Dynamic(place),
        };
        self.planes.iter().find(|it| it.berth == berth && it.region.aspects == aspect)
    }
}

pub fn total_bytes<'a>(planes: impl IntoIterator<Item = &'a Plane>) -> u64 {
    planes.into_iter().fold(0, |all, it| all.saturating_add(it.bytes))
}
