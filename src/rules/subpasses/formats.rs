//! Each role asks something of an attachment's format.

use vk::FormatFeatureFlags2 as Features;

use crate::rules::prelude::*;

type Use<'a> = (&'a Reference, &'a Attachment);

const HELP: &str =
    "check the attachment index, and choose a format by vkGetPhysicalDeviceFormatProperties";

rule_table! { #[inline] RoleFormats: Use;
    Forms("VkSubpassDescription-pInputAttachments-02647", "VkSubpassDescription2-pInputAttachments-02897") => suits(Role::Input),
        "An input has a format that can't be rendered to", HELP;
    Forms("VkSubpassDescription-pColorAttachments-02648", "VkSubpassDescription2-pColorAttachments-02898") => suits(Role::Color),
        "A color attachment has a format that can't be one", HELP;
    Forms("VkSubpassDescription-pResolveAttachments-02649", "VkSubpassDescription2-pResolveAttachments-09343") => suits(Role::Resolve),
        "A resolve attachment has a format that can't be one", HELP;
    Forms("VkSubpassDescription-pDepthStencilAttachment-02650", "VkSubpassDescription2-pDepthStencilAttachment-02900") => suits(Role::DepthStencil),
        "The depth/stencil attachment has a format that can't be one", HELP;
}

#[inline(always)]
fn suits(role: Role, (reference, attachment): Use, device: &DeviceState, out: &mut Out) {
    let needed = match role {
        _ if reference.seat.role != role => return,
        Role::Input => device.color_features() | Features::DEPTH_STENCIL_ATTACHMENT,
        Role::DepthStencil => Features::DEPTH_STENCIL_ATTACHMENT,
        _ => device.color_features(),
    };
    if device.format_lacks(attachment.format, needed) {
        report(reference, attachment, needed, out);
    }
}

#[cold]
#[inline(never)]
fn report(reference: &Reference, attachment: &Attachment, needed: Features, out: &mut Out) {
    let (index, noun) = (attachment.index, reference.seat.role.noun());
    out.report(format!("attachment {index}'s format does not suit the {noun} role"))
        .field(path!(attachment.path(), format), attachment.format)
        .field(reference.index_path(), reference.attachment)
        .note(format!("on this device it has none of {}", needed.show()));
}

const LINEAR_HELP: &str = "create the image with VK_IMAGE_TILING_OPTIMAL, or in another format";

// These ids belong to the creation of a pass, but only its views tell the tiling.
rule_table! { LinearImages: Pairing;
    Forms("VkSubpassDescription-linearColorAttachment-06496", "VkSubpassDescription2-linearColorAttachment-06499") => can_be_linear(Role::Input),
        "An input is a linear image whose format can't be one", LINEAR_HELP;
    Forms("VkSubpassDescription-linearColorAttachment-06497", "VkSubpassDescription2-linearColorAttachment-06500") => can_be_linear(Role::Color),
        "A color attachment is a linear image whose format can't be one", LINEAR_HELP;
    Forms("VkSubpassDescription-linearColorAttachment-06498", "VkSubpassDescription2-linearColorAttachment-06501") => can_be_linear(Role::Resolve),
        "A resolve attachment is a linear image whose format can't be one", LINEAR_HELP;
}

fn can_be_linear(role: Role, pairing: Pairing, device: &DeviceState, out: &mut Out) {
    let creation = match pairing.pass.form {
        Form::V1 => Command::vkCreateRenderPass,
        Form::V2 => Command::vkCreateRenderPass2,
    };
    let needed = Features::LINEAR_COLOR_ATTACHMENT_NV;
    for (attachment, view) in pairing.attached() {
        if attachment.roles.has(role)
            && view.image.tiling == vk::ImageTiling::LINEAR
            && device.format_lacks(attachment.format, needed)
        {
            let message =
                format!("attachment {} is linear, which its format can't be", attachment.index);
            out.report_for(creation, message)
                .field(path!(pRenderPassBegin.renderPass), pairing.pass)
                .note(format!("it is {view}; {} lacks {}", attachment.format.show(), needed.show()))
                .object(view);
        }
    }
}
