//! What holds for any pass, valid or not.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use test_driver::setup::PASSLINT_LAYER;

use crate::mistakes::{LAYOUTS, change_one_thing, change_pass};
use crate::plan::{Plan, one_of};
use crate::run::run;
use crate::support::*;
use crate::{gpu_under, seed_batches};

/// What only the second generation forbids, or has a member for.
const SECOND_GENERATION_ONLY: &[&str] =
    &["03059", "03050", "02525", "02801", "06244", "06245", "06246"];

#[test]
fn both_generations_of_a_pass_give_twin_findings() {
    let (mut compared, mut unlike) = (0, BTreeMap::new());
    for seeds in seed_batches(3000) {
        let mut gpu = gpu_under(PASSLINT_LAYER, |_| ());
        for seed in seeds {
            let random = &mut Rng::with_seed(seed);
            let mut plan = Plan::valid(random);
            change_one_thing(random, &mut plan);
            let [first, second] = [Api::V1, Api::V2].map(|api| {
                let stop = run(&mut gpu, &Plan { api, ..plan.clone() }).err();
                stop.map(|it| it.heard).unwrap_or_default()
            });
            if second.iter().any(|it| SECOND_GENERATION_ONLY.iter().any(|end| it.id.ends_with(end)))
            {
                continue;
            }
            // Twins have the same words, but for the handles and the names of the generation.
            let words = |heard: &[Heard]| -> Vec<String> {
                let headline = |it: &Heard| {
                    it.text.lines().next().unwrap().split_once("]: ").unwrap().1.to_owned()
                };
                let plain = |word: &&str| {
                    !word.starts_with("0x") && !word.starts_with("VK_") && !word.starts_with("vk")
                };
                let line = |it| headline(it).split(' ').filter(plain).collect::<Vec<_>>().join(" ");
                heard.iter().map(line).collect()
            };
            if words(&first) != words(&second) {
                let ids =
                    [&first, &second].map(|it| Vec::from_iter(it.iter().map(|it| it.id.clone())));
                unlike.entry(ids).or_insert(seed);
            }
            compared += usize::from(!first.is_empty());
        }
    }
    let unlike: String =
        unlike.iter().map(|(ids, seed)| format!("seed {seed}: {ids:?}\n")).collect();
    assert!(unlike.is_empty(), "{unlike}");
    assert!(compared > 0);
}

#[test]
fn the_order_of_a_chain_does_not_matter() {
    type Link = fn(&mut Rng, &mut *const std::ffi::c_void);
    let of_pass: [Link; 4] = [
        |random, next| {
            let masks = leak_slice((0..random.usize(1..3)).map(|_| random.u32(..4)));
            chain(next, vk::RenderPassMultiviewCreateInfo::default().view_masks(masks));
        },
        |random, next| {
            let aspect_mask = Aspect::from_raw(random.u32(..9));
            let given = vk::InputAttachmentAspectReference {
                subpass: random.u32(..3),
                input_attachment_index: random.u32(..4),
                aspect_mask,
            };
            chain(
                next,
                vk::RenderPassInputAttachmentAspectCreateInfo::default()
                    .aspect_references(leak_slice([given])),
            );
        },
        |random, next| {
            let map = vk::AttachmentReference {
                attachment: random.u32(..6),
                layout: one_of(random, &LAYOUTS),
            };
            chain(
                next,
                vk::RenderPassFragmentDensityMapCreateInfoEXT::default()
                    .fragment_density_map_attachment(map),
            );
        },
        |_, next| _ = chain(next, vk::BufferCreateInfo::default()),
    ];
    let of_rendering: [Link; 4] = [
        |random, next| {
            let areas =
                leak_slice((0..random.usize(..3)).map(|_| area(0, 0, random.u32(..700), 9)));
            let group = vk::DeviceGroupRenderPassBeginInfo::default().device_mask(random.u32(..3));
            chain(next, group.device_render_areas(areas));
        },
        |random, next| {
            let info = vk::MultisampledRenderToSingleSampledInfoEXT::default();
            let info = info.multisampled_render_to_single_sampled_enable(random.bool());
            chain(next, info.rasterization_samples(Samples::from_raw(random.u32(..5))));
        },
        |random, next| tile_shading(next, random.u32(..3)),
        of_pass[3],
    ];
    for seeds in seed_batches(400) {
        let gpu = gpu_under(PASSLINT_LAYER, |it| {
            for_rates(it);
            it.enable(Feature::multisampledRenderToSingleSampled).enable(Feature::tileShading);
        });
        let rendering = gpu.rendering();
        for seed in seeds {
            let findings_in = |order: [usize; 4]| {
                let chained = |links: [Link; 4]| {
                    let mut next = std::ptr::null();
                    order.into_iter().for_each(|at| {
                        links[at](&mut Rng::with_seed(4 * seed + at as u64), &mut next)
                    });
                    next
                };
                let info = Pass { p_next: chained(of_pass), ..Pass::deferred() }.v1();
                let _ = unsafe { gpu.device.create_render_pass(&info, None) };
                let info = vk::RenderingInfo { p_next: chained(of_rendering), ..rendering.info };
                gpu.begin_rendering(&Rendering { info, ..rendering.clone() });
                let without_handles = |it: Heard| {
                    it.text.lines().filter(|it| !it.contains("VkCommandBuffer")).collect()
                };
                gpu.take_findings().into_iter().map(without_handles).collect::<BTreeSet<String>>()
            };
            let mut order = [0, 1, 2, 3];
            let usual = findings_in(order);
            Rng::with_seed(seed).shuffle(&mut order);
            assert!(!usual.is_empty());
            assert_eq!(usual, findings_in(order), "seed {seed}");
        }
    }
}

#[test]
fn compatibility_is_an_equivalence() {
    let (mut alike, mut unlike) = (0, 0);
    for seeds in seed_batches(200) {
        let mut gpu = gpu_under(PASSLINT_LAYER, |_| ());
        for seed in seeds {
            let random = &mut Rng::with_seed(seed);
            let first = Plan::valid(random).declared;
            let mut passes = Vec::new();
            while passes.len() < 5 {
                let mut pass = first.clone();
                change_pass(random, &mut pass);
                gpu.api = one_of(random, OBJECT_APIS);
                passes.extend(
                    gpu.try_create_pass(&pass)
                        .ok()
                        .map(|it| (it, gpu.try_create_pass(&pass).unwrap(), pass)),
                );
            }
            // Whether a framebuffer that was made for one may be begun with the other.
            let fits = |(made_for, _, pass): &(_, _, Pass),
                        (_, begun, _): &(_, vk::RenderPass, _)| {
                let scene = Scene::of(pass.clone());
                let images: Vec<_> = scene.targets.iter().map(|it| gpu.create_target(it)).collect();
                let (info, begin) = scene.infos(*made_for, &images);
                gpu.primary().begin_pass(
                    &begin.framebuffer(gpu.create_framebuffer(&info)).render_pass(*begun),
                );
                !gpu.take_ids().iter().any(|id| id.ends_with("renderPass-00904"))
            };
            gpu.take_findings();
            let table: Vec<Vec<bool>> =
                passes.iter().map(|a| passes.iter().map(|b| fits(a, b)).collect()).collect();
            // In an equivalence, two are related just if they are related to the same ones.
            for (a, row) in table.iter().enumerate() {
                for (b, is_related) in row.iter().enumerate() {
                    assert_eq!(*is_related, *row == table[b], "seed {seed}: {table:?}");
                    alike += usize::from(a != b && *is_related);
                    unlike += usize::from(!is_related);
                }
            }
        }
    }
    assert!(alike > 0 && unlike > 0);
}
