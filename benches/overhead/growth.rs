//! How time and memory grow with the input, and that memory does not grow with time.

use crate::stack::Stack;
use crate::support::*;
use crate::workloads::{DRAWS_PER_PASS, PASSES_PER_FRAME, framebuffer_info, time, varied_pass};
use crate::{median_by, show_time};

const ROUNDS: usize = 41;

type Work<'a> = Box<dyn Fn() + 'a>;
/// Makes what it needs for an input of this many times the usual size.
type Scaled = fn(&Gpu, usize) -> Work;

/// The bytes that are allocated now.
fn heap() -> f64 {
    let info = unsafe { libc::mallinfo2() };
    (info.uordblks + info.hblkhd) as f64
}

fn frame(gpu: &Gpu, passes: usize, draws: usize) -> Work<'_> {
    let (frame, commands, queue) = (Frame::new(gpu, passes), gpu.fresh_primary(), gpu.queue(0));
    Box::new(move || {
        frame.record(commands, draws);
        commands.run(queue);
    })
}

/// Creates a pass and a framebuffer, goes through it, and destroys them.
fn whole_life(gpu: &Gpu, pass: Pass) -> Work<'_> {
    let (built, commands) = (gpu.build(&Scene::of(pass.clone())), gpu.fresh_primary());
    let (pass_info, framebuffer_info) = (pass.v2(), framebuffer_info(&built));
    Box::new(move || {
        let handle = gpu.create_v2(&pass_info);
        let framebuffer = gpu.create_framebuffer(&framebuffer_info.render_pass(handle));
        commands
            .start(&Default::default())
            .begin_pass(&built.begin.render_pass(handle).framebuffer(framebuffer));
        (1..pass.subpasses.len()).for_each(|_| _ = commands.next_subpass());
        commands.end_pass().finish();
        unsafe { gpu.device.destroy_framebuffer(framebuffer, None) };
        unsafe { gpu.device.destroy_render_pass(handle, None) };
    })
}

/// Each subpass writes one attachment, and reads `inputs` that the one before it may have written.
fn chain_of(subpasses: usize, inputs: usize) -> Pass {
    let subpass = |index: usize| Subpass {
        colors: vec![color(index as u32 % 2)],
        inputs: (0..inputs as u32)
            .map(|it| input(if it == 0 { 1 - index as u32 % 2 } else { it + 1 }, Aspect::COLOR))
            .collect(),
        ..Subpass::default()
    };
    Pass {
        attachments: vec![attachment(COLOR); inputs + 1],
        subpasses: (0..subpasses).map(subpass).collect(),
        dependencies: (1..subpasses as u32).map(|it| ordering(it - 1, it)).collect(),
        ..Pass::default()
    }
}

/// Submits what `record` gives, over and over.
fn repeated<'a>(gpu: &'a Gpu, record: impl Fn(Commands) + 'a) -> Work<'a> {
    let (commands, queue) = (gpu.fresh_primary(), gpu.queue(0));
    Box::new(move || {
        record(commands.start(&Default::default()));
        commands.finish().run(queue);
    })
}

/// Discards the mip levels and layers of one image, each with a barrier of its own.
fn piecemeal(gpu: &Gpu, mips: u32, layers: u32) -> Work<'_> {
    let mut target = Target::new(COLOR).size(1024, 1024).mips(mips).layers(layers);
    target.view.subresource_range.level_count = 1;
    let whole = gpu.create_target(&target).discard();
    let barrier = |number: u32| {
        let range = whole.subresource_range.base_mip_level(number % mips);
        barriers([whole.subresource_range(range.base_array_layer(number / mips).layer_count(1))])
    };
    let all: Vec<_> = (0..mips * layers).map(barrier).collect();
    repeated(gpu, move |commands| all.iter().for_each(|it| _ = commands.barrier_of(it)))
}

/// As many global barriers as there are targets, each after one target's transition.
fn global_barriers(gpu: &Gpu, count: usize) -> Work<'_> {
    let memory = vk::MemoryBarrier2::default()
        .src_stage_mask(widen(Stage::ALL_COMMANDS))
        .dst_stage_mask(widen(Stage::ALL_COMMANDS));
    let global = vk::DependencyInfo::default().memory_barriers(leak_slice([memory]));
    let own = |_| barriers([gpu.create_target(&Target::new(COLOR)).discard()]);
    let all: Vec<_> = (0..count).map(own).collect();
    repeated(gpu, move |commands| {
        all.iter().for_each(|it| _ = commands.barrier_of(it).barrier_of(&global));
    })
}

/// A dispatch for each of `count` sets, each of which names a target of its own.
fn sampled_sets(gpu: &Gpu, count: usize) -> Work<'_> {
    let (setup, readable) = (gpu.primary(), Layout::SHADER_READ_ONLY_OPTIMAL);
    let set = |_| {
        let image = gpu.create_target(&Target::new(COLOR));
        setup
            .move_image(&image, [Layout::UNDEFINED, Layout::GENERAL])
            .clear_image(&image, Layout::GENERAL)
            .move_image(&image, [Layout::GENERAL, readable]);
        gpu.set_of(Reach::Sample, image.view, readable)
    };
    let sets: Vec<_> = (0..count).map(set).collect();
    setup.submit();
    let pipeline = gpu.compute_pipeline(sets[0].1, &Code::using([Reach::Sample.at(0, 0)]));
    repeated(gpu, move |commands| {
        let (device, handle) = (&gpu.device, commands.bind_at(BindPoint::COMPUTE, pipeline).handle);
        for &(set, layout) in &sets {
            unsafe {
                device.cmd_bind_descriptor_sets(handle, BindPoint::COMPUTE, layout, 0, &[set], &[])
            };
            unsafe { device.cmd_dispatch(handle, 1, 1, 1) };
        }
    })
}

/// Submits `count` frames on the same images, and only then waits.
fn in_flight(gpu: &Gpu, count: usize) -> Work<'_> {
    let (frame, queue) = (Frame::new(gpu, 2), gpu.queue(0));
    let buffers: Vec<_> = (0..count).map(|_| gpu.fresh_primary()).collect();
    Box::new(move || {
        for commands in &buffers {
            frame.record(*commands, DRAWS_PER_PASS);
            let handles = [commands.handle];
            let batch = [vk::SubmitInfo::default().command_buffers(&handles)];
            unsafe { gpu.device.queue_submit(queue, &batch, vk::Fence::null()) }.unwrap();
        }
        unsafe { gpu.device.queue_wait_idle(queue) }.unwrap();
    })
}

/// A frame on each of `count` queues, each of which waits for the one before it.
fn on_queues(gpu: &Gpu, count: usize) -> Work<'_> {
    let own =
        |_| (Frame::new(gpu, 2), gpu.fresh_primary(), gpu.semaphore(vk::SemaphoreType::BINARY));
    let all: Vec<_> = (0..count).map(own).collect();
    Box::new(move || {
        let mut previous = Vec::new();
        for (index, (frame, commands, done)) in (0..).zip(&all) {
            frame.record(*commands, DRAWS_PER_PASS);
            let (handles, stages) = ([commands.handle], [Stage::ALL_COMMANDS]);
            let signals = Vec::from_iter((index + 1 < count as u32).then_some(*done));
            let batch = vk::SubmitInfo::default()
                .wait_dst_stage_mask(&stages)
                .wait_semaphores(&previous)
                .command_buffers(&handles)
                .signal_semaphores(&signals);
            unsafe { gpu.device.queue_submit(gpu.queue(index), &[batch], vk::Fence::null()) }
                .unwrap();
            previous = signals;
        }
        unsafe { gpu.device.device_wait_idle() }.unwrap();
    })
}

/// The seconds and bytes that passlint adds to one round of `work`, at each of `sizes`.
fn added<const N: usize>(work: Scaled, sizes: [usize; N]) -> [[f64; 2]; N] {
    let gpu = |stack: Stack| {
        let mut setup = stack.setup();
        setup.profile.limits.max_per_stage_descriptor_input_attachments = 64;
        setup.profile.queue_families[0].queue_count = 20;
        Gpu::new(&setup, Api::V2)
    };
    let gpus = sizes.map(|size| (size, [Stack::Bare, Stack::Passlint].map(gpu)));
    let works = gpus.each_ref().map(|(size, gpus)| {
        gpus.each_ref().map(|gpu| {
            let before = heap();
            let work = work(gpu, *size);
            work();
            (work, heap() - before)
        })
    });
    let round =
        |_| works.each_ref().map(|[bare, ours]| [time(&ours.0) - time(&bare.0), ours.1 - bare.1]);
    let rounds = (0..ROUNDS).map(round).collect();
    gpus.iter().for_each(|(_, [_, ours])| ours.assert_silent());
    median_by(rounds, |it| it[N - 1][0] / it[0][0])
}

pub fn print() {
    let inputs: [(&str, Scaled); 10] = [
        ("Passes, framebuffers and images in a frame", |gpu, size| {
            frame(gpu, PASSES_PER_FRAME * size, DRAWS_PER_PASS)
        }),
        ("Draws in a frame", |gpu, size| frame(gpu, PASSES_PER_FRAME, DRAWS_PER_PASS * size)),
        ("Attachments of a pass", |gpu, size| whole_life(gpu, chain_of(2, 5 * size - 1))),
        ("Subpasses of a pass", |gpu, size| whole_life(gpu, chain_of(2 * size, 4))),
        ("Mip levels, each with its barrier", |gpu, size| piecemeal(gpu, size as u32, 8)),
        ("Layers, each with its barrier", |gpu, size| piecemeal(gpu, 1, 20 * size as u32)),
        ("Targets and global barriers", |gpu, size| global_barriers(gpu, 20 * size)),
        ("Descriptor sets that name targets", |gpu, size| sampled_sets(gpu, 20 * size)),
        ("Queues, in a chain of semaphores", |gpu, size| on_queues(gpu, 2 * size)),
        ("Frames in flight", |gpu, size| in_flight(gpu, 2 * size)),
    ];
    println!("| Ten times the | Time | Memory |\n|---|--:|--:|");
    for (name, work) in inputs {
        let [[time, bytes], [more_time, more_bytes]] = added(work, [1, 10]);
        println!("| {name} | × {:.1} | × {:.1} |", more_time / time, more_bytes / bytes);
    }
    let [[seconds, _]] = added(|gpu, size| whole_life(gpu, chain_of(size, 4)), [4096]);
    println!("\nA chain of 4,096 subpasses adds {}.", show_time(seconds));

    let gpu = Gpu::new(&Stack::Passlint.setup(), Api::V2);
    let lives: Vec<_> = (0..PASSES_PER_FRAME).map(|it| whole_life(&gpu, varied_pass(it))).collect();
    // Caches fill and are swept in turn, so only the heap's peaks can be compared.
    let growth = |rounds: usize, work: &dyn Fn(usize)| {
        let after = |round| {
            work(round);
            heap()
        };
        let peak = || (0..rounds / 100).map(after).fold(0.0, f64::max);
        let before = peak();
        (0..rounds).for_each(work);
        peak() - before
    };
    let cycles = growth(1_000_000, &|round| lives[round % lives.len()]());
    let engine = Engine::new(&gpu);
    let recordings = growth(100_000, &|_| engine.run_frame());
    gpu.assert_silent();
    println!(
        "The heap's peak changes by {cycles} bytes over a million passes and framebuffers, and by {recordings} over 100,000 frames of the engine."
    );
}
