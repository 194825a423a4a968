//! Each row spoils one member of a valid call.

mod bad_input;
mod begins;
mod creation;
mod explanations;
mod parameters;

use crate::support::*;

/// No enumeration has this value, and no flags have this bit.
fn junk<T>(member: &mut T) {
    unsafe { std::ptr::from_mut(member).cast::<u32>().write(1 << 31) };
}

/// Neither null nor an address.
fn odd<T>(pointer: &mut *const T) {
    *pointer = std::ptr::without_provenance(0x11);
}

/// An object that a program could chain for itself, which the layer steps over.
fn stranger() -> *mut vk::BaseOutStructure<'static> {
    leak(vk::BaseOutStructure {
        s_type: vk::StructureType::from_raw(0x7654_3210),
        ..Default::default()
    })
}

/// Spoils the head of a structure in the way that `ending` is about.
fn spoil_head<T: vk::TaggedStructure>(structure: &mut T, ending: &str) {
    let head = unsafe { &mut *std::ptr::from_mut(structure).cast::<vk::BaseOutStructure>() };
    let first = stranger();
    match ending {
        "sType-sType" => return head.s_type = vk::StructureType::BUFFER_CREATE_INFO,
        "pNext-pNext" => unsafe { (*first).s_type = vk::StructureType::BUFFER_CREATE_INFO },
        _ => unsafe { (*first).p_next = first },
    }
    let mut last = &raw mut head.p_next;
    while let Some(next) = unsafe { (*last).as_mut() } {
        last = &raw mut next.p_next;
    }
    unsafe { *last = first };
}

const HEAD: &[&str] = &["sType-sType", "pNext-pNext", "sType-unique"];

fn with_every_extension(setup: &mut Setup) {
    use Extension::*;
    let extensions = [
        VK_ARM_performance_counters_by_region,
        VK_ARM_render_pass_striped,
        VK_EXT_fragment_density_map_offset,
        VK_EXT_multisampled_render_to_single_sampled,
        VK_EXT_sample_locations,
        VK_EXT_subpass_merge_feedback,
        VK_QCOM_tile_properties,
    ];
    extensions.into_iter().for_each(|it| _ = setup.extension(it));
    setup.enable(Feature::multiviewPerViewRenderAreas).enable(Feature::fragmentDensityMapOffset);
    setup.properties(newer::PhysicalDevicePerformanceCountersByRegionPropertiesARM {
        max_per_region_performance_counters: 1,
        ..Default::default()
    });
    for_rates(setup);
    for_any_command(setup);
}

fn case(api: Api, id: &str) -> Case {
    Case::by_api(&[(api, id)]).setup(with_every_extension)
}

/// An element of an array that a test has leaked.
fn at<'a, T>(array: *const T, index: usize) -> &'a mut T {
    unsafe { &mut *array.cast_mut().add(index) }
}

/// Chains `structure`, and gives it to be spoiled.
fn added<'a, T: vk::TaggedStructure>(p_next: &mut impl Link, structure: T) -> &'a mut T {
    at(chain(p_next, structure), 0)
}

/// Runs `$call` on what `$valid` gives, once for each row.
macro_rules! rows {
    ($api:expr, |$gpu:ident| $valid:expr, |$it:ident| $call:expr; $($id:expr => $mistake:expr;)+) => {$(
        case($api, &$id).run(|$gpu| {
            #[allow(unused_mut, reason = "some mistakes go through a pointer")]
            let mut $it = $valid;
            if $gpu.is_broken {
                $mistake;
            }
            let _ = $call;
        });
    )+};
}
use rows;
