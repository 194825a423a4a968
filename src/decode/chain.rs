//! sType, and pNext chains.

use std::ffi::c_void;
use std::marker::PhantomData;

use ash::vk::{self, TaggedStructure};

use super::{Decoder, Place, is_plausible, values::enable_help};
use crate::finding::{BAD_POINTER, Draft, LIMIT_EXCEEDED};
use crate::model::{Hex, Path, Show, Step};
use crate::registry::{Checked, Field, Implicit, Owner, structure_name};

/// The rest of a longer chain is not read.
pub const LONGEST_CHAIN: usize = 1024;

type Node = vk::BaseInStructure<'static>;

/// The structures of one pNext chain.
#[derive(Default)]
pub struct Chain<'p> {
    /// Raw, because a reference to a header would not reach the structure around it.
    first: *const Node,
    call: PhantomData<&'p Node>,
    /// This many have been found fit to follow.
    length: usize,
}

/// Why a walk along a chain stopped early.
enum Break {
    BadPointer(usize),
    Loop(vk::StructureType),
    TooLong,
}

impl<'p> Chain<'p> {
    /// Reads a chain whose findings are not the layer's to report.
    ///
    /// # Safety
    /// The module's contract.
    pub unsafe fn unchecked(first: *const c_void) -> Self {
        // SAFETY: the module's contract.
        unsafe { Self::walk(first) }.0
    }

    unsafe fn walk(first: *const c_void) -> (Self, Option<Break>) {
        let mut chain = Self { first: first.cast(), ..Self::default() };
        let mut next = chain.first;
        while !next.is_null() {
            if !is_plausible(next) {
                return (chain, Some(Break::BadPointer(next.addr())));
            }
            if let Some(again) = chain.nodes().find(|node| std::ptr::eq(*node, next)) {
                let s_type = again.s_type;
                return (chain, Some(Break::Loop(s_type)));
            }
            if chain.length == LONGEST_CHAIN {
                return (chain, Some(Break::TooLong));
            }
            // SAFETY: by the contract it points to a structure, which starts with sType and pNext.
            next = unsafe { (*next).p_next };
            chain.length += 1;
        }
        (chain, None)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    #[inline(always)]
    pub fn nodes(&self) -> impl Iterator<Item = &'p Node> + use<'p> {
        self.links().map(|(node, _)| node)
    }

    /// Each header, with a pointer through which its whole structure may be read.
    #[inline(always)]
    pub fn links(&self) -> impl Iterator<Item = (&'p Node, *const Node)> + use<'p> {
        let mut next = self.first;
        (0..self.length).map(move |_| {
            // SAFETY: `walk` has followed these same pointers, which stay good for the call.
            let node = unsafe { &*next };
            (node, std::mem::replace(&mut next, node.p_next))
        })
    }

    #[inline]
    pub fn has(&self, s_type: vk::StructureType) -> bool {
        self.nodes().any(|node| node.s_type == s_type)
    }

    /// The first `T` in the chain.
    #[inline]
    pub fn get<T: TaggedStructure>(&self) -> Option<&'p T> {
        let (_, whole) = self.links().find(|(node, _)| node.s_type == T::STRUCTURE_TYPE)?;
        let structure: *const T = whole.cast();
        // SAFETY: its sType says that it is a `T`, and the chain lives as long as the call.
        structure.is_aligned().then(|| unsafe { &*structure })
    }

    /// The first `T` in the chain of the structure at `head`, with its own place.
    #[inline]
    pub fn find<T: TaggedStructure + Checked>(&self, head: Place) -> Option<(&'p T, Place)> {
        let structure = self.get::<T>()?;
        Some((structure, Place::of(structure, head.path.then(Step::Chained(T::STRUCTURE_TYPE)))))
    }

    /// As `find`, for a structure whose implicit rules are outside the layer's subject.
    #[inline]
    pub fn find_unchecked<T: TaggedStructure>(&self, head: Place) -> Option<(&'p T, Place)> {
        Some((self.get()?, Place::unchecked(head.path.then(Step::Chained(T::STRUCTURE_TYPE)))))
    }
}

impl Decoder<'_> {
    /// Checks a structure's sType, and reads and checks its chain.
    ///
    /// # Safety
    /// The module's contract.
    #[inline(always)]
    pub unsafe fn open<'p, T: TaggedStructure + Checked>(
        &mut self,
        path: Path,
        structure: &'p T,
    ) -> (Place, Chain<'p>) {
        let at = self.tag(path, structure);
        // SAFETY: the module's contract.
        (at, unsafe { self.chain(at, header(structure).p_next.cast()) })
    }

    /// Checks a structure's sType alone.
    #[inline(always)]
    pub fn tag<T: TaggedStructure + Checked>(&mut self, path: Path, structure: &T) -> Place {
        let at = Place::of(structure, path);
        let given = header(structure).s_type;
        if given != T::STRUCTURE_TYPE {
            self.wrong_tag(
                at.id(Field::sType, Implicit::StructureType),
                path.spilled(),
                given,
                T::STRUCTURE_TYPE,
            );
        }
        at
    }

    #[cold]
    #[inline(never)]
    pub(super) fn wrong_tag(
        &mut self,
        id: Option<String>,
        path: Path,
        given: vk::StructureType,
        needed: vk::StructureType,
    ) {
        let name = structure_name(needed).unwrap_or("structure");
        let message = format!("this {name} has the sType of something else");
        let help = format!("set sType to {}", needed.show());
        self.findings.add(Draft::new(id, message, help)).field(path.member(Field::sType), given);
    }

    /// Reads the chain of the structure at `at`, and checks it if that has an owner.
    ///
    /// # Safety
    /// The module's contract.
    #[inline(always)]
    pub unsafe fn chain<'p>(&mut self, at: Place, first: *const c_void) -> Chain<'p> {
        if first.is_null() {
            return Chain::default();
        }
        // SAFETY: the module's contract.
        unsafe { self.nonempty_chain(at.spilled(), first) }
    }

    #[inline(never)]
    unsafe fn nonempty_chain<'p>(&mut self, at: Place, first: *const c_void) -> Chain<'p> {
        if !self.spend(at, Field::pNext, 1) {
            return Chain::default();
        }
        // SAFETY: the module's contract.
        let (chain, cause) = unsafe { Chain::walk(first) };
        self.spend(at, Field::pNext, chain.length as u32);
        for (position, node) in chain.nodes().enumerate() {
            let earlier = chain.nodes().take(position).filter(|it| it.s_type == node.s_type);
            self.check_link(at, node.s_type, earlier.take(2).count());
        }
        if let Some(cause) = cause {
            self.broken_chain(at, first, cause);
        }
        chain
    }

    #[inline(never)]
    fn check_link(&mut self, at: Place, s_type: vk::StructureType, times_before: usize) {
        let Some(Owner::Structure(head)) = at.owner else { return };
        let link = head.facts().chain.iter().find(|link| link.s_type == s_type);
        let is_enabled = link.is_some_and(|link| self.device.enabled.has_any(link.enabled_by));
        if is_enabled && times_before == 0 {
            return;
        }
        // A structure newer than the tables is stepped over.
        let Some(name) = structure_name(s_type) else { return };
        let (field, rule, message, help) = match (link, times_before) {
            (Some(_), 1) => {
                let message = format!("{name} is in the chain more than once");
                (Field::sType, Implicit::Unique, message, "chain it once".to_owned())
            }
            (_, 1..) => return,
            _ if self.device.enabled.is_beyond_tables() => return,
            (Some(link), 0) => {
                let message = format!("{name} is chained, but what it belongs to is not enabled");
                (Field::pNext, Implicit::Chain, message, enable_help(link.enabled_by))
            }
            (None, 0) => {
                let help = match s_type {
                    vk::StructureType::APPLICATION_INFO => {
                        "set the chained structure's sType; it is zero"
                    }
                    _ => "take it out of this chain, or correct its sType",
                };
                let message = format!("{name} can't be chained on {head}");
                (Field::pNext, Implicit::Chain, message, help.to_owned())
            }
        };
        let chained = at.path.then(Step::Chained(s_type));
        // What it holds means nothing here, so its own rules would be second findings.
        if rule == Implicit::Chain {
            self.findings.mark_broken(chained);
        }
        let path = chained.member(Field::sType);
        self.findings.add(Draft::new(at.id(field, rule), message, help)).field(path, s_type);
    }

    #[cold]
    #[inline(never)]
    fn broken_chain(&mut self, at: Place, first: *const c_void, cause: Break) {
        let path = at.path.member(Field::pNext);
        match cause {
            Break::BadPointer(address) => {
                self.bad_pointer(at, Field::pNext, address);
            }
            Break::Loop(s_type) => {
                let mut finding = Draft::own(&BAD_POINTER, "the pNext chain loops".to_owned());
                let id = at.id(Field::sType, Implicit::Unique);
                finding.id = id.or(at.id(Field::pNext, Implicit::Chain)).or(finding.id);
                self.findings
                    .add(finding)
                    .field(path, Hex(first.addr()))
                    .note(format!("it comes back to the structure with sType {}", s_type.show()))
                    .help("set the last structure's pNext to null");
            }
            Break::TooLong => {
                self.is_whole = false;
                let message =
                    format!("the chain has over {LONGEST_CHAIN} structures; the rest are not read");
                self.findings
                    .add(Draft::own(&LIMIT_EXCEEDED, message))
                    .field(path, Hex(first.addr()));
            }
        }
    }
}

#[inline]
fn header<T: TaggedStructure>(structure: &T) -> &Node {
    // SAFETY: a `TaggedStructure` starts with sType and pNext.
    unsafe { &*std::ptr::from_ref(structure).cast() }
}
