//! Keeps a walk small by skipping the calls that can show nothing new.
//!
//! A cycle uses one held lock of each thread, and further held locks can only prevent it. So a
//! method is entered again only if some lock is now held with other company than before.

use smallvec::SmallVec;

use super::heap::Objs;
use super::pairs::{Held, Hold, Lock, Place, Thread};
use crate::limits::GUARD_SETS;
use crate::numbering::Numbering;
use crate::program::MethodId;

/// All that must be equal for one visit to stand for another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Situation {
    pub method: MethodId,
    pub thread: Thread,
    /// Differs between calls whose order in time matters.
    pub epoch: Option<Place>,
    pub modes: [bool; 3],
}

/// A lock, with the place of its signal if it is owed: each signaller needs pairs of its own.
type Key = (Lock, Option<Place>);

#[derive(Default)]
pub struct Visited {
    visits: Vec<Visit>,
    /// For the sake of which lock a visit is made, or with `None` with nothing held.
    occasions: Vec<(Situation, Option<Key>)>,
    numbering: Numbering,
    by_occasion: Vec<SmallVec<[u32; 4]>>,
}

struct Visit {
    args: Objs,
    held: SmallVec<[Key; 2]>,
}

#[derive(PartialEq, Eq)]
pub enum Novelty {
    New,
    Seen,
    /// New, but past a limit.
    TooMany,
}

impl Visited {
    pub fn clear(&mut self) {
        let Visited { visits, occasions, numbering, by_occasion } = self;
        visits.clear();
        occasions.clear();
        numbering.clear();
        by_occasion.clear();
    }

    pub fn enter(
        &mut self,
        situation: Situation,
        args: Objs,
        held: &[Held],
        is_own: impl Fn(&Held) -> bool,
        contexts: usize,
    ) -> Novelty {
        let (all, mut held, mut own) = (held, SmallVec::<[Key; 2]>::new(), SmallVec::<[Key; 2]>::new());
        for entry in all.iter().filter(|held| held.how != Hold::Reentered) {
            let key = (entry.lock, (entry.how == Hold::Owed).then_some(entry.at));
            if !held.contains(&key) {
                held.push(key);
                own.extend(is_own(entry).then_some(key));
            }
        }
        let mut novelty = Novelty::Seen;
        for lock in own.iter().copied().map(Some).chain(own.is_empty().then_some(None)) {
            let occasion = self.numbering.place(&mut self.occasions, (situation, lock));
            self.by_occasion.resize_with(self.occasions.len(), SmallVec::new);
            let earlier = &mut self.by_occasion[occasion as usize];
            let alike = || {
                earlier.iter().map(|&visit| &self.visits[visit as usize]).filter(|visit| visit.args == args)
            };
            if alike().any(|visit| visit.held.iter().all(|lock| held.contains(lock))) {
                continue;
            }
            let count = alike().count();
            if count < GUARD_SETS.min(contexts) && earlier.len() < contexts + count * 2 {
                earlier.push(self.visits.len() as u32);
                novelty = Novelty::New;
            } else if novelty == Novelty::Seen {
                novelty = Novelty::TooMany;
            }
        }
        if novelty == Novelty::New {
            self.visits.push(Visit { args, held });
        }
        novelty
    }
}
