//! The binary's allocator. The analysis makes millions of small allocations on all threads at once.

#![expect(unsafe_code, reason = "mimalloc has no safe way to set an option")]

use libmimalloc_sys::{mi_option_set_default, mi_option_t};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay`, for which the bindings have no constant.
const PURGE_DELAY: mi_option_t = 15;
const NEVER: std::ffi::c_long = -1;

/// Each stage reuses what the last one freed. Giving that back in between makes the kernel clear it
/// again: up to 7% of a run on the JDK. Call it before any thread is started.
pub fn keep_freed_memory() {
    // SAFETY: it writes one entry of a static table, which no other thread can be reading yet.
    unsafe { mi_option_set_default(PURGE_DELAY, NEVER) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_option_lies_between_its_named_neighbours() {
        use libmimalloc_sys::{mi_option_eager_commit_delay, mi_option_use_numa_nodes};
        assert_eq!([mi_option_eager_commit_delay + 1, mi_option_use_numa_nodes - 1], [PURGE_DELAY; 2]);
    }
}
