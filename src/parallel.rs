//! Loops over all threads whose items differ much in cost.

use rayon::prelude::*;

/// Left to itself, rayon cuts a list in a few long runs, and one thread ends the costliest alone.
pub fn evenly<I>(items: I) -> impl IndexedParallelIterator<Item = I::Item>
where
    I: IntoParallelIterator<Iter: IndexedParallelIterator>,
{
    const RUNS: usize = 256;
    let items = items.into_par_iter();
    let length = items.len().div_ceil(RUNS).max(1);
    items.with_max_len(length)
}
