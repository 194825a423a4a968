//! The draws and clears of a secondary count in the pass that executes it.

use super::*;

fn lost() -> Case {
    Case::one("PASSLINT-contents-lost").with_hazards()
}

/// A pass on `image`, whose one secondary does each of `works`.
fn execute<'a>(commands: Commands<'a>, image: Image, load: LoadOp, works: &[Work]) -> Commands<'a> {
    let (gpu, pass) = (commands.gpu, single(COLOR, (load, StoreOp::STORE), [GENERAL; 3]));
    let built = gpu.build_on(&Scene::of(pass.clone()), vec![image]);
    let inherited = vk::CommandBufferInheritanceInfo::default().render_pass(built.pass);
    let secondary = gpu.secondary(Some(inherited));
    works.iter().for_each(|it| _ = perform(secondary, gpu.pipeline_for(&pass, 0), *it));
    commands.begin_pass_for(&built.begin, SECONDARIES).execute(&[secondary.finish()]).end_pass()
}

#[test]
fn a_blend_comes_before_the_draw() {
    lost().says("loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE").run(|gpu| {
        let works = gpu.pick([Work::Blend, Work::Draw], [Work::Draw, Work::Blend]);
        execute(gpu.primary(), general(gpu, COLOR), LoadOp::DONT_CARE, &works).submit();
    });
}

#[test]
fn a_draw_is_named_with_the_pass_that_executed_it() {
    lost().says("came from vkCmdDraw on attachment 0 in VkRenderPass").run(|gpu| {
        let image = general(gpu, COLOR);
        execute(gpu.primary(), image, LoadOp::LOAD, &[Work::Draw])
            .move_image(&image, [gpu.pick(UNDEFINED, GENERAL), GENERAL])
            .download(&image, GENERAL, AREA)
            .submit();
    });
}

#[test]
fn a_shader_is_named_with_the_pass_that_executed_it() {
    lost().says("binding 0) in VkRenderPass").run(|gpu| {
        let (image, pass) =
            (general(gpu, COLOR), single(COLOR, (LoadOp::CLEAR, StoreOp::STORE), [GENERAL; 3]));
        let built = gpu.build_on(&Scene::of(pass.clone()), vec![general(gpu, COLOR)]);
        let inherited = vk::CommandBufferInheritanceInfo::default().render_pass(built.pass);
        let secondary = gpu.secondary(Some(inherited));
        secondary.draw_on(gpu.pipeline_for(&pass, 0), Reach::Sample, image.view, GENERAL);
        gpu.primary()
            .clear_image(&image, GENERAL)
            .move_image(&image, [gpu.pick(UNDEFINED, GENERAL), GENERAL])
            .begin_pass_for(&built.begin, SECONDARIES)
            .execute(&[secondary.finish()]);
    });
}

#[test]
fn a_clear_needs_nothing_of_what_was_loaded() {
    lost().says("is loaded and drawn over").run(|gpu| {
        let (image, ops) = (general(gpu, COLOR), (LoadOp::CLEAR, StoreOp::DONT_CARE));
        let commands = render(gpu.primary(), &image, ops, Work::Draw);
        execute(commands, image, LoadOp::LOAD, &[gpu.pick(Work::Draw, Work::Clear)]).submit();
    });
}
