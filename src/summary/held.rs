//! The locks that one path holds.

use std::ops::Deref;
use std::rc::Rc;

use smallvec::SmallVec;

use super::pairs::Held;

type List = SmallVec<[Held; 4]>;

/// The oldest first. Paths part far more often than they take a lock, so copies share a list until it changes.
#[derive(Clone, Debug, Default)]
pub struct HeldSet(Option<Rc<List>>);

impl HeldSet {
    pub fn edit(&mut self) -> &mut List {
        Rc::make_mut(self.0.get_or_insert_default())
    }

    /// Whether both have the same locks in the same ways, wherever they took them.
    #[inline]
    pub fn is_like(&self, other: &HeldSet) -> bool {
        let (own, other): (&[Held], &[Held]) = (self, other);
        let is_like = |(a, b): (&Held, &Held)| (a.lock, a.how) == (b.lock, b.how);
        std::ptr::eq(own, other) || (own.len() == other.len() && own.iter().zip(other).all(is_like))
    }
}

impl Deref for HeldSet {
    type Target = [Held];

    #[inline]
    fn deref(&self) -> &[Held] {
        self.0.as_deref().map_or(&[], List::as_slice)
    }
}

impl FromIterator<Held> for HeldSet {
    fn from_iter<I: IntoIterator<Item = Held>>(held: I) -> HeldSet {
        HeldSet(Some(Rc::new(held.into_iter().collect())))
    }
}
