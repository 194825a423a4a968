//! Following pointers: single structures, arrays, and the limits on both.

use ash::vk;

use crate::finding::{BAD_POINTER, Draft, Findings, LIMIT_EXCEEDED};
use crate::model::{Allocator, Hex, Null, Path, path};
use crate::registry::{Checked, Field, Implicit, Owner};
use crate::state::DeviceState;

/// An array with a larger count is not read.
pub const LONGEST_ARRAY: u32 = 65_536;
/// Arrays within arrays multiply, so one call's elements and chained structures have a limit too.
pub const MOST_ELEMENTS_PER_CALL: u32 = 1 << 20;
/// No system maps this first page.
const NULL_PAGE: usize = 4096;

/// Whether `pointer` could point to a `T`. Unmapped memory can't be told from mapped.
#[inline]
pub fn is_plausible<T>(pointer: *const T) -> bool {
    pointer.addr() >= NULL_PAGE && pointer.is_aligned()
}

/// A structure, or a call's parameter list, that is being decoded.
#[derive(Clone, Copy)]
pub struct Place {
    /// `None` where the implicit rules are outside the layer's subject.
    pub owner: Option<Owner>,
    pub path: Path,
}

impl Place {
    #[inline]
    pub fn of<T: Checked>(_structure: &T, path: Path) -> Self {
        Self { owner: Some(Owner::Structure(T::STRUCTURE)), path }
    }

    #[inline]
    pub fn unchecked(path: Path) -> Self {
        Self { owner: None, path }
    }

    /// See `Path::spilled`.
    #[inline(always)]
    pub(super) fn spilled(self) -> Self {
        Self { owner: self.owner, path: self.path.spilled() }
    }

    #[inline(always)]
    pub(super) fn id(&self, field: Field, rule: Implicit) -> Option<String> {
        self.owner?.implicit_id(field, rule)
    }
}

pub struct Decoder<'a> {
    pub device: &'a DeviceState,
    pub findings: &'a mut Findings,
    /// Nothing has had to be left unread.
    pub is_whole: bool,
    elements_left: Option<u32>,
}

impl<'a> Decoder<'a> {
    #[inline]
    pub fn new(device: &'a DeviceState, findings: &'a mut Findings) -> Self {
        Self { device, findings, is_whole: true, elements_left: Some(MOST_ELEMENTS_PER_CALL) }
    }

    /// The parameters of the call.
    #[inline]
    pub fn call(&self) -> Place {
        Place { owner: Some(Owner::Command(self.findings.command)), path: Path::CALL }
    }

    /// Checks a pointer that must not be null, without following it.
    #[inline]
    pub fn pointer<T>(&mut self, at: Place, field: Field, pointer: *const T) -> bool {
        let is_plausible = is_plausible(pointer);
        if !is_plausible {
            self.bad_pointer(at.spilled(), field, pointer.addr());
        }
        is_plausible
    }

    /// # Safety
    /// The module's contract.
    #[inline]
    pub unsafe fn required<'p, T>(
        &mut self,
        at: Place,
        field: Field,
        pointer: *const T,
    ) -> Option<&'p T> {
        // SAFETY: it is neither null nor misaligned, so by the contract it points to a `T`.
        self.pointer(at, field, pointer).then(|| unsafe { &*pointer })
    }

    /// # Safety
    /// The module's contract.
    #[inline]
    pub unsafe fn optional<'p, T>(
        &mut self,
        at: Place,
        field: Field,
        pointer: *const T,
    ) -> Option<&'p T> {
        // SAFETY: the module's contract.
        if pointer.is_null() { None } else { unsafe { self.required(at, field, pointer) } }
    }

    /// An array, which is empty if it can't be read. Behind a zero count, the pointer is ignored.
    ///
    /// # Safety
    /// The module's contract.
    #[inline(always)]
    pub unsafe fn array<'p, T>(
        &mut self,
        at: Place,
        (count_field, count): (Field, u32),
        (field, pointer): (Field, *const T),
    ) -> &'p [T] {
        if count == 0 {
            return &[];
        }
        if count > LONGEST_ARRAY {
            self.too_long(at.spilled(), count_field, count, field);
            return &[];
        }
        if !is_plausible(pointer) {
            self.bad_pointer(at.spilled(), field, pointer.addr())
                .field(at.path.member(count_field), count);
            return &[];
        }
        if !self.spend(at, count_field, count) {
            return &[];
        }
        // SAFETY: it is neither null nor misaligned, so by the contract it points to `count` `T`s.
        unsafe { std::slice::from_raw_parts(pointer, count as usize) }
    }

    /// An array that must have an element.
    ///
    /// # Safety
    /// The module's contract.
    #[inline]
    pub unsafe fn nonempty_array<'p, T>(
        &mut self,
        at: Place,
        (count_field, count): (Field, u32),
        pointer: (Field, *const T),
    ) -> &'p [T] {
        if count == 0 {
            let id = at.id(count_field, Implicit::ArrayLength);
            let message = format!("{} has no elements, and needs at least one", pointer.0);
            let help = format!("set {count_field} to the length of {}", pointer.0);
            self.findings
                .add(Draft::new(id, message, help))
                .field(at.path.member(count_field), count);
            self.findings.mark_broken(at.path.member(count_field));
        }
        // SAFETY: the module's contract.
        unsafe { self.array(at, (count_field, count), pointer) }
    }

    /// `pAllocator`.
    ///
    /// # Safety
    /// The module's contract.
    #[inline]
    pub unsafe fn allocator(&mut self, pointer: *const vk::AllocationCallbacks<'_>) -> Allocator {
        let was_whole = self.is_whole;
        // SAFETY: the module's contract.
        if let Some(callbacks) = unsafe { self.optional(self.call(), Field::pAllocator, pointer) } {
            self.check_callbacks(callbacks);
        }
        self.is_whole = was_whole;
        if pointer.is_null() { Allocator::Default } else { Allocator::Custom }
    }

    #[inline(never)]
    fn check_callbacks(&mut self, callbacks: &vk::AllocationCallbacks<'_>) {
        let needed = [
            (path!(pAllocator.pfnAllocation), callbacks.pfn_allocation.is_some()),
            (path!(pAllocator.pfnReallocation), callbacks.pfn_reallocation.is_some()),
            (path!(pAllocator.pfnFree), callbacks.pfn_free.is_some()),
        ];
        if needed.iter().all(|(_, is_given)| *is_given) {
            return;
        }
        let id = self.call().id(Field::pAllocator, Implicit::Parameter);
        let message = "the allocator lacks a function that every allocator needs".to_owned();
        let finding =
            self.findings.add(Draft::new(id, message, "give all three, or pass no allocator"));
        for (path, _) in needed.into_iter().filter(|(_, is_given)| !is_given) {
            finding.field(path, Null);
        }
        self.findings.mark_broken(path!(pAllocator));
    }

    /// Takes `count` from the call's allowance, if that much is left.
    #[inline(always)]
    pub(super) fn spend(&mut self, at: Place, field: Field, count: u32) -> bool {
        let had_some = self.elements_left.is_some();
        self.elements_left = self.elements_left.and_then(|left| left.checked_sub(count));
        if had_some && self.elements_left.is_none() {
            self.too_many(at.path.member(field), count);
        }
        self.elements_left.is_some()
    }

    #[cold]
    #[inline(never)]
    fn too_many(&mut self, path: Path, count: u32) {
        let message = format!(
            "this call has more than {MOST_ELEMENTS_PER_CALL} elements in all; the rest are not read"
        );
        self.is_whole = false;
        self.findings.add(Draft::own(&LIMIT_EXCEEDED, message)).field(path, count);
    }

    #[cold]
    #[inline(never)]
    fn too_long(&mut self, at: Place, count_field: Field, count: u32, field: Field) {
        self.is_whole = false;
        self.findings.mark_broken(at.path.member(count_field));
        self.findings.mark_broken(at.path.member(field));
        let message = format!("{count_field} is above {LONGEST_ARRAY}, so {field} is not read");
        self.findings
            .add(Draft::own(&LIMIT_EXCEEDED, message))
            .field(at.path.member(count_field), count);
    }

    #[cold]
    #[inline(never)]
    pub(super) fn bad_pointer(&mut self, at: Place, field: Field, address: usize) -> &mut Draft {
        self.is_whole = false;
        let path = at.path.member(field);
        self.findings.mark_broken(path);
        let rule = if field == Field::pNext { Implicit::Chain } else { Implicit::Parameter };
        let message = match address {
            0 => format!("{field} is null, but something must be there"),
            _ => format!("{field} is misaligned or too small to be an address"),
        };
        let mut finding = Draft::own(&BAD_POINTER, message);
        finding.id = at.id(field, rule).or(finding.id);
        let finding = self.findings.add(finding);
        if address == 0 { finding.field(path, Null) } else { finding.field(path, Hex(address)) }
    }
}
