//! A short list whose copies share their items until one of them changes.
//!
//! Paths through a method part far more often than they learn a fact or take a lock.

use std::ops::Deref;
use std::rc::Rc;

use smallvec::SmallVec;

#[derive(Clone, Debug)]
pub struct SharedList<T, const INLINE: usize>(Option<Rc<SmallVec<[T; INLINE]>>>);

impl<T: Copy, const INLINE: usize> SharedList<T, INLINE> {
    pub fn edit(&mut self) -> &mut SmallVec<[T; INLINE]> {
        let items = self.0.get_or_insert_default();
        // `make_mut` would copy them one by one.
        if Rc::strong_count(items) > 1 {
            *items = Rc::new(SmallVec::from_slice(items));
        }
        Rc::make_mut(items)
    }

    /// Leaves the items shared if it keeps them all. Returns whether it dropped any.
    #[inline]
    pub fn drop_if(&mut self, is_dropped: impl Fn(&T) -> bool) -> bool {
        let Some(first) = self.iter().position(&is_dropped) else { return false };
        let (items, mut kept) = (self.edit(), first);
        for index in first + 1..items.len() {
            items[kept] = items[index];
            kept += usize::from(!is_dropped(&items[index]));
        }
        items.truncate(kept);
        true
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

    #[test]
    fn only_a_drop_ends_the_sharing() {
        let original: SharedList<u8, 2> = [1, 2, 3, 4, 5].into_iter().collect();
        let mut copy = original.clone();
        assert!(!copy.drop_if(|&item| item > 5) && copy.is_copy_of(&original));
        assert!(copy.drop_if(|&item| item % 2 == 0));
        assert_eq!((original.len(), &copy[..]), (5, &[1, 3, 5][..]));
    }
}
