//! The parts of a linked pipeline agree about their pass.

use vk::GraphicsPipelineLibraryFlagsEXT as Part;

use crate::finding::Draft;
use crate::model::pipeline::Pipeline;
use crate::rules::incompatibility;
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub struct Link<'a> {
    /// What the create info itself gives.
    own: &'a Pipeline,
    libraries: &'a [Shared<Pipeline>],
}

pub fn linked(
    own: &Pipeline,
    libraries: &[Shared<Pipeline>],
    device: &DeviceState,
    findings: &mut Findings,
) {
    if !libraries.is_empty() {
        Links::check(Link { own, libraries }, device, findings);
    }
}

/// Which two are compared. Each has its own ids.
#[derive(Clone, Copy)]
enum Pair {
    OwnAndLibrary,
    Libraries,
}

/// A way in which a part can differ from a library after it.
#[derive(Clone, Copy)]
enum Difference {
    /// Either of the next two.
    Pass,
    /// The first has a pass object, and the second an incompatible one or none.
    FromObject,
    /// Only the second has a pass object.
    FromDynamic,
    Subpass,
    ViewMask,
    /// The first has this `customResolve`, and the second does not.
    CustomResolve(bool),
}

const PASS_HELP: &str = "create all parts for compatible passes, or all with a null renderPass";
const SUBPASS_HELP: &str = "create all parts for one subpass";
const VIEW_HELP: &str = "give the pre-rasterization and fragment shader parts one viewMask";
const RESOLVE_HELP: &str = "give the fragment shader and fragment output parts one VkCustomResolveCreateInfoEXT::customResolve";

rule_table! { Links: Link;
    One("VkGraphicsPipelineCreateInfo-renderpass-06624") => agree(Pair::OwnAndLibrary, Difference::FromObject),
        "A pipeline links a library that was not made for a compatible pass", PASS_HELP;
    One("VkGraphicsPipelineCreateInfo-renderpass-06625") => agree(Pair::OwnAndLibrary, Difference::FromDynamic),
        "A pipeline for dynamic rendering links a library that was made for a pass object", PASS_HELP;
    One("VkGraphicsPipelineCreateInfo-pLibraries-06628") => agree(Pair::Libraries, Difference::Pass),
        "A pipeline links libraries that were made for incompatible passes", PASS_HELP;
    One("VkGraphicsPipelineCreateInfo-flags-06684") => agree(Pair::OwnAndLibrary, Difference::Subpass),
        "A pipeline links a library that was made for another subpass", SUBPASS_HELP;
    One("VkGraphicsPipelineCreateInfo-pLibraries-06623") => agree(Pair::Libraries, Difference::Subpass),
        "A pipeline links libraries that were made for different subpasses", SUBPASS_HELP;
    One("VkGraphicsPipelineCreateInfo-flags-06626") => agree(Pair::OwnAndLibrary, Difference::ViewMask),
        "A pipeline links a library that has another view mask", VIEW_HELP;
    One("VkGraphicsPipelineCreateInfo-pLibraries-06627") => agree(Pair::Libraries, Difference::ViewMask),
        "A pipeline links libraries that have different view masks", VIEW_HELP;
    One("VkGraphicsPipelineCreateInfo-flags-11856") => agree(Pair::OwnAndLibrary, Difference::CustomResolve(true)),
        "A pipeline for a custom resolve links a library that is not for one", RESOLVE_HELP;
    One("VkGraphicsPipelineCreateInfo-flags-11857") => agree(Pair::OwnAndLibrary, Difference::CustomResolve(false)),
        "A pipeline that is not for a custom resolve links a library that is", RESOLVE_HELP;
    One("VkGraphicsPipelineCreateInfo-customResolve-11858") => agree(Pair::Libraries, Difference::CustomResolve(true)),
        "A pipeline links a library for a custom resolve, and then one that is not", RESOLVE_HELP;
    One("VkGraphicsPipelineCreateInfo-customResolve-11859") => agree(Pair::Libraries, Difference::CustomResolve(false)),
        "A pipeline links a library that is not for a custom resolve, and then one that is", RESOLVE_HELP;
}

impl Difference {
    fn is_between(self, first: &Pipeline, second: &Pipeline) -> bool {
        let both_have = |parts| first.has(parts) && second.has(parts);
        let are_dynamic = first.pass.is_null() && second.pass.is_null();
        let passes = first.pass.get().zip(second.pass.get());
        let are_compatible = || passes.map(|(first, second)| first.is_compatible_with(second));
        match self {
            Self::Pass => {
                Self::FromObject.is_between(first, second)
                    || Self::FromDynamic.is_between(first, second)
            }
            Self::FromObject => {
                first.pass.get().is_some() && second.pass.is_null()
                    || are_compatible() == Some(false)
            }
            Self::FromDynamic => first.pass.is_null() && second.pass.get().is_some(),
            // The subpasses of unlike passes can't be compared, and without a pass they are ignored.
            Self::Subpass => first.subpass != second.subpass && are_compatible() == Some(true),
            Self::ViewMask => {
                are_dynamic
                    && both_have(Part::PRE_RASTERIZATION_SHADERS | Part::FRAGMENT_SHADER)
                    && first.view_mask != second.view_mask
            }
            Self::CustomResolve(is_resolve) => {
                are_dynamic
                    && both_have(Part::FRAGMENT_SHADER | Part::FRAGMENT_OUTPUT_INTERFACE)
                    && (first.is_custom_resolve, second.is_custom_resolve)
                        == (is_resolve, !is_resolve)
            }
        }
    }

    /// What `part` has of it.
    fn describe(self, part: &Pipeline) -> String {
        match self {
            Self::Subpass => format!("is for subpass {}", part.subpass),
            Self::ViewMask => format!("has the view mask {:#x}", part.view_mask),
            Self::CustomResolve(_) => {
                format!("has customResolve = {}", part.is_custom_resolve.show())
            }
            _ if part.pass.is_null() => "is for dynamic rendering".to_owned(),
            _ => format!("is for {}", (&part.pass).show()),
        }
    }
}

/// One odd part differs from all the others, so only the first pair is reported.
fn agree(pair: Pair, difference: Difference, link: Link, _: &DeviceState, out: &mut Out) {
    let Link { own, libraries } = link;
    let mut rest = (0..).zip(libraries).filter(|(_, it)| !it.parts.is_empty());
    match pair {
        Pair::OwnAndLibrary if own.parts.is_empty() => {}
        Pair::OwnAndLibrary => {
            if let Some(second) = rest.find(|it| difference.is_between(own, it.1)) {
                report(difference, own, ("the create info", own), second, out);
            }
        }
        // Then the library that differs from the create info is the one to change.
        Pair::Libraries
            if !own.parts.is_empty() && rest.clone().any(|it| is_odd(difference, own, it.1)) => {}
        Pair::Libraries => {
            while let Some((index, first)) = rest.next() {
                if let Some(second) = rest.clone().find(|it| difference.is_between(first, it.1)) {
                    report(difference, own, (&format!("library {index}"), first), second, out)
                        .field(library_path(own, index), first);
                    return;
                }
            }
        }
    }
}

fn is_odd(difference: Difference, own: &Pipeline, library: &Pipeline) -> bool {
    difference.is_between(own, library) || difference.is_between(library, own)
}

fn library_path(own: &Pipeline, index: u32) -> Path {
    path!(own.path, pNext(vk::PipelineLibraryCreateInfoKHR).pLibraries[index])
}

#[cold]
#[inline(never)]
fn report<'o>(
    difference: Difference,
    own: &Pipeline,
    (name, first): (&str, &Pipeline),
    (index, second): (u32, &Shared<Pipeline>),
    out: &'o mut Out,
) -> &'o mut Draft {
    let passes = first.pass.get().zip(second.pass.get());
    let incompatible = passes.filter(|(first, second)| !first.is_compatible_with(second));
    let finding = out.report(match incompatible {
        Some(_) => format!("library {index} and {name} are for passes that are not compatible"),
        None => {
            let [first, second] = [first, second].map(|it| difference.describe(it));
            format!("library {index} {second}, but {name} {first}")
        }
    });
    finding.field(library_path(own, index), second).object(&first.pass).object(&second.pass);
    if let Some((first, second)) = incompatible {
        let roles = [format!("{name}'s pass"), format!("library {index}'s pass")];
        incompatibility::explain(finding, (&roles[0], first), (&roles[1], second));
    }
    finding
}
