//! Remembers a pure function's results for all threads. Two threads may both compute one.

use std::hash::{BuildHasher, Hash};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

const RECENT: usize = 1 << 15;

pub struct Memo<K, V> {
    entries: boxcar::Vec<(K, V)>,
    /// The hash and the place of each entry.
    shards: [Mutex<HashTable<(u64, u32)>>; 32],
    /// By hash: half the hash and the place of an entry that was asked for lately. Finding it here takes no lock.
    recent: Box<[AtomicU64]>,
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo {
            entries: boxcar::Vec::new(),
            shards: std::array::from_fn(|_| Mutex::default()),
            recent: std::iter::repeat_with(AtomicU64::default).take(RECENT).collect(),
        }
    }
}

impl<K: Hash + Eq, V> Memo<K, V> {
    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> &V {
        let hash = FxBuildHasher.hash_one(&key);
        let recent = &self.recent[hash as usize % RECENT];
        let latest = recent.load(Ordering::Relaxed);
        if latest >> 32 == hash >> 32
            && let Some((known, value)) = self.entries.get(latest as u32 as usize)
            && *known == key
        {
            return value;
        }
        let shard = &self.shards[(hash >> 32) as usize % self.shards.len()];
        let lock = || shard.lock().unwrap_or_else(PoisonError::into_inner);
        let is_it = |&(other, place): &(u64, u32)| other == hash && self.entries[place as usize].0 == key;
        let known = lock().find(hash, is_it).map(|entry| entry.1);
        let place = known.unwrap_or_else(|| {
            let place = self.entries.push((key, compute())) as u32;
            lock().insert_unique(hash, (hash, place), |entry| entry.0);
            place
        });
        recent.store(hash >> 32 << 32 | u64::from(place), Ordering::Relaxed);
        &self.entries[place as usize].1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_key_keeps_its_first_result() {
        let (memo, keys) = (Memo::default(), 0..3 * RECENT);
        assert!(keys.clone().all(|key| *memo.get(key, || key * 2) == key * 2));
        assert!(keys.rev().all(|key| *memo.get(key, || usize::MAX) == key * 2));
    }
}
