//! What is valid SPIR-V, though none of the specimens has it.

use spirv::{BuiltIn, Decoration, GlslStd450Op, ImageOperands, Op, StorageClass as Class};

use super::assembly::*;
use super::*;

const INTEGER: u32 = 10;
const VECTOR: u32 = 11;
const POINTER: u32 = 12;
const VARIABLE: u32 = 13;
/// A type that the test declares.
const OWN: u32 = 14;
/// The constants from zero to three, and forty.
const NUMBERS: [u32; 5] = [20, 21, 22, 23, 24];
/// For the results of a test's instructions.
const IDS: [u32; 4] = [30, 31, 32, 33];

/// Some types and constants, with `VARIABLE` listed.
fn stocked() -> Words {
    let mut words = Words::listing(64, &[VARIABLE]);
    words.add(Op::TypeInt, &[INTEGER, 32, 0]).add(Op::TypeVector, &[VECTOR, FLOAT, 4]);
    for (id, value) in NUMBERS.into_iter().zip([0, 1, 2, 3, 40]) {
        words.add(Op::Constant, &[INTEGER, id, value]);
    }
    words
}

impl Words {
    fn decorate(&mut self, decoration: Decoration, value: u32) -> &mut Self {
        self.add(Op::Decorate, &[VARIABLE, decoration as u32, value])
    }

    fn variable(&mut self, class: Class, of: u32) -> &mut Self {
        self.add(Op::TypePointer, &[POINTER, class as u32, of]);
        self.add(Op::Variable, &[POINTER, VARIABLE, class as u32])
    }

    fn bound_variable(&mut self, class: Class, of: u32) -> &mut Self {
        self.decorate(Decoration::DescriptorSet, 1).decorate(Decoration::Binding, 2);
        self.variable(class, of)
    }

    /// Loads the part of `VARIABLE` at these indices into the second of `IDS`.
    fn load(&mut self, indices: &[u32]) -> &mut Self {
        self.add(Op::AccessChain, &[&[0, IDS[0], VARIABLE], indices].concat());
        self.add(Op::Load, &[0, IDS[1], IDS[0]])
    }

    fn interface(&mut self) -> Arc<Interface> {
        fragment(&self.end().0, &mut [])
    }
}

/// The location of each output, and the components that are written.
fn written(interface: &Interface) -> Option<Vec<(u32, u8)>> {
    Some(interface.outputs.as_ref()?.iter().map(|it| (it.location, it.written)).collect())
}

#[test]
fn a_copy_is_traced_and_a_choice_is_not() {
    for (op, operands, is_traced) in [
        (Op::CopyObject, &[IMAGE_TYPE, 7, 6][..], true),
        (Op::Select, &[IMAGE_TYPE, 7, 0, 6, 6], false),
    ] {
        let mut words = Words::new(FIRST_FREE);
        words.function(MAIN).add(Op::Load, &[IMAGE_TYPE, 6, IMAGE]).add(op, operands);
        let interface = fragment(&words.add(Op::ImageWrite, &[7, 0, 0]).end().0, &mut []);
        assert_eq!(uses(&interface).len(), usize::from(is_traced));
        assert_eq!(interface.untraced.contains(Operations::WRITE), !is_traced);
    }
}

#[test]
fn an_element_is_picked_by_a_null_a_cast_or_a_literal() {
    let (index, image) = (IDS[2], IDS[1]);
    let picked = |declare: &dyn Fn(&mut Words), load: &dyn Fn(&mut Words)| {
        let mut words = stocked();
        declare(&mut words);
        words.add(Op::TypeArray, &[OWN, IMAGE_TYPE, NUMBERS[3]]);
        load(words.bound_variable(Class::UniformConstant, OWN).function(MAIN));
        uses(&words.add(Op::ImageFetch, &[0, IDS[3], image, 0]).interface())
    };
    let by_index = |it: &mut Words| _ = it.load(&[index]);
    let null = |it: &mut Words| _ = it.add(Op::ConstantNull, &[INTEGER, index]);
    assert_eq!(picked(&null, &by_index), ["1.2[0] sample"]);
    let cast = |it: &mut Words| by_index(it.add(Op::Bitcast, &[INTEGER, index, NUMBERS[2]]));
    assert_eq!(picked(&|_| (), &cast), ["1.2[2] sample"]);
    let extract = |it: &mut Words| {
        it.add(Op::Load, &[OWN, index, VARIABLE]).add(Op::CompositeExtract, &[0, image, index, 1]);
    };
    assert_eq!(picked(&|_| (), &extract), ["1.2[1] sample"]);
    // The high word of a 64-bit constant counts.
    for (high, expected) in [(0, "1.2[1] sample"), (1, "1.2[?] sample")] {
        let wide = |it: &mut Words| {
            it.add(Op::TypeInt, &[40, 64, 0]).add(Op::Constant, &[40, index, 1, high]);
        };
        assert_eq!(picked(&wide, &by_index), [expected]);
    }
    // A specialization is read as one word, which is not all of this one.
    let wide = |it: &mut Words| {
        it.add(Op::TypeInt, &[40, 64, 0]).add(Op::SpecConstant, &[40, index, 1, 1]);
    };
    assert_eq!(picked(&wide, &by_index), ["1.2[?] sample"]);
}

#[test]
fn an_element_of_an_array_of_arrays_is_not_known() {
    let mut words = stocked();
    words.add(Op::TypeArray, &[40, IMAGE_TYPE, NUMBERS[2]]);
    words.add(Op::TypeArray, &[OWN, 40, NUMBERS[3]]).bound_variable(Class::UniformConstant, OWN);
    words.function(MAIN).load(&[NUMBERS[1]; 2]).add(Op::ImageFetch, &[0, IDS[2], IDS[1], 0]);
    let interface = words.interface();
    assert_eq!(uses(&interface), ["1.2[?] sample"]);
    assert_eq!(interface.images[0].length, None);
    assert_eq!(interface.images[0].to_string(), "the variable at set 1, binding 2");
}

#[test]
fn an_interface_is_shared_unless_an_integer_is_specialized() {
    for (of, is_shared) in [(FLOAT, true), (INTEGER, false)] {
        let mut words = stocked();
        words
            .add(Op::Decorate, &[IDS[0], Decoration::SpecId as u32, 7])
            .add(Op::SpecConstant, &[of, IDS[0], 0]);
        let module = Module::read(&words.function(MAIN).end().0).unwrap();
        let [first, second] = [1, 2]
            .map(|it| module.interface(ExecutionModel::Fragment, b"main", &mut [(7, it)]).unwrap());
        assert_eq!(Arc::ptr_eq(&first, &second), is_shared);
    }
}

#[test]
fn a_weighted_sample_uses_both_its_images() {
    let mut words = stocked();
    words.bound_variable(Class::UniformConstant, IMAGE_TYPE).function(MAIN).load(&[]);
    words.add(Op::Load, &[0, IDS[2], IMAGE]);
    words.add(Op::ImageSampleWeightedQCOM, &[0, IDS[3], IDS[2], 0, IDS[1]]);
    assert_eq!(uses(&words.interface()), ["0.0[0] sample", "1.2[0] sample"]);
}

#[test]
fn a_combined_image_and_sampler_is_an_image() {
    let mut words = stocked();
    words.add(Op::TypeSampledImage, &[OWN, IMAGE_TYPE]).bound_variable(Class::UniformConstant, OWN);
    words.function(MAIN).load(&[]).add(Op::ImageSampleImplicitLod, &[0, IDS[2], IDS[1], 0]);
    assert_eq!(uses(&words.interface()), ["1.2[0] sample"]);
}

#[test]
fn a_texel_buffer_is_traced_and_left_out() {
    let mut words = stocked();
    words.add(Op::TypeImage, &[OWN, FLOAT, spirv::Dim::DimBuffer as u32, 0, 0, 0, 2, 0]);
    words.bound_variable(Class::UniformConstant, OWN).function(MAIN).load(&[]);
    let interface = words.add(Op::ImageWrite, &[IDS[1], 0, 0]).interface();
    assert!(interface.images.is_empty() && interface.untraced.is_empty());
}

#[test]
fn a_tile_attachment_is_no_ordinary_image() {
    for (class, count) in [(Class::TileAttachmentQCOM, 0), (Class::UniformConstant, 1)] {
        let mut words = stocked();
        words.bound_variable(class, IMAGE_TYPE).function(MAIN).load(&[]);
        let interface = words.add(Op::ImageWrite, &[IDS[1], 0, 0]).interface();
        assert_eq!(interface.images.len(), count, "{class:?}");
    }
}

#[test]
fn an_atomic_on_an_image_that_is_not_traced_reads_and_writes() {
    for op in [Op::ImageTexelPointer, Op::UntypedImageTexelPointerEXT] {
        let interface = stocked().function(MAIN).add(op, &[0, IDS[0], IDS[1], 0, 0]).interface();
        assert!(interface.untraced.contains(Operations::READ), "{op:?}");
        assert!(interface.untraced.contains(Operations::WRITE), "{op:?}");
        assert!(!interface.untraced.contains(Operations::SAMPLE), "{op:?}");
    }
}

#[test]
fn an_atomic_load_of_a_texel_only_reads() {
    let mut words = stocked();
    words.function(MAIN).add(Op::ImageTexelPointer, &[0, IDS[0], IMAGE, 0, 0]);
    words.add(Op::AtomicLoad, &[0, IDS[1], IDS[0]]);
    assert_eq!(uses(&words.interface()), ["0.0[0] read"]);
}

#[test]
fn each_kind_of_instruction_may_state_the_sign() {
    for (op, before) in [(Op::ImageWrite, 3), (Op::ImageRead, 4), (Op::ImageGather, 5)] {
        for (operands, is_stated) in [
            (ImageOperands::SIGN_EXTEND, true),
            (ImageOperands::ZERO_EXTEND, true),
            (ImageOperands::LOD, false),
        ] {
            let all = [vec![IDS[0]; before], vec![operands.bits()]].concat();
            let interface = stocked().function(MAIN).add(op, &all).interface();
            assert_eq!(interface.marks.has(Mark::StatesSign), is_stated, "{op:?} {operands:?}");
        }
    }
}

#[test]
fn each_read_of_a_tile_image_has_its_mark() {
    let reads = [
        (Op::ColorAttachmentReadEXT, Mark::ReadsColorTileImage),
        (Op::DepthAttachmentReadEXT, Mark::ReadsDepthTileImage),
        (Op::StencilAttachmentReadEXT, Mark::ReadsStencilTileImage),
    ];
    for (op, own) in reads {
        let marks = stocked().function(MAIN).add(op, &[0, IDS[0], 0]).interface().marks;
        assert_eq!(reads.map(|it| marks.has(it.1)), reads.map(|it| it.1 == own), "{op:?}");
    }
}

#[test]
fn a_buffer_of_either_form_counts_if_it_is_written() {
    for class in [Class::Uniform, Class::StorageBuffer] {
        for (op, operands, count) in [
            (Op::Store, &[VARIABLE, 0][..], 1),
            (Op::AtomicIAdd, &[0, IDS[0], VARIABLE], 1),
            (Op::AtomicLoad, &[0, IDS[0], VARIABLE], 0),
        ] {
            let mut words = stocked();
            if class == Class::Uniform {
                words.add(Op::Decorate, &[OWN, Decoration::BufferBlock as u32]);
            }
            words.add(Op::TypeStruct, &[OWN, INTEGER]).bound_variable(class, OWN);
            let interface = words.function(MAIN).add(op, operands).interface();
            assert_eq!(interface.written_buffers, count, "{class:?} {op:?}");
        }
    }
}

#[test]
fn a_store_through_an_address_in_a_buffer_does_not_write_that_buffer() {
    let mut words = stocked();
    words.add(Op::TypePointer, &[40, Class::PhysicalStorageBuffer as u32, INTEGER]);
    words.add(Op::TypeStruct, &[OWN, 40]).bound_variable(Class::StorageBuffer, OWN);
    words.function(MAIN).load(&[NUMBERS[0]]).add(Op::Store, &[IDS[1], NUMBERS[0]]);
    assert_eq!(words.interface().written_buffers, 0);
}

#[test]
fn only_an_input_asks_for_each_sample() {
    for (class, shades) in [(Class::Input, true), (Class::Output, false)] {
        let mut words = stocked();
        words.decorate(Decoration::Location, 0).decorate(Decoration::Sample, 0);
        let interface = words.variable(class, VECTOR).function(MAIN).load(&[]).interface();
        assert_eq!(interface.marks.has(Mark::ShadesSamples), shades, "{class:?}");
    }
}

#[test]
fn a_member_of_a_block_earns_its_mark_when_it_is_used() {
    let layer = [Decoration::BuiltIn as u32, BuiltIn::Layer as u32];
    for (class, location, decoration, mark) in [
        (Class::Input, Some(0), &[Decoration::Sample as u32][..], Mark::ShadesSamples),
        (Class::Output, None, &layer, Mark::UsesLayer),
    ] {
        for is_array in [false, true] {
            for (member, is_marked) in [(Some(1), true), (Some(0), false), (None, true)] {
                let mut words = stocked();
                location.into_iter().for_each(|it| _ = words.decorate(Decoration::Location, it));
                words.add(Op::MemberDecorate, &[&[OWN, 1], decoration].concat());
                words.add(Op::TypeStruct, &[OWN, VECTOR, INTEGER]);
                words.add(Op::TypeArray, &[40, OWN, NUMBERS[3]]);
                words.variable(class, if is_array { 40 } else { OWN }).function(MAIN);
                let indices = is_array.then_some(2).into_iter().chain(member);
                let indices = Vec::from_iter(indices.map(|it| NUMBERS[it]));
                let marks = words.load(&indices).interface().marks;
                assert_eq!(marks.has(mark), is_marked, "{mark:?} {is_array} {member:?}");
            }
        }
    }
}

#[test]
fn an_output_is_written_by_its_initializer() {
    let mut words = stocked();
    words.decorate(Decoration::Location, 1);
    words.add(Op::TypePointer, &[POINTER, Class::Output as u32, VECTOR]);
    words.add(Op::Variable, &[POINTER, VARIABLE, Class::Output as u32, IDS[0]]);
    let interface = words.function(MAIN).interface();
    assert_eq!(written(&interface), Some(vec![(1, 0b1111)]));
    assert_eq!(interface.outputs_at(1)[0].to_string(), "the output at location 1");
}

#[test]
fn an_output_is_written_through_the_pointer_of_modf() {
    for (set, instruction, components) in [
        (b"GLSL.std.450", GlslStd450Op::Modf, 0b1111),
        (b"GLSL.std.450", GlslStd450Op::Frexp, 0b1111),
        (b"GLSL.std.450", GlslStd450Op::FMin, 0),
        (b"NonSemantic.", GlslStd450Op::Modf, 0),
    ] {
        let name = set.as_chunks().0.iter().copied().map(u32::from_le_bytes);
        let mut words = stocked();
        words.add(Op::ExtInstImport, &Vec::from_iter([40].into_iter().chain(name).chain([0])));
        words.decorate(Decoration::Location, 0).variable(Class::Output, VECTOR).function(MAIN);
        words.add(Op::ExtInst, &[VECTOR, IDS[0], 40, instruction as u32, 0, VARIABLE]);
        assert_eq!(written(&words.interface()), Some(vec![(0, components)]), "{instruction:?}");
    }
}

#[test]
fn an_output_is_written_through_a_parameter() {
    let mut words = stocked();
    words.decorate(Decoration::Location, 0).variable(Class::Output, VECTOR);
    words.function(40).add(Op::FunctionParameter, &[POINTER, 41]).add(Op::Store, &[41, 0]).end();
    words.function(MAIN).add(Op::FunctionCall, &[0, IDS[0], 40, VARIABLE]);
    assert_eq!(written(&words.interface()), Some(vec![(0, 0b1111)]));
}

#[test]
fn outputs_are_kept_up_to_the_first_past_any_limit() {
    for (location, kept) in [(0, 0..32), (30, 30..33), (2048, 2048..2049)] {
        let mut words = stocked();
        words.decorate(Decoration::Location, location);
        words.add(Op::TypeArray, &[OWN, VECTOR, NUMBERS[4]]).variable(Class::Output, OWN);
        let interface = words.function(MAIN).interface();
        assert_eq!(written(&interface), Some(kept.map(|it| (it, 0)).collect()));
    }
}

#[test]
fn an_output_of_doubles_leaves_all_outputs_unknown_unless_it_is_a_built_in() {
    for (location, outputs) in [(Some(0), None), (None, Some(vec![]))] {
        let mut words = stocked();
        location.into_iter().for_each(|it| _ = words.decorate(Decoration::Location, it));
        words.add(Op::TypeFloat, &[OWN, 64]).variable(Class::Output, OWN);
        assert_eq!(written(&words.function(MAIN).interface()), outputs);
    }
}

#[test]
fn an_output_structure_is_unknown_whatever_its_members_are_decorated_with() {
    let mut words = stocked();
    words.decorate(Decoration::Location, 0);
    words.add(Op::MemberDecorate, &[OWN, 0, Decoration::Sample as u32]);
    words.add(Op::TypeStruct, &[OWN, VECTOR]).variable(Class::Output, OWN);
    let interface = words.function(MAIN).add(Op::Store, &[VARIABLE, 0]).interface();
    assert_eq!(written(&interface), None);
    assert!(!interface.marks.has(Mark::ShadesSamples));
}

#[test]
fn the_variables_of_an_entry_point_follow_its_name() {
    // An output of another entry point, whose id is the last word of two of the names.
    const OTHER: u32 = b'0' as u32;
    for name in ["0", "ps0", "main0", "main_ps", "fragment"] {
        let mut bytes = name.as_bytes().to_vec();
        bytes.resize(name.len() / 4 * 4 + 4, 0);
        let text = bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes);
        let head = [ExecutionModel::Fragment as u32, MAIN];
        let mut words = stocked();
        words.add(Op::EntryPoint, &Vec::from_iter(head.into_iter().chain(text).chain([VARIABLE])));
        words.decorate(Decoration::Location, 0).variable(Class::Output, VECTOR);
        words.add(Op::Decorate, &[OTHER, Decoration::Location as u32, 1]);
        words.add(Op::Variable, &[POINTER, OTHER, Class::Output as u32]);
        let module = Module::read(&words.function(MAIN).end().0).unwrap();
        let interface =
            module.interface(ExecutionModel::Fragment, name.as_bytes(), &mut []).unwrap();
        assert_eq!(written(&interface), Some(vec![(0, 0)]), "{name}");
    }
}

#[test]
fn decoration_groups_are_refused_by_name() {
    let refusal = Module::read(&stocked().add(Op::DecorationGroup, &[OWN]).0).err();
    assert_eq!(refusal.unwrap().to_string(), "the module has decoration groups");
}
