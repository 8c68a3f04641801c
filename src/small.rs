//! Short lists that are copied millions of times.

use smallvec::SmallVec;

/// `SmallVec::from_slice` calls `memcpy`, which costs more than the few items.
#[inline]
pub fn copied<T: Copy, const N: usize>(items: &[T]) -> SmallVec<[T; N]> {
    match items.len() {
        0 => SmallVec::new(),
        len if len <= N => {
            SmallVec::from_buf_and_len(std::array::from_fn(|index| items[index.min(len - 1)]), len)
        }
        _ => SmallVec::from_slice(items),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_copy_has_the_items_at_any_length() {
        let items = [1, 2, 3, 4, 5];
        (0..=5).for_each(|len| assert_eq!(super::copied::<_, 3>(&items[..len])[..], items[..len]));
    }
}
