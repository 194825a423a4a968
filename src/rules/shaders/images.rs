//! The type of a shader's variable, against the target that its descriptor names.

use vk::ImageAspectFlags as Aspect;

use crate::registry::Numeric;
use crate::rules::prelude::*;
use crate::shader::{Interface, Mark, NumericType};

/// What a shader takes the color or depth of this format for.
#[inline]
pub fn numeric_type(facts: &FormatFacts) -> NumericType {
    match facts.numeric {
        Numeric::Integer if facts.is_signed => NumericType::Signed,
        Numeric::Integer => NumericType::Unsigned,
        _ => NumericType::Float,
    }
}

fn interface_of<'a>(it: &ShaderAccess<'a>) -> Option<&'a Interface> {
    let shaders = match it.owner {
        ShaderOwner::Pipeline(pipeline) => &pipeline.shaders[..],
        ShaderOwner::Object(shader) => std::slice::from_ref(&***shader),
    };
    let mut interfaces = shaders.iter().filter_map(|it| it.interface.as_deref());
    interfaces.find(|own| own.images.as_ptr_range().contains(&std::ptr::from_ref(it.variable)))
}

/// A shader with variables of several types at one binding picks one of them as it runs.
#[cold]
#[inline(never)]
fn report(it: &ShaderAccess, declared: &str, actual: String, out: &mut Out) {
    let (variable, view) = (it.variable, it.view);
    let is_alias = |other: &crate::shader::ImageVariable| {
        (other.set, other.binding) == (variable.set, variable.binding)
            && other.image_type != variable.image_type
    };
    if !interface_of(it).is_some_and(|own| own.images.iter().any(is_alias)) {
        out.report(format!("{variable} is declared {declared}, but {view} {actual}"))
            .note(format!("it is in {} of {}", it.stage.show(), it.owner.name()))
            .object(view)
            .object(it.owner.name());
    }
}

#[inline]
fn is_single_sampled(view: &ImageView) -> bool {
    view.samples == vk::SampleCountFlags::TYPE_1
}

rules!(
    #[inline]
    Accesses,
    &ShaderAccess,
    Rule {
        ids: Each(Command::runs_shaders, "format-07753"),
        summary: "A shader takes a target for another numeric type than its view's format has",
        help: "use a u- or i- image type for an integer format and for stencil, and the plain one for all others",
        check: |it, _, out| {
            let (view, Some(declared)) = (it.view, it.variable.image_type.numeric) else { return };
            let actual = match view.aspects {
                _ if !view.format_facts.is_known() => return,
                Aspect::STENCIL => NumericType::Unsigned,
                Aspect::COLOR | Aspect::DEPTH => numeric_type(&view.format_facts),
                _ => return,
            };
            let is_sign_stated = || {
                ![declared, actual].contains(&NumericType::Float)
                    && interface_of(it).is_some_and(|it| it.marks.has(Mark::StatesSign))
            };
            if declared != actual && !is_sign_stated() {
                let actual = format!("gives {actual}, in {}", view.format.show());
                report(it, &format!("with {declared}"), actual, out);
            }
        },
    },
    Rule {
        ids: One("RuntimeSpirv-samples-08725"),
        summary: "A shader reads or writes a multisampled target as if it had one sample",
        help: "declare it as multisampled, such as sampler2DMS or subpassInputMS, or give it the resolve target",
        check: |it, _, out| {
            if !it.variable.image_type.is_multisampled && !is_single_sampled(it.view) {
                report(it, "with one sample", format!("has {}", it.view.samples.show()), out);
            }
        },
    },
    Rule {
        ids: One("RuntimeSpirv-samples-08726"),
        summary: "A shader reads or writes a target of one sample as if it were multisampled",
        help: "use a shader without the MS image type when multisampling is off",
        check: |it, device, out| {
            let image_type = it.variable.image_type;
            if image_type.is_multisampled
                && is_single_sampled(it.view)
                && !(image_type.is_input_attachment
                    && device.has(Feature::multisampledRenderToSingleSampled))
            {
                report(it, "as multisampled", "has one sample".to_owned(), out);
            }
        },
    },
);
