//! The one pass over a module's words, and what it remembers of each id on the way.

use std::fmt;
use std::sync::OnceLock;

use spirv::{ExecutionModel, Op};

use super::interface::{ImageType, Mark, Marks, NumericType, Operations};
use super::module::{Entry, Indices, MarkedMembers, Module};
use super::numbers::Number;

/// A larger module, of over 64 MiB, is not read.
pub const MOST_WORDS: usize = 1 << 24;
/// SPIR-V's own limit.
const HIGHEST_BOUND: u32 = 4_194_303;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    TooLarge,
    NotSpirv,
    Malformed,
    /// It has decoration groups, which no compiler still emits.
    Unsupported,
}

impl fmt::Display for Unreadable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::TooLarge => "the module is larger than 64 MiB",
            Self::NotSpirv => "the module is not SPIR-V",
            Self::Malformed => "the module is cut short or malformed",
            Self::Unsupported => "the module has decoration groups",
        })
    }
}

/// What is said of an id ahead of its definition.
#[derive(Clone, Copy, Default)]
pub(super) struct Notes<'w> {
    pub name: &'w [u32],
    pub set: Option<u32>,
    pub binding: Option<u32>,
    pub location: Option<u32>,
    pub component: u32,
    pub index: u32,
    pub input_attachment_index: Option<u32>,
    pub spec_id: Option<u32>,
    pub mark: Option<Mark>,
    pub is_buffer_block: bool,
    pub members: MarkedMembers,
    /// Execution modes, if it is a function.
    pub modes: Marks,
}

#[derive(Clone, Copy)]
pub(super) enum Base {
    Number {
        numeric: NumericType,
        width: u32,
        count: u32,
    },
    /// `None` for one that can't be a target.
    Image(Option<ImageType>),
    /// The place of its notes.
    Block(usize),
    /// A storage buffer, as SPIR-V before 1.3 declares it.
    BufferBlock,
    Other,
}

/// A type, or a pointer to it.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub base: Base,
    pub length: Option<Number>,
    pub is_nested: bool,
    pub is_output: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Root {
    Variable(usize),
    Parameter(usize),
}

/// A pointer into a variable that matters, or an image that was loaded from one.
#[derive(Clone, Copy)]
pub(super) struct Reference {
    pub root: Root,
    pub indices: Indices,
    pub is_image: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    /// The place of its notes.
    Noted(usize),
    Type(Shape),
    Number(Number),
    Reference(Reference),
    Function {
        place: usize,
        first_parameter: usize,
    },
}

pub(super) struct Call<'w> {
    pub caller: usize,
    pub callee: u32,
    pub arguments: &'w [u32],
}

pub(super) struct Parameter {
    pub function: usize,
    pub operations: Operations,
    pub is_image: bool,
}

#[derive(Default)]
pub(super) struct Scan<'w> {
    pub module: Module,
    /// For each id, one more than the place of its meaning, or zero.
    places: Vec<u32>,
    meanings: Vec<Meaning>,
    pub notes: Vec<Notes<'w>>,
    /// The operands of each `OpEntryPoint`.
    pub entries: Vec<&'w [u32]>,
    pub glsl_instructions: Option<u32>,
    pub calls: Vec<Call<'w>>,
    pub parameters: Vec<Parameter>,
    /// The function whose body is being read.
    pub current: Option<usize>,
}

impl Module {
    pub fn read(words: &[u32]) -> Result<Self, Unreadable> {
        if words.len() > MOST_WORDS {
            return Err(Unreadable::TooLarge);
        }
        let &[spirv::MAGIC_NUMBER, _, _, bound, _, ref body @ ..] = words else {
            return Err(Unreadable::NotSpirv);
        };
        if bound > HIGHEST_BOUND {
            return Err(Unreadable::Malformed);
        }
        // Zeroed pages cost nothing until they are touched, so a wild bound takes no time.
        let mut scan = Scan { places: vec![0; bound as usize], ..Scan::default() };
        // Room for a small shader, which would otherwise spend much of its time growing these.
        scan.meanings.reserve(64);
        scan.notes.reserve(16);
        let mut rest = body;
        while let Some(&first) = rest.first() {
            let split = rest.split_at_checked((first >> 16) as usize);
            let Some(([_, operands @ ..], after)) = split else {
                return Err(Unreadable::Malformed);
            };
            rest = after;
            let read = match Op::from_u32(first & 0xffff) {
                None => continue,
                Some(Op::DecorationGroup) => return Err(Unreadable::Unsupported),
                Some(op) => match scan.current {
                    Some(function) => scan.read_in_body(function, op, operands),
                    None => scan.read_declaration(op, operands),
                },
            };
            read.ok_or(Unreadable::Malformed)?;
        }
        scan.finish().ok_or(Unreadable::Malformed)
    }
}

impl<'w> Scan<'w> {
    #[inline]
    pub fn meaning(&self, id: u32) -> Option<&Meaning> {
        self.meanings.get(self.places.get(id as usize)?.checked_sub(1)? as usize)
    }

    /// `None` for an id past the bound.
    #[inline]
    pub fn define(&mut self, id: u32, meaning: Meaning) -> Option<()> {
        self.meanings.push(meaning);
        *self.places.get_mut(id as usize)? = self.meanings.len() as u32;
        Some(())
    }

    pub fn notes_place(&self, id: u32) -> Option<usize> {
        if let Meaning::Noted(place) = self.meaning(id)? { Some(*place) } else { None }
    }

    pub fn notes_of(&self, id: u32) -> Notes<'w> {
        self.notes_place(id).map(|place| self.notes[place]).unwrap_or_default()
    }

    pub fn note(&mut self, id: u32) -> Option<&mut Notes<'w>> {
        let place = self.notes_place(id).unwrap_or(self.notes.len());
        if place == self.notes.len() {
            self.notes.push(Notes::default());
            self.define(id, Meaning::Noted(place))?;
        }
        self.notes.get_mut(place)
    }

    pub fn shape(&self, id: u32) -> Shape {
        match self.meaning(id) {
            Some(Meaning::Type(shape)) => *shape,
            _ => Shape::of(Base::Other),
        }
    }

    pub fn number(&self, id: u32) -> Number {
        if let Some(Meaning::Number(number)) = self.meaning(id) { *number } else { Number::Unknown }
    }

    #[inline]
    pub fn reference(&self, id: u32) -> Option<Reference> {
        if let Meaning::Reference(reference) = self.meaning(id)? { Some(*reference) } else { None }
    }

    fn finish(mut self) -> Option<Module> {
        if self.current.is_some() || self.entries.is_empty() {
            return None;
        }
        self.follow_calls()?;
        self.module.entries.reserve_exact(self.entries.len());
        for operands in std::mem::take(&mut self.entries) {
            let &[model, function, ref rest @ ..] = operands else { return None };
            let &Meaning::Function { place: function, .. } = self.meaning(function)? else {
                return None;
            };
            let name = text(rest);
            let variable = |id: &u32| match self.reference(*id)?.root {
                Root::Variable(place) => Some(place),
                Root::Parameter(_) => None,
            };
            let mut listed: Vec<_> =
                rest.get(name.len() / 4 + 1..)?.iter().filter_map(variable).collect();
            listed.sort_unstable();
            listed.dedup();
            listed.shrink_to_fit();
            if let Some(model) = ExecutionModel::from_u32(model) {
                let (name, unspecialized) = (name.into(), OnceLock::new());
                self.module.entries.push(Entry { name, model, function, listed, unspecialized });
            }
        }
        self.module.shrink_to_fit();
        Some(self.module)
    }
}

impl Shape {
    pub fn of(base: Base) -> Self {
        Self { base, length: None, is_nested: false, is_output: false }
    }
}

/// A literal string, without its NUL.
pub(super) fn text(words: &[u32]) -> Vec<u8> {
    let has_nul = |word: &u32| word.to_le_bytes().contains(&0);
    let count = words.iter().position(has_nul).map_or(words.len(), |last| last + 1);
    let mut bytes = Vec::with_capacity(count * size_of::<u32>());
    words[..count].iter().for_each(|word| bytes.extend_from_slice(&word.to_le_bytes()));
    bytes.truncate(bytes.iter().position(|byte| *byte == 0).unwrap_or(bytes.len()));
    bytes
}
