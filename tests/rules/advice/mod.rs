mod attachments;
mod commands;
mod lifetimes;
mod passes;

use crate::support::*;

/// 640 x 480 pixels of four bytes.
const ONE_TRIP: &str = "about 1.2 MiB each time";
const TWO_TRIPS: &str = "about 2.3 MiB each time";
const RENDERED: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;

fn with_advice(case: Case) -> Case {
    case.setup(|it| it.settings.push((c"advice", c"true")))
}

fn advice(id: &str) -> Case {
    with_advice(Case::everywhere(&format!("PASSLINT-{id}")))
}

fn no_advice() -> Case {
    with_advice(Case::valid(ALL_APIS))
}

/// A color image with no other usage than this.
fn only_for(usage: Usage) -> Target {
    let mut target = Target::new(COLOR);
    target.image.usage = Usage::COLOR_ATTACHMENT | usage;
    target
}

/// One color image, to begin passes of either kind on.
#[derive(Clone, Copy)]
struct Canvas {
    target: Target,
    image: Image,
    area: vk::Rect2D,
}

impl Canvas {
    /// Its layout is set by a submit of its own, so a later recording knows nothing of its contents.
    fn new(gpu: &Gpu, target: Target) -> Self {
        let image = gpu.create_target(&target);
        gpu.primary().transition(image.transition(Layout::UNDEFINED, RENDERED)).submit();
        Self { target, image, area: AREA }
    }

    fn begin<'a>(&self, commands: Commands<'a>, load: LoadOp, store: StoreOp) -> Commands<'a> {
        let layers = self.image.view_info.subresource_range.layer_count;
        if commands.gpu.api == Api::Dynamic {
            let colors = vec![self.image.attachment().load_op(load).store_op(store)];
            let info = Rendering::default().info.render_area(self.area).layer_count(layers);
            return commands.begin_rendering(&Rendering { info, colors, ..Rendering::default() });
        }
        let described =
            attachment(COLOR).samples(self.target.image.samples).load_op(load).store_op(store);
        let mut scene = Scene::of(Pass {
            attachments: vec![described.initial_layout(RENDERED).final_layout(RENDERED)],
            subpasses: vec![Subpass { colors: vec![color(0)], ..Subpass::default() }],
            ..Pass::default()
        });
        scene.framebuffer.layers = layers;
        let built = commands.gpu.build_on(&scene, vec![self.image]);
        commands.begin_pass(&built.begin.render_area(self.area))
    }

    /// A whole pass, and then a command that keeps the next from being merged with it.
    fn render<'a>(&self, commands: Commands<'a>, load: LoadOp, store: StoreOp) -> Commands<'a> {
        self.begin(commands, load, store).close().give(Command::vkCmdDispatch)
    }
}

#[test]
fn advice_is_off_by_default() {
    Case::valid(ALL_APIS).run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR).samples(Samples::TYPE_4));
        canvas.render(gpu.primary(), LoadOp::LOAD, StoreOp::STORE);
    });
}

#[test]
fn a_begin_with_an_error_gets_no_advice() {
    let case = Case::kinds("VkRenderPassBeginInfo-pNext-02852", "VkRenderingInfo-pNext-06079");
    with_advice(case).run(|gpu| {
        let canvas = Canvas::new(
            gpu,
            Target::new(COLOR).samples(gpu.pick(Samples::TYPE_4, Samples::TYPE_1)),
        );
        let area = gpu.pick(area(0, 0, 641, 480), AREA);
        Canvas { area, ..canvas }.render(gpu.primary(), LoadOp::LOAD, StoreOp::STORE);
    });
}
