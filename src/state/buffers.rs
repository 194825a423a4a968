//! Buffers, and the device addresses that they have given out. They are followed only on a device
//! that can write counters by region.

use std::collections::BTreeMap;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ash::vk;
use parking_lot::RwLock;

use super::Objects;
use crate::model::{Described, Lookup, Memory, Serial, Shared};

pub struct Buffer {
    pub size: u64,
    is_sparse: bool,
    memory: OnceLock<Lookup<Memory>>,
    address: OnceLock<vk::DeviceAddress>,
}

impl Described for Buffer {
    type Handle = vk::Buffer;
    const TYPE_NAME: &'static str = "VkBuffer";
}

impl Buffer {
    pub fn new(size: u64, flags: vk::BufferCreateFlags) -> Self {
        let is_sparse = flags.contains(vk::BufferCreateFlags::SPARSE_BINDING);
        Self { size, is_sparse, memory: OnceLock::new(), address: OnceLock::new() }
    }

    fn lacks_memory(&self) -> bool {
        let is_freed = |memory: &Lookup<Memory>| memory.get().is_some_and(|it| it.is_destroyed());
        !self.is_sparse && self.memory.get().is_none_or(is_freed)
    }
}

/// What a range of addresses lies in. Buffers may alias, and then the best of them counts.
pub enum Reach {
    /// A buffer that can take it, or one that the layer knows nothing of.
    Sound,
    Unbound(Shared<Buffer>),
    /// It starts in a buffer that ends `room` bytes later.
    Short {
        buffer: Shared<Buffer>,
        room: u64,
    },
    Nowhere,
}

#[derive(Default)]
pub struct Buffers {
    pub live: Objects<Buffer>,
    by_address: RwLock<BTreeMap<(vk::DeviceAddress, u64), Shared<Buffer>>>,
    /// An address came from a buffer whose size is not known, so any address may be right.
    has_stranger: AtomicBool,
}

fn key(address: vk::DeviceAddress, serial: Serial) -> (vk::DeviceAddress, u64) {
    (address, serial.get())
}

impl Buffers {
    pub fn bind(&self, handle: vk::Buffer, memory: Lookup<Memory>) {
        if let Some(buffer) = self.live.get(handle) {
            buffer.memory.get_or_init(|| memory);
        }
    }

    pub fn note_address(&self, handle: vk::Buffer, address: vk::DeviceAddress) {
        let Some(buffer) = self.live.get(handle) else {
            return self.has_stranger.store(true, Relaxed);
        };
        if buffer.address.set(address).is_ok() {
            self.by_address.write().insert(key(address, buffer.serial), buffer);
        }
    }

    pub fn remove(&self, handle: vk::Buffer) {
        let Some(buffer) = self.live.remove(handle) else { return };
        if let Some(address) = buffer.address.get() {
            self.by_address.write().remove(&key(*address, buffer.serial));
        }
    }

    pub fn reach(&self, address: vk::DeviceAddress, bytes: u64) -> Reach {
        if self.has_stranger.load(Relaxed) {
            return Reach::Sound;
        }
        let mut best = Reach::Nowhere;
        for ((start, _), buffer) in self.by_address.read().range(..=(address, u64::MAX)).rev() {
            match (buffer.size.saturating_sub(address - start), &best) {
                (0, _) => {}
                (room, Reach::Nowhere) if room < bytes => {
                    best = Reach::Short { buffer: buffer.clone(), room }
                }
                (room, _) if room < bytes => {}
                _ if buffer.lacks_memory() => best = Reach::Unbound(buffer.clone()),
                _ => return Reach::Sound,
            }
        }
        best
    }
}
