//! A description together with the handle that it was created under.

use std::fmt;
use std::num::NonZeroU64;
use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use ash::vk::{self, Handle};
use parking_lot::Mutex;

/// The model of one kind of Vulkan object.
pub trait Described {
    type Handle: Handle + Copy;
    const TYPE_NAME: &'static str;

    /// Whether it may stand for `other` too, when a driver gives both the same handle.
    fn is_same_as(&self, _other: &Self) -> bool {
        false
    }
}

/// Tells objects apart for good, which handles do not: drivers use those again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Serial(u64);

impl Serial {
    /// Above that of every object so far.
    pub fn next() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        Self(NEXT.fetch_add(1, Relaxed))
    }

    pub fn get(self) -> u64 {
        self.0
    }
}

/// One batch of work on one queue.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct WorkPoint(NonZeroU64);

const TICK_BITS: u32 = u64::BITS - u16::BITS;

impl WorkPoint {
    /// The batch after `earlier` others on the queue that the layer gives this number.
    #[inline]
    pub fn after(earlier: u64, queue: u16) -> Self {
        Self(NonZeroU64::MIN.saturating_add(earlier) | u64::from(queue) << TICK_BITS)
    }

    #[inline]
    pub fn queue(self) -> u16 {
        (self.0.get() >> TICK_BITS) as u16
    }

    /// Counts the queue's batches, from one.
    #[inline]
    pub fn tick(self) -> u64 {
        self.0.get() % (1 << TICK_BITS)
    }
}

/// Whether `VkAllocationCallbacks` were passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Allocator {
    Default,
    Custom,
}

pub struct Object<T: Described> {
    pub handle: T::Handle,
    pub serial: Serial,
    pub allocator: Allocator,
    /// Boxed twice, so that the many objects without one spend a single word on it.
    debug_name: Mutex<Option<Box<Box<str>>>>,
    is_destroyed: AtomicBool,
    /// Its handle no longer leads here: it is destroyed, or shares the handle with another.
    is_stale: AtomicBool,
    /// A `WorkPoint`, or zero.
    last_use: AtomicU64,
    description: T,
}

/// A description lives as long as anything made from it, whatever becomes of its handle.
pub type Shared<T> = Arc<Object<T>>;

/// Tells apart objects that are being kept alive. Unlike a serial, it takes no read of the object.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Address(usize);

impl Address {
    #[inline(always)]
    pub fn of<T: Described>(object: &Shared<T>) -> Self {
        Self(Arc::as_ptr(object).addr())
    }
}

impl<T: Described> Object<T> {
    #[inline(always)]
    pub fn new(handle: T::Handle, allocator: Allocator, description: T) -> Shared<T> {
        Arc::new(Self {
            handle,
            serial: Serial::next(),
            allocator,
            debug_name: Mutex::new(None),
            is_destroyed: AtomicBool::new(false),
            is_stale: AtomicBool::new(false),
            last_use: AtomicU64::new(0),
            description,
        })
    }

    /// An object that the driver is yet to create. A large model is then moved no more.
    #[inline(always)]
    pub fn pending(allocator: Allocator, description: T) -> Shared<T> {
        Self::new(T::Handle::from_raw(0), allocator, description)
    }

    /// `None` if `pending` has been shared meanwhile.
    pub fn created(mut pending: Shared<T>, handle: T::Handle) -> Option<Shared<T>> {
        Arc::get_mut(&mut pending)?.handle = handle;
        Some(pending)
    }

    pub fn name(&self) -> ObjectName {
        ObjectName {
            debug_name: self.debug_name.lock().as_deref().cloned(),
            ..ObjectName::of::<T>(self.handle)
        }
    }

    pub fn set_debug_name(&self, name: Option<Box<str>>) {
        *self.debug_name.lock() = name.map(Box::new);
    }

    #[inline]
    pub fn is_destroyed(&self) -> bool {
        self.is_destroyed.load(Relaxed)
    }

    #[inline]
    pub fn is_stale(&self) -> bool {
        self.is_stale.load(Relaxed)
    }

    /// The latest batch that was submitted with it.
    pub fn last_use(&self) -> Option<WorkPoint> {
        NonZeroU64::new(self.last_use.load(Relaxed)).map(WorkPoint)
    }

    pub fn set_last_use(&self, point: WorkPoint) {
        self.last_use.store(point.0.get(), Relaxed);
    }

    pub fn forget_last_use(&self) {
        self.last_use.store(0, Relaxed);
    }

    pub fn mark_stale(&self) {
        self.is_stale.store(true, Relaxed);
    }

    pub fn mark_destroyed(&self) {
        self.mark_stale();
        self.is_destroyed.store(true, Relaxed);
    }
}

impl<T: Described> Deref for Object<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.description
    }
}

impl<T: Described> fmt::Display for Object<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().fmt(formatter)
    }
}

/// How a message names an object.
#[derive(Clone, PartialEq, Eq)]
pub struct ObjectName {
    pub object_type: vk::ObjectType,
    pub type_name: &'static str,
    pub handle: u64,
    pub debug_name: Option<Box<str>>,
}

impl ObjectName {
    pub fn of<T: Described>(handle: T::Handle) -> Self {
        let (object_type, type_name) = (T::Handle::TYPE, T::TYPE_NAME);
        Self { object_type, type_name, handle: handle.as_raw(), debug_name: None }
    }
}

impl fmt::Display for ObjectName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.debug_name {
            Some(name) => write!(formatter, "{} \"{name}\"", self.type_name),
            None => write!(formatter, "{} {:#x}", self.type_name, self.handle),
        }
    }
}

/// What a handle in a call turned out to be.
#[derive(Default)]
pub enum Lookup<T: Described> {
    #[default]
    Null,
    Found(Shared<T>),
    /// It is alive, but the layer can't say what it is like. Rules stay silent about it.
    Opaque(T::Handle),
    /// It was destroyed, never created, or created on another device.
    Missing(T::Handle),
}

impl<T: Described> Lookup<T> {
    #[inline]
    pub fn get(&self) -> Option<&Shared<T>> {
        if let Self::Found(object) = self { Some(object) } else { None }
    }

    #[inline]
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    #[inline]
    pub fn handle(&self) -> T::Handle {
        match self {
            Self::Null => T::Handle::from_raw(0),
            Self::Found(object) => object.handle,
            Self::Opaque(handle) | Self::Missing(handle) => *handle,
        }
    }

    pub fn name(&self) -> Option<ObjectName> {
        match self {
            Self::Null => None,
            Self::Found(object) => Some(object.name()),
            Self::Opaque(handle) | Self::Missing(handle) => Some(ObjectName::of::<T>(*handle)),
        }
    }
}

impl<T: Described> Clone for Lookup<T> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Null => Self::Null,
            Self::Found(object) => Self::Found(Arc::clone(object)),
            Self::Opaque(handle) => Self::Opaque(*handle),
            Self::Missing(handle) => Self::Missing(*handle),
        }
    }
}
