//! Memory for lifted code, which lasts as long as the process.
//!
//! The parts of a method lie side by side in it, so the processor fetches them together.

pub use chosen::{Kept, keep, keep_list};

#[cfg(not(fuzzing))]
mod chosen {
    use std::cell::Cell;

    use bumpalo::Bump;

    pub type Kept<T> = &'static mut T;

    /// One arena that grows would double each time, and ask for memory that is never used.
    fn arena_with_room(bytes: usize) -> &'static Bump {
        /// With the arena's own header, just under a size that the allocator has.
        const ARENA_BYTES: usize = 507 << 10;
        thread_local! {
            static CURRENT: Cell<Option<&'static Bump>> = const { Cell::new(None) };
        }
        let needed = bytes + align_of::<u64>();
        CURRENT.get().filter(|arena| arena.chunk_capacity() >= needed).unwrap_or_else(|| {
            let arena = Box::leak(Box::new(Bump::with_capacity(needed.max(ARENA_BYTES))));
            CURRENT.set(Some(arena));
            arena
        })
    }

    pub fn keep<T>(item: T) -> Kept<T> {
        arena_with_room(size_of::<T>()).alloc(item)
    }

    #[inline]
    pub fn keep_list<T: Copy>(items: &[T]) -> Kept<[T]> {
        if items.is_empty() { &mut [] } else { arena_with_room(size_of_val(items)).alloc_slice_copy(items) }
    }
}

/// A fuzzer lifts millions of classes, and must get the memory back.
#[cfg(fuzzing)]
mod chosen {
    pub type Kept<T> = Box<T>;

    pub fn keep<T>(item: T) -> Kept<T> {
        Box::new(item)
    }

    pub fn keep_list<T: Copy>(items: &[T]) -> Kept<[T]> {
        items.into()
    }
}
