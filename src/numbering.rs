//! An index that gives equal items one place in a list.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

/// A hash table that is used again keeps this much room. More would be slow to clear.
pub const KEPT_ROOM: usize = 3_000;

/// It has only hashes and places, so it stays in the processor's cache and grows without a look at the items.
#[derive(Default)]
pub struct Numbering(HashTable<(u32, u32)>);

impl Numbering {
    pub fn with_capacity(items: usize) -> Numbering {
        Numbering(HashTable::with_capacity(items))
    }

    pub fn clear(&mut self) {
        self.0.clear();
        self.0.shrink_to(KEPT_ROOM, |_| 0);
    }

    /// The place of `item` in `items`, which get it if it is new.
    #[inline]
    pub fn place<T: Hash + Eq>(&mut self, items: &mut Vec<T>, item: T) -> u32 {
        // The table takes bits from both ends of a hash.
        let widened = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let hash = FxBuildHasher.hash_one(&item) as u32;
        let is_it = |&(other, place): &(u32, u32)| other == hash && items[place as usize] == item;
        match self.0.entry(widened(hash), is_it, |&(hash, _)| widened(hash)) {
            Entry::Occupied(known) => known.get().1,
            Entry::Vacant(room) => {
                let place = items.len() as u32;
                items.push(item);
                room.insert((hash, place));
                place
            }
        }
    }
}
