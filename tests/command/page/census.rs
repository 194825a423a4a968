//! Where frames end, which are alike, and what their steps are.

use serde_json::{Value, json};

use super::application::*;
use super::scripted::{RENDERED, run};
use crate::support::Sandbox;

const GENERAL: Layout = Layout::GENERAL;

/// For each distinct frame: its count, its ending, and how many passes it has.
fn outline(sandbox: &Sandbox) -> Value {
    let row = |(count, frame): (u64, Value)| {
        let steps = frame["steps"].as_array().unwrap();
        json!([count, frame["ending"], steps.iter().filter(|it| it["kind"] == "pass").count()])
    };
    sandbox.frames().into_iter().map(row).collect()
}

#[test]
fn frames_are_alike_whichever_image_copy_or_number_they_have() {
    let (sandbox, ran) = run(Api::Dynamic, |gpu| {
        let (swapchain, copies) = (gpu.swapchain(COLOR), ["scene 0", "scene 1"]);
        let copies = copies.map(|name| gpu.color_target(name));
        for frame in 0..12 {
            let fence = gpu.fence();
            let index = swapchain.acquire(fence);
            gpu.wait(fence);
            let image = &swapchain.images[index as usize];
            let commands = gpu.primary();
            commands.labeled(&format!("frame {frame}"), |it| it.paint(&copies[frame % 2]));
            if frame == 7 {
                commands.paint(image);
            }
            commands.paint(image).move_image(image, [RENDERED, Layout::PRESENT_SRC_KHR]).submit();
            if frame > 0 {
                // In a program that presents, this ends nothing.
                gpu.idle();
                swapchain.present(gpu, index);
            } else {
                let done = gpu.semaphore(vk::SemaphoreType::BINARY);
                gpu.submit_batch(Batch { signal: Some((done, 0)), ..Batch::default() }, &[]);
                swapchain.present_after(gpu, index, Some(done));
            }
        }
    });
    ran.assert_code(0);
    assert_eq!(outline(&sandbox), json!([[11, "present", 2], [1, "present", 3]]));
    assert_eq!(sandbox.table().last().unwrap(), "present swapchain image: present (present src)");
}

#[test]
fn a_frame_ends_at_a_wait_until_the_program_marks_a_boundary() {
    let (sandbox, ran) = run(Api::Dynamic, |gpu| {
        let image = gpu.color_target("scene");
        let commands = gpu.primary().paint(&image).finish();
        // Recorded once, and counted each time that it is submitted.
        for _ in 0..4 {
            gpu.submit(&[commands]);
            gpu.idle();
        }
        for flags in [vk::FrameBoundaryFlagsEXT::FRAME_END, Default::default()].repeat(4) {
            let mut boundary = vk::FrameBoundaryEXT::default().flags(flags);
            let buffers = [commands.handle];
            let batch =
                vk::SubmitInfo::default().command_buffers(&buffers).push_next(&mut boundary);
            // SAFETY: the command buffer is executable, and not pending.
            unsafe { gpu.device.queue_submit(gpu.queue(0), &[batch], vk::Fence::null()) }.unwrap();
            gpu.idle();
        }
    });
    ran.assert_code(0);
    assert_eq!(outline(&sandbox), json!([[6, "wait", 1], [3, "boundary", 2]]));
}

#[test]
fn dispatches_transfers_secondaries_and_queues_are_steps_in_order() {
    let (sandbox, ran) = run(Api::Dynamic, |gpu| {
        let (scene, noise) = (gpu.color_target("scene"), gpu.color_target("noise"));
        let link = Some((gpu.semaphore(vk::SemaphoreType::BINARY), 0));
        let secondary = gpu.secondary(None).paint(&scene).finish();
        let first = gpu.primary().labeled("sky", |it| it.execute(&[secondary]));
        let first = first.move_image(&scene, [RENDERED, GENERAL]).finish();
        gpu.submit_batch(Batch { signal: link, ..Batch::default() }, &[first]);
        let mut second = gpu.primary().move_image(&noise, [Layout::UNDEFINED, GENERAL]);
        second = second.labeled("stir", |it| it.compute_on(Reach::Write, noise.view, GENERAL));
        for _ in 0..3 {
            let ends = [(scene, GENERAL), (noise, GENERAL)];
            second.move_image(&noise, [GENERAL; 2]).transfer(Command::vkCmdBlitImage, ends, AREA);
        }
        gpu.submit_batch(Batch { queue: 1, wait: link, ..Batch::default() }, &[second.finish()]);
    });
    ran.assert_code(0);
    let expected = [
        "barrier scene: discard (color attachment)",
        "pass sky 0 bytes 1.2 MiB scene: clear, store (color attachment)",
        "barrier scene: → general",
        "barrier [queue 1] noise: discard (general)",
        "dispatch stir [queue 1] noise: write (general)",
        "barrier [queue 1] noise: → general",
        "transfer blit image: noise ×3 [queue 1] scene: copy from (general)",
        "| noise: copy to (general)",
    ];
    assert_eq!(sandbox.table(), expected);
    assert_eq!(outline(&sandbox), json!([[1, "device", 1]]));
    assert_eq!(sandbox.read("page.html").matches("class=\"lane\"").count(), 2);
}

#[test]
fn a_suspended_pass_is_one_step_with_its_resolve() {
    let (sandbox, ran) = run(Api::Dynamic, |gpu| {
        let (many, one) = (Target::new(COLOR).samples(Samples::TYPE_4), gpu.color_target("scene"));
        let many = gpu.create_target(&many);
        let color = (many.attachment().load_op(LoadOp::CLEAR).store_op(StoreOp::DONT_CARE))
            .resolve_mode(vk::ResolveModeFlags::AVERAGE)
            .resolve_image_view(one.view)
            .resolve_image_layout(RENDERED);
        let part = |commands: Commands<'_>, flags| {
            let rendering = Rendering { colors: vec![color], ..Rendering::default() };
            commands.begin_rendering(&rendering.with_flags(flags)).end_rendering().finish();
        };
        let [first, second] = [gpu.primary(), gpu.primary()];
        for image in [&many, &one] {
            first.move_image(image, [Layout::UNDEFINED, RENDERED]);
        }
        part(first, vk::RenderingFlags::SUSPENDING);
        part(second, vk::RenderingFlags::RESUMING);
        gpu.submit(&[first, second]);
    });
    ran.assert_code(0);
    let expected = [
        "pass to scene 0 bytes 1.2 MiB color 640×480: clear, resolve from, discard (color attachment)",
        "| scene: resolve to, store (color attachment)",
    ];
    assert_eq!(sandbox.table()[2..], expected);
}

#[test]
fn no_two_passes_or_targets_read_the_same() {
    let (sandbox, ran) = run(Api::Dynamic, |gpu| {
        let named = ["left", "right", "twin", "twin"].map(|name| gpu.color_target(name));
        let bare = [COLOR, COLOR, HDR].map(|format| gpu.create_target(&Target::new(format)));
        let commands = gpu.primary().labeled("eye", |it| it.paint(&named[0]).paint(&named[1]));
        named[2..].iter().chain(&bare).fold(commands, Commands::paint).submit();
    });
    ran.assert_code(0);
    let table = sandbox.table();
    let names = table.iter().filter_map(|it| {
        let (pass, rest) = it.strip_prefix("pass ")?.split_once(" 0 bytes ")?;
        Some([pass, rest.split_once("MiB ")?.1.split_once(':')?.0])
    });
    let expected = [
        ["eye · to left", "left"],
        ["eye · to right", "right"],
        ["to twin", "twin"],
        ["to twin #2", "twin #2"],
        ["640×480 RGBA8", "color 640×480"],
        ["640×480 RGBA8 #2", "color 640×480 #2"],
        ["640×480 RGBA16F", "color 640×480 #3"],
    ];
    assert_eq!(Vec::from_iter(names), expected);
}

#[test]
fn past_the_limit_only_a_frame_that_repeats_or_has_a_finding_is_kept() {
    let (sandbox, ran) = run(Api::Dynamic, |gpu| {
        let frame = |width, is_faulty| {
            let image = gpu.create_target(&Target::new(COLOR).size(width, EXTENT.height));
            let commands = gpu.primary().paint(&image);
            if is_faulty { commands.pass_on(&image, LoadOp::LOAD) } else { commands }.submit();
            gpu.idle();
        };
        (1000..1130).for_each(|width| frame(width, false));
        frame(2000, true);
        (0..20).for_each(|_| frame(3000, false));
    });
    ran.assert_says("1 warning;");
    let frames = sandbox.frames();
    assert_eq!((frames.len(), sandbox.frame_count(&Value::Null)), (102, 30));
    assert_eq!((frames[0].0, &frames[0].1["targets"][0]["size"][0]), (20, &json!(3000)));
    let page = sandbox.read("page.html");
    assert!(page.contains("20 of 151 frames") && page.contains("124 rarer frames are left out"));
    assert!(page.contains("2000×480") && page.contains("class=\"clash warning\""));
}

#[test]
fn steps_past_the_limit_are_counted() {
    let (sandbox, _) = run(Api::Dynamic, |gpu| {
        let image = gpu.color_target("scene");
        (0..2050).fold(gpu.primary(), |it, _| it.paint(&image)).submit();
    });
    assert_eq!(sandbox.table().last().unwrap(), "and 4 more steps");
    assert!(sandbox.read("page.html").contains("4 steps are left out"));
}

#[test]
fn findings_at_submit_are_marked_at_their_steps() {
    let (sandbox, _) = run(Api::Dynamic, |gpu| {
        let (scene, swapchain) = (gpu.color_target("scene"), gpu.swapchain(COLOR));
        gpu.primary().move_image(&scene, [Layout::UNDEFINED, GENERAL]).submit();
        gpu.primary().pass_on(&scene, LoadOp::CLEAR).submit();
        gpu.primary().move_image(&swapchain.images[0], [Layout::UNDEFINED, RENDERED]).submit();
    });
    let (_, frame) = &sandbox.frames()[0];
    let place = |it: &Value| json!([it["id"], it["step"], it["target"], it["cause"]]);
    let expected = json!([
        ["VUID-vkCmdBeginRendering-pRenderingInfo-09592", 1, 0, { "step": 0 }],
        ["PASSLINT-image-not-acquired", 2, 1, null],
    ]);
    assert_eq!(Value::from_iter(frame["marks"].as_array().unwrap().iter().map(place)), expected);
}
