mod across_work;
mod subresources;
mod swapchains;
mod uses;

use crate::support::*;

const TARGET: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;
const SAMPLED: Layout = Layout::SHADER_READ_ONLY_OPTIMAL;

/// A color attachment is not in the layout that its begin states.
fn wrong() -> Case {
    Case::by_api(&[
        (Api::V1, "vkCmdBeginRenderPass-initialLayout-00900"),
        (Api::V2, "vkCmdBeginRenderPass2-initialLayout-03100"),
        (Api::Dynamic, "vkCmdBeginRendering-pRenderingInfo-09592"),
    ])
}

/// Runs a pass object on all of `image`'s view, which takes it from one layout to the other.
fn pass_over(commands: Commands<'_>, image: Image, [first, last]: [Layout; 2]) -> Commands<'_> {
    let described = attachment(image.view_info.format).initial_layout(first).final_layout(last);
    let mut scene = Scene::of(Pass {
        attachments: vec![described],
        subpasses: vec![Subpass::default()],
        ..Pass::default()
    });
    scene.framebuffer =
        scene.framebuffer.width(8).height(4).layers(image.view_info.subresource_range.layer_count);
    let built = commands.gpu.build_on(&scene, vec![image]);
    commands.gpu.set_name(built.pass, "earlier");
    commands.begin_pass(&built.begin).end_pass()
}

/// Runs a pass of the run's own kind, which needs the color `image` in `layout` and leaves it so.
fn use_in(commands: Commands<'_>, image: Image, layout: Layout) -> Commands<'_> {
    if commands.gpu.api != Api::Dynamic {
        return pass_over(commands, image, [layout; 2]);
    }
    let mut rendering = Rendering {
        colors: vec![Default::default(), image.attachment().image_layout(layout)],
        ..Rendering::default()
    };
    rendering.info = rendering
        .info
        .render_area(area(0, 0, 8, 4))
        .layer_count(image.view_info.subresource_range.layer_count);
    commands.begin_rendering(&rendering).end_rendering()
}

fn to(image: &Image, layout: Layout) -> ImageBarrier {
    image.transition(Layout::UNDEFINED, layout)
}

fn color_image(gpu: &Gpu) -> Image {
    gpu.create_target(&Target::new(COLOR).with_usage(Usage::HOST_TRANSFER_EXT))
}
