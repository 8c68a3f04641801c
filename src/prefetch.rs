//! Asks the processor for memory ahead of its use. A large program's methods do not fit in its caches.

use std::slice;

use prefetch_index::prefetch_index;

const LINE_BYTES: usize = 64;

/// Fetches `LINES` cache lines from the start of the list. Going past its end costs less than testing for it.
#[inline]
pub fn prefetch<const LINES: usize, T>(items: &[T]) {
    (0..LINES).for_each(|line| prefetch_index(items, line * LINE_BYTES / size_of::<T>()));
}

/// Fetches both ends of one item.
#[inline]
pub fn prefetch_item<T>(item: &T) {
    prefetch_index(slice::from_ref(item), 0);
    prefetch_index(slice::from_ref(item), 1);
}
