//! How much a run reads before it refuses. Each limit is far above anything real, and going past
//! one is an error. `docs/inputs.md` states them for users.

use std::fmt::Display;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Result, ensure};

const MIB: u64 = 1 << 20;

/// One class file, inflated.
const CLASS_BYTES: u64 = 64 * MIB;
/// The compressed archives around a class together, inflated: they are held in memory.
const NESTED_BYTES: u64 = 1024 * MIB;
/// How many times its compressed size an archive larger than [`CLASS_BYTES`] may be.
const NESTED_RATIO: u64 = 100;
/// Archives inside each other, the outermost included.
const NESTING: usize = 8;
/// All classes and nested archives, inflated. JDK 17 has about 120 MiB of classes.
const TOTAL_BYTES: u64 = 8192 * MIB;
/// All entries of all archives.
const TOTAL_ENTRIES: u64 = 5_000_000;

pub fn check_class(place: impl Display, bytes: u64) -> Result<()> {
    ensure!(
        bytes <= CLASS_BYTES,
        "{place} has {} MiB, and the limit for one class is {} MiB",
        bytes.div_ceil(MIB),
        CLASS_BYTES / MIB
    );
    Ok(())
}

/// What the archives around an entry cost.
#[derive(Clone, Copy)]
pub struct Nesting {
    depth: usize,
    bytes_in_memory: u64,
}

impl Nesting {
    pub const OUTERMOST: Nesting = Nesting { depth: 1, bytes_in_memory: 0 };

    /// Goes into an archive that takes `inflated` bytes of memory: none if it is stored.
    pub fn enter(self, place: impl Display, compressed: u64, inflated: u64) -> Result<Nesting> {
        ensure!(self.depth < NESTING, "{place} is past the limit of {NESTING} archives inside each other");
        let bytes_in_memory = self.bytes_in_memory.saturating_add(inflated);
        ensure!(
            bytes_in_memory <= NESTED_BYTES,
            "{place} inflates to {} MiB, and the limit for nested archives is {} MiB",
            bytes_in_memory.div_ceil(MIB),
            NESTED_BYTES / MIB
        );
        ensure!(
            inflated <= CLASS_BYTES || inflated <= compressed.saturating_mul(NESTED_RATIO),
            "{place} inflates to {} MiB, past the limit of {NESTED_RATIO} times its compressed size",
            inflated.div_ceil(MIB)
        );
        Ok(Nesting { depth: self.depth + 1, bytes_in_memory })
    }
}

/// What has been read so far. Sizes count as declared, before anything is inflated.
#[derive(Default)]
pub struct Totals {
    bytes: AtomicU64,
    entries: AtomicU64,
}

impl Totals {
    pub fn add(&self, place: impl Display, entries: usize, bytes: u64) -> Result<()> {
        let add = |total: &AtomicU64, amount: u64, limit: u64| {
            amount <= limit && total.fetch_add(amount, Ordering::Relaxed) + amount <= limit
        };
        ensure!(
            add(&self.entries, entries as u64, TOTAL_ENTRIES),
            "{place} goes past the limit of {TOTAL_ENTRIES} entries in all"
        );
        ensure!(
            add(&self.bytes, bytes, TOTAL_BYTES),
            "{place} goes past the limit of {} MiB in all, inflated",
            TOTAL_BYTES / MIB
        );
        Ok(())
    }
}
