//! The size and the shape that an image's part in passes allows.

use vk::{ImageCreateFlags as Flags, ImageUsageFlags as Usage};

use super::transient::IN_PASSES;
use super::{CitesMasks, has_feature_for};
use crate::finding::Draft;
use crate::rules::prelude::*;

const SIZE_HELP: &str = "make it smaller, or drop the attachment usage if no pass has it";
const STENCIL_HELP: &str = "make it smaller, or drop the input attachment usage of its stencil";
const MAP_HELP: &str =
    "give it one texel for each minFragmentDensityTexelSize of the framebuffer, and no more";

rule_table! { #[inline] Sizes: &ImageRequest;
    One("VkImageCreateInfo-usage-00964") => fits_framebuffer(Axis::X),
        "An image for attachments is wider than any framebuffer", SIZE_HELP;
    One("VkImageCreateInfo-usage-00965") => fits_framebuffer(Axis::Y),
        "An image for attachments is higher than any framebuffer", SIZE_HELP;
    One("VkImageCreateInfo-Format-02536") => stencil_fits_framebuffer(Axis::X),
        "An image whose stencil is an input attachment is wider than any framebuffer", STENCIL_HELP;
    One("VkImageCreateInfo-format-02537") => stencil_fits_framebuffer(Axis::Y),
        "An image whose stencil is an input attachment is higher than any framebuffer", STENCIL_HELP;
    One("VkImageCreateInfo-fragmentDensityMapOffset-06514") => map_fits_framebuffer(Axis::X),
        "A density map is wider than any framebuffer needs", MAP_HELP;
    One("VkImageCreateInfo-fragmentDensityMapOffset-06515") => map_fits_framebuffer(Axis::Y),
        "A density map is higher than any framebuffer needs", MAP_HELP;
}

fn along<T>(axis: Axis, x: T, y: T) -> T {
    if axis == Axis::X { x } else { y }
}

/// Reports an image that has more texels along `axis` than the largest framebuffer has, at `texel`
/// pixels for each.
fn outgrows_framebuffers<'o>(
    (axis, texel): (Axis, u32),
    image: &Image,
    device: &DeviceState,
    out: &'o mut Out,
) -> Option<&'o mut Draft> {
    let (name, limit) = along(
        axis,
        ("maxFramebufferWidth", device.limits.max_framebuffer_width),
        ("maxFramebufferHeight", device.limits.max_framebuffer_height),
    );
    let (at, size, larger) = along(
        axis,
        (path!(pCreateInfo.extent.width), image.extent.width, "wider"),
        (path!(pCreateInfo.extent.height), image.extent.height, "higher"),
    );
    let most = limit.div_ceil(texel.max(1));
    (size > most).then(|| {
        out.report(format!("with this usage, an image can be no {larger} than {most}"))
            .field(at, size)
            .note(format!("{name} is {limit}"))
    })
}

fn is_attachment(image: &Image) -> bool {
    image.usage.intersects(IN_PASSES | Usage::TRANSIENT_ATTACHMENT)
}

fn fits_framebuffer(axis: Axis, it: &ImageRequest, device: &DeviceState, out: &mut Out) {
    if is_attachment(&it.image)
        && let Some(finding) = outgrows_framebuffers((axis, 1), &it.image, device, out)
    {
        finding.usage_of(it);
    }
}

fn stencil_fits_framebuffer(axis: Axis, it: &ImageRequest, device: &DeviceState, out: &mut Out) {
    let image = &it.image;
    if let Some(usage) = image.stencil_usage.filter(|it| it.contains(Usage::INPUT_ATTACHMENT))
        && FormatFacts::of(image.format).has_depth_or_stencil()
        && !is_attachment(image)
        && let Some(finding) = outgrows_framebuffers((axis, 1), image, device, out)
    {
        finding.field(it.stencil_usage_at, usage);
    }
}

fn map_fits_framebuffer(axis: Axis, it: &ImageRequest, device: &DeviceState, out: &mut Out) {
    let Some(limits) = &device.properties.density_map else { return };
    let texel = limits.min_fragment_density_texel_size;
    let side = along(axis, texel.width, texel.height);
    if it.image.usage.contains(Usage::FRAGMENT_DENSITY_MAP_EXT)
        && !device.has(Feature::fragmentDensityMapOffset)
        && let Some(finding) = outgrows_framebuffers((axis, side), &it.image, device, out)
    {
        finding.usage_of(it).note(format!("minFragmentDensityTexelSize is {}", texel.show()));
    }
}

/// What an image is made for.
#[derive(Clone, Copy)]
enum Purpose {
    ShadingRate,
    DensityMap,
    Subsampled,
    /// Multisampled rendering to single-sampled attachments.
    Widened,
}

use Purpose::*;

const WIDENED: Flags = Flags::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT;

impl Purpose {
    /// Reports an image with this purpose, unless it `is_fine`. It `must` do something.
    fn demand(
        self,
        (is_fine, must): (bool, &str),
        (at, value): (Path, impl Show),
        it: &ImageRequest,
        out: &mut Out,
    ) {
        let (usage, flags) = (it.image.usage, it.image.flags);
        let (applies, name) = match self {
            ShadingRate => (
                usage.contains(Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR),
                "a shading rate image",
            ),
            DensityMap => (usage.contains(Usage::FRAGMENT_DENSITY_MAP_EXT), "a density map"),
            Subsampled => (flags.contains(Flags::SUBSAMPLED_EXT), "a subsampled image"),
            Widened => {
                (flags.contains(WIDENED), "an image for multisampled rendering to single samples")
            }
        };
        if applies && !is_fine {
            let finding = out.report(format!("{name} must {must}")).field(at, value);
            match self {
                ShadingRate | DensityMap => _ = finding.usage_of(it),
                _ if at == it.flags_at => {}
                Subsampled | Widened => _ = finding.flags_of(it),
            }
        }
    }
}

const FLAT_HELP: &str = "use VK_IMAGE_TYPE_2D, with array layers if it needs several planes";
const ONE_SAMPLE_HELP: &str = "use VK_SAMPLE_COUNT_1_BIT, whatever the pass's sample count is";

rule_table! { #[inline] Shapes: &ImageRequest;
    One("VkImageCreateInfo-imageType-02082") => is_flat(ShadingRate),
        "A shading rate image is not 2D", FLAT_HELP;
    One("VkImageCreateInfo-flags-02557") => is_flat(DensityMap), "A density map is not 2D", FLAT_HELP;
    One("VkImageCreateInfo-flags-02566") => is_flat(Subsampled), "A subsampled image is not 2D", FLAT_HELP;
    One("VkImageCreateInfo-samples-02083") => has_one_sample(ShadingRate),
        "A shading rate image is multisampled", ONE_SAMPLE_HELP;
    One("VkImageCreateInfo-samples-02558") => has_one_sample(DensityMap),
        "A density map is multisampled", ONE_SAMPLE_HELP;
    One("VkImageCreateInfo-flags-06883") => has_one_sample(Widened),
        "An image for multisampled rendering to single samples is multisampled",
        "use VK_SAMPLE_COUNT_1_BIT, and give the count in the pass's VkMultisampledRenderToSingleSampledInfoEXT";
    One("VkImageCreateInfo-flags-02565") => is_optimal(),
        "A subsampled image does not have optimal tiling", "use VK_IMAGE_TILING_OPTIMAL";
    One("VkImageCreateInfo-flags-02567") => is_no_cube(),
        "A subsampled image is made for cube views", "drop one of the two flags";
    One("VkImageCreateInfo-flags-02568") => has_one_mip(),
        "A subsampled image has several mip levels", "set mipLevels to 1";
    One("VkImageCreateInfo-multisampledRenderToSingleSampled-06882") => may_be_widened(),
        "An image is made for multisampled rendering to single samples, without the feature",
        "enable the multisampledRenderToSingleSampled feature, or drop the flag";
}

fn is_flat(purpose: Purpose, it: &ImageRequest, _: &DeviceState, out: &mut Out) {
    let given = it.image.image_type;
    let field = (path!(pCreateInfo.imageType), given);
    purpose.demand((given == vk::ImageType::TYPE_2D, "be 2D"), field, it, out);
}

fn has_one_sample(purpose: Purpose, it: &ImageRequest, _: &DeviceState, out: &mut Out) {
    let given = it.image.samples;
    let field = (path!(pCreateInfo.samples), given);
    purpose.demand((given == vk::SampleCountFlags::TYPE_1, "have one sample"), field, it, out);
}

fn is_optimal(it: &ImageRequest, _: &DeviceState, out: &mut Out) {
    let given = it.image.tiling;
    let field = (path!(pCreateInfo.tiling), given);
    Subsampled.demand((given == vk::ImageTiling::OPTIMAL, "have optimal tiling"), field, it, out);
}

fn is_no_cube(it: &ImageRequest, _: &DeviceState, out: &mut Out) {
    let is_fine = !it.image.flags.contains(Flags::CUBE_COMPATIBLE);
    Subsampled.demand((is_fine, "not be cube compatible"), (it.flags_at, it.image.flags), it, out);
}

fn has_one_mip(it: &ImageRequest, _: &DeviceState, out: &mut Out) {
    let given = it.image.mip_levels;
    let field = (path!(pCreateInfo.mipLevels), given);
    Subsampled.demand((given == 1, "have one mip level"), field, it, out);
}

fn may_be_widened(it: &ImageRequest, device: &DeviceState, out: &mut Out) {
    if it.image.flags.contains(WIDENED) {
        let needed = (Feature::multisampledRenderToSingleSampled, WIDENED);
        has_feature_for(needed, (it.flags_at, it.image.flags), device, out);
    }
}
