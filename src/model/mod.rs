//! Owned plain data: what the application described, with values as it gave them. Nothing here
//! follows a pointer or knows a rule.

#![forbid(unsafe_code)]

pub mod aliasing;
mod barrier;
mod capabilities;
pub mod compatibility;
mod dependency;
pub mod descriptors;
mod draw_uses;
pub mod dynamic_state;
mod framebuffer;
mod image;
mod inheritance;
pub mod layout;
mod mapping;
mod object;
pub mod outline;
mod pass_begin;
mod pass_end;
mod path;
pub mod pipeline;
mod planning;
mod queries;
mod regions;
mod render_pass;
mod rendering;
mod scope;
mod shader_access;
pub mod shaders;
mod show;
mod stack;
mod subpass;
pub mod subresources;
pub mod switches;
pub mod sync;
mod targets;
mod texels;
pub mod traffic;
mod view_place;
mod wants;

pub use barrier::*;
pub use capabilities::*;
pub use dependency::*;
pub use draw_uses::*;
pub use framebuffer::*;
pub use image::*;
pub use inheritance::*;
pub use layout::Layouts;
pub use mapping::*;
pub use object::*;
pub use pass_begin::*;
pub use pass_end::*;
pub use path::*;
pub use queries::*;
pub use regions::*;
pub use render_pass::*;
pub use rendering::*;
pub use scope::*;
pub use shader_access::*;
pub use show::*;
pub use stack::*;
pub use subpass::*;
pub use targets::*;
pub use view_place::*;
pub use wants::*;
