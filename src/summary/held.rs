//! The locks that one path holds, and how they come and go.

use super::heap::{Heap, Obj, Run, Term};
use super::pairs::{Held, Hold, Lock, LockKind, Place};
use super::shared_list::SharedList;
use crate::limits::HELD_LOCKS;

/// The oldest first.
pub type HeldSet = SharedList<Held, 4>;

impl HeldSet {
    /// Whether both have the same locks in the same ways, wherever they took them.
    #[inline]
    pub fn is_like(&self, other: &HeldSet) -> bool {
        let is_like = |(a, b): (&Held, &Held)| (a.lock, a.how) == (b.lock, b.how);
        self.is_copy_of(other) || (self.len() == other.len() && self.iter().zip(other.iter()).all(is_like))
    }
}

impl Heap<'_> {
    /// The entry of `held` that makes a further acquisition of `lock` a re-entry.
    pub(super) fn reentered<'h>(&self, held: &'h [Held], lock: Lock) -> Option<&'h Held> {
        let covers = |held: &&Held| {
            self.is_same_lock(held.lock, lock)
                && (held.lock.kind, lock.kind) != (LockKind::Read, LockKind::Write)
        };
        held.iter().find(covers).filter(|_| lock.object != Obj::UNKNOWN)
    }

    pub(super) fn hold(&self, held: &mut HeldSet, lock: Lock, at: Place, how: Hold) {
        let is_reentry = self.reentered(held, lock).is_some();
        if is_reentry && how == Hold::Assumed {
            return;
        }
        // A loop that takes one lock after another must come to an end.
        if lock.kind != LockKind::Monitor
            && held.iter().filter(|held| held.at == at && held.lock == lock).count() > 1
        {
            return;
        }
        if held.len() >= HELD_LOCKS {
            let oldest = held.iter().position(|held| held.lock.kind.is_real()).unwrap_or(0);
            held.edit().remove(oldest);
        }
        // A read lock under the write lock outlives it in a downgrade.
        let is_own_mode = is_reentry
            && !held.iter().any(|held| held.lock.kind == lock.kind && self.is_same_lock(held.lock, lock));
        held.edit().push(Held {
            lock,
            at,
            how: if is_reentry && !is_own_mode { Hold::Reentered } else { how },
        });
    }

    /// Returns the entry, if there was one.
    pub(super) fn release(&self, held: &mut HeldSet, lock: Lock) -> Option<Held> {
        self.entry_released_by(held, lock).map(|index| held.edit().remove(index))
    }

    /// The place of the lock among those held, under its own name or a likely other.
    pub(super) fn entry_released_by(&self, held: &[Held], lock: Lock) -> Option<usize> {
        // An exclusive release or hold stands for either mode.
        let fits = |held: &Held| {
            held.lock.kind == lock.kind
                || held.lock.kind.family() == lock.kind
                || held.lock.kind == lock.kind.family()
        };
        let exact = held.iter().rposition(|held| fits(held) && self.is_same_lock(held.lock, lock));
        // A wrapper may take its lock through a getter that makes it on first use, and release the field.
        let is_getter_of_it = |object| match self.term(self.bare(object)) {
            Term::Got(holder, _) => self.holder(lock.object) == Some(holder),
            _ => false,
        };
        let is_other_name = |object| {
            self.are_alike(object, lock.object)
                || is_getter_of_it(object)
                || self.leads_back(object, lock.object)
        };
        exact.or_else(|| held.iter().rposition(|held| fits(held) && is_other_name(held.lock.object)))
    }

    /// Whether `other` is the same field of an object that is reached from the lock's holder and seems to be it, as in
    /// `id.lock` and `id.owner.id.lock`. A way within one class, as in `node.next.lock`, leads to another node.
    fn leads_back(&self, lock: Obj, other: Obj) -> bool {
        let field = |object| self.term(self.bare(object)).field();
        if field(lock).is_none() || field(lock) != field(other) {
            return false;
        }
        let (Some(start), Some(end)) = (self.holder(lock), self.holder(other)) else { return false };
        let mut links = self
            .path(end)
            .take_while(|&part| part != start)
            .map(|part| field(part).map(|link| self.program.field(link).owner));
        let goes_round = self.path(end).any(|part| part == start)
            && links.next().is_some_and(|last| links.any(|link| link != last));
        // A link that a constructor has set is seen through, which leaves the owner as its `new` made it.
        let is_old = |owner| self.allocation(owner).is_some_and(|(env, _)| self.env(env).run == Run::PAST);
        goes_round || (field(start) == field(end) && self.holder(end).is_some_and(is_old))
    }
}
