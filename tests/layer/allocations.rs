//! Valid commands allocate nothing once warm, and nothing grows with time.

use crate::heap::used_by;
use crate::support::*;

/// The allocator may round a block up differently each time, and a table may double once.
const SLACK_BYTES: i64 = 16 * 1024;

fn repeat(times: usize, mut work: impl FnMut()) {
    (0..times).for_each(|_| work());
}

#[track_caller]
fn assert_flat(warm_up: usize, times: usize, mut work: impl FnMut()) {
    repeat(warm_up, &mut work);
    let grown = used_by(|| repeat(times, &mut work)).bytes;
    assert!(grown < SLACK_BYTES, "the heap grew by {grown} bytes in {times} rounds");
}

#[test]
fn the_layers_allocations_are_the_ones_counted() {
    let info = Pass::ordered_deferred().v2();
    let count = |layers| {
        let gpu = Gpu::new(&Setup { layers, ..Setup::default() }, Api::V2);
        used_by(|| _ = gpu.create_v2(&info)).allocations
    };
    assert_eq!(count(Vec::new()), 0);
    assert!(count(Setup::default().layers) > 0);
}

#[test]
fn a_warm_frame_allocates_nothing() {
    for api in ALL_APIS {
        let gpu = Gpu::new(&Setup::default(), *api);
        let (frame, commands, queue) = (Frame::new(&gpu, 5), gpu.fresh_primary(), gpu.queue(0));
        let render = || {
            frame.record(commands, 100);
            commands.run(queue);
        };
        repeat(12, render);
        assert_eq!(used_by(|| repeat(40, render)).allocations, 0, "{api:?}");
        gpu.assert_silent();
    }
}

#[test]
fn an_engine_that_never_waits_idle_allocates_nothing_once_warm() {
    // The driver allocates for each fence that it is to signal.
    let [ours, bare] = [Setup::default().layers, Vec::new()].map(|layers| {
        let gpu = Gpu::new(&Setup { layers, ..Setup::default() }, Api::Dynamic);
        let engine = Engine::new(&gpu);
        repeat(8, || engine.run_frame());
        let used = used_by(|| repeat(50, || engine.run_frame()));
        gpu.assert_silent();
        used.allocations
    });
    assert_eq!(ours, bare);
}

#[test]
fn eight_colors_with_depth_and_resolves_allocate_nothing() {
    let gpu = Gpu::new(&Setup::default(), Api::Dynamic);
    let mut rendering = gpu.resolving(|it| it);
    repeat(3, || rendering.colors.extend(gpu.resolving(|it| it).colors));
    assert_eq!(rendering.colors.len(), 8);
    let (info, commands) = (rendering.whole(), gpu.fresh_primary());
    let pass = || {
        commands.start(&Default::default());
        unsafe { gpu.device.cmd_begin_rendering(commands.handle, &info) };
        commands.end_rendering().finish();
    };
    repeat(2, pass);
    assert_eq!(used_by(pass).allocations, 0);
    gpu.assert_silent();
}

#[test]
fn secondaries_and_queries_allocate_nothing() {
    let gpu = Gpu::new(&Setup::default(), Api::V2);
    let built = gpu.build(&Scene::of(Pass::forward().with_view_mask(0b11)));
    let info =
        vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::OCCLUSION).query_count(2);
    let pool = unsafe { gpu.device.create_query_pool(&info, None) }.unwrap();
    let secondaries = [(); 20].map(|()| gpu.secondary(None).finish().handle);
    let (device, commands) = (&gpu.device, gpu.fresh_primary());
    let record = || unsafe {
        commands.start(&Default::default()).begin_pass(&built.begin);
        device.cmd_begin_query(commands.handle, pool, 0, Default::default());
        device.cmd_end_query(commands.handle, pool, 0);
        device.cmd_execute_commands(commands.end_pass().handle, &secondaries);
        commands.finish();
    };
    repeat(2, record);
    assert_eq!(used_by(record).allocations, 0);
    gpu.assert_silent();
}

#[test]
fn an_imageless_begin_allocates_nothing() {
    let gpu = Gpu::new(&Setup::default(), Api::V2);
    let (built, commands) =
        (gpu.build(&Scene::of(Pass::forward()).imageless()), gpu.fresh_primary());
    let pass =
        || _ = commands.start(&Default::default()).begin_pass(&built.begin).end_pass().finish();
    repeat(2, pass);
    assert_eq!(used_by(pass).allocations, 0);
    gpu.assert_silent();
}

#[test]
fn passes_and_framebuffers_that_come_and_go_leave_nothing() {
    let gpu = Gpu::new(&Setup::default(), Api::V2);
    let scene = Scene::of(Pass::forward());
    let (built, commands, queue) = (gpu.build(&scene), gpu.fresh_primary(), gpu.queue(0));
    let views = leak_slice(built.images.iter().map(|it| it.view));
    let (info, mut round) = (scene.pass.v2(), 0);
    let mut attachments = scene.pass.attachments.clone();
    // A command buffer drops the dead passes that it has met 32 at a time.
    assert_flat(200, 160 * 32, || {
        // Four passes take turns.
        round += 1;
        attachments[0].final_layout = [Layout::GENERAL, Layout::TRANSFER_SRC_OPTIMAL][round % 2];
        let stages = Stage::from_raw(1 << (round % 4 + 7));
        let extra = [ordering(EXTERNAL, 0).src_stage_mask(stages).src_access_mask(Access::empty())];
        let pass = gpu.create_v2(&info.attachments(&attachments).dependencies(&extra));
        let framebuffer =
            gpu.create_framebuffer(&scene.framebuffer.render_pass(pass).attachments(views));
        let begin = built.begin.render_pass(pass).framebuffer(framebuffer);
        commands.start(&Default::default()).begin_pass(&begin).end_pass().finish().run(queue);
        unsafe { gpu.device.destroy_framebuffer(framebuffer, None) };
        unsafe { gpu.device.destroy_render_pass(pass, None) };
    });
    gpu.assert_silent();
}

#[test]
fn images_that_come_and_go_leave_nothing() {
    let gpu = Gpu::new(&Setup::default(), Api::Dynamic);
    let (commands, queue) = (gpu.fresh_primary(), gpu.queue(0));
    let target = Target { memory: Some((gpu.allocate(1 << 24, 0), 0)), ..Target::new(COLOR) };
    assert_flat(200, 5000, || {
        let image = gpu.create_target(&target);
        let colors = [image.attachment()];
        let info = Rendering::default().info.color_attachments(&colors);
        let ready = [image.discard()];
        commands.start(&Default::default());
        commands.barrier_of(&vk::DependencyInfo::default().image_memory_barriers(&ready));
        unsafe { gpu.device.cmd_begin_rendering(commands.handle, &info) };
        commands.end_rendering().finish().run(queue);
        unsafe { gpu.device.destroy_image_view(image.view, None) };
        unsafe { gpu.device.destroy_image(image.handle, None) };
    });
    gpu.assert_silent();
}

#[test]
fn a_thousand_instances_leave_no_more_than_they_do_without_the_layer() {
    const CYCLES: usize = 1000;
    let scene = Scene::of(Pass::ordered_deferred());
    let left_by = |layers| {
        let setup = Setup { layers, ..Setup::default() };
        // The objects are left for the device's end to free.
        let cycle = || _ = Gpu::new(&setup, Api::V2).begin(&scene);
        repeat(10, cycle);
        used_by(|| repeat(CYCLES, cycle)).bytes
    };
    let ours = left_by(Setup::default().layers) - left_by(Vec::new());
    // The test's own leaked create infos are rounded up by a few bytes more or less.
    assert!(ours / (CYCLES as i64) < 100, "{ours} bytes are left");
}

#[test]
fn ordinary_textures_in_a_set_take_no_memory() {
    const TEXTURES: u32 = 500_000;
    let gpu = Gpu::new(&Setup::default(), Api::V2);
    let target = Target::new(COLOR);
    let texture = target.without_usage(Usage::COLOR_ATTACHMENT | Usage::INPUT_ATTACHMENT);
    let bytes_kept = |target: Target| {
        let mut views = vec![gpu.create_target(&target).view; TEXTURES as usize];
        views[7] = gpu.create_target(&Target::new(HDR)).view;
        let write = image_write(Reach::Sample, &views, Layout::SHADER_READ_ONLY_OPTIMAL);
        let layout = SetLayout::of([(Reach::Sample, TEXTURES)]);
        used_by(|| gpu.write_set(gpu.allocate_set(&layout).0, write)).bytes
    };
    assert!(bytes_kept(texture) < SLACK_BYTES);
    assert!(bytes_kept(target) > TEXTURES.into(), "targets are the ones that are kept");
    gpu.assert_silent();
}
