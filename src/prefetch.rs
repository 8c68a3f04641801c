//! Asks the processor for memory ahead of its use. A large program's methods do not fit in its caches.

use std::slice;

use prefetch_index::prefetch_index;

const LINE_BYTES: usize = 64;
/// The processor sees by itself that a longer list is being read.
const MOST_BYTES: usize = 4 * LINE_BYTES;

/// Fetches the start of the list.
#[inline]
pub fn prefetch<T>(items: &[T]) {
    let (step, most) = ((LINE_BYTES / size_of::<T>()).max(1), items.len().min(MOST_BYTES / size_of::<T>()));
    let mut index = 0;
    while index < most {
        prefetch_index(items, index);
        index += step;
    }
}

/// Fetches both ends of one item.
#[inline]
pub fn prefetch_item<T>(item: &T) {
    prefetch_index(slice::from_ref(item), 0);
    prefetch_index(slice::from_ref(item), 1);
}
