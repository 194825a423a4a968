//! Modules that are written word by word.

use spirv::{Decoration, Op};

pub const MAIN: u32 = 1;
pub const FLOAT: u32 = 2;
pub const IMAGE_TYPE: u32 = 3;
pub const IMAGE: u32 = 5;
pub const FIRST_FREE: u32 = 10;

pub struct Words(pub Vec<u32>);

impl Words {
    /// A fragment shader's declarations, with one image.
    pub fn new(bound: u32) -> Self {
        Self::listing(bound, &[])
    }

    /// As `new`, with `variables` in the entry point's interface.
    pub fn listing(bound: u32, variables: &[u32]) -> Self {
        let mut it = Self(vec![spirv::MAGIC_NUMBER, 0x1_0000, 0, bound, 0]);
        it.add(Op::EntryPoint, &[&[4, MAIN, u32::from_le_bytes(*b"main"), 0], variables].concat())
            .add(Op::Decorate, &[IMAGE, Decoration::DescriptorSet as u32, 0])
            .add(Op::Decorate, &[IMAGE, Decoration::Binding as u32, 0])
            .add(Op::TypeFloat, &[FLOAT, 32])
            .add(Op::TypeImage, &[IMAGE_TYPE, FLOAT, 1, 0, 0, 0, 1, 0])
            .add(Op::TypePointer, &[4, 0, IMAGE_TYPE])
            .add(Op::Variable, &[4, IMAGE, 0]);
        it
    }

    pub fn add(&mut self, op: Op, operands: &[u32]) -> &mut Self {
        self.0.push((operands.len() as u32 + 1) << 16 | op as u32);
        self.0.extend(operands);
        self
    }

    pub fn function(&mut self, id: u32) -> &mut Self {
        self.add(Op::Function, &[0, id, 0, 0])
    }

    pub fn end(&mut self) -> &mut Self {
        self.add(Op::FunctionEnd, &[])
    }
}
