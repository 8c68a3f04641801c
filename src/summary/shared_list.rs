//! A short list whose copies share their items until one of them changes.
//!
//! Paths through a method part far more often than they learn a fact or take a lock.

use std::ops::Deref;
use std::rc::Rc;

use smallvec::SmallVec;

#[derive(Clone, Debug)]
pub struct SharedList<T, const INLINE: usize>(Option<Rc<SmallVec<[T; INLINE]>>>);

impl<T: Clone, const INLINE: usize> SharedList<T, INLINE> {
    pub fn edit(&mut self) -> &mut SmallVec<[T; INLINE]> {
        Rc::make_mut(self.0.get_or_insert_default())
    }

    /// If so they are equal, which spares comparing them.
    #[inline]
    pub fn is_copy_of(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl<T, const INLINE: usize> Default for SharedList<T, INLINE> {
    fn default() -> Self {
        SharedList(None)
    }
}

impl<T, const INLINE: usize> Deref for SharedList<T, INLINE> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        self.0.as_deref().map_or(&[], SmallVec::as_slice)
    }
}

impl<T, const INLINE: usize> FromIterator<T> for SharedList<T, INLINE> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        SharedList(Some(Rc::new(items.into_iter().collect())))
    }
}

#[cfg(test)]
mod tests {
    use super::SharedList;

    #[test]
    fn an_edit_leaves_the_copies_as_they_were() {
        let original: SharedList<u8, 2> = [1, 2].into_iter().collect();
        let mut copy = original.clone();
        assert!(copy.is_copy_of(&original));
        copy.edit().push(3);
        assert_eq!((&original[..], &copy[..]), (&[1, 2][..], &[1, 2, 3][..]));
        assert!(!copy.is_copy_of(&original));
    }
}
