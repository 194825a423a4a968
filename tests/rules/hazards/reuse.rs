//! A command buffer keeps its memory from one recording to the next, and must keep nothing else.

use super::*;

const LAYER_COUNTS: [u32; 6] = [1, 1, 2, 3, 3, 5];

/// The ids of each of some random recordings, which touch few images in any order.
fn ids_of_recordings(seed: u64, is_reused: bool) -> Vec<Vec<String>> {
    let mut setup = Setup::default();
    setup.settings.push((c"enable_message_limit", c"false"));
    let (gpu, mut random) = (Gpu::new(&setup, Api::V2), fastrand::Rng::with_seed(seed));
    let create = |layers| ready(&gpu, Target::new(COLOR).layers(layers), GENERAL);
    let (mut images, reused) = (LAYER_COUNTS.map(create), gpu.fresh_primary());
    let record = |_| {
        let commands = if is_reused { reused.start(&Default::default()) } else { gpu.primary() };
        for _ in 0..random.u32(1..8) {
            let mut part = images[random.usize(..images.len())];
            let range = &mut part.view_info.subresource_range;
            range.base_array_layer = random.u32(..range.layer_count);
            range.layer_count = random.u32(1..=range.layer_count - range.base_array_layer);
            match random.u32(..8) {
                0..3 => commands.clear_image(&part, GENERAL),
                3..5 => commands.download(&part, GENERAL, AREA),
                5 => commands.move_image(&part, [GENERAL, SAMPLED]),
                _ => commands.move_image(&part, [Layout::UNDEFINED, GENERAL]),
            };
        }
        commands.submit();
        unsafe { gpu.device.device_wait_idle() }.unwrap();
        if random.bool() {
            let replaced = &mut images[random.usize(..LAYER_COUNTS.len())];
            unsafe { gpu.device.destroy_image_view(replaced.view, None) };
            unsafe { gpu.device.destroy_image(replaced.handle, None) };
            *replaced = create(random.choice(LAYER_COUNTS).unwrap());
        }
        gpu.take_ids()
    };
    (0..200).map(record).collect()
}

#[test]
fn a_reused_command_buffer_finds_what_a_fresh_one_does() {
    for seed in 0..5 {
        let fresh = ids_of_recordings(seed, false);
        assert_eq!(ids_of_recordings(seed, true), fresh, "seed {seed}");
        let silent = fresh.iter().filter(|it| it.is_empty()).count();
        assert!((20..180).contains(&silent), "{silent} recordings are silent");
    }
}

#[test]
fn a_reused_command_buffer_follows_the_dependencies_of_the_pass_that_it_has_now() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let (image, commands) = (ready(gpu, Target::new(COLOR), GENERAL), gpu.fresh_primary());
        for stage in [Stage::TRANSFER, gpu.pick(Stage::FRAGMENT_SHADER, Stage::TRANSFER)] {
            let mut pass = single(COLOR, KEPT, [GENERAL; 3]);
            let accesses = [WRITTEN, Access::MEMORY_READ];
            pass.dependencies.push(link([0, EXTERNAL], [OUTPUT, stage], accesses));
            commands.start(&Default::default()).run_pass(&pass, image);
            commands.download(&image, GENERAL, AREA).finish();
        }
    });
}
