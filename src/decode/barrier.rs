//! Pipeline barriers and the barriers of events, in both generations.

use ash::vk;

use super::{Decoder, Place};
use crate::lists::push_with;
use crate::model::{Barrier, BarrierKind, ImageBarrier, Path, Scope};
use crate::registry::{Field as F, Form, widen_accesses, widen_stages};
use crate::state::Cache;

/// A count, and the array that it counts.
pub type Array<T> = (u32, *const T);

/// The parameters that the first generation's commands share.
pub struct Parameters<'a> {
    pub stages: [vk::PipelineStageFlags; 2],
    pub memory: Array<vk::MemoryBarrier<'a>>,
    pub buffers: Array<vk::BufferMemoryBarrier<'a>>,
    pub images: Array<vk::ImageMemoryBarrier<'a>>,
}

/// Where barriers are decoded to.
pub struct Into<'a> {
    pub barriers: &'a mut Vec<Barrier>,
    pub images: &'a mut Cache<crate::model::Image>,
    /// Otherwise only image barriers matter.
    pub wants_all: bool,
}

/// The two generations have their members under the same names, but no type in common.
macro_rules! decode_arrays {
    ($d:ident, $at:ident, $into:ident, $form:expr, $memory:expr, $buffers:expr, $images:expr, |$it:ident| $scopes:expr) => {{
        let barrier = |kind, index, scopes, queue_families| Barrier {
            form: $form,
            kind,
            index,
            event: None,
            scopes,
            queue_families,
        };
        if $into.wants_all {
            let memory =
                $d.array($at, (F::memoryBarrierCount, $memory.0), (F::pMemoryBarriers, $memory.1));
            for (index, $it) in (0..).zip(memory) {
                push_with($into.barriers, || {
                    barrier(BarrierKind::Memory, index, $scopes, [vk::QUEUE_FAMILY_IGNORED; 2])
                });
            }
            let count = (F::bufferMemoryBarrierCount, $buffers.0);
            for (index, $it) in
                (0..).zip($d.array($at, count, (F::pBufferMemoryBarriers, $buffers.1)))
            {
                let families = [$it.src_queue_family_index, $it.dst_queue_family_index];
                push_with($into.barriers, || {
                    barrier(BarrierKind::Buffer, index, $scopes, families)
                });
            }
        }
        let count = (F::imageMemoryBarrierCount, $images.0);
        for (index, $it) in (0..).zip($d.array($at, count, (F::pImageMemoryBarriers, $images.1))) {
            let kind = BarrierKind::Image(ImageBarrier {
                image: $into.images.find(&$d.device.images, $it.image),
                range: $it.subresource_range,
                layouts: [$it.old_layout, $it.new_layout],
            });
            let families = [$it.src_queue_family_index, $it.dst_queue_family_index];
            push_with($into.barriers, || barrier(kind, index, $scopes, families));
        }
    }};
}

/// # Safety
/// The module's contract.
#[inline]
pub unsafe fn v1(d: &mut Decoder, given: &Parameters, into: &mut Into) {
    let at = Place::unchecked(Path::CALL);
    if into.wants_all {
        push_with(into.barriers, || Barrier {
            form: Form::V1,
            kind: BarrierKind::Execution,
            index: 0,
            event: None,
            scopes: given.stages.map(|it| Scope { stages: widen_stages(it), ..Scope::default() }),
            queue_families: [vk::QUEUE_FAMILY_IGNORED; 2],
        });
    }
    let scope = |accesses| Scope { accesses: widen_accesses(accesses), ..Scope::default() };
    // SAFETY: the module's contract.
    unsafe {
        decode_arrays!(d, at, into, Form::V1, given.memory, given.buffers, given.images, |it| {
            [scope(it.src_access_mask), scope(it.dst_access_mask)]
        });
    }
}

/// `path` leads to `given`.
///
/// # Safety
/// The module's contract.
#[inline]
pub unsafe fn v2(d: &mut Decoder, path: Path, given: &vk::DependencyInfo, into: &mut Into) {
    let at = Place::unchecked(path);
    let memory = (given.memory_barrier_count, given.p_memory_barriers);
    let buffers = (given.buffer_memory_barrier_count, given.p_buffer_memory_barriers);
    let images = (given.image_memory_barrier_count, given.p_image_memory_barriers);
    // SAFETY: the module's contract.
    unsafe {
        decode_arrays!(d, at, into, Form::V2, memory, buffers, images, |it| {
            [
                Scope { stages: it.src_stage_mask, accesses: it.src_access_mask },
                Scope { stages: it.dst_stage_mask, accesses: it.dst_access_mask },
            ]
        });
    }
}
