//! The render area, and the chained structures that divide it.

use ash::vk;

use super::{Chain, Decoder, Place};
use crate::model::{Areas, DeviceGroup, RegionCounters, Regions, path};
use crate::registry::{Field as F, newer};

/// Decodes in place, since the model is large and mostly absent.
#[inline(always)]
pub unsafe fn regions(
    d: &mut Decoder,
    at: Place,
    chain: &Chain,
    area: &vk::Rect2D,
    into: &mut Regions,
) {
    into.root = at.path;
    into.render_area = *area;
    into.device_group = None;
    into.per_view = None;
    into.stripes = None;
    into.counters = None;
    if !chain.is_empty() {
        let at = at.spilled();
        // SAFETY: the module's contract.
        unsafe {
            into.device_group = device_group(d, at, chain);
            into.per_view = per_view(d, at, chain);
            into.stripes = stripes(d, at, chain);
            into.counters = counters(d, at, chain);
        }
    }
}

unsafe fn device_group(d: &mut Decoder, head: Place, chain: &Chain) -> Option<DeviceGroup> {
    let (given, at) = chain.find::<vk::DeviceGroupRenderPassBeginInfo>(head)?;
    let area_count = given.device_render_area_count;
    let pointer = (F::pDeviceRenderAreas, given.p_device_render_areas);
    // SAFETY: the module's contract.
    let areas = unsafe { d.array(at, (F::deviceRenderAreaCount, area_count), pointer) };
    Some(DeviceGroup { device_mask: given.device_mask, area_count, areas: areas.into() })
}

unsafe fn per_view(d: &mut Decoder, head: Place, chain: &Chain) -> Option<Areas> {
    let (given, at) = chain.find::<vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>(head)?;
    let count = given.per_view_render_area_count;
    let pointer = (F::pPerViewRenderAreas, given.p_per_view_render_areas);
    // SAFETY: the module's contract.
    let areas = unsafe { d.array(at, (F::perViewRenderAreaCount, count), pointer) };
    Some(Areas { count, areas: areas.into() })
}

unsafe fn stripes(d: &mut Decoder, head: Place, chain: &Chain) -> Option<Areas> {
    let (given, at) = chain.find::<vk::RenderPassStripeBeginInfoARM>(head)?;
    let count = given.stripe_info_count;
    // SAFETY: the module's contract.
    unsafe {
        let stripes = d.nonempty_array(
            at,
            (F::stripeInfoCount, count),
            (F::pStripeInfos, given.p_stripe_infos),
        );
        for (index, stripe) in stripes.iter().enumerate() {
            d.open(path!(at.path, pStripeInfos[index]), stripe);
        }
        Some(Areas { count, areas: stripes.iter().map(|stripe| stripe.stripe_area).collect() })
    }
}

unsafe fn counters(d: &mut Decoder, head: Place, chain: &Chain) -> Option<RegionCounters> {
    let (given, at) =
        chain.find::<newer::RenderPassPerformanceCountersByRegionBeginInfoARM>(head)?;
    let (address_count, counter_count) = (given.counter_address_count, given.counter_index_count);
    // SAFETY: the module's contract.
    let addresses = unsafe {
        d.nonempty_array(
            at,
            (F::counterIndexCount, counter_count),
            (F::pCounterIndices, given.p_counter_indices),
        );
        d.nonempty_array(
            at,
            (F::counterAddressCount, address_count),
            (F::pCounterAddresses, given.p_counter_addresses),
        )
    };
    Some(RegionCounters { address_count, addresses: addresses.into(), counter_count })
}
